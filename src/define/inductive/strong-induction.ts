/** Rule induction in which each premise may also be assumed of the relations themselves. */
import { ASSUME, DISCH, EQ_MP, INST, MP, REFL, substituter } from "../../kernel/index.ts";
import { mkImp, type Term, type Theorem } from "../../kernel/index.ts";
import { REWRITE_RULE } from "../../proof/rewrite/index.ts";
import { BETA_RULE, CONJ, CONJ_PAIR, CONJUNCTS, GENL, GSYM } from "../../proof/rules/index.ts";
import { IMP_TRANS, LIST_CONJ, SPECL, SYM, UNDISCH, unfold } from "../../proof/rules/index.ts";
import { listMkAbs, listMkApp, listMkConj, listMkForall, mkConj } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import type { Monotonicity } from "./monotone.ts";
import { forallParameters, type Rule, type RuleSystem } from "./rules.ts";

/**
 * It is plain induction with `B = λas. R as ∧ R′ as` for R′: as B ⊆ R and premises are monotone,
 * the rules themselves give the first half of each step.
 */
export function strongInduction(
  context: Context,
  system: RuleSystem,
  monotonicity: Monotonicity,
  fixed: readonly Term[],
  rules: readonly Theorem[],
  induction: Theorem,
): Theorem {
  const { signature } = context;
  const { relations } = system;
  const both = relations.map(({ variable, parameters }, i) => {
    const [left, right] = [fixed[i], variable].map((each) => listMkApp(each, parameters));
    return listMkAbs(parameters, mkConj(signature, left, right));
  });
  const toBoth = relations.map(({ variable }, i) => [variable, both[i]] as const);
  const toFixed = monotonicity.larger.map((variable, i) => [variable, fixed[i]] as const);
  const strengthen = substituter(toBoth);

  /** ⊢ B as ⇒ R as  and  ⊢ B as ⇒ R′ as */
  const projections = relations.map(({ parameters }, i) => {
    const member = listMkApp(both[i], parameters);
    const halves = CONJ_PAIR(context, EQ_MP(unfold(REFL(both[i]), parameters), ASSUME(member)));
    return halves.map((half) => DISCH(member, half));
  });
  const close = (parts: readonly Theorem[]): Theorem => forallParameters(context, relations, parts);
  const inclusion = close(projections.map(([toRelation]) => toRelation));

  /** ∀xs. P[B] ⇒ R′ ts */
  const stepFor = ({ variables, premise, relation, args }: Rule): Term => {
    const conclusion = listMkApp(relation.variable, args);
    return listMkForall(
      signature,
      variables,
      premise ? mkImp(strengthen(premise), conclusion) : conclusion,
    );
  };

  /** ⊢ (∀xs. P[B] ⇒ R′ ts) ⇒ ∀xs. P[B] ⇒ B ts */
  const strengthened = (rule: Rule, step: Term): Theorem => {
    const { variables, premise, relation, args, index } = rule;
    let [left, right] = [rules[index], ASSUME(step)].map((each) => SPECL(context, variables, each));
    if (premise) {
      const monotone = DISCH(monotonicity.inclusion, monotonicity.of(premise, rule));
      left = MP(left, UNDISCH(MP(INST([...toBoth, ...toFixed], monotone), inclusion)));
      right = UNDISCH(right);
    }
    const meaning = unfold(REFL(strengthen(relation.variable)), args);
    const member = EQ_MP(SYM(meaning), CONJ(context, left, right));
    return DISCH(
      step,
      GENL(context, variables, premise ? DISCH(strengthen(premise), member) : member),
    );
  };

  const steps = system.rules.map(stepFor);
  const supposed = listMkConj(signature, steps);
  const closure = CONJUNCTS(context, ASSUME(supposed)).map((step, i) =>
    MP(strengthened(system.rules[i], steps[i]), step),
  );
  const included = CONJUNCTS(context, MP(INST(toBoth, induction), LIST_CONJ(context, closure)));
  const conclusions = included.map((each, i) =>
    IMP_TRANS(SPECL(context, relations[i].parameters, each), projections[i][1]),
  );
  const reduced = BETA_RULE(context, DISCH(supposed, close(conclusions)));
  return REWRITE_RULE(context, [GSYM(context, context.theorem("bool", "CONJ_ASSOC"))], reduced);
}
