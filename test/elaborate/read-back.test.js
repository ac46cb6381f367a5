import test from "ava";
import fc from "fast-check";
import { printTerm } from "../../src/elaborate/back/print.ts";
import { aconv } from "../../src/kernel/index.ts";
import { randomTerms, THEORIES } from "../support/random-terms.js";
import { environmentOf, termOf } from "./reading.js";

const environment = environmentOf(...THEORIES);
const { signature } = environment.scope;
const read = (text) => termOf(text, environment);

for (const [seed, symbols] of ["ascii", "unicode"].entries()) {
  test(`a random term reads back from ${symbols}, at any width`, (t) => {
    const widths = fc.constantFrom(30, 80, Infinity);
    const readsBack = fc.property(randomTerms(signature), widths, (term, width) => {
      const text = printTerm(term, environment, { symbols, width, exact: true });
      if (!aconv(read(text), term)) throw new Error(`this is another term: ${text}`);
    });
    t.notThrows(() => fc.assert(readsBack, { seed, numRuns: 100 }));
  });
}

test("many separate faults get one annotation each", (t) => {
  const conjunction = (count, conjunct) =>
    Array.from({ length: count }, (_, i) => conjunct(i)).join(" ∧ ");
  const texts = [
    conjunction(1000, (i) => `(xs${i}:bool list) = []`),
    conjunction(20, (i) => `(x${i}:num) < y${i}`),
  ];
  for (const text of texts) t.is(printTerm(read(text), environment, { exact: true }), text);
});
