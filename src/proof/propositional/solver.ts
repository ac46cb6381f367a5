/**
 * Refutes formulas by unit propagation, case splits and backjumping. Each subformula serves as
 * its own name, so there is no normal form, and only the steps that matter are ever proved.
 */
import { ASSUME, REFL, intern, type Term, type Theorem } from "../../kernel/index.ts";
import { TermMap, destNeg, foldTree, mkNeg } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { Budget } from "../limits.ts";
import { CCONTR, PROVE_HYP, clash, deny } from "../rules/index.ts";
import { introductions, type Way, type Witnesses } from "./introductions.ts";

/** A step is a look at one claim. A case split costs some more. */
const STEP_LIMIT = 10_000_000;
const STEPS_PER_SPLIT = 100;

export function solverBudget(origin: string, context: Context): Budget {
  return new Budget(origin, context, STEP_LIMIT);
}

/** Knowledge about the atoms. */
export interface Theory {
  /** Theorems that are worth having once `atom` is known to hold or to fail. */
  factsAbout(atom: Term): readonly Theorem[];
  examine(literals: readonly Term[]): Verdict;
}

export interface Verdict {
  /** A way to prove F from some of the literals. */
  readonly refutation?: Way;
  /** A new atom to split on, for when there is nothing else to try. */
  readonly split?: () => Term | undefined;
}

export type Outcome =
  | { readonly absurdity: Theorem }
  /** Literals that could not be refuted, and that make all the formulas true. */
  | { readonly absurdity: undefined; readonly model: readonly Term[] };

/** Derives F from `formulas`, of which those that were needed become hypotheses. */
export function refute(budget: Budget, formulas: readonly Term[], theory?: Theory): Outcome {
  return new Solver(budget, budget.context, theory).solve(formulas);
}

/** A formula or its negation, which has one negation more. */
class Claim {
  holds = false;
  readonly opposite: Claim;
  readonly premiseOf: Conflict[] = [];
  /** What must be avoided once this holds. */
  obligations: Conflict[] | undefined;
  isLiteral = false;

  constructor(
    readonly formula: Term,
    readonly isDenial: boolean,
    oppositeOf: (self: Claim) => Claim,
  ) {
    this.opposite = oppositeOf(this);
  }
}

/** Claims that cannot all hold. */
interface Conflict {
  readonly premises: readonly Claim[];
  readonly sources: readonly Conflict[];
  readonly prove: (sources: Theorem[]) => Theorem;
}

function proofOf(conflict: Conflict): Theorem {
  return foldTree<Conflict, Theorem>(
    conflict,
    ({ sources }) => sources,
    ({ prove }, done) => prove(done),
  );
}

const BY_CHOICE: Witnesses = { unknown: () => undefined, name: REFL };

class Solver {
  readonly #claims = new TermMap<Claim>();
  /** What holds, oldest first, each with the conflict that its opposite would cause, if any. */
  readonly #trail: { readonly claim: Claim; readonly reason: Conflict | undefined }[] = [];
  #propagated = 0;

  constructor(
    private readonly budget: Budget,
    private readonly context: Context,
    private readonly theory: Theory | undefined,
  ) {}

  solve(formulas: readonly Term[]): Outcome {
    let conflict: Conflict | undefined;
    for (const formula of formulas) conflict ??= this.#check(this.#given(ASSUME(formula)));
    for (;;) {
      this.budget.spend(STEPS_PER_SPLIT + this.#trail.length);
      conflict ??= this.#propagate();
      const verdict = conflict ? undefined : this.theory?.examine(this.#literals());
      conflict ??= verdict?.refutation && this.#conflictOf(verdict.refutation);
      if (conflict) {
        const final = this.#backjump(conflict);
        if (final) return { absurdity: proofOf(final) };
        conflict = undefined;
        continue;
      }
      const open = this.#openPremise();
      const atom = open ? undefined : verdict?.split?.();
      const guess = atom ? this.#claim(atom) : open?.opposite;
      if (!guess) return { absurdity: undefined, model: this.#literals() };
      this.#assert(guess, undefined);
    }
  }

  #claim(formula: Term): Claim {
    const denied = destNeg(formula);
    // ¬¬p is a formula of its own, whose opposite is ¬¬¬p.
    let isDenial = false;
    for (let inner = denied; inner; inner = destNeg(inner)) isDenial = !isDenial;
    const base = isDenial && denied ? denied : formula;
    const claim = intern(this.#claims, base, () => {
      const denial = mkNeg(this.context.signature, base);
      return new Claim(base, false, (self) => new Claim(denial, true, () => self));
    });
    return isDenial ? claim.opposite : claim;
  }

  /** A theorem, as the conflict that its opposite causes. */
  #given(theorem: Theorem): Conflict {
    return this.#excluding(this.#claim(theorem.concl).opposite, {
      premises: [],
      prove: () => theorem,
    });
  }

  /** The conflict between `claim` and a way to prove its opposite. */
  #excluding(claim: Claim, { premises, prove }: Way): Conflict {
    const conflict: Conflict = {
      premises: [...new Set([claim, ...premises.map((premise) => this.#claim(premise))])],
      sources: [],
      prove: () => {
        const [assumed, proved] = [ASSUME(claim.formula), prove()];
        return claim.isDenial
          ? clash(this.context, assumed, proved)
          : clash(this.context, proved, assumed);
      },
    };
    for (const premise of conflict.premises) premise.premiseOf.push(conflict);
    return conflict;
  }

  #obligationsOf(claim: Claim): Conflict[] {
    const ways = introductions(this.context, claim.opposite.formula, BY_CHOICE);
    if (ways) return ways.map((way) => this.#excluding(claim, way));
    claim.isLiteral = true;
    const atom = (claim.isDenial ? claim.opposite : claim).formula;
    return this.theory?.factsAbout(atom).map((fact) => this.#given(fact)) ?? [];
  }

  #assert(claim: Claim, reason: Conflict | undefined): void {
    this.budget.spend(1);
    claim.holds = true;
    this.#trail.push({ claim, reason });
  }

  /** Gives `conflict` back if it has come about, and avoids it if there is just one way left. */
  #check(conflict: Conflict): Conflict | undefined {
    const open = conflict.premises.filter(({ holds }) => !holds);
    if (open.length === 1 && !open[0].opposite.holds) this.#assert(open[0].opposite, conflict);
    return open.length === 0 ? conflict : undefined;
  }

  #propagate(): Conflict | undefined {
    while (this.#propagated < this.#trail.length) {
      const { claim } = this.#trail[this.#propagated++];
      claim.obligations ??= this.#obligationsOf(claim);
      const found = [...claim.obligations, ...claim.premiseOf].find((each) => this.#check(each));
      if (found) return found;
    }
    return undefined;
  }

  #literals(): Term[] {
    return this.#trail.filter(({ claim }) => claim.isLiteral).map(({ claim }) => claim.formula);
  }

  #conflictOf({ premises, prove }: Way): Conflict {
    return { premises: premises.map((premise) => this.#claim(premise)), sources: [], prove };
  }

  /** An undecided premise of an obligation that is not yet met. */
  #openPremise(): Claim | undefined {
    for (const { claim } of this.#trail) {
      const unmet = claim.obligations?.find(
        ({ premises }) => !premises.some((p) => p.opposite.holds),
      );
      if (unmet) return unmet.premises.find(({ holds }) => !holds);
    }
    return undefined;
  }

  /** Reverses the latest guess to blame for `start`. With none to blame, gives the refutation. */
  #backjump(start: Conflict): Conflict | undefined {
    let conflict = start;
    for (let last = this.#trail.pop(); last; last = this.#trail.pop()) {
      const { claim, reason } = last;
      claim.holds = false;
      if (!conflict.premises.includes(claim)) continue;
      if (!reason) {
        this.#propagated = this.#trail.length;
        this.#assert(claim.opposite, conflict);
        for (const premise of conflict.premises) premise.premiseOf.push(conflict);
        return undefined;
      }
      conflict = this.#resolve(claim, conflict, reason);
    }
    return conflict;
  }

  /** A, p ⊢ F,  B, ¬p ⊢ F  ⟹  A ∪ B ⊢ F */
  #resolve(claim: Claim, ifHolds: Conflict, ifFails: Conflict): Conflict {
    const { context } = this;
    const premises = new Set([
      ...ifHolds.premises.filter((premise) => premise !== claim),
      ...ifFails.premises.filter((premise) => premise !== claim.opposite),
    ]);
    this.budget.spend(premises.size);
    const prove = ([holds, fails]: Theorem[]): Theorem =>
      PROVE_HYP(
        claim.isDenial
          ? deny(context, claim.opposite.formula, fails)
          : CCONTR(context, claim.formula, fails),
        holds,
      );
    return { premises: [...premises], sources: [ifHolds, ifFails], prove };
  }
}
