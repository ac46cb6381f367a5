import { resolve } from "pathe";
import { cacheFor } from "../../host/cache.ts";
import { sharedWorkspaces } from "../../host/workspace.ts";
import { checkTypes } from "../../script/check/check-file.ts";
import { listingAlphabet } from "../alphabet.ts";
import { contentsOf } from "../inputs.ts";
import type { ConfiguredInput } from "../configure.ts";
import type { Report } from "../report.ts";
import { present } from "./present.ts";

export interface Setup {
  readonly typesOnly: boolean;
  readonly json: boolean;
  readonly show: boolean;
  readonly watch: boolean;
}

export interface CheckReport extends Report {
  /** With `watch`, the paths of the files that have been read so far. */
  readonly read?: readonly string[];
}

export async function start(setup: Setup): Promise<(job: ConfiguredInput) => CheckReport> {
  const workspaceFor = sharedWorkspaces(cacheFor);
  const proving = setup.typesOnly ? undefined : await import("../proving.ts");
  return ({ input, sources, layout }) => {
    const workspace = workspaceFor(sources);
    const file = workspace.open(resolve(input.path), contentsOf(input).text);
    const symbols = listingAlphabet(layout.symbols);
    const options = { symbols, statements: setup.json || setup.show } as const;
    const report =
      proving?.proverFor(workspace).check(file, options) ??
      checkTypes(file.text, file.path, workspace);
    const read = setup.watch ? workspace.pathsRead : undefined;
    return { ...present(report, file, input.name, { ...setup, symbols }), read };
  };
}
