/**
 * The simplifier's walk. At each term it rewrites for as long as it can, then simplifies the
 * parts, then tries the rules again and last the late procedures, and starts over on any change.
 */
import { ABS, HolError, MP, REFL, aconv } from "../../kernel/index.ts";
import { freeVariables, primed, subst } from "../../kernel/index.ts";
import type { Abs, Term, Theorem } from "../../kernel/index.ts";
import { TermMap, destImp, destNeg, isFalse, isTrue, matchTerm, rhs } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { checkAssumptions } from "../limits.ts";
import type { Entry } from "../rewrite/rule-set.ts";
import type { Source } from "../rewrite/rule.ts";
import { Run } from "../rewrite/run.ts";
import { EQT_ELIM, TRUTH, appCongruence, chain, renamedCongruence } from "../rules/index.ts";
import { assumed } from "../tactics/assumptions.ts";
import { finish, type Change, type Walk } from "../walk.ts";
import { throughCongruence } from "./congruence.ts";
import type { Knowledge } from "./knowledge.ts";
import type { Procedure } from "./simpset.ts";
import { Surroundings } from "./surroundings.ts";

/** How deeply the side conditions of rules may nest. */
const CONDITION_DEPTH = 4;

/** How many further conditions may be tried for the sake of one, since rules like transitivity fan out. */
const CONDITION_BREADTH = 40;

/** Assumptions may nest this much deeper than the term itself could account for. */
const UNFOLDING_DEPTH = 100;

/** One position in the whole term: what stands there now, and what has stood there. */
interface Place {
  term: Term;
  earlier?: TermMap<true>;
  readonly around: Surroundings;
}

/** `⊢ term = simpler`, given `sources` as well as what is known. */
export function simplify(
  context: Context,
  knowledge: Knowledge,
  sources: readonly Source[],
  term: Term,
): Theorem {
  return (
    finish(
      new Simplifier(context, knowledge, term).walk(term, new Surroundings(context, sources)),
    ) ?? REFL(term)
  );
}

class Simplifier {
  readonly #context: Context;
  readonly #knowledge: Knowledge;
  readonly #run: Run;
  readonly #depthLimit: number;
  /** The side conditions that are being proved, outermost first. */
  readonly #conditions: Term[] = [];
  #triesLeft = 0;

  constructor(context: Context, knowledge: Knowledge, root: Term) {
    this.#context = context;
    this.#knowledge = knowledge;
    this.#depthLimit = root.size + UNFOLDING_DEPTH;
    this.#run = new Run(
      context,
      { origin: "SIMP_CONV", trace: "simplifier", isOrdered: true },
      root,
    );
  }

  *walk(start: Term, around: Surroundings): Walk {
    const depth = this.#conditions.length;
    const place: Place = { term: start, around };
    let soFar: Change;
    while ((around.settled.get(place.term) ?? Infinity) > depth) {
      this.#context.tick();
      let step = this.#rewrite(place);
      if (!step) {
        const inside = place.term.size > 1 ? yield* this.#walkParts(place.term, around) : undefined;
        if (inside) soFar = advance(place, soFar, inside);
        step = (inside && this.#rewrite(place)) ?? this.#compute(this.#knowledge.late, place);
      }
      if (step) soFar = advance(place, soFar, step);
      else around.settled.set(place.term, depth);
    }
    return soFar;
  }

  *#walkParts(term: Term, around: Surroundings): Walk {
    for (const congruence of this.#knowledge.congruences.candidates(term)) {
      const match = matchTerm(congruence.pattern, term);
      if (!match) continue;
      const parts = throughCongruence(this.#context, congruence, match, () => around.variables());
      let next = parts.next();
      while (!next.done) {
        const { term: part, conditions } = next.value;
        // A branch that cannot be taken is left alone, or a recursive equation would unfold for ever.
        next = parts.next(
          conditions.some(isAbsurd)
            ? undefined
            : yield this.walk(part, this.#assuming(conditions, around)),
        );
      }
      return next.value;
    }
    if (term.kind === "abs") return yield* this.#walkBody(term, around);
    if (term.kind !== "app") return undefined;
    return appCongruence(
      term,
      yield this.walk(term.rator, around),
      yield this.walk(term.rand, around),
    );
  }

  *#walkBody(term: Abs, around: Surroundings): Walk {
    if (!around.mentions(term.bound)) {
      const change = yield this.walk(term.body, around);
      return change && ABS(term.bound, change);
    }
    const fresh = primed(term.bound, [...around.variables(), ...freeVariables([term.body])]);
    const change = yield this.walk(subst([[term.bound, fresh]], term.body), around);
    return change && renamedCongruence(term, fresh, change);
  }

  #assuming(conditions: readonly Term[], around: Surroundings): Surroundings {
    if (conditions.length === 0) return around;
    if (around.depth > this.#depthLimit) {
      throw new HolError(
        "SIMP_CONV",
        "a recursive equation unfolds without end under its own conditions; give it with Once",
      );
    }
    checkAssumptions("SIMP_CONV", around.depth);
    const sources = conditions.map((condition) => ({ theorem: assumed(this.#context, condition) }));
    return new Surroundings(this.#context, sources, around);
  }

  #rewrite(place: Place): Change {
    return (
      this.#applyFirst(place.around.candidates(place.term), place) ??
      this.#applyFirst(this.#knowledge.candidates(place.term), place) ??
      this.#compute(this.#knowledge.early, place)
    );
  }

  #applyFirst(entries: readonly Entry[], place: Place): Change {
    for (const entry of entries) {
      const instance = this.#run.instance(entry, place.term);
      if (!instance) continue;
      const [condition, equation = instance.concl] = destImp(instance.concl) ?? [];
      if (!isProgress(place, equation)) continue;
      if (!condition) return this.#run.step(instance, entry.source);
      const proof = this.#prove(condition, place.around);
      if (proof) return this.#run.step(MP(instance, proof), entry.source);
    }
    return undefined;
  }

  #compute(procedures: readonly Procedure[], place: Place): Change {
    for (const { convert } of procedures) {
      const equation = convert(this.#context, place.term, place.around.facts);
      if (equation && isProgress(place, equation.concl)) return this.#run.step(equation);
    }
    return undefined;
  }

  #prove(condition: Term, around: Surroundings): Theorem | undefined {
    if (isTrue(condition)) return TRUTH(this.#context);
    const pending = this.#conditions;
    if (pending.length >= CONDITION_DEPTH || pending.some((other) => aconv(other, condition)))
      return undefined;
    this.#triesLeft = pending.length === 0 ? CONDITION_BREADTH : this.#triesLeft - 1;
    if (this.#triesLeft < 0) return undefined;
    pending.push(condition);
    const change = this.#run.aside(() => finish(this.walk(condition, around)));
    pending.pop();
    return change && isTrue(rhs(change.concl)) ? EQT_ELIM(this.#context, change) : undefined;
  }
}

function advance(place: Place, soFar: Change, step: Theorem): Change {
  (place.earlier ??= new TermMap()).set(place.term, true);
  place.term = rhs(step.concl);
  return chain(soFar, step);
}

/** A step back to an earlier form would start a cycle, as `1 = SUC 0` does with arithmetic. */
function isProgress({ term, earlier }: Place, equation: Term): boolean {
  const result = rhs(equation);
  return !aconv(result, term) && !earlier?.has(result);
}

function isAbsurd(condition: Term): boolean {
  const denied = destNeg(condition);
  return denied ? isTrue(denied) : isFalse(condition);
}
