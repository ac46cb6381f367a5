import { clashesIn } from "../../notation/clashes.ts";
import { declarationOf } from "../../notation/wording.ts";
import { grammarsInUse } from "../../script/notation/walk.ts";
import { printableLine } from "../../syntax/render-diagnostic.ts";
import { show } from "../report.ts";
import { Status } from "../status.ts";
import { jsonLine, message, painter } from "../terminal.ts";
import type { CheckArguments } from "./command.ts";
import { openSubject } from "./subject.ts";

export async function run(given: CheckArguments): Promise<void> {
  const subject = await openSubject(given.file, given);
  const { grammar, name, workspace } = subject;
  const clashes = clashesIn(grammarsInUse(subject), workspace.options.standard);
  const paint = painter("stdout");
  const output = clashes.map(({ kind, message, rule, other, example }) => {
    const declarations = [other, rule].map(declarationOf);
    if (given.json) return jsonLine({ kind, message, declarations, example });
    const lines = [...declarations, `for example: ${example}`].map(
      (line) => `  ${printableLine(line)}\n`,
    );
    return `${paint(printableLine(`${rule.origin ?? name}: ${message}`), "bold")}\n${lines.join("")}`;
  });
  const doubts = grammar.tables.unknowns.map((reason) =>
    message(name, "note", `some notation may be missing: ${reason}`),
  );
  if (clashes.length === 0 && !given.json) output.push("no clashes\n");
  show({
    status: clashes.length > 0 ? Status.fault : Status.fine,
    output: output.join(""),
    messages: doubts.join(""),
  });
}
