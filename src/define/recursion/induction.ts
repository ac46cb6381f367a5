/** Forward proof by the induction theorem of a family of types. */
import {
  ASSUME,
  BETA,
  DISCH,
  EQ_MP,
  HolError,
  INST,
  INST_TYPE,
  MP,
  mkAbs,
} from "../../kernel/index.ts";
import type { Term, Theorem, Type, Var } from "../../kernel/index.ts";
import { CONJUNCTS, GEN, LIST_CONJ, SPEC, SPECL, SYM } from "../../proof/rules/index.ts";
import {
  conjuncts,
  destForall,
  destImp,
  matchType,
  rand,
  rator,
  shaped,
  stripForall,
} from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";

export interface InductionProof {
  /** One of the family's types, at the instance that is meant. */
  readonly type: Type;
  /** What is to hold of `value`, which may be of any of the family's types. */
  claim(value: Var): Term;
  /** The claim for a constructor applied to variables, given it for the recursive ones. */
  step(value: Term, hypotheses: ReadonlyMap<Term, Theorem>): Theorem;
}

/** For each of the family's types, the function that gives the claim about a term of that type. */
export function byInduction(
  context: Context,
  induction: Theorem,
  proof: InductionProof,
): Map<Type, (value: Term) => Theorem> {
  const general = SPECL(context, stripForall(induction.concl)[0], induction);
  const bindings = conclusionsOf(general)
    .map(([{ type }]) => matchType(type, proof.type))
    .find(Boolean);
  if (!bindings) throw new HolError("induction", "the theorem is not about this type", proof.type);
  const typed = INST_TYPE(bindings, general);
  const predicates = conclusionsOf(typed).flatMap(([{ type }, body]): [Var, Term][] => {
    const [predicate, value] = [rator(body), context.genvar(type)];
    return predicate.kind === "var" ? [[predicate, mkAbs(value, proof.claim(value))]] : [];
  });
  const instance = INST(predicates, typed);

  const proveCase = (goal: Term, hypotheses: readonly Theorem[]): Theorem => {
    const [binding, implication] = [destForall(goal), destImp(goal)];
    if (binding) return GEN(context, binding[0], proveCase(binding[1], hypotheses));
    if (implication) {
      const assumed = CONJUNCTS(context, ASSUME(implication[0]));
      return DISCH(implication[0], proveCase(implication[1], [...hypotheses, ...assumed]));
    }
    context.tick();
    const known = new Map(hypotheses.map((each) => [rand(each.concl), reduced(each)]));
    return EQ_MP(SYM(BETA(goal)), proof.step(rand(goal), known));
  };
  const cases = conjuncts(sidesOf(instance)[0]).map((goal) => proveCase(goal, []));
  const claims = CONJUNCTS(context, MP(instance, LIST_CONJ(context, cases)));
  return new Map(
    conclusionsOf(instance).map(([{ type }], i) => [
      type,
      (value) => reduced(SPEC(context, value, claims[i])),
    ]),
  );
}

function sidesOf(induction: Theorem): [cases: Term, conclusions: Term] {
  return shaped("induction", "an induction theorem", destImp, induction.concl);
}

function conclusionsOf(induction: Theorem): [value: Var, claim: Term][] {
  return conjuncts(sidesOf(induction)[1]).map((each) =>
    shaped("induction", "universally quantified", destForall, each),
  );
}

function reduced(theorem: Theorem): Theorem {
  return EQ_MP(BETA(theorem.concl), theorem);
}
