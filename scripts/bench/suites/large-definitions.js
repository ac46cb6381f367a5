// Large definitions: the files in the answers' cases/large beside HOL4, start-up included in both,
// and then what it costs to double the constructors, the fields or the types.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { items, measure, median } from "../measure.js";

const family = (types, constructors) =>
  items(types, (t) => {
    const node = (c) => `N${t}_${c} t${(t + c + 1) % types} t${(t + 2 * c) % types}`;
    return `t${t} = L${t} num | ${items(constructors - 1, node).join(" | ")}`;
  }).join(";\n");

const SHAPES = {
  constructors: { sizes: [40, 80, 160], text: (size) => family(1, size) },
  "types of 10": { sizes: [5, 10, 20], text: (size) => family(size, 10) },
  "constants of an enumeration": {
    sizes: [100, 200, 400],
    text: (size) => `t = ${items(size, (i) => `C${i}`).join(" | ")}`,
  },
  fields: {
    sizes: [30, 60, 120],
    text: (size) => `t = <| ${items(size, (i) => `field${i} : num`).join("; ")} |>`,
  },
};

export function* run({ answers, hol, scratch, runs }) {
  const folder = answers && join(answers, "cases", "large");
  for (const name of folder ? readdirSync(folder) : []) {
    const figures = prove(join(folder, name), runs);
    const other =
      hol && median(items(runs, () => timeHol4(hol, join(folder, name), scratch))).seconds;
    const note =
      other && `HOL4 ${other.toFixed(2)}, ${(other / figures.seconds).toFixed(1)} times as long`;
    yield { label: `check: ${name}`, ...figures, note };
  }

  const file = join(scratch, "large.hol");
  for (const [shape, { sizes, text }] of Object.entries(SHAPES)) {
    let smaller;
    for (const size of sizes) {
      writeFileSync(file, `Datatype:\n${text(size)}\nEnd\n`);
      const { seconds, ...figures } = prove(file, runs);
      const letters = measure(["check", "--json", file], 1).stdout.length;
      const note =
        smaller &&
        `time ×${(seconds / smaller.seconds).toFixed(1)}, theorems' text ×${(letters / smaller.letters).toFixed(1)}`;
      yield { label: `Datatype: ${size} ${shape}`, seconds, ...figures, note };
      smaller = { seconds, letters };
    }
  }
}

function prove(file, runs) {
  const figures = measure(["check", file], runs);
  if (figures.status !== 0) throw new Error(`${file} was not proved`);
  return figures;
}

function timeHol4(hol, file, cwd) {
  // HOL4 would otherwise spend time on printing what it has defined.
  const input = `val _ = HOL_Interactive.toggle_quietdec ();\n${readFileSync(file, "utf8")}\n`;
  const start = performance.now();
  const { stdout, error } = spawnSync(hol, { input, cwd, encoding: "utf8", maxBuffer: 2 ** 30 });
  if (error) throw error;
  if (/^Exception/m.test(stdout)) throw new Error(`${hol} failed:\n${stdout.slice(-2000)}`);
  return { seconds: (performance.now() - start) / 1000 };
}
