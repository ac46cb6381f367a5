// The playground as a static site. Its page holds the worker's program, and that holds all the data.
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { bundledLicences } from "./licences.js";

const SOURCES = "src/playground";
const SITE = "dist/playground";

const FOR_BROWSERS = {
  bundle: true,
  minify: true,
  metafile: true,
  charset: "utf8",
  target: "es2023",
  logLevel: "warning",
  legalComments: "none",
};

const read = (...path) => readFileSync(join(...path), "utf8");

function packedData() {
  const tables = readdirSync("grammar", { recursive: true })
    .filter((path) => path.endsWith(".json"))
    .map((path) => [path.replaceAll("\\", "/"), JSON.stringify(JSON.parse(read("grammar", path)))]);
  const theories = readdirSync("dist/theories")
    .filter((name) => name.endsWith(".holthy"))
    .map((name) => [basename(name, ".holthy"), read("dist/theories", name)]);
  return { tables: Object.fromEntries(tables), theories: Object.fromEntries(theories) };
}

function examples() {
  const folder = join(SOURCES, "examples");
  return JSON.parse(read(folder, "index.json")).map(({ title, name, line = 1, ...settings }) => {
    const table = existsSync(join(folder, `${name}.table`)) && {
      table: read(folder, `${name}.table`),
    };
    return { title, line, state: { text: read(folder, `${name}.hol`), ...table, ...settings } };
  });
}

/** The bundled theories must have been proved. */
export async function buildPlayground() {
  const worker = await build({
    ...FOR_BROWSERS,
    entryPoints: [join(SOURCES, "browser/worker.ts")],
    define: { PACKED_DATA: JSON.stringify(packedData()) },
    write: false,
  });
  const page = await build({
    ...FOR_BROWSERS,
    entryPoints: [join(SOURCES, "browser/page.ts")],
    define: {
      WORKER_SOURCE: JSON.stringify(worker.outputFiles[0].text),
      EXAMPLES: JSON.stringify(examples()),
    },
    outdir: SITE,
  });
  for (const name of ["index.html", "style.css"])
    cpSync(join(SOURCES, "browser", name), join(SITE, name));
  // The site may be published by itself, so it carries the notices of all that is in it.
  const notices = [read("grammar/NOTICE"), bundledLicences([worker, page])];
  writeFileSync(join(SITE, "licences.txt"), notices.join("\n"));
}
