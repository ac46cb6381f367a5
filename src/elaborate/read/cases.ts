import { Sugar } from "../../grammar/sugar.ts";
import { mkType } from "../../kernel/index.ts";
import { SourceError } from "../../syntax/diagnostic.ts";
import type { Case, Term } from "../../syntax/tree.ts";
import { quote, spanAt, type Place } from "../infer/place.ts";
import { Slot, Variable } from "../infer/preterm.ts";
import { Hole } from "../infer/pretype.ts";
import { abstractOver } from "./binders.ts";
import type { Reader } from "./reader.ts";
import { itemsIn, sidesOf, signOf } from "./shapes.ts";

/** The arms are compiled to case constants later, when their types are known. */
export function readCase(reader: Reader, tree: Case, slot: Slot): void {
  const [subjectTree] = itemsIn(tree.operator);
  const subject = new Slot(new Hole());
  reader.read(subjectTree, subject);
  const parts = [subject];
  for (const arm of tree.arms) {
    const [patternTree, resultTree] = sidesOfArm(arm.term);
    const [pattern, result] = [
      new Slot(subject.type, subjectTree),
      new Slot(slot.type, slot.owner),
    ];
    const variables = reader.variables.enclose("pattern", () => reader.read(patternTree, pattern));
    readUnder(reader, variables, resultTree, result);
    parts.push(pattern, result);
  }
  slot.term = { kind: "case", type: slot.type, place: tree, parts };
}

/** `PMATCH subject [PMATCH_ROW (λvs. pattern) (λvs. guard) (λvs. result); …]` */
export function readPmatch(reader: Reader, tree: Case, slot: Slot): void {
  const sign = signOf(tree.operator);
  const slots = reader.apply(slot, reader.constant("patternMatches", "PMATCH", sign), 2, tree);
  reader.read(itemsIn(tree.operator)[0], slots[0]);
  let rows = slots[1];
  for (const { term } of tree.arms) {
    const [row, rest] = reader.apply(rows, reader.constant("list", "CONS", sign), 2, term);
    readRow(reader, term, row, sign);
    rows = rest;
  }
  reader.fill(rows, reader.constant("list", "NIL", sign));
}

/** `variables .| pattern when guard => result`, where the variables and the guard are optional. */
function readRow(reader: Reader, arm: Term, slot: Slot, sign: Place): void {
  const [left, result] = sidesOfArm(arm);
  const [listed, guarded = left] = sidesOf(left, Sugar.rowVariables) ?? [];
  const [patternTree, guard] = sidesOf(guarded, Sugar.guard) ?? [guarded];
  const slots = reader.apply(slot, reader.constant("patternMatches", "PMATCH_ROW", sign), 3, arm);
  const [, pattern] = reader.expectFunction(slots[0], arm);
  const variables = listed
    ? readListedPattern(reader, listed, patternTree, pattern)
    : reader.variables.enclose("pattern", () => reader.read(patternTree, pattern));
  if (variables.length === 0) {
    const unit = reader.environment.scope.signature.typeOperator("one", "one");
    variables.push(new Variable("_", unit && mkType(unit)));
  }
  const bodies = slots.map((part) => abstractOver(reader, variables, part, arm));
  reader.fill(bodies[0], pattern.term);
  if (guard) readUnder(reader, variables, guard, bodies[1]);
  else reader.fill(bodies[1], reader.constant("bool", "T", sign));
  readUnder(reader, variables, result, bodies[2]);
}

/** Such a pattern binds the listed variables and its wildcards. Its other names are those outside. */
function readListedPattern(reader: Reader, listed: Term, pattern: Term, slot: Slot): Variable[] {
  const variables = reader.variables.enclose("pattern", () => reader.synthesize(listed));
  const met = reader.variables.enclose("comprehension", () => {
    readUnder(reader, variables, pattern, slot);
  });
  for (const variable of met) {
    if (variable.name.startsWith("_")) variables.push(variable);
    else reader.agree(variable.type, new Slot(reader.variables.named(variable.name).type), pattern);
  }
  return variables;
}

function readUnder(reader: Reader, variables: readonly Variable[], tree: Term, slot: Slot): void {
  const { level } = reader.variables;
  for (const variable of variables) reader.variables.bind(variable);
  reader.read(tree, slot);
  reader.variables.unbindTo(level);
}

function sidesOfArm(arm: Term): readonly Term[] {
  const sides = sidesOf(arm, Sugar.arrow);
  if (sides) return sides;
  throw new SourceError(`expected \`pattern => result\`, but found ${quote(arm)}`, spanAt(arm));
}
