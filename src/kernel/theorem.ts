/** Every way to make a theorem is in this file. */
import { HolError } from "./error.ts";
import { hypothesesOf, union, without, type Hypotheses } from "./hypotheses.ts";
import { instantiate, subst, substituter, type Substitution } from "./substitution.ts";
import { checkName, intern, seal } from "./support.ts";
import { EQUALS, IMPLIES, checkTerm, checkVar, newConstant, operandsOf } from "./term.ts";
import { mkAbs, mkApp, mkConst, mkEq, mkImp, mkVar } from "./term.ts";
import type { Constant, Term, Var } from "./term.ts";
import { BOOL, isType, mkFunType, mkType, newTypeOperator } from "./type.ts";
import { typeInstantiator, typeVariables } from "./type.ts";
import type { Type, TypeOperator, TypeSubstitution, TypeVariable } from "./type.ts";
import { aconv, freeVariables, isFreeIn, typeVariablesIn } from "./variables.ts";

export type { Theorem };

/** Something that a theorem takes on trust. Every rule passes these on, and none drops one. */
export type Ground =
  | { readonly kind: "axiom"; readonly name: string; readonly statement: Term }
  | { readonly kind: "mark"; readonly name: string };

class Theorem {
  readonly #genuine = true;

  constructor(
    readonly hyps: Hypotheses,
    readonly concl: Term,
    /** @internal */
    readonly restsOn: readonly Ground[],
  ) {
    Object.freeze(this);
  }

  static is(value: unknown): value is Theorem {
    return typeof value === "object" && value !== null && #genuine in value;
  }
}

seal(Theorem);

export const isTheorem = Theorem.is;

const NONE = Object.freeze([]);

// The primitive rules

/** ⊢ t = t */
export function REFL(term: Term): Theorem {
  checkTerm("REFL", term);
  return new Theorem(NONE, mkEq(term, term), NONE);
}

/** A ⊢ a = b,  B ⊢ b = c  ⟹  A ∪ B ⊢ a = c */
export function TRANS(first: Theorem, second: Theorem): Theorem {
  const [a, b] = sides("TRANS", first);
  const [middle, c] = sides("TRANS", second);
  if (!aconv(b, middle)) throw new HolError("TRANS", "the middle terms differ", b, middle);
  return fromBoth(first, second, mkEq(a, c));
}

/** A ⊢ f = g,  B ⊢ x = y  ⟹  A ∪ B ⊢ f x = g y */
export function MK_COMB(functions: Theorem, operands: Theorem): Theorem {
  const [f, g] = sides("MK_COMB", functions);
  const [x, y] = sides("MK_COMB", operands);
  return fromBoth(functions, operands, mkEq(mkApp(f, x), mkApp(g, y)));
}

/** A ⊢ a = b  ⟹  A ⊢ (λx. a) = (λx. b),  where x is not free in A */
export function ABS(variable: Var, theorem: Theorem): Theorem {
  checkVar("ABS", variable);
  const [a, b] = sides("ABS", theorem);
  const hyp = theorem.hyps.find((term) => isFreeIn(variable, term));
  if (hyp) throw new HolError("ABS", `${variable.name} is free in a hypothesis`, hyp);
  return new Theorem(theorem.hyps, mkEq(mkAbs(variable, a), mkAbs(variable, b)), theorem.restsOn);
}

/** ⊢ (λx. t) u = t[u/x] */
export function BETA(redex: Term): Theorem {
  checkTerm("BETA", redex);
  if (redex.kind !== "app" || redex.rator.kind !== "abs") {
    throw new HolError("BETA", "not an abstraction applied to a term", redex);
  }
  const { bound, body } = redex.rator;
  const reduct = bound === redex.rand ? body : subst([[bound, redex.rand]], body);
  return new Theorem(NONE, mkEq(redex, reduct), NONE);
}

/** p ⊢ p */
export function ASSUME(formula: Term): Theorem {
  checkFormula("ASSUME", formula);
  return new Theorem(Object.freeze([formula]), formula, NONE);
}

/** A ⊢ p ⇔ q,  B ⊢ p  ⟹  A ∪ B ⊢ q */
export function EQ_MP(equation: Theorem, premise: Theorem): Theorem {
  const [p, q] = sides("EQ_MP", equation);
  if (aconv(p, conclusion("EQ_MP", premise))) return fromBoth(equation, premise, q);
  const reason = "the left side is not what the second theorem proves";
  throw new HolError("EQ_MP", reason, p, premise.concl);
}

/** A ⊢ p,  B ⊢ q  ⟹  (A − q) ∪ (B − p) ⊢ p ⇔ q */
export function DEDUCT_ANTISYM(first: Theorem, second: Theorem): Theorem {
  const [p, q] = [conclusion("DEDUCT_ANTISYM", first), conclusion("DEDUCT_ANTISYM", second)];
  const hyps = union(without(first.hyps, q), without(second.hyps, p));
  return new Theorem(hyps, mkEq(p, q), joined(first.restsOn, second.restsOn));
}

/** A ⊢ q  ⟹  A − p ⊢ p ⇒ q */
export function DISCH(formula: Term, theorem: Theorem): Theorem {
  checkFormula("DISCH", formula);
  const implication = mkImp(formula, conclusion("DISCH", theorem));
  return new Theorem(without(theorem.hyps, formula), implication, theorem.restsOn);
}

/** A ⊢ p ⇒ q,  B ⊢ p  ⟹  A ∪ B ⊢ q */
export function MP(implication: Theorem, premise: Theorem): Theorem {
  const parts = operandsOf(IMPLIES, conclusion("MP", implication));
  if (!parts) throw new HolError("MP", "not an implication", implication.concl);
  const [p, q] = parts;
  if (aconv(p, conclusion("MP", premise))) return fromBoth(implication, premise, q);
  const reason = "the antecedent is not what the second theorem proves";
  throw new HolError("MP", reason, p, premise.concl);
}

/** A ⊢ p  ⟹  A[t/x] ⊢ p[t/x] */
export function INST(substitution: Substitution, theorem: Theorem): Theorem {
  return mapped("INST", substituter(substitution), theorem);
}

/** A ⊢ p  ⟹  A[σ/α] ⊢ p[σ/α] */
export function INST_TYPE(substitution: TypeSubstitution, theorem: Theorem): Theorem {
  const instType = typeInstantiator(substitution);
  return mapped("INST_TYPE", (term) => instantiate(instType, term), theorem);
}

// The principles of definition. Each makes new constants and types, which no earlier theorem can
// mention. Entering them in a signature is a separate step, so a refusal changes nothing.

/** ⊢ c = t,  for a new constant c and a closed t whose type shows all its type variables */
export function defineConstant(
  theory: string,
  name: string,
  term: Term,
): { constant: Constant; theorem: Theorem } {
  checkTerm("new_definition", term);
  checkDefining("new_definition", term, term.type);
  const constant = newConstant(theory, name, term.type);
  return { constant, theorem: new Theorem(NONE, mkEq(mkConst(constant), term), NONE) };
}

/**
 * ⊢ P t  ⟹  ⊢ abs (rep a) = a  and  ⊢ P r ⇔ rep (abs r) = r,  for a new type in bijection with
 * the closed predicate P. The operator takes `parameters`, which include P's type variables.
 */
export function defineType(
  theory: string,
  names: { readonly type: string; readonly abs: string; readonly rep: string },
  parameters: Iterable<TypeVariable>,
  inhabited: Theorem,
): { operator: TypeOperator; abs: Constant; rep: Constant; absRep: Theorem; repAbs: Theorem } {
  const origin = "new_type_definition";
  const claim = conclusion(origin, inhabited);
  const { hyps, restsOn } = inhabited;
  if (hyps.length > 0) throw new HolError(origin, "the theorem has a hypothesis", hyps[0]);
  if (claim.kind !== "app")
    throw new HolError(origin, "not a predicate applied to a witness", claim);
  const args = [...new Set(parameters)];
  if (!args.every((arg) => isType(arg) && arg.kind === "variable")) {
    throw new HolError(origin, "the parameters must be type variables");
  }
  const operator = newTypeOperator(theory, names.type, args.length);
  const [a, r] = [mkVar("a", mkType(operator, args)), mkVar("r", claim.rand.type)];
  checkDefining(origin, claim.rator, a.type);
  const abs = newConstant(theory, names.abs, mkFunType(r.type, a.type));
  const rep = newConstant(theory, names.rep, mkFunType(a.type, r.type));
  const returns = (outer: Constant, inner: Constant, x: Var): Term =>
    mkEq(mkApp(mkConst(outer), mkApp(mkConst(inner), x)), x);
  const absRep = new Theorem(NONE, returns(abs, rep, a), restsOn);
  const repAbs = new Theorem(NONE, mkEq(mkApp(claim.rator, r), returns(rep, abs, r)), restsOn);
  return { operator, abs, rep, absRep, repAbs };
}

// Theorems taken on trust, which say so for ever

/** ⊢ p,  resting on the axiom p */
export function newAxiom(name: string, statement: Term): Theorem {
  checkName("new_axiom", name);
  checkFormula("new_axiom", statement);
  return new Theorem(NONE, statement, only({ kind: "axiom", name, statement }));
}

const marks = new Map<string, readonly Ground[]>();

/** A ⊢ p,  resting on the mark `name`, and on all that `sources` rest on */
export function markedTheorem(
  name: string,
  hyps: Iterable<Term>,
  concl: Term,
  sources: Iterable<Theorem> = [],
): Theorem {
  checkName("mk_oracle_thm", name);
  const formulas = [...hyps];
  for (const formula of [concl, ...formulas]) checkFormula("mk_oracle_thm", formula);
  let restsOn = intern(marks, name, () => only({ kind: "mark", name }));
  for (const source of sources) {
    conclusion("mk_oracle_thm", source);
    restsOn = joined(restsOn, source.restsOn);
  }
  return new Theorem(hypothesesOf(formulas), concl, restsOn);
}

// Side conditions

function conclusion(origin: string, theorem: Theorem): Term {
  if (!isTheorem(theorem)) throw new HolError(origin, "not a theorem");
  return theorem.concl;
}

function sides(origin: string, theorem: Theorem): [Term, Term] {
  const pair = operandsOf(EQUALS, conclusion(origin, theorem));
  if (!pair) throw new HolError(origin, "not an equation", theorem.concl);
  return pair;
}

function checkFormula(origin: string, term: Term): void {
  checkTerm(origin, term);
  if (term.type !== BOOL) throw new HolError(origin, "the term is not of type bool", term);
}

/** `term` must be closed, and `type` must show all its type variables. */
function checkDefining(origin: string, term: Term, type: Type): void {
  const [free] = freeVariables([term]);
  if (free) throw new HolError(origin, `the variable ${free.name} is free`, term);
  const shown = typeVariables([type]);
  for (const used of typeVariablesIn(term)) {
    if (shown.has(used)) continue;
    throw new HolError(origin, `the type variable ${used.name} is not in the new type`, type);
  }
}

// Hypotheses and grounds

function fromBoth(first: Theorem, second: Theorem, concl: Term): Theorem {
  return new Theorem(union(first.hyps, second.hyps), concl, joined(first.restsOn, second.restsOn));
}

function mapped(origin: string, change: (term: Term) => Term, theorem: Theorem): Theorem {
  const concl = change(conclusion(origin, theorem));
  const hyps = theorem.hyps.length === 0 ? NONE : hypothesesOf([...theorem.hyps].map(change));
  return new Theorem(hyps, concl, theorem.restsOn);
}

function only(ground: Ground): readonly Ground[] {
  return Object.freeze([Object.freeze(ground)]);
}

function joined(a: readonly Ground[], b: readonly Ground[]): readonly Ground[] {
  if (a.length < b.length) return joined(b, a);
  if (a === b || b.length === 0 || b.every((ground) => a.includes(ground))) return a;
  return Object.freeze([...new Set([...a, ...b])]);
}
