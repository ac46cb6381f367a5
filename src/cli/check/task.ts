import { resolve } from "pathe";
import { cacheFor } from "../../host/cache.ts";
import { sharedWorkspaces } from "../../host/workspace.ts";
import { checkTypes } from "../../script/check/check-file.ts";
import { contentsOf } from "../inputs.ts";
import type { ConfiguredInput } from "../project.ts";
import type { Report } from "../report.ts";
import { present } from "./present.ts";

export interface Setup {
  readonly typesOnly: boolean;
  readonly json: boolean;
  readonly watch: boolean;
}

export interface CheckReport extends Report {
  /** With `watch`, the paths of the files that have been read so far. */
  readonly read?: readonly string[];
}

export function start(setup: Setup): (job: ConfiguredInput) => CheckReport {
  const workspaceFor = sharedWorkspaces(cacheFor);
  return ({ input, sources }) => {
    const workspace = workspaceFor(sources);
    const file = workspace.open(resolve(input.path), contentsOf(input).text);
    const report = checkTypes(file.text, file.path, workspace);
    const read = setup.watch ? workspace.pathsRead : undefined;
    return { ...present(report, file, input.name, setup), read };
  };
}
