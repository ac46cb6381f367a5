// What ten times the input costs in formatting, typing and checking. Start-up is included.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { items, measure } from "../measure.js";

const COMMANDS = [["fmt"], ["parse", "--typed"], ["check", "--types-only"], ["check"]];

const CHAINS = {
  list: (size) => `[${items(size, (i) => i).join("; ")}]`,
  conjunction: (size) => items(size, (i) => `p${i}`).join(" /\\ "),
  application: (size) => `(f ${items(size, (i) => i % 2).join(" ")} : bool)`,
};

const theorem = (term) => `Theorem same:\n  (${term}) = (${term})\nProof\n  REFL_TAC\nQED\n`;
const definition = (i) => `Definition f${i}_def:\n  f${i} x = x + ${i}\nEnd\n\nf${i} 1 < y\n`;

/** Term files that grow in one direction each. A bare term is never proved, so `check` gets a theorem. */
function shapesFor(command) {
  const wrap = command.join(" ") === "check" ? theorem : (term) => `${term}\n`;
  const chains = Object.entries(CHAINS).map(([name, chain]) => ({
    name,
    sizes: [10_000, 100_000],
    textOf: (size) => wrap(chain(size)),
  }));
  const textOf = (size) => items(size, definition).join("\n");
  return [...chains, { name: "definitions", sizes: [500, 5_000], textOf }];
}

export function* run({ scratch, runs }) {
  const file = join(scratch, "scaling.hol");
  for (const command of COMMANDS) {
    for (const { name, sizes, textOf } of shapesFor(command)) {
      let smaller;
      for (const size of sizes) {
        const label = `${command.join(" ")}: ${name}, ${size}`;
        writeFileSync(file, textOf(size));
        const figures = measure([...command, file], runs);
        if (figures.status !== 0) throw new Error(`${label} was refused`);
        const growth = (key) => (figures[key] / smaller[key]).toFixed(1);
        const note = smaller && `CPU ×${growth("cpu")}, memory ×${growth("megabytes")}`;
        yield { label, ...figures, note };
        smaller = figures;
      }
    }
  }
}
