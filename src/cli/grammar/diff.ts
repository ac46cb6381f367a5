import { changesTowards, differenceBetween, type Difference } from "../../notation/difference.ts";
import { declarationOf } from "../../notation/wording.ts";
import type { TypeInfix } from "../../grammar/rule.ts";
import { printableLine } from "../../syntax/render-diagnostic.ts";
import { filesOf, findInputs } from "../inputs.ts";
import { runJobs } from "../pool.ts";
import { configure } from "../project.ts";
import { show } from "../report.ts";
import { saving } from "../rewrite.ts";
import { Status } from "../status.ts";
import { painter } from "../terminal.ts";
import type { DiffArguments } from "./command.ts";
import { openSubject, type Subject } from "./subject.ts";
import type { Version } from "./task.ts";

const WARM_UP_BYTES = 512 * 1024;

export async function run(given: DiffArguments): Promise<void> {
  const { write = false } = given;
  const [before, after] = [
    await openSubject(given.old, given),
    await openSubject(given.new, given),
  ];
  const difference = differenceBetween(before.grammar, after.grammar);
  show({ status: Status.fine, output: listing(difference) });

  const paths = given.paths.length > 0 || given.new.endsWith(".json") ? given.paths : [given.new];
  if (paths.length === 0) return;
  const jobs = await configure(await findInputs(paths, { wanted: filesOf(given.dialect) }), given);
  const versionOf = ({ file, grammar }: Subject): Version => ({
    path: file.path,
    text: file.text,
    changes: changesTowards(grammar, difference),
  });
  const setup = { before: versionOf(before), after: versionOf(after), write };
  await runJobs("grammar", setup, jobs, {
    warmUpBytes: WARM_UP_BYTES,
    finish: write ? saving() : undefined,
  });
}

function listing({ removed, added, removedTypeInfixes, addedTypeInfixes }: Difference): string {
  const paint = painter("stdout");
  const typeInfix = ({ token, assoc, level }: TypeInfix): string =>
    `\`:_ ${token} _\` (infix ${assoc} at level ${level})`;
  const lines = (mark: string, colour: "red" | "green", texts: string[]): string =>
    texts.map((text) => `${paint(`${mark} ${printableLine(text)}`, colour)}\n`).join("");
  const text =
    lines("-", "red", [...removed.map(declarationOf), ...removedTypeInfixes.map(typeInfix)]) +
    lines("+", "green", [...added.map(declarationOf), ...addedTypeInfixes.map(typeInfix)]);
  return text || "the two end with the same rules\n";
}
