// A theory's contents, for people to read.
import { printTheorem, printType } from "../elaborate/back/print.ts";
import { unqualify } from "../elaborate/scope/packed.ts";
import type { Constant, Theorem, TypeOperator } from "../kernel/index.ts";
import type { Context } from "./context.ts";
import { segmentNamed, theoremsOf } from "./database.ts";
import { printOptions } from "./printing.ts";
import type { TheoremClass } from "./segment.ts";
import type { Shelf } from "./store/shelf.ts";
import { describeDoubts, doubtsOf } from "./trust.ts";

const HEADINGS: Record<TheoremClass, string> = {
  Axm: "Axioms",
  Def: "Definitions",
  Thm: "Theorems",
};

/** The types and constants that a loaded theory declares, in its table or by itself. */
export function declarationsOf(
  context: Context,
  shelf: Shelf,
  theory: string,
): { types: TypeOperator[]; constants: Constant[] } {
  const { signature } = context;
  const { name, scopeChanges } = segmentNamed(context, "constants", theory);
  const table = shelf.table(name);
  const named = (kind: "type-operator" | "constant", tabled: object): string[] => [
    ...new Set([
      ...scopeChanges.flatMap((change) =>
        change.kind === kind ? unqualify(change.name).name : [],
      ),
      ...Object.keys(tabled),
    ]),
  ];
  return {
    types: named("type-operator", table.types).flatMap(
      (each) => signature.typeOperator(name, each) ?? [],
    ),
    constants: named("constant", table.constants).flatMap(
      (each) => signature.constant(name, each) ?? [],
    ),
  };
}

export function indented(text: string, columns: number): string {
  return text.replace(/^(?=.)/gm, " ".repeat(columns));
}

/** `label ⊢ p`, on one line if it fits, and then what the theorem takes on trust. */
export function labelledTheorem(
  context: Context,
  label: string,
  theorem: Theorem,
  suffix = "",
): string {
  const { environment } = context;
  const options = printOptions(context);
  const flat = printTheorem(theorem, environment, {
    ...options,
    width: Infinity,
    backend: undefined,
  });
  const fits = `${label} ${flat}${suffix}`.length <= options.width;
  const text = printTheorem(theorem, environment, {
    ...options,
    width: fits ? Infinity : options.width - 2,
  });
  const doubts = doubtsOf(theorem);
  const remark = doubts.length > 0 ? `\n  (rests on ${describeDoubts(doubts)})` : "";
  return (fits ? `${label} ${text}` : `${label}\n${indented(text, 2)}`) + suffix + remark;
}

export function listTheory(context: Context, shelf: Shelf, theory: string): string {
  const { name, parents, isSignatureOnly } = segmentNamed(context, "print_theory", theory);
  const { types, constants } = declarationsOf(context, shelf, name);
  const options = { ...printOptions(context), width: Infinity };
  const section = (heading: string, entries: readonly string[]): string[] =>
    entries.length === 0 ? [] : [`${heading}:\n${indented(entries.join("\n"), 2)}`];
  const theorems = (["Axm", "Def", "Thm"] as const).flatMap((only) =>
    section(
      HEADINGS[only],
      theoremsOf(context, name, only).map((each) =>
        labelledTheorem(context, each.name, each.theorem),
      ),
    ),
  );
  return [
    `Theory ${name}${isSignatureOnly ? " (known by signature only)" : ""}`,
    ...section("Parents", parents),
    ...section(
      "Types",
      types.map((type) => `${type.name} ${type.arity}`),
    ),
    ...section(
      "Constants",
      constants.map(
        (each) => `${each.name} : ${printType(each.type, context.environment, options)}`,
      ),
    ),
    ...theorems,
  ].join("\n\n");
}
