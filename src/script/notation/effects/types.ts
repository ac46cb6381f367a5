// The ML functions that declare types. An annotation ends at a name that is not known to be one.

import type { Change } from "../../../grammar/change.ts";
import { tokenRule } from "../../../grammar/fixity.ts";
import {
  constructorOf,
  everyItem,
  fieldOf,
  first,
  itemsOf,
  numberOf,
  optionalString,
  quotedText,
  second,
  stringField,
  stringOf,
  type Value,
} from "../../calls/value.ts";
import { datatypeNames } from "../declared-names.ts";
import { overloadOn } from "./names.ts";
import type { Reading, Readings } from "./reading.ts";
import { associativityOf, placingOf } from "./rule-values.ts";

const typeOfPair: Reading = (tuple) => types(stringOf(first(tuple)));

export const TYPE_FUNCTIONS: Readings = {
  Datatype: datatypes,
  Hol_datatype: datatypes,
  new_type: typeOfPair,
  new_type_definition: typeOfPair,
  type_abbrev: typeOfPair,
  type_abbrev_pp: typeOfPair,
  thytype_abbrev: (tuple) => types(stringField(first(tuple), "Name")),
  mk_word_size: (size) => (size.kind === "number" ? types(`word${size.value}`) : undefined),
  add_type: (name) => types(stringOf(name)),
  add_qtype: (record) => types(stringField(record, "Name")),
  rich_new_type: (record) => types(stringField(record, "tyname")),
  define_equivalence_type: quotientTypes,
  define_quotient_types: quotientTypes,
  define_quotient_types_rule: quotientTypes,
  define_quotient_types_full: quotientTypes,
  define_quotient_types_full_rule: quotientTypes,
  define_quotient_types_std: quotientTypes,
  define_quotient_types_std_rule: quotientTypes,
  add_infix_type: typeInfix,
  new_infix_type: typeInfix,
  // With these, specifications exported from L3 declare their types.
  Record: typeOfPair,
  Construct: exportedDatatypes,
};

function types(...names: (string | undefined)[]): Change[] | undefined {
  return names.every((name) => name !== undefined)
    ? names.map((name) => ({ kind: "type", name }))
    : undefined;
}

function typeInfix(record: Value): Change[] | undefined {
  const name = stringField(record, "Name");
  const level = numberOf(fieldOf(record, "Prec"));
  const assoc = associativityOf(fieldOf(record, "Assoc"));
  if (name === undefined || level === undefined || assoc === undefined) return undefined;
  const token = optionalString(fieldOf(record, "ParseName")) ?? name;
  return [
    { kind: "type", name },
    { kind: "type-infix", infix: { name, token, level, assoc } },
  ];
}

function datatypes(quotation: Value): Change[] | undefined {
  const body = quotedText(quotation);
  return body === undefined ? undefined : types(...datatypeNames(body));
}

/** A list of types, each with its constructors, whose names may be such as `Add@64`. */
function exportedDatatypes(list: Value): Change[] | undefined {
  return everyItem(list, (type) => {
    const declared = types(stringOf(first(type)));
    const constructors = everyItem(second(type), overloadOn);
    return declared && constructors && [...declared, ...constructors.flat()];
  })?.flat();
}

function quotientTypes(record: Value): Change[] | undefined {
  const named = itemsOf(fieldOf(record, "types")) ?? [record];
  const declared = types(...named.map((type) => stringField(type, "name")));
  return (
    declared && [...declared, ...(itemsOf(fieldOf(record, "defs")) ?? []).flatMap(liftedFixity)]
  );
}

function liftedFixity(definition: Value): Change[] {
  const name = stringField(definition, "fname");
  const placing = placingOf(constructorOf(fieldOf(definition, "fixity"))[1]);
  return name && placing ? [{ kind: "rule", rule: tokenRule(name, name, placing) }] : [];
}
