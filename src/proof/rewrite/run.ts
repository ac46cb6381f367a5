import { HolError, aconv, type Term, type Theorem } from "../../kernel/index.ts";
import { compareTerms, destImp, lhs, rhs } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { termToText } from "../../theory/printing.ts";
import { checkRuns } from "../limits.ts";
import { INST_MATCH } from "../rules/index.ts";
import type { Entry } from "./rule-set.ts";
import type { Source } from "./rule.ts";

/** A run may take this many steps, and a few more for each node of its term. */
const STEP_LIMIT = 20_000;
const STEPS_PER_NODE = 10;

export interface RunOptions {
  /** The name of the function, for messages. */
  readonly origin: string;
  /** The trace that asks for each step to be printed. */
  readonly trace: string;
  /** Whether a permutative rule may only make a term smaller. */
  readonly isOrdered: boolean;
}

/** The accounts of rewriting one term: the steps taken, and the uses made of bounded rules. */
export class Run {
  readonly #context: Context;
  readonly #options: RunOptions;
  readonly #limit: number;
  readonly #isTraced: boolean;
  readonly #uses = new Map<Source, number>();
  #steps = 0;

  constructor(context: Context, options: RunOptions, root: Term) {
    checkRuns(options.origin, root);
    this.#context = context;
    this.#options = options;
    this.#limit = STEP_LIMIT + STEPS_PER_NODE * root.size;
    this.#isTraced = context.settings.traceLevel(options.trace) > 0;
  }

  /** The instance of a rule that rewrites `term`, if it may be used and would change the term. */
  instance({ rule, source }: Entry, term: Term): Theorem | undefined {
    if (source.times !== undefined && (this.#uses.get(source) ?? 0) >= source.times)
      return undefined;
    const match = rule.match(term);
    if (!match) return undefined;
    const instance = INST_MATCH(match, rule.theorem);
    const equation = destImp(instance.concl)?.[1] ?? instance.concl;
    // A higher-order match may fit only up to beta-conversion.
    if (!aconv(lhs(equation), term) || aconv(rhs(equation), term)) return undefined;
    const isOrdered = rule.isPermutative && this.#options.isOrdered && source.times === undefined;
    return isOrdered && compareTerms(rhs(equation), term) >= 0 ? undefined : instance;
  }

  /** Does work that is no part of the result, so that its steps are not held against the rest. */
  aside<T>(work: () => T): T {
    const steps = this.#steps;
    const result = work();
    this.#steps = steps;
    return result;
  }

  /** Counts a step, which `source` made unless a procedure did. */
  step(equation: Theorem, source?: Source): Theorem {
    if (++this.#steps > this.#limit) {
      const reason = `no end after ${this.#limit} steps, so the rules seem to loop`;
      const culprits = source ? [source.theorem.concl] : [];
      throw new HolError(
        this.#options.origin,
        source ? `${reason}; the last one used was` : reason,
        ...culprits,
      );
    }
    if (source?.times !== undefined) this.#uses.set(source, (this.#uses.get(source) ?? 0) + 1);
    if (this.#isTraced)
      this.#context.print(`${this.#options.trace}: ${termToText(this.#context, equation.concl)}`);
    return equation;
  }
}
