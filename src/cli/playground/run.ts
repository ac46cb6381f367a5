import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { PACKAGE_ROOT, readData } from "../../host/data.ts";
import { accessing } from "../../host/file-error.ts";
import { readTextFile } from "../../host/read-file.ts";
import { putFile } from "../../host/write-file.ts";
import { BLANK, fragmentOf } from "../../playground/state.ts";
import { contentsOf, findInput } from "../inputs.ts";
import { UsageError } from "../status.ts";
import { print } from "../terminal.ts";
import type { ArgumentsOf } from "../command.ts";
import { DEFAULT_PORT, type PLAYGROUND } from "./command.ts";
import { serve, type Site } from "./server.ts";

export async function run(given: ArgumentsOf<typeof PLAYGROUND>): Promise<void> {
  const fragment = await fragmentFor(given);
  const site = readSite(join(PACKAGE_ROOT, "dist", "playground"));
  if (given.out !== undefined) return print(`Open ${writeSite(site, given.out)}${fragment}\n`);
  const address = await serve(site, given.port ?? DEFAULT_PORT);
  print(`Open ${address}${fragment}\nPress Ctrl-C to stop.\n`);
}

/** What the command line gives to start from travels in the link, so the site is always the same. */
async function fragmentFor(given: ArgumentsOf<typeof PLAYGROUND>): Promise<string> {
  const { file, grammar, dialect, ancestors, include } = given;
  const isHolLight = dialect === "hol-light";
  if (include)
    throw new UsageError("the playground sees the bundled theories only, so -I is of no use");
  if (isHolLight && grammar)
    throw new UsageError("the playground has one table: give --dialect or --grammar");
  if (!(file || grammar || ancestors || isHolLight)) return "";
  const header = ancestors ? `Theory scratch\nAncestors ${ancestors.join(" ")}\n\n` : "";
  const table = isHolLight ? readData("hol-light.json") : grammar && readTextFile(grammar).text;
  return fragmentOf({
    ...BLANK,
    text: header + contentsOf(await findInput(file)).text,
    table: table ?? BLANK.table,
    depth: isHolLight ? "syntax" : BLANK.depth,
  });
}

function readSite(folder: string): Site {
  return accessing(
    folder,
    "read",
    () => new Map(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))])),
  );
}

/** Gives the address of the page. */
function writeSite(site: Site, folder: string): string {
  for (const [name, contents] of site) putFile(join(folder, name), contents);
  return pathToFileURL(resolve(folder, "index.html")).href;
}
