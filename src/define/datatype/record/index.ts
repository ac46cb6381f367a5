/** What a record has beyond what any datatype has. */
import type { Theorem } from "../../../kernel/index.ts";
import { LIST_CONJ } from "../../../proof/rules/index.ts";
import type { Context } from "../../../theory/context.ts";
import type { Fields } from "./fields.ts";
import { Literals } from "./literals.ts";
import {
  proveAccessedUpdates,
  proveRepeatedUpdates,
  proveSwappedUpdates,
  type UpdateLaws,
} from "./updates.ts";

/** Proves and stores the theorems about the record `name`. */
export function proveRecordTheorems(
  context: Context,
  name: string,
  fields: Fields,
  { nchotomy, oneOne }: Record<"nchotomy" | "oneOne", Theorem>,
): void {
  const save = (suffix: string, theorem: Theorem, ...attributes: string[]): Theorem =>
    context.save(`${name}_${suffix}`, theorem, { attributes });
  const saveLaws = (suffix: string, { pointwise, composed }: UpdateLaws): void => {
    save(suffix, pointwise, "simp");
    save(`${suffix}_comp`, composed, "simp");
  };
  const selections = fields.all.map(({ selectDefinition }) => selectDefinition);
  const updates = fields.all.map(({ updateDefinition }) => updateDefinition);
  save("accessors", LIST_CONJ(context, selections));
  save("fn_updates", LIST_CONJ(context, updates));
  save("accfupds", proveAccessedUpdates(context, fields), "simp");
  saveLaws("fupdfupds", proveRepeatedUpdates(context, fields));
  if (fields.all.length > 1) saveLaws("fupdcanon", proveSwappedUpdates(context, fields));

  const literals = new Literals(context, fields, oneOne);
  save("component_equality", literals.componentEquality());
  save("updates_eq_literal", literals.updatesAll(), "simp");
  save("literal_11", literals.injective(), "simp");
  const isLiteral = save("literal_nchotomy", literals.nchotomy(nchotomy));
  context.save(`FORALL_${name}`, literals.forall(isLiteral));
  context.save(`EXISTS_${name}`, literals.exists(isLiteral));
}
