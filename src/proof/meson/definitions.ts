import { ASSUME, INST, REFL, aconv, freeVariables, mkEq } from "../../kernel/index.ts";
import type { Term, Theorem, Var } from "../../kernel/index.ts";
import { TermMap, listMkAbs } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { Budget } from "../limits.ts";
import { PROVE_HYP, SYM, unfold } from "../rules/index.ts";

/** Discharging a definition searches the older ones, so each of their nodes is a step. */
const STEP_LIMIT = 20_000_000;

/**
 * The new symbols of one proof: unknowns, and names for Skolem functions, abstractions and
 * subformulas. A name is a variable whose definition is a hypothesis, discharged at the end.
 */
export class Definitions {
  readonly #unknowns = new Set<Var>();
  readonly #definitions = new TermMap<{ name: Var; definition: Theorem }>();
  readonly #budget: Budget;
  #size = 0;

  constructor(
    origin: string,
    private readonly context: Context,
  ) {
    this.#budget = new Budget(origin, context, STEP_LIMIT);
  }

  newUnknown({ type }: Term): Var {
    const unknown = this.context.genvar(type);
    this.#unknowns.add(unknown);
    return unknown;
  }

  isUnknown(term: Term): term is Var {
    return term.kind === "var" && this.#unknowns.has(term);
  }

  /** ⊢ t = f x₁ … xₙ,  where the xs are the unknowns in t, and f names λx₁ … xₙ. t */
  name(term: Term): Theorem {
    const unknowns = [...freeVariables([term])].filter((variable) => this.isUnknown(variable));
    return this.nameApplied(listMkAbs(unknowns, term), unknowns);
  }

  /** ⊢ t[a₁/x₁ … aₙ/xₙ] = f a₁ … aₙ,  where f names λx₁ … xₙ. t */
  nameApplied(abstraction: Term, args: readonly Term[]): Theorem {
    let entry = this.#definitions.get(abstraction);
    if (!entry) {
      this.#budget.spend((this.#size += abstraction.size));
      const name = this.context.genvar(abstraction.type);
      entry = { name, definition: ASSUME(mkEq(name, abstraction)) };
      this.#definitions.set(abstraction, entry);
    }
    return SYM(unfold(entry.definition, args));
  }

  /** Removes the definitions from the hypotheses, newest first, since it may use older names. */
  discharge(theorem: Theorem): Theorem {
    return [...this.#definitions].reduceRight((result, [meaning, { name, definition }]) => {
      if (!result.hyps.some((hyp) => aconv(hyp, definition.concl))) return result;
      return PROVE_HYP(REFL(meaning), INST([[name, meaning]], result));
    }, theorem);
  }
}
