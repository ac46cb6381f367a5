// Record syntax. The parser has seen to it that fields are names, and that updates are in place.
import { Sugar } from "../../grammar/sugar.ts";
import { suggestion } from "../../syntax/near.ts";
import { recordFields } from "../../syntax/records.ts";
import type { Closefix, Infix, Name, Operator, Term } from "../../syntax/tree.ts";
import { quote, spanAt, type Place } from "../infer/place.ts";
import type { Preterm, Slot } from "../infer/preterm.ts";
import { UnknownName } from "../options.ts";
import { fieldSelector, fieldUpdater } from "../special-names.ts";
import type { Reader } from "./reader.ts";
import { splitChain } from "./shapes.ts";

/** `….field`. Gives the slot of the record. */
export function readSelection(reader: Reader, field: Term, slot: Slot, place: Place): Slot {
  return reader.apply(slot, fieldFunction(reader, fieldSelector, field), 1, place)[0];
}

/** `<| … |>` updates `ARB`, and unlike `with` it never changes the type on the way. */
export function readRecord(reader: Reader, tree: Closefix, slot: Slot): void {
  let record = slot;
  for (const [operator, field, value] of updatesIn(tree)) {
    const slots = update(reader, operator, field, record, tree);
    record = slots.record;
    reader.agree(record.type, slot, tree);
    reader.read(value, slots.value);
  }
  reader.fill(record, reader.constant("bool", "ARB", tree));
}

/**
 * The `with` at `index` in a chain. Either `<| … |>` follows it and ends the chain, or one update
 * does, whose value is the rest of the chain and goes in the slot that is returned.
 */
export function readWith(
  reader: Reader,
  { operands, operators }: Infix,
  index: number,
  slot: Slot,
  place: Place,
): Slot | undefined {
  const [record, next] = [operands[index], operands[index + 1]];
  if (index + 1 < operators.length) {
    const slots = update(reader, operators[index + 1], next, slot, place);
    reader.read(record, slots.record);
    return slots.value;
  }
  const values = updatesIn(next).map(([operator, field, value]) => {
    const slots = update(reader, operator, field, slot, place);
    slot = slots.record;
    return [value, slots.value] as const;
  });
  reader.read(record, slot);
  for (const [value, at] of values) reader.read(value, at);
  return undefined;
}

function updatesIn(record: Term): [operator: Operator, field: Term, value: Term][] {
  return recordFields(record)?.items.map((item) => splitChain(item as Infix)) ?? [];
}

/** `r with f updated_by g` is `f_fupd g r`, and `f := v` is `f updated_by K v`. */
function update(
  reader: Reader,
  { rule }: Operator,
  field: Term,
  slot: Slot,
  place: Place,
): { record: Slot; value: Slot } {
  const [change, record] = reader.apply(slot, fieldFunction(reader, fieldUpdater, field), 2, place);
  if (rule.name === Sugar.updatedBy) return { record, value: change };
  return {
    record,
    value: reader.apply(change, reader.constant("combin", "K", field), 1, field)[0],
  };
}

function fieldFunction(reader: Reader, nameFor: (field: string) => string, field: Term): Preterm {
  const { scope } = reader.environment;
  const { name } = field as Name;
  const meanings = scope.meanings(nameFor(name));
  if (meanings.length > 0) return reader.use(meanings, field);
  const prefix = nameFor("");
  const fields = scope.names().filter((known) => known.startsWith(prefix));
  const hint = suggestion(
    name,
    fields.map((known) => known.slice(prefix.length)),
  );
  throw new UnknownName(name, `no record has a field ${quote(field)}${hint}`, spanAt(field));
}
