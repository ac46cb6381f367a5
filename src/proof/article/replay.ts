import { HolError } from "../../kernel/index.ts";
import { SourceError } from "../../syntax/diagnostic.ts";
import { runCommand } from "./commands.ts";
import { Machine } from "./machine.ts";
import { refuse } from "./stack.ts";

const MOST_DIGITS = 15;

export type ArticleCounts = Readonly<Machine["counts"]>;

/** Runs an OpenTheory article. Throws a `SourceError` at the first line that does not hold. */
export function replayArticle(text: string): ArticleCounts {
  const machine = new Machine();
  let start = 0;
  let end = 0;
  try {
    for (; start < text.length; start = end + 1) {
      end = text.indexOf("\n", start);
      if (end < 0) end = text.length;
      const count = countIn(text, start, end);
      if (count === undefined) runLine(text.slice(start, end).trim(), machine);
      else machine.stack.push("number", count);
    }
  } catch (error) {
    if (!(error instanceof HolError)) throw error;
    throw new SourceError(error.reason, { start, end });
  }
  return machine.counts;
}

/** More than a quarter of the lines are bare digits, which are read where they stand. */
function countIn(text: string, start: number, end: number): number | undefined {
  if (start === end || end - start > MOST_DIGITS) return undefined;
  let count = 0;
  for (let i = start; i < end; i++) {
    const digit = text.charCodeAt(i) - 48;
    if (digit < 0 || digit > 9) return undefined;
    count = count * 10 + digit;
  }
  return count;
}

function runLine(line: string, machine: Machine): void {
  const first = line[0];
  if (first === undefined || first === "#") return;
  if (first === '"') machine.stack.push("name", nameOf(line));
  else if (first >= "a") runCommand(line, machine);
  else if (/^-?\d{1,15}$/.test(line)) machine.stack.push("number", Number(line));
  else refuse("this is no command, name or number");
}

/** Names stay as they are written, escapes and all: they are only ever compared. */
function nameOf(line: string): string {
  if (!/^"(?:[^"\\]|\\.)*"$/.test(line)) refuse("this name is never closed");
  return line.slice(1, -1);
}
