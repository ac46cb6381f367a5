import { clashesIn } from "../../notation/clashes/find.ts";
import { declarationOf } from "../../notation/wording.ts";
import { grammarsInUse } from "../../script/notation/walk.ts";
import { jsonLine } from "../json.ts";
import { remark, show } from "../report.ts";
import { Status } from "../status.ts";
import { outputLines } from "../terminal.ts";
import type { ArgumentsOf } from "../command.ts";
import type { CLASHES } from "./commands.ts";
import { openSubject } from "./subject.ts";

export async function run(given: ArgumentsOf<typeof CLASHES>): Promise<void> {
  const subject = await openSubject(given.file, given);
  const { grammar, name, workspace } = subject;
  const clashes = clashesIn(grammarsInUse(subject), workspace.options.standard);
  const output = clashes.map(({ kind, message, rule, other, example }) => {
    const declarations = [other, rule].map(declarationOf);
    if (given.json) return jsonLine({ kind, message, declarations, example });
    const details = [...declarations, `for example: ${example}`].map((line) => `  ${line}`);
    return outputLines([`${rule.origin ?? name}: ${message}`], "bold") + outputLines(details);
  });
  if (clashes.length === 0 && !given.json) output.push("no clashes\n");
  for (const reason of grammar.tables.unknowns) {
    show(remark(name, "note", `some notation may be missing: ${reason}`));
  }
  show({ status: clashes.length > 0 ? Status.fault : Status.fine, output: output.join("") });
}
