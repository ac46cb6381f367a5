// `{e | p}` and `{e | x | p}` are `GSPEC (λx. (e, p))`.
import { freeVariables, intern } from "../../kernel/index.ts";
import { SourceError } from "../../syntax/diagnostic.ts";
import type { Closefix } from "../../syntax/tree.ts";
import { needsTheory, spanAt } from "../infer/place.ts";
import { leavesOf, Slot, type Occurrence, type Variable } from "../infer/preterm.ts";
import { Hole } from "../infer/pretype.ts";
import { abstractOver, asBinding, bind } from "./binders.ts";
import type { Reader } from "./reader.ts";
import { itemsIn, signOf } from "./shapes.ts";

/** It binds the variables that its two sides have in common, or all of them if one side has none. */
export function readComprehension(reader: Reader, tree: Closefix, slot: Slot): void {
  const sign = signOf(tree.operator);
  const specify = reader.implied("GSPEC", sign, () => needsTheory(tree, "pred_set"));
  const [abstraction] = reader.apply(slot, specify, 1, tree);
  const pair = new Slot(new Hole());
  const comma = reader.implied(",", sign, () => needsTheory(tree, "pair"));
  const sides = reader.apply(pair, comma, 2, tree);
  // Where the body will go is not known yet, but its type is.
  reader.agree(pair.type, reader.expectFunction(abstraction, tree)[1], tree);
  const met = reader.variables.enclose("comprehension", () => {
    itemsIn(tree.operator).forEach((side, i) => reader.read(side, sides[i]));
  });

  const [left, right] = sides.map((side) => occurrencesIn(side, new Set(met)));
  const bound = [...(left.size === 0 ? right : left).keys()].filter(
    (variable) => right.size === 0 || right.has(variable),
  );
  if (bound.length === 0) {
    throw new SourceError("the two sides of this set have no variable in common", spanAt(tree), [
      { message: "to say which variables it binds, write `{term | variables | condition}`" },
    ]);
  }
  const isBound = new Set(bound);
  for (const variable of met.filter((variable) => !isBound.has(variable))) {
    const outer = reader.variables.named(variable.name);
    const occurrences = [...(left.get(variable) ?? []), ...(right.get(variable) ?? [])];
    reader.agree(variable.type, new Slot(outer.type), occurrences[0]?.place ?? tree);
    for (const occurrence of occurrences) occurrence.variable = outer;
  }
  reader.fill(abstractOver(reader, bound, abstraction, tree), pair.term);
}

function occurrencesIn(slot: Slot, variables: Set<Variable>): Map<Variable, Occurrence[]> {
  const found = new Map<Variable, Occurrence[]>();
  for (const leaf of leavesOf([slot])) {
    if (leaf.kind === "ready") {
      // An antiquoted term shares its variables by name, and has no occurrences to redirect.
      const names = new Set(Array.from(freeVariables([leaf.term]), ({ name }) => name));
      for (const variable of names.size > 0 ? variables : []) {
        if (names.has(variable.name)) intern(found, variable, () => []);
      }
    }
    if (leaf.kind !== "variable" || !variables.has(leaf.variable)) continue;
    intern(found, leaf.variable, () => []).push(leaf);
  }
  return found;
}

export function readBoundComprehension(reader: Reader, tree: Closefix, slot: Slot): void {
  const sign = signOf(tree.operator);
  const [element, bound, condition] = itemsIn(tree.operator);
  const [abstraction] = reader.apply(slot, reader.constant("pred_set", "GSPEC", sign), 1, tree);
  const pair = bind(reader, asBinding(bound), abstraction);
  const sides = reader.apply(pair, reader.constant("pair", ",", sign), 2, tree);
  reader.read(element, sides[0]);
  reader.read(condition, sides[1]);
}
