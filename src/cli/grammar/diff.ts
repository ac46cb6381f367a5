import { changesTowards, differenceBetween, type Difference } from "../../notation/difference.ts";
import { declarationOf } from "../../notation/wording.ts";
import type { TypeInfix } from "../../grammar/rule.ts";
import { filesOf, findInputs } from "../inputs.ts";
import { runJobs } from "../threads/pool.ts";
import { configure } from "../configure.ts";
import { saving } from "../rewrite.ts";
import { outputLines, print } from "../terminal.ts";
import type { ArgumentsOf } from "../command.ts";
import type { DIFF } from "./commands.ts";
import { openSubject, type Subject } from "./subject.ts";
import type { Version } from "./diff-task.ts";

export async function run(given: ArgumentsOf<typeof DIFF>): Promise<void> {
  const { write = false } = given;
  const before = await openSubject(given.old, given);
  const after = await openSubject(given.new, given);
  const difference = differenceBetween(before.grammar, after.grammar);
  print(listing(difference));

  const paths = given.paths.length > 0 || given.new.endsWith(".json") ? given.paths : [given.new];
  if (paths.length === 0) return;
  const jobs = await configure(await findInputs(paths, { wanted: filesOf(given.dialect) }), given);
  const versionOf = ({ file, grammar }: Subject): Version => ({
    path: file.path,
    text: file.text,
    changes: changesTowards(grammar, difference),
  });
  const setup = { before: versionOf(before), after: versionOf(after), write };
  await runJobs("migrate", setup, jobs, { finish: write ? saving() : undefined });
}

function listing({ removed, added, removedTypeInfixes, addedTypeInfixes }: Difference): string {
  const typeInfix = ({ token, assoc, level }: TypeInfix): string =>
    `\`:_ ${token} _\` (infix ${assoc} at level ${level})`;
  const lines = (mark: string, colour: "red" | "green", texts: string[]): string =>
    outputLines(
      texts.map((text) => `${mark} ${text}`),
      colour,
    );
  const text =
    lines("-", "red", [...removed.map(declarationOf), ...removedTypeInfixes.map(typeInfix)]) +
    lines("+", "green", [...added.map(declarationOf), ...addedTypeInfixes.map(typeInfix)]);
  return text || "the two end with the same rules\n";
}
