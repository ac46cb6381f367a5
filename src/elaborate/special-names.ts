// Names that nobody writes. A piece of notation gets its meanings by the overloading of one.
import { Sugar } from "../grammar/sugar.ts";
import type { Term } from "../kernel/index.ts";
import { isConstant } from "../terms/constants.ts";

/** The functions from `num` that a numeral without a suffix may stand for. */
export const NUMERAL_INJECTION = "_ inject_number";

/** The divisions that a decimal fraction may stand for. */
export const DECIMAL_DIVISION = "/decfrac/";

/** The functions from `string` that a literal with this opening delimiter may stand for. */
export function stringInjection(delimiter: string): string {
  const code = (delimiter.codePointAt(0) ?? 0).toString(16).toUpperCase();
  return `_ inject_string${code.padStart(4, "0")}`;
}

/** The injections of `num` and `string` into themselves, which vanish when they are applied. */
export function isIdentityInjection(term: Term): boolean {
  return (
    isConstant(term, "arithmetic", "nat_elim__magic") ||
    isConstant(term, "string", "string_elim__magic")
  );
}

/** Whether `name` is that of the injections of numerals, or of some strings. */
export function isInjection(name: string): boolean {
  return name.startsWith("_ inject_");
}

export function fieldSelector(field: string): string {
  return Sugar.select + field;
}

export function fieldUpdater(field: string): string {
  return Sugar.updatedBy + field;
}

/** The names behind `f⦇a ↦ b⦈` and `f⟨a⟩`, by opening bracket. */
export const BRACKET_FORMS: ReadonlyMap<string, { update: string; lookup?: string }> = new Map([
  ["(|", { update: "UPDATE" }],
  ["⦇", { update: "UPDATE" }],
  ["❲", { update: "fLUPDATE", lookup: "fEL" }],
  ["⟨", { update: "fmupdate", lookup: "FAPPLY" }],
]);

/** The names behind `do x <- m; … od` and `do m; … od`. */
export const MONAD_BIND = "monad_bind";
export const MONAD_IGNORE_BIND = "monad_unitbind";
