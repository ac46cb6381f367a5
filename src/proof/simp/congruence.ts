/**
 * A congruence says which parts of a term to simplify, and under what assumptions:
 * `⊢ (p ⇔ p') ∧ (p' ⇒ (q ⇔ q')) ⇒ (p ⇒ q ⇔ p' ⇒ q')`.
 */
import { HolError, INST, MP, REFL, TRANS } from "../../kernel/index.ts";
import { freeVariables, intern, mkVar, subst } from "../../kernel/index.ts";
import type { Term, Theorem, Var } from "../../kernel/index.ts";
import { destEq, headOf, instantiate, lhs, listMkAbs } from "../../terms/index.ts";
import { listMkApp, rator, rhs, stripAbs, stripApp } from "../../terms/index.ts";
import { stripForall, stripImp, substEach, variants } from "../../terms/index.ts";
import type { Match } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { DISCHL, GENL, INST_MATCH, LIST_BETA_CONV } from "../rules/index.ts";
import { SYM, chain, convert, lemma, openImplication } from "../rules/index.ts";

export interface Congruence {
  readonly pattern: Term;
  /** Each is `∀xs. conditions ⇒ part = result xs`, where `result` is a variable. */
  readonly premises: readonly Term[];
  /** `⊢ premise₁ ⇒ … ⇒ pattern = …` */
  readonly theorem: Theorem;
}

/** A part of a term to simplify, and what may be assumed meanwhile. */
export interface Part {
  readonly term: Term;
  readonly conditions: readonly Term[];
}

const prepared = lemma(() => new WeakMap<Theorem, Congruence>());

export function congruenceOf(context: Context, source: Theorem): Congruence {
  return intern(prepared(context), source, () => {
    const { premises, theorem } = openImplication(context, source, []);
    const pattern = destEq(theorem.concl)?.[0];
    const results = premises.flatMap((premise) => resultOf(premise) ?? []);
    if (!pattern || results.length < premises.length)
      throw new HolError("Cong", "not a congruence rule", source.concl);
    // The results get names that no term to be simplified can have.
    const renaming = results.map((result): [Var, Var] => [result, context.genvar(result.type)]);
    const implication = DISCHL(premises, theorem);
    return {
      pattern,
      premises: premises.map((premise) => subst(renaming, premise)),
      theorem: INST(renaming, implication),
    };
  });
}

/**
 * Yields each part in turn, and is sent back its simplification, if it has one. Returns the
 * equation for the whole term, unless no part changed. Bound variables are kept clear of `avoid`.
 */
export function* throughCongruence(
  context: Context,
  { premises, theorem }: Congruence,
  { types, terms }: Match,
  avoid: () => readonly Var[],
): Generator<Part, Theorem | undefined, Theorem | undefined> {
  const match = { types, terms: new Map(terms) };
  const proofs: (() => Theorem)[] = [];
  let hasChanged = false;
  for (const premise of premises) {
    const [variables, body] = opened(context, instantiate(match, premise), avoid);
    const [conditions, equation] = stripImp(body);
    const [part, [result, args]] = [lhs(equation), stripApp(rhs(equation))];
    const reduction = args.length > 0 ? LIST_BETA_CONV(part) : undefined;
    const change = yield { term: reduction ? rhs(reduction.concl) : part, conditions };
    hasChanged ||= change !== undefined;

    const step = change && chain(reduction, change);
    const image = step ? listMkAbs(args as Var[], rhs(step.concl)) : args.reduce(rator, part);
    match.terms.set(result as Var, image);
    proofs.push(() => {
      const proof = step ? TRANS(step, SYM(contraction(image, args))) : REFL(part);
      return GENL(context, variables, DISCHL(conditions, proof));
    });
  }
  return hasChanged
    ? proofs.reduce((rule, prove) => MP(rule, prove()), INST_MATCH(match, theorem))
    : undefined;
}

function resultOf(premise: Term): Var | undefined {
  const sides = destEq(stripImp(stripForall(premise)[1])[1]);
  const [head, args] = sides ? stripApp(sides[1]) : [];
  return head?.kind === "var" && args?.every(({ kind }) => kind === "var") ? head : undefined;
}

/** Strips the ∀s, and names the variables as the abstraction that they are passed to does. */
function opened(context: Context, premise: Term, avoid: () => readonly Var[]): [Var[], Term] {
  const [bound, body] = stripForall(premise);
  if (bound.length === 0) return [bound, body];
  const [names] = stripAbs(headOf(lhs(stripImp(body)[1])));
  const wanted = bound.map((variable, i) => mkVar((names[i] ?? variable).name, variable.type));
  const fresh = variants(context.signature, [...avoid(), ...freeVariables([premise])], wanted);
  return [fresh, substEach(bound, fresh, body)];
}

/** ⊢ (λxs. t) xs = t */
function contraction(abstraction: Term, args: readonly Term[]): Theorem {
  return args.length === 0
    ? REFL(abstraction)
    : convert("Cong", LIST_BETA_CONV, listMkApp(abstraction, args));
}
