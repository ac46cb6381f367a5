// Bundles the package into dist/.
import { rmSync } from "node:fs";
import { build } from "esbuild";

rmSync("dist", { recursive: true, force: true });

// Splitting keeps each command in a chunk of its own, so a run loads only what it uses.
await build({
  entryPoints: {},
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  logLevel: "warning",
});
