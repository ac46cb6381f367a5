// A use of a rule applies the rule's name to its operands, unless the rule is sugar.
import { isListForm, listFormName, Sugar } from "../../grammar/sugar.ts";
import { SourceError } from "../../syntax/diagnostic.ts";
import { recordFields } from "../../syntax/records.ts";
import { slotsOf } from "../../syntax/tree.ts";
import type { Closefix, Infix, Items, Operator, Prefix, Suffix, Term } from "../../syntax/tree.ts";
import { quote, spanAt, stretch, type Place } from "../infer/place.ts";
import type { Preterm, Slot } from "../infer/preterm.ts";
import { readBrackets } from "./brackets.ts";
import { readBoundComprehension, readComprehension } from "./comprehensions.ts";
import { readDo } from "./monads.ts";
import type { Reader, Tail } from "./reader.ts";
import { readRecord, readSelection, readWith } from "./records.ts";
import { itemsIn, signOf } from "./shapes.ts";

/** The infixes that mean something only inside a larger construct, and where that is. */
const CONFINED: ReadonlyMap<string, string> = new Map([
  [Sugar.and, "between the equations of a `let`"],
  [Sugar.arrow, "in an arm of a `case`"],
  [Sugar.guard, "in an arm of a `pmatch`"],
  [Sugar.rowVariables, "in an arm of a `pmatch`"],
  [Sugar.monadBind, "inside `do … od`"],
  [Sugar.monadLet, "inside `do … od`"],
]);

const DO_BLOCK = listFormName(Sugar.monadEmpty, Sugar.monadSequence);

export function readInfix(reader: Reader, chain: Infix, slot: Slot): Tail | undefined {
  if (chain.operators[0].rule.assoc !== "left") return readRightChain(reader, chain, slot);
  const { operands, operators } = chain;
  const operandSlots: Slot[][] = [];
  for (let i = operators.length - 1; i >= 0; i--) {
    const place = stretch(chain, 0, i + 1);
    const slots =
      operators[i].rule.name === Sugar.select
        ? [readSelection(reader, operands[i + 1], slot, place)]
        : applyOperator(reader, operators[i], 2, slot, place);
    operandSlots.push(slots);
    slot = slots[0];
  }
  reader.read(operands[0], slot);
  operandSlots.reverse().forEach((slots, i) => {
    if (slots.length > 1)
      reader.read(operands[i + 1], readEnclosed(reader, operators[i], slots, 1));
  });
  return undefined;
}

function readRightChain(reader: Reader, chain: Infix, slot: Slot): Tail | undefined {
  const { operands, operators } = chain;
  const last = operators.length;
  for (let i = 0; i < last; i++) {
    const place = stretch(chain, i, last);
    const { name } = operators[i].rule;
    if (name === Sugar.apply) {
      slot = reader.apply(slot, reader.synthesize(operands[i]), 1, place)[0];
    } else if (name === Sugar.with) {
      const value = readWith(reader, chain, i++, slot, place);
      if (value === undefined) return undefined;
      slot = value;
    } else {
      const slots = applyOperator(reader, operators[i], 2, slot, place);
      reader.read(operands[i], slots[0]);
      slot = readEnclosed(reader, operators[i], slots, 1);
    }
  }
  return [operands[last], slot];
}

export function readPrefix(reader: Reader, tree: Prefix, slot: Slot): Tail {
  const slots = applyOperator(reader, tree.operator, 1, slot, tree);
  return [tree.operand, readEnclosed(reader, tree.operator, slots, 0)];
}

export function readSuffix(reader: Reader, tree: Suffix, slot: Slot): void {
  if (tree.operator.rule.name.startsWith(Sugar.updatePrefix))
    return readBrackets(reader, tree, slot);
  const slots = applyOperator(reader, tree.operator, 1, slot, tree);
  reader.read(tree.operand, slots[0]);
  readEnclosed(reader, tree.operator, slots, 1);
}

export function readClosefix(reader: Reader, tree: Closefix, slot: Slot): void {
  const { operator } = tree;
  const { name } = operator.rule;
  if (name === Sugar.comprehension) return readComprehension(reader, tree, slot);
  if (name === Sugar.boundComprehension) return readBoundComprehension(reader, tree, slot);
  if (name === DO_BLOCK) return readDo(reader, itemsIn(operator), slot, tree);
  if (recordFields(tree)) return readRecord(reader, tree, slot);
  const enclosed = slotsOf(operator);
  if (enclosed.length === 0) reader.fill(slot, reader.name(name, tree));
  else if (isListForm(name)) readOperand(reader, enclosed[0], slot, tree);
  else readEnclosed(reader, operator, applyOperator(reader, operator, 0, slot, tree), 0);
}

/** The slots for all of an operator's operands, of which `outer` stand outside its tokens. */
function applyOperator(
  reader: Reader,
  operator: Operator,
  outer: number,
  slot: Slot,
  place: Place,
): Slot[] {
  const enclosed = operator.parts.length === 1 ? 0 : slotsOf(operator).length;
  return reader.apply(slot, headFor(reader, operator), outer + enclosed, place);
}

function headFor(reader: Reader, operator: Operator): Preterm {
  const sign = signOf(operator);
  const home = CONFINED.get(operator.rule.name);
  if (home) throw new SourceError(`${quote(sign)} can only stand ${home}`, spanAt(sign));
  if (operator.rule.name === Sugar.mapsTo) {
    // HOL4 accepts this, and prints some of its own theorems with it.
    reader.warn(`outside the brackets of an update, ${quote(sign)} is only a variable`, sign);
  }
  return reader.name(operator.rule.name, sign);
}

/** Reads what the operator encloses into the slots from `next` on, and gives the slot after those. */
function readEnclosed(reader: Reader, operator: Operator, slots: Slot[], next: number): Slot {
  for (const part of operator.parts) {
    if (part.kind !== "token") readOperand(reader, part, slots[next++], signOf(operator));
  }
  return slots[next];
}

function readOperand(reader: Reader, operand: Term | Items, slot: Slot, place: Place): void {
  if (operand.kind !== "items") return reader.read(operand, slot);
  const { cons, nil } = operand.element;
  for (const item of operand.items) {
    const slots = reader.apply(slot, reader.name(cons, place), 2, place);
    reader.read(item, slots[0]);
    slot = slots[1];
  }
  reader.fill(slot, reader.name(nil, place));
}
