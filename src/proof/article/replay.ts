import { HolError } from "../../kernel/index.ts";
import { SourceError } from "../../syntax/diagnostic.ts";
import { Machine } from "./machine.ts";
import { refuse } from "./stack.ts";

export type ArticleCounts = Readonly<Machine["counts"]>;

/** Runs an OpenTheory article. Throws a `SourceError` at the first line that does not hold. */
export function replayArticle(text: string): ArticleCounts {
  const machine = new Machine();
  let [start, end] = [0, 0];
  try {
    for (; start < text.length; start = end + 1) {
      end = text.indexOf("\n", start);
      if (end < 0) end = text.length;
      runLine(text.slice(start, end).trim(), machine);
    }
  } catch (error) {
    if (!(error instanceof HolError)) throw error;
    throw new SourceError(error.reason, { start, end });
  }
  return machine.counts;
}

function runLine(line: string, machine: Machine): void {
  const first = line[0];
  if (first === undefined || first === "#") return;
  if (first === '"') machine.stack.push("name", nameOf(line));
  else if (first >= "a") machine.run(line);
  else if (/^-?\d{1,15}$/.test(line)) machine.stack.push("number", Number(line));
  else refuse("this is no command, name or number");
}

/** Names stay as they are written, escapes and all: they are only ever compared. */
function nameOf(line: string): string {
  if (!/^"(?:[^"\\]|\\.)*"$/.test(line)) refuse("this name is never closed");
  return line.slice(1, -1);
}
