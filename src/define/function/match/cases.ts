/** Forward proof by cases on the form of a value. */
import type { Decision } from "../../../elaborate/match/decision.ts";
import { EQ_MP, HolError, INST, subst } from "../../../kernel/index.ts";
import type { Term, Theorem, Type, Var } from "../../../kernel/index.ts";
import { ISPEC, SUBS_CONV, SYM, restated } from "../../../proof/rules/index.ts";
import {
  destPair,
  disjuncts,
  headOf,
  listMkDisj,
  listMkExists,
  mkPair,
  rhs,
  shaped,
  stripApp,
  stripExists,
} from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import { DatatypeFacts } from "../../../theory/type-base.ts";
import { byCases, lookUp, zip } from "../../steps.ts";
import type { Leaf, Match } from "./match.ts";

export function factsOf(context: Context, type: Type): DatatypeFacts {
  const datatype = context.typeBase.of(type);
  if (datatype) return datatype;
  throw new HolError("TypeBase", "nothing is proved of this type's constructors", type);
}

/** ⊢ claim(pattern) for each leaf  ⟹  ⊢ claim(subject) */
export function byLeaves(
  context: Context,
  match: Match,
  claim: (value: Term) => Term,
  prove: (leaf: Leaf) => Theorem,
): Theorem {
  function cover(decision: Decision, pattern: Term): Theorem {
    if (decision.kind === "outcome") {
      const leaf = lookUp(match.leaves, decision);
      const back = Array.from(leaf.names, ([made, own]) => [own, made] as const);
      return INST(back, prove(leaf));
    }
    const { subject, branches, caseConstant } = decision;
    const proofOf = ({ form, next }: (typeof branches)[number]): Theorem =>
      cover(next, subst([[subject, form]], pattern));
    if (caseConstant) {
      const cases = branches.map((branch): Instance => [branch.form, proofOf(branch)]);
      return byConstructors(context, subject, claim(pattern), cases);
    }
    // The last branch is for any value at all, literal or not.
    const last = branches[branches.length - 1];
    return INST([[last.variables[0], subject]], proofOf(last));
  }
  return cover(match.decision, match.subject);
}

/** ⊢ claim[tuple/variable]  ⟹  ⊢ claim,  where the leaves of the tuple are new variables */
export function byTuple(
  context: Context,
  variable: Var,
  claim: Term,
  tuple: Term,
  theorem: Theorem,
): Theorem {
  if (tuple.kind === "var") return INST([[tuple, variable]], theorem);
  const parts = shaped("byTuple", "a tuple", destPair, tuple);
  const [first, second] = parts.map(({ type }) => context.genvar(type));
  const pair = mkPair(context.signature, first, second);
  const ofPair = subst([[variable, pair]], claim);
  const ofSecond = byTuple(context, second, subst([[first, parts[0]]], ofPair), parts[1], theorem);
  const ofBoth = byTuple(context, first, ofPair, parts[0], ofSecond);
  return byConstructors(context, variable, claim, [[pair, ofBoth]]);
}

/** A constructor applied to new variables, and a theorem about that value. */
export type Instance = readonly [form: Term, theorem: Theorem];

/** ⊢ claim[C xs/subject] for each constructor C  ⟹  ⊢ claim */
export function byConstructors(
  context: Context,
  subject: Var,
  claim: Term,
  cases: readonly Instance[],
): Theorem {
  const caseFor = new Map(cases.map((each) => [headOf(each[0]), each]));
  return byCases(context, formsOf(context, subject), (_, equation) => {
    const [constructor, fields] = stripApp(rhs(equation.concl));
    const [form, theorem] = lookUp(caseFor, constructor);
    const instance = INST(zip(stripApp(form)[1] as Var[], fields), theorem);
    return EQ_MP(SYM(SUBS_CONV(context, equation)(claim)), instance);
  });
}

/** ⊢ (∃xs. subject = C₁ xs) ∨ …,  with bound variables that occur nowhere else */
function formsOf(context: Context, subject: Var): Theorem {
  const { signature } = context;
  const forms = ISPEC(context, subject, factsOf(context, subject.type).theorem("nchotomy"));
  const renamed = disjuncts(forms.concl).map((disjunct) => {
    const [bound, body] = stripExists(disjunct);
    const fresh = bound.map(({ type }) => context.genvar(type));
    return listMkExists(signature, fresh, subst(zip(bound, fresh), body));
  });
  return restated(listMkDisj(signature, renamed), forms);
}
