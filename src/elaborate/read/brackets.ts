import { Sugar } from "../../grammar/sugar.ts";
import { SourceError } from "../../syntax/diagnostic.ts";
import type { Suffix } from "../../syntax/tree.ts";
import { quote, spanAt } from "../infer/place.ts";
import type { Slot } from "../infer/preterm.ts";
import { BRACKET_FORMS } from "../special-names.ts";
import type { Reader } from "./reader.ts";
import { itemsIn, sidesOf, signOf } from "./shapes.ts";

/** `f⦇a ↦ b; c ↦ d⦈` is `UPDATE a b (UPDATE c d f)`, and `m⟨k⟩` is `FAPPLY m k`. */
export function readBrackets(reader: Reader, tree: Suffix, slot: Slot): void {
  const { operator, operand } = tree;
  const sign = signOf(operator);
  const form = BRACKET_FORMS.get(operator.rule.name.slice(Sugar.updatePrefix.length));
  if (!form) throw new SourceError(`what ${quote(sign)} stands for is not known`, spanAt(sign));
  const items = itemsIn(operator);
  if (form.lookup && items.length === 1 && !sidesOf(items[0], Sugar.mapsTo)) {
    const [container, key] = reader.apply(slot, reader.name(form.lookup, sign), 2, tree);
    reader.read(operand, container);
    return reader.read(items[0], key);
  }
  const updates = items.map((item) => {
    const sides = sidesOf(item, Sugar.mapsTo);
    if (!sides)
      throw new SourceError(`expected \`key ↦ value\`, but found ${quote(item)}`, spanAt(item));
    const slots = reader.apply(slot, reader.name(form.update, sign), 3, tree);
    slot = slots[2];
    return { sides, slots };
  });
  reader.read(operand, slot);
  for (const { sides, slots } of updates) sides.forEach((side, i) => reader.read(side, slots[i]));
}
