/** What the simplifier takes from the type base. A type's facts are read when it is first met. */
import { HolError, intern, type Term, type Theorem, type Type } from "../../kernel/index.ts";
import { destEq, headOf, stripApp } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import type { DatatypeFacts, DatatypeRecord, Fact } from "../../theory/type-base.ts";
import { RuleSet, type RuleIndex } from "../rewrite/rule-set.ts";
import { LIST_CONJ, TRUTH, lemma } from "../rules/index.ts";
import { CONDITIONAL } from "./reading.ts";
import { fragment, type Fragment } from "./simpset.ts";

/** The rules of some facts, for any datatype. */
function rulesOf(
  ...facts: readonly Fact[]
): (context: Context, datatype: DatatypeFacts) => RuleSet {
  const cache = lemma(() => new WeakMap<DatatypeRecord, RuleSet>());
  return (context, datatype) =>
    intern(cache(context), datatype.record, () => {
      const theorems = facts.flatMap((fact) => datatype.find(fact) ?? []);
      return new RuleSet(
        context,
        CONDITIONAL,
        theorems.map((theorem) => ({ theorem })),
      );
    });
}

const equationRules = rulesOf("oneOne", "distinct");
const numberingRules = rulesOf("numbering");
const functionRules = rulesOf("caseDef", "sizeDef", "accessors", "updates", "numbers");

/** The facts of the datatypes of these theories, or of all. */
export function datatypesOf(theories?: readonly string[]): Fragment {
  return fragment("DATATYPE", { rules: (context) => datatypeRules(context, theories) });
}

export const DATATYPE_ss = datatypesOf();

function datatypeRules(context: Context, theories: readonly string[] | undefined): RuleIndex {
  const known = new Map<Type, DatatypeFacts[]>();
  const datatypeOf = ({ type }: Term): DatatypeFacts[] =>
    intern(known, type, () => {
      const datatype = context.typeBase.of(type);
      return datatype && (theories?.includes(datatype.operator.theory) ?? true) ? [datatype] : [];
    });
  const isNumbered = (sides: readonly Term[]): boolean =>
    sides.every(
      (side) =>
        side.kind === "const" && context.typeBase.madeBy(side.constant)?.record.facts.numbering,
    );
  return {
    candidates(term) {
      const sides = destEq(term);
      if (term.kind !== "app" || !(sides ?? [term]).every(hasConstantHead)) return [];
      const [rules, subjects] = sides
        ? [isNumbered(sides) ? numberingRules : equationRules, [sides[0]]]
        : [functionRules, stripApp(term)[1].filter(hasConstantHead)];
      return [...new Set(subjects.flatMap(datatypeOf))].flatMap((datatype) =>
        rules(context, datatype).candidates(term),
      );
    },
  };
}

/** Whether `term` equates two terms that are made by constructors. */
export function equatesConstructors(context: Context, term: Term): boolean {
  const heads = destEq(term)?.map(headOf);
  return (
    heads?.every((head) => head.kind === "const" && context.typeBase.madeBy(head.constant)) ?? false
  );
}

/** The theorems that turn `(case x of …) = v` into a disjunction, for every type and for `if`. */
export function AllCaseEqs(context: Context): Theorem {
  const theorems = context.typeBase.all().flatMap((datatype) => datatype.find("caseEq") ?? []);
  return LIST_CONJ(context, [
    context.findTheorem("bool", "bool_case_eq") ?? TRUTH(context),
    ...theorems,
  ]);
}

/** As `AllCaseEqs`, for the types of these names. */
export function CaseEqs(context: Context, names: readonly string[]): Theorem {
  const theoremFor = (name: string): Theorem => {
    if (name === "bool") return context.theorem("bool", "bool_case_eq");
    const datatype = context.typeBase.all().findLast(({ operator }) => operator.name === name);
    if (!datatype) throw new HolError("CaseEq", `${name} is not a datatype`);
    return datatype.theorem("caseEq");
  };
  return LIST_CONJ(context, names.map(theoremFor));
}

function hasConstantHead(term: Term): boolean {
  return headOf(term).kind === "const";
}
