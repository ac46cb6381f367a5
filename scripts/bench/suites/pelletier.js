// MESON_TAC on each of Pelletier's problems, search and kernel proof together, in one new process.
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { measure, timeNode } from "../measure.js";

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const PROBLEMS = pathOf("../../../fixtures/proof/pelletier.hol");

export function* run({ runs }) {
  // It finds the bundled theories only from inside the package.
  const outfile = pathOf("../../../dist/pelletier.mjs");
  const entryPoints = [pathOf("../pelletier/each.js")];
  buildSync({ entryPoints, outfile, bundle: true, format: "esm", platform: "node" });
  try {
    const times = JSON.parse(timeNode([outfile, PROBLEMS]).stdout);
    for (const [label, cpu] of times) yield { label, cpu };
    yield { label: "pelletier: all", cpu: times.reduce((sum, [, cpu]) => sum + cpu, 0) };
  } finally {
    rmSync(outfile);
  }
  yield {
    label: "pelletier: the file, with start-up",
    ...measure(["eval", PROBLEMS, "-e", "T"], runs),
  };
}
