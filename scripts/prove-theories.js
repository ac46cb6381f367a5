// node scripts/prove-theories.js [NAME…]: runs build/theories.js, bundled, since it then starts at once.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { buildSync } from "esbuild";

const outfile = `dist/prove-theories-${process.pid}.js`;
buildSync({
  entryPoints: ["scripts/build/theories.js"],
  outfile,
  bundle: true,
  platform: "node",
  format: "esm",
  logLevel: "warning",
});
const words = ["--stack-size=3900", outfile, ...process.argv.slice(2)];
process.exitCode = spawnSync(process.execPath, words, { stdio: "inherit" }).status ?? 1;
rmSync(outfile);
