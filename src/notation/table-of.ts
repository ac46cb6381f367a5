import type { Change } from "../grammar/change.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { encodeChange, TABLE_FORMAT } from "../grammar/table.ts";

/** The changes that make `grammar` from nothing. */
function changesMaking({ tables }: Grammar): Change[] {
  const meanings = [...tables.twinMeanings].flatMap(([name, all]) =>
    all.map((meaning) => ({ name, meaning })),
  );
  const names = [...tables.compoundNames].map((name) => ({ name, meaning: "" }));
  return [
    { kind: "lexicon", name: tables.lexicon },
    ...tables.rules.map((one): Change => ({ kind: "rule", rule: one })),
    ...tables.typeInfixes.map((infix): Change => ({ kind: "type-infix", infix })),
    ...Array.from(tables.typeNames, (name): Change => ({ kind: "type", name })),
    ...Array.from(tables.restrictedBinders, ([binder, name]): Change => ({
      kind: "restricted-binder",
      binder,
      name,
    })),
    ...Array.from(tables.numeralForms, ([suffix, injection]): Change => ({
      kind: "numeral-form",
      suffix,
      injection,
    })),
    ...Array.from(tables.stringForms, ([delimiter, name]): Change => ({
      kind: "string-form",
      delimiter,
      name,
    })),
    ...tables.twins.map(([ascii, unicode]): Change => ({ kind: "twins", ascii, unicode })),
    ...[...meanings, ...names].map((overload): Change => ({ kind: "overload", ...overload })),
    ...tables.unknowns.map((reason): Change => ({ kind: "unknown", reason })),
  ];
}

/** The whole grammar in the stored form, ready for `JSON.stringify`. */
export function tableOf(grammar: Grammar): object {
  return { format: TABLE_FORMAT, base: "none", changes: changesMaking(grammar).map(encodeChange) };
}
