// Bundles the package into dist/. With --readable the program keeps its names, for profiles.
// Only with --strict are the bundled theories proved again for a change to the prover alone.
import { spawnSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { bundledLicences } from "./build/licences.js";
import { buildPlayground } from "./build/playground.js";

/** Typical runs, small enough for the main thread. What each one compiles is kept as bytecode. */
const WARM_UPS = [
  ["fmt", "--check", "fixtures/format", "fixtures/scripts"],
  ["parse", "--json", "-e", "!x:num. if x < 1 then f [x; 2] else (x, T) = y"],
  ["check", "--show", "fixtures/proofs", "fixtures/datatypes", "fixtures/definitions"],
  ["check", "--types-only", "--json", "fixtures/check"],
  ["eval", "-e", "FACT 5"],
];

const FOR_NODE = {
  outdir: "dist",
  bundle: true,
  platform: "node",
  target: "node20",
  metafile: true,
  logLevel: "warning",
  legalComments: "none",
  plugins: [
    {
      // Prettier itself is a dependency. Its small doc printer, `prettier/doc`, is bundled.
      name: "prettier-from-outside",
      setup: ({ onResolve }) => onResolve({ filter: /^prettier$/ }, () => ({ external: true })),
    },
  ],
};

// V8 would take old bytecode for that of any program of the same length.
for (const stale of ["bytecode", "chunks"])
  rmSync(`dist/${stale}`, { recursive: true, force: true });

const bundles = await Promise.all([
  // What the package exports.
  build({
    ...FOR_NODE,
    entryPoints: { index: "src/index.ts", prettier: "src/prettier/plugin.ts" },
    format: "esm",
    splitting: true,
    chunkNames: "chunks/[name]-[hash]",
  }),

  // The executable, and the program that it runs: a script, since only those can keep bytecode.
  build({
    ...FOR_NODE,
    entryPoints: { cli: "src/cli/launch.ts" },
    format: "cjs",
    outExtension: { ".js": ".cjs" },
  }),
  build({
    ...FOR_NODE,
    entryPoints: { program: "src/cli/program.ts" },
    format: "cjs",
    banner: { js: '(function (require, programUrl) { "use strict";' },
    footer: { js: "})" },
    define: { "import.meta.url": "programUrl" },
    supported: { "dynamic-import": false },
    alias: { "string-width": "./scripts/build/string-width.js" },
    minify: !process.argv.includes("--readable"),
  }),
]);

writeFileSync("dist/THIRD-PARTY-LICENSES", bundledLicences(bundles));

// A theory that is not proved fails the build, though only once all the rest is there.
const proving = [
  "scripts/prove-theories.js",
  ...process.argv.filter((word) => word === "--strict"),
];
process.exitCode = spawnSync(process.execPath, proving, { stdio: "inherit" }).status;

await buildPlayground();

for (const words of WARM_UPS) {
  const { status, stderr } = spawnSync(process.execPath, [
    "scripts/build/save-bytecode.js",
    ...words,
  ]);
  if (status !== 0 && status !== 1)
    throw new Error(`holterm ${words.join(" ")} failed:\n${stderr}`);
}
