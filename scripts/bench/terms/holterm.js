import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { timeNode } from "../measure.js";

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** holterm's seconds for each pass, from a new process that is bundled as the package is. */
export function timeHolterm(groups, { scratch, passes }) {
  const [program, input] = ["passes.mjs", "terms.json"].map((name) => join(scratch, name));
  buildSync({
    entryPoints: [pathOf("passes.js")],
    outfile: program,
    bundle: true,
    format: "esm",
    platform: "node",
    target: "node20",
  });
  writeFileSync(input, JSON.stringify({ groups, passes, data: pathOf("../../../grammar") }));
  return JSON.parse(timeNode([program, input]).stdout);
}
