import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { measure } from "./measure.js";

const SIZES = [10_000, 100_000];

const items = (count, item) => Array.from({ length: count }, (_, index) => item(index));

/** Term files that grow in one direction each. */
const SHAPES = {
  list: (size) => `[${items(size, (i) => i).join("; ")}]\n`,
  conjunction: (size) => `${items(size, (i) => `p${i}`).join(" /\\ ")}\n`,
  application: (size) => `f ${items(size, (i) => `x${i}`).join(" ")}\n`,
  paragraphs: (size) => items(size, (i) => `x${i} + 1 < y\n`).join("\n"),
};

/** Rows that show what ten times the input costs a command, such as `["fmt"]`. */
export function* scaling(command, { scratch, runs }) {
  const file = join(scratch, "scaling.hol");
  for (const [shape, textOf] of Object.entries(SHAPES)) {
    let smaller;
    for (const size of SIZES) {
      writeFileSync(file, textOf(size));
      const figures = measure([...command, file], runs);
      if (figures.status !== 0)
        throw new Error(`${command.join(" ")} refused a ${shape} of ${size}`);
      const growth = (key) => (figures[key] / smaller[key]).toFixed(1);
      const note = smaller && `time ×${growth("seconds")}, memory ×${growth("megabytes")}`;
      yield { label: `${command.join(" ")}: ${shape} of ${size}`, ...figures, note };
      smaller = figures;
    }
  }
}
