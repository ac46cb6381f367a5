/** Taking theorems apart as far as `STRIP_THM_THEN` can, by a loop. */
import { ASSUME, aconv, freeVariables, subst } from "../../kernel/index.ts";
import type { Term, Theorem, Var } from "../../kernel/index.ts";
import { destDisj, destExists, destNeg, isConj } from "../../terms/index.ts";
import { isExists, isFalse, isTrue, totalSize, variant } from "../../terms/index.ts";
import { LimitError, checkAssumptions } from "../limits.ts";
import { CHOOSE, CONJUNCTS, DISJ_CASES, clash } from "../rules/index.ts";
import { ASSUME_TAC } from "./assumptions.ts";
import { ACCEPT_TAC, CONTR_TAC } from "./elimination.ts";
import { apply, given, reducedTo, variablesOf } from "./tactic.ts";
import type { Goal, Reduction, Tactic, TheoremTactic, TheoremTactical } from "./tactic.ts";
import { ALL_TAC, exhaustively } from "./tacticals.ts";

/** Case splits multiply, so stripping gives up after this many, and one more for each node. */
const SPLIT_LIMIT = 20_000;

/** The theorems that are still to be taken apart, as a list that the cases of a split can share. */
interface Parts {
  readonly theorem: Theorem;
  /** Those of the existentials that it came out of. */
  readonly witnesses: readonly Var[];
  readonly rest: Parts | undefined;
}

interface Task {
  readonly goal: Goal;
  readonly parts: Parts | undefined;
}

/** A witness is kept distinct from the variables of the parts that are still to come. */
export function stripAll(use: TheoremTactic, theorems: readonly Theorem[]): Tactic {
  return (root, context) => {
    const limit = SPLIT_LIMIT + totalSize(theorems.map(({ concl }) => concl));
    let splits = 0;
    let mentioned: Set<Var> | undefined;

    const step = (goal: Goal, { theorem, witnesses, rest }: Parts): Reduction<Task> => {
      const taskFor = (parts: readonly Theorem[], named = witnesses): Task => ({
        goal,
        parts: listOf(parts, named, rest),
      });
      if (isConj(theorem.concl)) {
        const parts = CONJUNCTS(context, theorem);
        // Witnesses are slow to name, so too many are refused before the first.
        checkAssumptions("STRIP_TAC", parts.filter(({ concl }) => isExists(concl)).length);
        return reducedTo(taskFor(parts), (proof) => proof);
      }
      const cases = destDisj(theorem.concl);
      if (cases) {
        if (++splits > limit)
          throw new LimitError("STRIP_TAC", `too many case splits: the limit is ${limit}`);
        return {
          subgoals: cases.map((formula) => taskFor([ASSUME(formula)])),
          justify: ([ifLeft, ifRight]) => DISJ_CASES(context, theorem, ifLeft, ifRight),
        };
      }
      const [bound, body] = destExists(theorem.concl) ?? [];
      if (bound && body) {
        mentioned ??= freeVariables(theorems.flatMap(({ concl, hyps }) => [concl, ...hyps]));
        const witness = variant(
          context.signature,
          [...variablesOf(goal), ...mentioned, ...witnesses],
          bound,
        );
        const instance = ASSUME(subst([[bound, witness]], body));
        return reducedTo(taskFor([instance], [...witnesses, witness]), (proof) =>
          CHOOSE(context, witness, theorem, proof),
        );
      }
      const { subgoals, justify } = apply(use(theorem), goal, context);
      return { subgoals: subgoals.map((subgoal) => ({ goal: subgoal, parts: rest })), justify };
    };

    const start: Task = { goal: root, parts: listOf(theorems, [], undefined) };
    const { subgoals, justify } = exhaustively(
      start,
      ({ goal, parts }) => parts && step(goal, parts),
    );
    return { subgoals: subgoals.map(({ goal }) => goal), justify };
  };
}

function listOf(
  theorems: readonly Theorem[],
  witnesses: readonly Var[],
  tail: Parts | undefined,
): Parts | undefined {
  return theorems.reduceRight((rest, theorem) => ({ theorem, witnesses, rest }), tail);
}

export const STRIP_ALL_THEN: TheoremTactical = (use) => (theorem) => stripAll(use, [theorem]);

/** Assumes a theorem, unless it settles the goal or adds nothing. */
export const CHECK_ASSUME_TAC: TheoremTactic = (theorem) =>
  given(({ assumptions, conclusion }) => {
    const { concl } = theorem;
    if (isFalse(concl)) return CONTR_TAC(theorem);
    if (aconv(concl, conclusion)) return ACCEPT_TAC(theorem);
    if (isTrue(concl) || assumptions.some((assumption) => aconv(assumption, concl))) return ALL_TAC;
    const denial = assumptions.find((other) => denies(other, concl) || denies(concl, other));
    return denial ? contradiction(theorem, ASSUME(denial)) : ASSUME_TAC(theorem);
  });

export const STRIP_ASSUME_TAC = STRIP_ALL_THEN(CHECK_ASSUME_TAC);

function denies(negation: Term, formula: Term): boolean {
  const denied = destNeg(negation);
  return denied !== undefined && aconv(denied, formula);
}

function contradiction(first: Theorem, second: Theorem): Tactic {
  const [negation, formula] = denies(first.concl, second.concl) ? [first, second] : [second, first];
  return given((_, context) => CONTR_TAC(clash(context, negation, formula)));
}
