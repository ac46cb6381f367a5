// usage: npm run bench -- [FOLDER] [--only SUITE…] [--runs N] [--answers FOLDER [--hol PATH]]
//
// Each file in suites/ exports `run({ scratch, ...options })`, a generator of the rows to print:
// a `label`, the figures of `measure`, and perhaps a `note`.
import { mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import yargs from "yargs";

const suites = readdirSync(new URL("suites", import.meta.url)).map((file) => basename(file, ".js"));

const fromHere = (path) => resolve(process.env.INIT_CWD ?? ".", path);

const { only, ...options } = yargs(process.argv.slice(2))
  .scriptName("npm run bench --")
  .command("$0 [folder]", "Measure the time and peak memory of the built command line")
  .positional("folder", {
    describe: "HOL4 scripts to work on; they are not changed",
    type: "string",
    default: "fixtures",
    coerce(path) {
      const absolute = fromHere(path);
      if (statSync(absolute, { throwIfNoEntry: false })?.isDirectory()) return absolute;
      throw new Error(`${path} is not a folder`);
    },
  })
  .option("only", { describe: "The suites to run", array: true, choices: suites, default: suites })
  .option("runs", { describe: "Report the median of this many", type: "number", default: 3 })
  .option("answers", { describe: "The folder of HOL4's recorded answers", coerce: fromHere })
  .option("hol", { describe: "HOL4's `hol`, to time it on the same work", coerce: fromHere })
  .implies("hol", "answers")
  .version(false)
  .strict()
  .parseSync();

function printRow(label, ...figures) {
  const note = figures.pop();
  console.log(label.padEnd(40), ...figures.map((cell) => cell.padStart(8)), ` ${note}`.trimEnd());
}

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}\n`);
printRow("", "wall s", "CPU s", "peak MB", "");
const scratch = mkdtempSync(join(tmpdir(), "holterm-bench-"));
try {
  for (const suite of only) {
    const { run } = await import(`./suites/${suite}.js`);
    for await (const { label, seconds, cpu, megabytes, note } of run({ ...options, scratch })) {
      const figures = [
        seconds?.toFixed(3) ?? "",
        cpu?.toFixed(3) ?? "",
        megabytes?.toFixed(0) ?? "",
      ];
      printRow(label, ...figures, note ?? "");
    }
  }
} finally {
  rmSync(scratch, { recursive: true });
}
