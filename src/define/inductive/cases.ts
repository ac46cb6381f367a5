/**
 * A rule `∀xs. P ⇒ R ts` says that `∃xs. as = ts ∧ P`, its case, implies `R as`. This module goes
 * between the two forms. No step looks at more than one rule, so the time is linear in their number.
 */
import { ASSUME, BOOL, DISCH, EQ_MP, INST, MK_COMB, MP, REFL } from "../../kernel/index.ts";
import { mkEq, mkImp, mkVar, subst } from "../../kernel/index.ts";
import type { Term, Theorem, Var } from "../../kernel/index.ts";
import {
  CHOOSEL,
  CONJ,
  CONJ_PAIR,
  DISJ1,
  DISJ2,
  DISJ_CASES,
  EXISTSL,
  GENL,
  LIST_CONJ,
  PART_MATCH,
  SPECL,
  SYM,
  UNDISCH,
  about,
  convert,
  lemma,
} from "../../proof/rules/index.ts";
import {
  destDisj,
  destImp,
  lhs,
  listMkConj,
  listMkDisj,
  listMkExists,
  mkDisj,
  rand,
  rator,
  shaped,
} from "../../terms/index.ts";
import type { Signature } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import type { Monotonicity } from "./monotone.ts";
import type { Relation, Rule, RuleSystem } from "./rules.ts";

export interface Case {
  readonly rule: Rule;
  /** `∃witnesses. matrix` */
  readonly term: Term;
  readonly witnesses: readonly Var[];
  /** The equations and then the premise. */
  readonly matrix: Term;
  readonly equations: readonly Term[];
  /** A variable that is itself an argument needs no equation: it becomes that parameter. */
  readonly renamed: ReadonlyMap<Var, Var>;
}

/** All the ways in which one relation can hold of its parameters. */
export interface Cases {
  readonly relation: Relation;
  readonly cases: readonly Case[];
  /** Their disjunction. */
  readonly term: Term;
}

export function casesOf(signature: Signature, { relations, rules }: RuleSystem): Cases[] {
  return relations.map((relation) => {
    const own = rules.filter((rule) => rule.relation === relation);
    const cases = own.map((rule) => caseOf(signature, rule));
    const terms = cases.map(({ term }) => term);
    return { relation, cases, term: listMkDisj(signature, terms) };
  });
}

function caseOf(signature: Signature, rule: Rule): Case {
  const { variables, premise, args, relation } = rule;
  const renamed = new Map<Var, Var>();
  const constraints = relation.parameters.flatMap((parameter, i): Term[] => {
    const arg = args[i];
    if (arg.kind !== "var" || !variables.includes(arg) || renamed.has(arg)) {
      return [mkEq(parameter, arg)];
    }
    renamed.set(arg, parameter);
    return [];
  });
  const parts = constraints.concat(premise ?? []).map((part) => subst(renamed, part));
  const matrix = listMkConj(signature, parts);
  const witnesses = variables.filter((variable) => !renamed.has(variable));
  const term = listMkExists(signature, witnesses, matrix);
  return { rule, term, witnesses, matrix, equations: parts.slice(0, constraints.length), renamed };
}

const [p, q, r] = ["p", "q", "r"].map((name) => mkVar(name, BOOL));

const disjunctiveAntecedent = lemma((context) => {
  const either = mkDisj(context.signature, p, q);
  const [fromLeft, fromRight, fromEither] = [p, q, either].map((each) => mkImp(each, r));
  const [ifLeft, ifRight] = [fromLeft, fromRight].map((each) => UNDISCH(ASSUME(each)));
  const joined = DISCH(either, DISJ_CASES(context, ASSUME(either), ifLeft, ifRight));
  const part = (side: Term, injection: Theorem): Theorem =>
    DISCH(fromEither, DISCH(side, MP(ASSUME(fromEither), injection)));
  return {
    /** ⊢ (p ⇒ r) ⇒ (q ⇒ r) ⇒ p ∨ q ⇒ r */
    join: DISCH(fromLeft, DISCH(fromRight, joined)),
    /** ⊢ (p ∨ q ⇒ r) ⇒ p ⇒ r */
    left: part(p, DISJ1(context, ASSUME(p), q)),
    /** ⊢ (p ∨ q ⇒ r) ⇒ q ⇒ r */
    right: part(q, DISJ2(context, p, ASSUME(q))),
  };
});

function antecedentOf({ concl }: Theorem): Term {
  return shaped("Inductive", "an implication", destImp, concl)[0];
}

/** R ⊆ S ⊢ cases ⇒ cases[S/R] */
export function monotoneCases(context: Context, { cases }: Cases, prover: Monotonicity): Theorem {
  const either = PART_MATCH(context, (law) => rand(rator(law)), context.theorem("bool", "MONO_OR"));
  return cases
    .map(({ term, rule }) => prover.of(term, rule))
    .reduceRight((rest, first) => {
      const both = CONJ(context, first, rest);
      return MP(convert("Inductive", either, both.concl), both);
    });
}

/** From theorems for all the rules, in order:  ⊢ ∀as. cases ⇒ R as,  for one relation */
export function closureFromRules(
  context: Context,
  { relation, cases }: Cases,
  rules: readonly Theorem[],
): Theorem {
  const { join } = disjunctiveAntecedent(context);
  const implications = cases.map((each) => MP(caseFromRule(context, each), rules[each.rule.index]));
  const joined = implications.reduceRight((rest, first) => {
    const step = about(join, antecedentOf(first), antecedentOf(rest), rand(first.concl));
    return MP(MP(step, first), rest);
  });
  return GENL(context, relation.parameters, joined);
}

/** ⊢ rule ⇒ case ⇒ R as */
function caseFromRule(context: Context, each: Case): Theorem {
  const { rule, term, witnesses, matrix, renamed } = each;
  context.tick();
  const equations = new Map<Term, Theorem>();
  let rest = ASSUME(matrix);
  each.equations.forEach((equation, i) => {
    const isLast = !rule.premise && i === each.equations.length - 1;
    const [first, others] = isLast ? [rest, rest] : CONJ_PAIR(context, rest);
    equations.set(lhs(equation), first);
    rest = others;
  });
  const values = rule.variables.map((variable) => renamed.get(variable) ?? variable);
  const instance = SPECL(context, values, ASSUME(rule.term));
  const congruence = rule.relation.parameters.reduce(
    (applied, parameter) => MK_COMB(applied, equations.get(parameter) ?? REFL(parameter)),
    REFL(rule.relation.variable),
  );
  const holds = EQ_MP(SYM(congruence), rule.premise ? MP(instance, rest) : instance);
  return DISCH(rule.term, DISCH(term, CHOOSEL(context, witnesses, matrix, holds)));
}

/**
 * ⊢ cases ⇒ R as  ⟹  ⊢ ∀xs. P ⇒ R ts,  for each rule of one relation.
 * `read` puts for each relation's variable what `closure` has in its place.
 */
export function rulesFromClosure(
  context: Context,
  { cases }: Cases,
  closure: Theorem,
  read: (term: Term) => Term,
): [index: number, rule: Theorem][] {
  const { left, right } = disjunctiveAntecedent(context);
  const implications: Theorem[] = [];
  let rest = closure;
  while (implications.length < cases.length - 1) {
    const sides = shaped("Inductive", "a disjunction", destDisj, antecedentOf(rest));
    implications.push(MP(about(left, ...sides, rand(closure.concl)), rest));
    rest = MP(about(right, ...sides, rand(closure.concl)), rest);
  }
  implications.push(rest);
  return cases.map((each, i) => [
    each.rule.index,
    ruleFromCase(context, each, implications[i], read),
  ]);
}

/** ⊢ case ⇒ R as  ⟹  ⊢ ∀xs. P ⇒ R ts */
function ruleFromCase(
  context: Context,
  { rule, witnesses, equations }: Case,
  implication: Theorem,
  read: (term: Term) => Term,
): Theorem {
  context.tick();
  const values = new Map(rule.relation.parameters.map((each, i) => [each, rule.args[i]]));
  const instance = INST(values, implication);
  const premise = rule.premise && read(rule.premise);
  const trivial = equations.map((equation) => REFL(subst(values, lhs(equation))));
  const matrix = LIST_CONJ(context, premise ? [...trivial, ASSUME(premise)] : trivial);
  const holds = MP(instance, EXISTSL(context, antecedentOf(instance), witnesses, matrix));
  return GENL(context, rule.variables, premise ? DISCH(premise, holds) : holds);
}
