/** The rules of ∀, ∃ and @, and extensionality. */
import { ABS, ALPHA_TYPE, ASSUME, BETA, BOOL, DISCH, EQ_MP } from "../../kernel/index.ts";
import { HolError, INST, INST_TYPE, MP, TRANS, aconv } from "../../kernel/index.ts";
import { bindTypes, checkVar, freeVariables, intern, isFreeIn } from "../../kernel/index.ts";
import { mkApp, mkEq, mkFunType, mkImp, mkVar, primed } from "../../kernel/index.ts";
import type { Term, Theorem, Type, TypeVariable, Var } from "../../kernel/index.ts";
import { applyConstant, constantAt, destExists } from "../../terms/index.ts";
import { destForall, lhs, mkExists, mkForall, rand, rhs } from "../../terms/index.ts";
import { shaped, stripForall, stripFunType, variants } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import type { Conv } from "./conversion.ts";
import { AP_TERM, AP_THM, PROVE_HYP, RIGHT_BETA } from "./equality.ts";
import { SYM, UNDISCH, restated, sidesOf, unfold } from "./equality.ts";
import { lemma, polymorphicLemma } from "./lemma.ts";
import { EQT_ELIM, EQT_INTRO } from "./truth.ts";

const predicateOn = (type: Type): Var => mkVar("P", mkFunType(type, BOOL));
const P = predicateOn(ALPHA_TYPE);
const x = mkVar("x", ALPHA_TYPE);

/** ⊢ (P = λx. T) ⇔ $∀ P */
const forallIntro = polymorphicLemma((context) =>
  SYM(unfold(context.theorem("bool", "FORALL_DEF"), [P])),
);

/** ⊢ $∀ P ⇒ P x */
const forallElim = polymorphicLemma((context) => {
  const definition = SYM(forallIntro(context, ALPHA_TYPE));
  const all = lhs(definition.concl);
  return DISCH(all, EQT_ELIM(context, RIGHT_BETA(AP_THM(EQ_MP(definition, ASSUME(all)), x))));
});

/** ⊢ $∃ P ⇔ P ($@ P) */
const existsElim = polymorphicLemma((context) =>
  unfold(context.theorem("bool", "EXISTS_DEF"), [P]),
);

/** ⊢ P x ⇒ $∃ P */
const existsIntro = polymorphicLemma((context) => {
  const choice = UNDISCH(SPECL(context, [P, x], context.theorem("bool", "SELECT_AX")));
  return DISCH(mkApp(P, x), EQ_MP(SYM(existsElim(context, ALPHA_TYPE)), choice));
});

/** A ⊢ p  ⟹  A ⊢ ∀x. p,  where x is not free in A */
export function GEN(context: Context, variable: Var, theorem: Theorem): Theorem {
  checkNotFree("GEN", variable, "a hypothesis", theorem.hyps);
  const constant = ABS(variable, EQT_INTRO(context, theorem));
  const { type } = variable;
  return EQ_MP(
    INST([[predicateOn(type), lhs(constant.concl)]], forallIntro(context, type)),
    constant,
  );
}

export function GENL(context: Context, variables: readonly Var[], theorem: Theorem): Theorem {
  return variables.reduceRight((result, variable) => GEN(context, variable, result), theorem);
}

/** Generalises the free variables that are in no hypothesis and none of `kept`, from the left. */
export function GEN_ALL(context: Context, theorem: Theorem, kept: readonly Term[] = []): Theorem {
  const fixed = freeVariables([...theorem.hyps, ...kept]);
  return GENL(
    context,
    [...freeVariables([theorem.concl])].filter((v) => !fixed.has(v)),
    theorem,
  );
}

/** ⊢ ∀x. p  ⟹  ⊢ p[t/x] */
export function SPEC(context: Context, term: Term, theorem: Theorem): Theorem {
  const [bound] = shaped("SPEC", "universally quantified", destForall, theorem.concl);
  if (bound.type !== term.type) {
    throw new HolError(
      "SPEC",
      `the term does not have the type of ${bound.name}`,
      term,
      bound.type,
    );
  }
  return reduced(MP(applied(forallElim(context, term.type), rand(theorem.concl), term), theorem));
}

export function SPECL(context: Context, terms: readonly Term[], theorem: Theorem): Theorem {
  // Specialising a variable to itself copies nothing, so one substitution at the end can do it all.
  const bound = stripForall(theorem.concl)[0].slice(0, terms.length);
  const canWait =
    new Set(bound).size === terms.length &&
    bound.every(
      (v, i) => v.type === terms[i].type && !theorem.hyps.some((hyp) => isFreeIn(v, hyp)),
    );
  const opened = (canWait ? bound : terms).reduce(
    (result, term) => SPEC(context, term, result),
    theorem,
  );
  const changes = bound
    .map((variable, i) => [variable, terms[i]] as const)
    .filter(([from, to]) => from !== to);
  return canWait && changes.length > 0 ? INST(changes, opened) : opened;
}

/** As `SPECL`, after instantiating the theorem's types to fit the terms. */
export function ISPECL(context: Context, terms: readonly Term[], theorem: Theorem): Theorem {
  const [bound] = stripForall(theorem.concl);
  if (bound.length < terms.length)
    throw new HolError("ISPEC", "too few quantifiers", theorem.concl);
  const types = new Map<TypeVariable, Type>();
  terms.forEach((term, i) => {
    if (bindTypes(bound[i].type, term.type, types)) return;
    throw new HolError(
      "ISPEC",
      `the term does not fit the type of ${bound[i].name}`,
      term,
      bound[i].type,
    );
  });
  return SPECL(context, terms, INST_TYPE(types, theorem));
}

export function ISPEC(context: Context, term: Term, theorem: Theorem): Theorem {
  return ISPECL(context, [term], theorem);
}

/** Strips the leading ∀s to variables that are new to the theorem and to `avoid`. */
export function openForall(
  context: Context,
  theorem: Theorem,
  avoid: readonly Term[] = [],
): [variables: Var[], body: Theorem] {
  const [bound] = stripForall(theorem.concl);
  if (bound.length === 0) return [bound, theorem];
  const fresh = variants(
    context.signature,
    freeVariables([theorem.concl, ...theorem.hyps, ...avoid]),
    bound,
  );
  return [fresh, SPECL(context, fresh, theorem)];
}

export function SPEC_ALL(context: Context, theorem: Theorem): Theorem {
  return openForall(context, theorem)[1];
}

/** ⊢ p[t/x]  ⟹  ⊢ ∃x. p,  given that formula and the witness t */
export function EXISTS(context: Context, formula: Term, witness: Term, theorem: Theorem): Theorem {
  const [bound] = shaped("EXISTS", "existentially quantified", destExists, formula);
  const instance = bound.type === witness.type && BETA(mkApp(rand(formula), witness));
  if (!instance || !aconv(rhs(instance.concl), theorem.concl)) {
    throw new HolError(
      "EXISTS",
      "the theorem does not prove the formula for this witness",
      formula,
      witness,
    );
  }
  return MP(
    applied(existsIntro(context, bound.type), rand(formula), witness),
    EQ_MP(SYM(instance), theorem),
  );
}

/** ⊢ p[ts/xs]  ⟹  ⊢ ∃xs. p */
export function EXISTSL(
  context: Context,
  formula: Term,
  witnesses: readonly Term[],
  theorem: Theorem,
): Theorem {
  if (witnesses.length === 0) return theorem;
  const [witness, ...rest] = witnesses;
  const instance = rhs(BETA(mkApp(rand(formula), witness)).concl);
  return EXISTS(context, formula, witness, EXISTSL(context, instance, rest, theorem));
}

/** ⊢ p  ⟹  ⊢ ∃x. p */
export function SIMPLE_EXISTS(context: Context, variable: Var, theorem: Theorem): Theorem {
  return EXISTS(context, mkExists(context.signature, variable, theorem.concl), variable, theorem);
}

/** ⊢ ∃x. p  ⟹  ⊢ p[(@x. p)/x] */
export function SELECT_RULE(context: Context, theorem: Theorem): Theorem {
  shaped("SELECT_RULE", "existentially quantified", destExists, theorem.concl);
  return reduced(chosen(context, theorem));
}

/** A ⊢ ∃x. p,  B, p[v/x] ⊢ q  ⟹  A ∪ B ⊢ q,  where v is not free in ∃x. p, B or q */
export function CHOOSE(
  context: Context,
  variable: Var,
  existence: Theorem,
  theorem: Theorem,
): Theorem {
  shaped("CHOOSE", "existentially quantified", destExists, existence.concl);
  checkNotFree("CHOOSE", variable, "a conclusion", [existence.concl, theorem.concl]);
  const assumption = mkApp(rand(existence.concl), variable);
  const implication = DISCH(assumption, PROVE_HYP(reduced(ASSUME(assumption)), theorem));
  checkNotFree("CHOOSE", variable, "another hypothesis", implication.hyps);
  const rule = existsCases(context, variable, rand(existence.concl), theorem.concl);
  return MP(MP(rule, existence), GEN(context, variable, implication));
}

const existsCasesByVariable = lemma(() => new Map<Var, Theorem>());

/**
 * ⊢ $∃ P ⇒ (∀v. P v ⇒ q) ⇒ q.  It is proved for each v, because to rename that, or to put the
 * witness in its place, would search P and q.
 */
function existsCases(context: Context, v: Var, predicate: Term, goal: Term): Theorem {
  const [anyP, anyQ] = [predicateOn(v.type), mkVar("q", BOOL)].map((each) => primed(each, [v]));
  const general = intern(existsCasesByVariable(context), v, () => {
    const some = applyConstant(context.signature, "bool", "?", [anyP]);
    const witness = chosen(context, ASSUME(some));
    const each = mkForall(context.signature, v, mkImp(mkApp(anyP, v), anyQ));
    return DISCH(some, DISCH(each, MP(SPEC(context, rand(witness.concl), ASSUME(each)), witness)));
  });
  return INST(new Map([[anyP, predicate]]).set(anyQ, goal), general);
}

/** A, p ⊢ q  ⟹  A, ∃xs. p ⊢ q,  where no x is free in A or q */
export function CHOOSEL(
  context: Context,
  variables: readonly Var[],
  formula: Term,
  theorem: Theorem,
): Theorem {
  let [hypothesis, result] = [formula, theorem];
  for (const variable of variables.toReversed()) {
    hypothesis = mkExists(context.signature, variable, hypothesis);
    result = CHOOSE(context, variable, ASSUME(hypothesis), result);
  }
  return result;
}

/** ⊢ p ⇔ q  ⟹  ⊢ (∃x. p) ⇔ ∃x. q */
export function EXISTS_EQ(context: Context, variable: Var, theorem: Theorem): Theorem {
  return underQuantifier(context, "?", variable, theorem);
}

/** ⊢ (λx. f x) = f,  where x is not free in f */
export function ETA_CONV(context: Context): Conv {
  return (term) => {
    if (term.kind !== "abs" || term.body.kind !== "app" || term.body.rand !== term.bound)
      return undefined;
    const f = term.body.rator;
    if (isFreeIn(term.bound, f)) return undefined;
    return restated(mkEq(term, f), ISPEC(context, f, context.theorem("bool", "ETA_AX")));
  };
}

/** ⊢ ∀x. f x = g x  ⟹  ⊢ f = g,  where x is not free in f or g */
export function EXT(context: Context, theorem: Theorem): Theorem {
  const [bound] = shaped("EXT", "universally quantified", destForall, theorem.concl);
  const fresh = context.genvar(bound.type);
  const abstracted = ABS(fresh, SPEC(context, fresh, theorem));
  const [f, g] = sidesOf("EXT", abstracted).map(ETA_CONV(context));
  if (!f || !g) throw new HolError("EXT", "not of the form ∀x. f x = g x", theorem.concl);
  return TRANS(TRANS(SYM(f), abstracted), g);
}

/** ⊢ $∃ P  ⟹  ⊢ P ($@ P) */
export function chosen(context: Context, theorem: Theorem): Theorem {
  const predicate = rand(theorem.concl);
  const [type] = stripFunType(predicate.type)[0];
  return EQ_MP(INST([[predicateOn(type), predicate]], existsElim(context, type)), theorem);
}

/** A lemma about P and x, for this predicate and argument. */
function applied(general: Theorem, predicate: Term, argument: Term): Theorem {
  const { type } = argument;
  return INST(
    [
      [predicateOn(type), predicate],
      [mkVar("x", type), argument],
    ],
    general,
  );
}

/** ⊢ (λx. p) t  ⟹  ⊢ p[t/x] */
function reduced(theorem: Theorem): Theorem {
  return EQ_MP(BETA(theorem.concl), theorem);
}

function underQuantifier(context: Context, name: string, variable: Var, theorem: Theorem): Theorem {
  const type = mkFunType(mkFunType(variable.type, BOOL), BOOL);
  return AP_TERM(constantAt(context.signature, "bool", name, type), ABS(variable, theorem));
}

function checkNotFree(origin: string, variable: Var, place: string, terms: readonly Term[]): void {
  checkVar(origin, variable);
  const culprit = terms.find((term) => isFreeIn(variable, term));
  if (culprit) throw new HolError(origin, `${variable.name} is free in ${place}`, culprit);
}
