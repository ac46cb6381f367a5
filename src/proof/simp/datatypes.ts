/** What the simplifier takes from the type base. A type's facts are read when it is first met. */
import { intern, type Term, type Theorem, type Type } from "../../kernel/index.ts";
import { destEq, headOf, stripApp } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import type { DatatypeFacts, DatatypeRecord, Fact } from "../../theory/type-base.ts";
import { RuleSet, type Entry } from "../rewrite/rule-set.ts";
import { LIST_CONJ, TRUTH, lemma } from "../rules/index.ts";
import { CONDITIONAL } from "./reading.ts";
import { fragment } from "./simpset.ts";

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
const functionRules = rulesOf("caseDef", "sizeDef", "accessors", "updates");

export const DATATYPE_ss = fragment("DATATYPE", {
  rules(context) {
    const known = new Map<Type, DatatypeFacts | null>();
    const datatypeOf = ({ type }: Term): DatatypeFacts | null =>
      intern(known, type, () => context.typeBase.of(type) ?? null);
    return {
      candidates(term): Entry[] {
        if (term.kind !== "app") return [];
        const sides = destEq(term);
        const subjects = sides ? [sides[0]] : stripApp(term)[1];
        if (!(sides ?? [term]).every(hasConstantHead)) return [];
        const datatypes = new Set(
          subjects.filter(hasConstantHead).flatMap((subject) => datatypeOf(subject) ?? []),
        );
        return [...datatypes].flatMap((datatype) =>
          (sides ? equationRules : functionRules)(context, datatype).candidates(term),
        );
      },
    };
  },
});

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

function hasConstantHead(term: Term): boolean {
  return headOf(term).kind === "const";
}
