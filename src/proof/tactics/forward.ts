/** Reasoning forward from the assumptions by an implication. */
import { HolError, type Term, type Theorem } from "../../kernel/index.ts";
import { destIff, instantiate, isConj, isForall } from "../../terms/index.ts";
import { isImp, matchTerms, stripForall } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { CONJUNCTS, DISCHL, EQ_IMP_RULE, GEN_ALL, INST_MATCH, MATCH_MP } from "../rules/index.ts";
import { PROVE_HYP, asImplication, dischargeTogether, fixedBy } from "../rules/index.ts";
import { matchPremises, openAntecedent, openForall, openImplication } from "../rules/index.ts";
import type { Opened } from "../rules/index.ts";
import { assumptionsOf } from "./assumptions.ts";
import { CHECK_ASSUME_TAC, stripAll } from "./stripping.ts";
import { TacticError, given, unlessFailed } from "./tactic.ts";
import type { Goal, Tactic, TheoremTactic, TheoremTactical } from "./tactic.ts";
import { EVERY, TRY } from "./tacticals.ts";

/** Which of some formulas to try, in order. */
export type Position = (formulas: readonly Term[]) => readonly Term[];

export interface ResolutionOptions {
  /** Resolves every premise, not just the first. */
  readonly all?: boolean;
  /** Resolves one of the premises at this position, not the first. */
  readonly position?: Position;
  /** Takes the assumptions that were used out of the goal. */
  readonly removes?: boolean;
  readonly oldestFirst?: boolean;
  /** Resolves with this theorem in place of the assumptions. */
  readonly fact?: Theorem;
}

/** Resolves an implication with the first assumptions that fit both it and `use`. */
export function drule_then(
  use: TheoremTactic,
  { all, position, removes, oldestFirst, fact }: ResolutionOptions = {},
): TheoremTactic {
  return (theorem) => (goal, context) => {
    const facts = fact
      ? [fact.concl]
      : oldestFirst
        ? goal.assumptions.toReversed()
        : goal.assumptions;
    const rule = asRule(context, theorem, facts, all || position !== undefined);
    const choices = all
      ? [rule.premises]
      : (position?.(rule.premises) ?? [rule.premises[0]]).map((premise) => [premise]);
    for (const chosen of choices) {
      for (const [match, used] of matchPremises(context, chosen, facts, fixedBy(theorem))) {
        const left = rule.premises
          .filter((premise) => !chosen.includes(premise))
          .map((premise) => instantiate(match, premise));
        const instance = INST_MATCH(match, rule.theorem);
        const resolvent = GEN_ALL(
          context,
          left.length > 0 ? dischargeTogether(context, left, instance) : instance,
          used,
        );
        const assumptions = removes
          ? goal.assumptions.filter((formula) => !used.includes(formula))
          : goal.assumptions;
        const tactic = given(() => use(fact ? PROVE_HYP(fact, resolvent) : resolvent));
        const reduction = unlessFailed(() =>
          tactic({ assumptions, conclusion: goal.conclusion }, context),
        );
        if (reduction) return reduction;
      }
    }
    const reason = all
      ? "the assumptions do not match all the premises of"
      : "nothing matches the premise of";
    throw new TacticError("drule", reason, goal, theorem.concl);
  };
}

/** Gives `use` each result of resolving one premise of the theorem with one assumption. */
export const IMP_RES_THEN: TheoremTactical = (use) => (theorem) =>
  given((goal, context) =>
    useEach("IMP_RES_THEN", use, resolvents(context, theorem, goal, false), goal),
  );

/** Assumes all that follows by resolving the theorem with the assumptions. It never fails. */
export const IMP_RES_TAC: TheoremTactic = (theorem) =>
  given((goal, context) => stripAll(CHECK_ASSUME_TAC, resolvents(context, theorem, goal, true)));

/** Gives `use` the result of each assumption whose antecedent the theorem matches. */
export const ANTE_RES_THEN: TheoremTactical = (use) => (theorem) =>
  given((goal, context) => {
    const results = assumptionsOf(goal, context).flatMap(
      (rule) => unlessFailed(() => MATCH_MP(context, rule, theorem)) ?? [],
    );
    return useEach("ANTE_RES_THEN", use, results, goal);
  });

export function RES_THEN(use: TheoremTactic): Tactic {
  return given((goal, context) =>
    useEach("RES_THEN", use, mutualResolvents(context, goal, false), goal),
  );
}

export const RES_TAC = given((goal, context) =>
  stripAll(CHECK_ASSUME_TAC, mutualResolvents(context, goal, true)),
);

function useEach(
  name: string,
  use: TheoremTactic,
  results: readonly Theorem[],
  goal: Goal,
): Tactic {
  if (results.length === 0) throw new TacticError(name, "no assumption matches a premise", goal);
  return EVERY(results.map((result) => TRY(given(() => use(result)))));
}

/** The theorem with its first antecedent opened, or all. An equivalence reads from left to right. */
function asRule(context: Context, theorem: Theorem, avoid: readonly Term[], all: boolean): Opened {
  const [, body] = openForall(context, GEN_ALL(context, theorem), avoid);
  const implication = destIff(body.concl) ? EQ_IMP_RULE(body)[0] : asImplication(context, body);
  const first = openAntecedent(context, { premises: [], theorem: implication });
  if (!first) throw new HolError("drule", "not an implication", theorem.concl);
  const hasMore = all && isImp(stripForall(first.theorem.concl)[1]);
  return hasMore ? openImplication(context, implication, avoid) : first;
}

function mutualResolvents(context: Context, goal: Goal, exhaustive: boolean): Theorem[] {
  return assumptionsOf(goal, context).flatMap((theorem) =>
    resolvents(context, theorem, goal, exhaustive),
  );
}

/** What comes of matching one premise with an assumption, or if `exhaustive` as many as will match. */
function resolvents(
  context: Context,
  theorem: Theorem,
  goal: Goal,
  exhaustive: boolean,
): Theorem[] {
  const fixed = fixedBy(theorem);
  const extend = (rule: Opened, pairs: readonly [Term, Term][], left: readonly Term[]): Theorem[] =>
    // After the first step premises are taken in order, so that no result is reached many times.
    (pairs.length === 0 ? left : left.slice(0, 1)).flatMap((premise, index) =>
      goal.assumptions.flatMap((fact) => {
        context.tick();
        const [more, rest] = [pairs.concat([[premise, fact]]), left.toSpliced(index, 1)];
        const match = matchTerms(more, fixed);
        if (!match) return [];
        const further = exhaustive ? extend(rule, more, rest) : [];
        if (further.length > 0) return further;
        const unmet = rest.map((other) => instantiate(match, other));
        const used = more.map(([, assumption]) => assumption);
        return GEN_ALL(context, DISCHL(unmet, INST_MATCH(match, rule.theorem)), used);
      }),
    );
  return implicationsIn(
    context,
    { premises: [], theorem: GEN_ALL(context, theorem) },
    goal,
  ).flatMap((rule) => extend(rule, [], rule.premises));
}

/** The rules that a theorem holds, under its conjunctions and in both directions of equivalences. */
function implicationsIn(context: Context, opened: Opened, goal: Goal): Opened[] {
  const { premises, theorem } = opened;
  const within = (part: Theorem): Opened[] =>
    implicationsIn(context, { premises, theorem: part }, goal);
  if (isForall(theorem.concl)) return within(openForall(context, theorem, goal.assumptions)[1]);
  if (isConj(theorem.concl)) return CONJUNCTS(context, theorem).flatMap(within);
  const itself = premises.length > 0 ? [opened] : [];
  if (destIff(theorem.concl)) return [...itself, ...EQ_IMP_RULE(theorem).flatMap(within)];
  const further = openAntecedent(
    context,
    premises.length > 0 ? opened : { premises, theorem: asImplication(context, theorem) },
  );
  return further ? implicationsIn(context, further, goal) : itself;
}
