// Bundles the package into dist/.
import { rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { bundledLicences } from "./build/licences.js";

// Chunks are named by their contents, so a new build does not overwrite the old ones.
rmSync("dist/chunks", { recursive: true, force: true });

// Splitting keeps each command in a chunk of its own, so a run loads only what it uses.
const forNode = await build({
  entryPoints: {
    cli: "src/cli/main.ts",
    worker: "src/cli/worker.ts",
    prettier: "src/prettier/plugin.ts",
  },
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  external: ["prettier"],
  alias: { "string-width": "./scripts/build/string-width.js" },
  format: "esm",
  platform: "node",
  target: "node20",
  metafile: true,
  logLevel: "warning",
});

writeFileSync("dist/THIRD-PARTY-LICENSES", bundledLicences([forNode]));
