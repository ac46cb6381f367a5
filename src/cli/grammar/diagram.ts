import { putFile } from "../../host/write-file.ts";
import { diagramPage } from "../../notation/diagram-page.ts";
import { print, verbatim } from "../terminal.ts";
import type { ArgumentsOf } from "../command.ts";
import type { DIAGRAM } from "./commands.ts";
import { openSubject } from "./subject.ts";

export async function run(given: ArgumentsOf<typeof DIAGRAM>): Promise<void> {
  const { grammar, name } = await openSubject(given.file, given);
  const page = diagramPage(grammar, name);
  const { out } = given;
  if (out === undefined) print(verbatim(page));
  else putFile(out, Buffer.from(page));
}
