import { writeFileSync } from "node:fs";
import { accessing } from "../../host/file-error.ts";
import { diagramPage } from "../../notation/diagram-page.ts";
import { print, verbatim } from "../terminal.ts";
import type { DiagramArguments } from "./command.ts";
import { openSubject } from "./subject.ts";

export async function run(given: DiagramArguments): Promise<void> {
  const { grammar, name } = await openSubject(given.file, given);
  const page = diagramPage(grammar, name);
  const { out } = given;
  if (out === undefined) print(verbatim(page));
  else accessing(out, "write", () => writeFileSync(out, page));
}
