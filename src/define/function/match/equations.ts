/** What a match gives for the pattern of each of its leaves. */
import type { Branch, Decision, Split } from "../../../elaborate/match/decision.ts";
import { isLiteral } from "../../../elaborate/match/patterns.ts";
import { INST, REFL, TRANS, aconv, inst, intern } from "../../../kernel/index.ts";
import type { Term, Theorem, Type } from "../../../kernel/index.ts";
import { RED_CONV } from "../../../proof/arithmetic/index.ts";
import { REWR_CONV } from "../../../proof/rewrite/index.ts";
import {
  BODY_CONJUNCTS,
  EQT_INTRO,
  LIST_BETA_CONV,
  RIGHT_BETA,
  convert,
  lemma,
} from "../../../proof/rules/index.ts";
import type { Conv } from "../../../proof/rules/index.ts";
import { headOf, isFalse, isTrue, lhs, matchType, rhs, stripApp } from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import { Evaluator } from "../../evaluate/evaluator.ts";
import { law } from "../../laws.ts";
import { congruence, lookUp } from "../../steps.ts";
import { factsOf } from "./cases.ts";
import type { Leaf, Match } from "./match.ts";

const LITERAL_CASE = law("bool", "literal_case_THM");

/**
 * ⊢ function pattern = result,  for each leaf that has a row. Where the pattern has a variable for
 * all the literals not named, the result keeps the tests for those that are.
 */
export function equationsOf(context: Context, match: Match): Map<Leaf, Theorem> {
  const equations = new Map<Leaf, Theorem>();
  const settler = new Settler(context);

  /** The right side of `equation` follows `reached`, which lags behind from the first literal on. */
  function descend(decision: Decision, equation: Theorem, reached: Decision): void {
    context.tick();
    if (decision.kind === "outcome") {
      const leaf = lookUp(match.leaves, decision);
      if (leaf.row === undefined) return;
      const rest = settler.settle(rhs(equation.concl), reached);
      equations.set(leaf, INST(leaf.names, TRANS(equation, rest)));
      return;
    }
    for (const branch of decision.branches) {
      const instance = INST([[decision.subject, branch.form]], equation);
      if (reached === decision && decision.caseConstant) {
        descend(branch.next, TRANS(instance, enterCase(context, rhs(instance.concl))), branch.next);
      } else descend(branch.next, instance, reached);
    }
  }

  descend(match.decision, match.definition, match.decision);
  return equations;
}

class Settler {
  #evaluator: Evaluator | undefined;

  constructor(private readonly context: Context) {}

  /** Takes each step of `decision`, which `term` follows, that the subjects in `term` determine. */
  settle(term: Term, decision: Decision): Theorem {
    const { context } = this;
    if (decision.kind === "outcome") return REFL(term);
    if (!decision.caseConstant) {
      const opened = RIGHT_BETA(LITERAL_CASE.on(context, term));
      return TRANS(opened, this.#settleTests(rhs(opened.concl), decision.branches, 0));
    }
    const branch = branchFor(term, decision);
    if (!branch) return REFL(term);
    const entered = enterCase(context, term);
    return TRANS(entered, this.settle(rhs(entered.concl), branch.next));
  }

  /** For `if x = literal₁ then … else if x = literal₂ then … else …`, from one of its tests on. */
  #settleTests(term: Term, branches: readonly Branch[], from: number): Theorem {
    this.context.tick();
    if (from === branches.length - 1) return this.settle(term, branches[from].next);
    const [cond, [test, ifTrue, ifFalse]] = stripApp(term);
    const whenTrue = (): Theorem => this.settle(ifTrue, branches[from].next);
    const whenFalse = (): Theorem => this.#settleTests(ifFalse, branches, from + 1);
    const verdict = this.#compareLiterals(test);
    if (!verdict) return congruence(cond, [REFL(test), whenTrue(), whenFalse()]);
    const decided = congruence(cond, [verdict, REFL(ifTrue), REFL(ifFalse)]);
    const entered = TRANS(decided, enterCase(this.context, rhs(decided.concl)));
    return TRANS(entered, isTrue(rhs(verdict.concl)) ? whenTrue() : whenFalse());
  }

  /** ⊢ a = b ⇔ T  or  ⊢ a = b ⇔ F */
  #compareLiterals(test: Term): Theorem | undefined {
    const { context } = this;
    const [left, right] = [lhs(test), rhs(test)];
    if (aconv(left, right)) return EQT_INTRO(context, REFL(left));
    if (!isLiteral(left)) return undefined;
    const verdict =
      RED_CONV(context)(test) ?? (this.#evaluator ??= new Evaluator(context)).evaluate(test);
    return isFalse(rhs(verdict.concl)) ? verdict : undefined;
  }
}

function branchFor(term: Term, { branches }: Split): Branch | undefined {
  const constructor = headOf(stripApp(term)[1][0]);
  return branches.find(({ form }) => headOf(form) === constructor);
}

/** ⊢ (case C args of … | C xs => t | …) = t[args/xs] */
export function enterCase(context: Context, term: Term): Theorem {
  const [subject] = stripApp(term)[1];
  const chosen = convert("case", lookUp(caseRules(context, subject.type), headOf(subject)), term);
  if (subject.kind !== "app") return chosen;
  return TRANS(chosen, convert("case", LIST_BETA_CONV, rhs(chosen.concl)));
}

const knownCaseRules = lemma(() => new WeakMap<Type, Map<Term, Conv>>());

/** The equation of the case constant for each constructor of `type`. */
function caseRules(context: Context, type: Type): Map<Term, Conv> {
  return intern(knownCaseRules(context), type, () => {
    const rules = BODY_CONJUNCTS(context, factsOf(context, type).theorem("caseDef")).map(
      (equation) => {
        const [subject] = stripApp(lhs(equation.concl))[1];
        const constructor = inst(matchType(subject.type, type) ?? [], headOf(subject));
        return [constructor, REWR_CONV(context, equation)] as const;
      },
    );
    return new Map(rules);
  });
}
