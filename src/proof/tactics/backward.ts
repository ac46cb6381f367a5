/** Reasoning back from the goal by a theorem whose conclusion matches it. */
import { MP, mkAbs, mkApp, type Theorem } from "../../kernel/index.ts";
import { destImp, findFreeTerm, isForall, matchHigherOrder } from "../../terms/index.ts";
import { matchTerm, rand, replaceTerms, shaped } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { BETA_CONV, CONV_RULE, DEPTH_CONV, FORK_CONV, GEN_ALL } from "../rules/index.ts";
import { INST_MATCH, UNDISCH, asImplication, closeInGroups } from "../rules/index.ts";
import { dischargeExistentially, fixedBy, openForall, openImplication } from "../rules/index.ts";
import { GEN_TAC } from "./introduction.ts";
import { TacticError, given, reducedTo, solved, withConclusion } from "./tactic.ts";
import type { Goal, Reduction, Tactic, TheoremTactic } from "./tactic.ts";
import { THEN } from "./tacticals.ts";

type Attempt = (goal: Goal, context: Context) => Reduction | undefined;

export const MATCH_ACCEPT_TAC: TheoremTactic = (theorem) =>
  underQuantifiers("MATCH_ACCEPT_TAC", theorem, (goal, context) => {
    const [, general] = openForall(context, theorem);
    const match = matchTerm(general.concl, goal.conclusion, fixedBy(general));
    return match && solved(INST_MATCH(match, general));
  });

/** Reduces an instance of `q` to that of `p`, given `⊢ ∀xs. p ⇒ ∀ys. q`. */
export const MATCH_MP_TAC = backward("MATCH_MP_TAC", matchTerm);
export const HO_MATCH_MP_TAC = backward("HO_MATCH_MP_TAC", matchHigherOrder);

/** As `MATCH_MP_TAC`, with the antecedents of nested implications made one conjunction. */
export const irule: TheoremTactic = (theorem) =>
  underQuantifiers("irule", theorem, (goal, context) => {
    const opened = openImplication(context, theorem, [goal.conclusion]);
    const match = matchTerm(opened.theorem.concl, goal.conclusion, fixedBy(theorem));
    if (!match) return undefined;
    if (opened.premises.length === 0) return solved(INST_MATCH(match, opened.theorem));
    return byImplication(goal, INST_MATCH(match, closeInGroups(context, opened)));
  });

/** Given `⊢ conditions ⇒ P t`, takes a subterm that matches `t`, and the rest of the goal for P. */
export const DEEP_INTRO_TAC: TheoremTactic = (theorem) => (goal, context) => {
  const [, rule] = openForall(context, GEN_ALL(context, theorem), [goal.conclusion]);
  const [, conclusion] = shaped("DEEP_INTRO_TAC", "an implication", destImp, rule.concl);
  const subject = findFreeTerm(
    (term) => matchTerm(rand(conclusion), term) !== undefined,
    goal.conclusion,
  );
  if (!subject)
    throw new TacticError(
      "DEEP_INTRO_TAC",
      "no free subterm of the goal matches",
      goal,
      rand(conclusion),
    );
  const hole = context.genvar(subject.type);
  const claim = mkApp(mkAbs(hole, replaceTerms([[subject, hole]], goal.conclusion)), subject);
  const match = matchTerm(conclusion, claim, fixedBy(rule));
  if (!match)
    throw new TacticError(
      "DEEP_INTRO_TAC",
      "the theorem does not conclude P t for a variable P",
      goal,
      conclusion,
    );
  return byImplication(
    goal,
    CONV_RULE(FORK_CONV(DEPTH_CONV(context, BETA_CONV), BETA_CONV), INST_MATCH(match, rule)),
  );
};

/** Reduces `Q (@x. P x)` to `(∃x. P x) ∧ ∀x. P x ⇒ Q x`. */
export const SELECT_ELIM_TAC = given((_, context) =>
  DEEP_INTRO_TAC(context.theorem("bool", "SELECT_ELIM_THM")),
);

/** Reduces the goal `q` to `p`, given `⊢ p ⇒ q`. */
export function byImplication(goal: Goal, implication: Theorem): Reduction {
  const [antecedent] = shaped("MATCH_MP_TAC", "an implication", destImp, implication.concl);
  return reducedTo(withConclusion(goal, antecedent), (proof) => MP(implication, proof));
}

function backward(name: string, matching: typeof matchTerm): TheoremTactic {
  return (theorem) =>
    underQuantifiers(name, theorem, (goal, context) => {
      const [quantified, body] = openForall(context, theorem, [goal.conclusion]);
      const rule = asImplication(context, body);
      const [antecedent] = shaped(name, "an implication", destImp, rule.concl);
      const whole = UNDISCH(rule);
      for (const general of new Set([whole, openForall(context, whole)[1]])) {
        const match = matching(general.concl, goal.conclusion, fixedBy(theorem));
        if (match)
          return byImplication(
            goal,
            INST_MATCH(match, dischargeExistentially(context, antecedent, general, quantified)),
          );
      }
      return undefined;
    });
}

/** Makes the attempt on the goal, and failing that under more and more of its leading ∀s. */
function underQuantifiers(name: string, theorem: Theorem, attempt: Attempt): Tactic {
  return function descend(goal, context): Reduction {
    const reduction = attempt(goal, context);
    if (reduction) return reduction;
    if (isForall(goal.conclusion)) return THEN(GEN_TAC, descend)(goal, context);
    throw new TacticError(
      name,
      "the theorem's conclusion does not match the goal",
      goal,
      theorem.concl,
    );
  };
}
