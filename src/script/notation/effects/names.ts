// The ML functions that give a meaning to a name, a form of literal or a restricted binder.

import type { Change } from "../../../grammar/change.ts";
import { Sugar } from "../../../grammar/sugar.ts";
import {
  everyItem,
  fieldOf,
  first,
  optionalString,
  quotedText,
  second,
  stringField,
  stringOf,
  type Value,
} from "../../calls/value.ts";
import type { Reading, Readings } from "./reading.ts";

export const loseMeaning: Reading = (name) => overload(stringOf(name));

export const NAME_FUNCTIONS: Readings = {
  overload_on: overloadOn,
  inferior_overload_on: overloadOn,
  new_constant: overloadOn,
  clear_overloads_on: loseMeaning,
  hide: loseMeaning,
  remove_ovl_mapping: loseMeaning,
  gen_remove_ovl_mapping: loseMeaning,
  remove_numeral_form: () => undefined,
  add_numeral_form: numeralForm,
  add_bare_numeral_form: numeralForm,
  add_strliteral_form: stringForm,
  remove_strliteral_form: (record) => {
    const name = stringField(record, "tmnm");
    return name ? [{ kind: "remove-string-form", name }] : undefined;
  },
  associate_restriction: restriction,
};

/** `name` gains the meaning that `term` writes, or loses some if there is no `term`. */
function overload(name: string | undefined, term?: string): Change[] | undefined {
  if (name === undefined) return undefined;
  return [{ kind: "overload", name, meaning: term?.replace(/\s+/g, " ").trim() }];
}

export function overloadOn(tuple: Value): Change[] | undefined {
  const name = stringOf(first(tuple));
  return overload(name, quotedText(second(tuple)) ?? `a term for ${name}`);
}

function numeralForm(tuple: Value): Change[] | undefined {
  const suffix = stringOf(first(tuple));
  return suffix
    ? [{ kind: "numeral-form", suffix, injection: optionalString(second(tuple)) }]
    : undefined;
}

function stringForm(record: Value): Change[] | undefined {
  const delimiter = stringField(record, "ldelim");
  const name = quotedText(fieldOf(record, "inj"))?.trim().split("$").at(-1);
  return delimiter && name ? [{ kind: "string-form", delimiter, name }] : undefined;
}

function restriction(tuple: Value): Change[] | undefined {
  const [binder, name] = everyItem(tuple, stringOf) ?? [];
  if (!binder || !name) return undefined;
  const isLambda = binder === "\\" || binder === "λ";
  return [{ kind: "restricted-binder", binder: isLambda ? Sugar.lambda : binder, name }];
}
