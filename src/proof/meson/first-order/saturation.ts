/**
 * Saturation by superposition: takes the lightest clause that is waiting, simplifies it, and
 * makes all its inferences with the clauses taken before. It reasons with equations by
 * rewriting, where model elimination would drown in their axioms.
 */
import TinyQueue from "tinyqueue";
import type { Clause, Derivation } from "./clause.ts";
import { Inferences } from "./inferences.ts";
import { Kept } from "./kept.ts";
import { Simplifier } from "./simplify.ts";
import type { Trail } from "./trail.ts";

/** Every so often the oldest clause is taken, however heavy, so that none waits for ever. */
const AGE_PERIOD = 6;
/** How much heavier a clause counts if it owes nothing to the goal. */
const LEMMA_PENALTY = 1.5;
/** Clauses heavier than this, and than any that was given, are dropped. */
const WEIGHT_LIMIT = 200;

interface Waiting {
  clause: Clause | undefined;
  readonly priority: number;
  readonly age: number;
}

export class Saturation {
  inferences = 0;
  readonly #byWeight = new TinyQueue<Waiting>(
    [],
    (a, b) => a.priority - b.priority || a.age - b.age,
  );
  readonly #byAge: Waiting[] = [];
  readonly #simplifier: Simplifier;
  readonly #rules: Inferences;
  readonly #weightLimit: number;
  #active: Kept[] = [];
  #oldest = 0;
  #turns = 0;
  #refutation: Derivation | undefined;

  constructor(
    clauses: readonly Clause[],
    private readonly trail: Trail,
    private readonly tick: () => void,
  ) {
    this.#simplifier = new Simplifier(trail);
    this.#rules = new Inferences(trail, (clause) => this.#offer(clause));
    this.#weightLimit = clauses.reduce(
      (most, clause) => Math.max(most, 2 * weightOf(clause)),
      WEIGHT_LIMIT,
    );
    for (const clause of clauses) this.#enqueue(new Kept(clause).instance(trail.copier()), 0);
  }

  /** Whether every inference has been made. */
  get isExhausted(): boolean {
    return this.#byWeight.length === 0;
  }

  /** Goes on from where it stopped, until the trail's count of steps reaches `limit`. */
  search(limit: number): Derivation | undefined {
    while (!this.#refutation && !this.isExhausted && this.trail.steps < limit) {
      const waiting = this.#next();
      const clause = waiting?.clause && this.#simplifier.simplify(waiting.clause);
      if (waiting) waiting.clause = undefined;
      if (clause?.literals.length === 0) return clause.derivation;
      if (clause) this.#activate(new Kept(clause));
    }
    return this.#refutation;
  }

  #next(): Waiting | undefined {
    if (++this.#turns % AGE_PERIOD !== 0) return this.#byWeight.pop();
    while (this.#byAge[this.#oldest] && !this.#byAge[this.#oldest].clause) this.#oldest++;
    return this.#byAge[this.#oldest];
  }

  #activate(kept: Kept): void {
    this.tick();
    this.trail.steps += this.#active.length;
    if (this.#active.some((other) => other.subsumes(kept, this.trail))) return;
    const isUnit = kept.clause.literals.length === 1;
    for (const other of this.#active) other.isRetired = kept.subsumes(other, this.trail);
    if (isUnit) this.#simplifyWith(kept);
    this.#active = this.#active.filter(({ isRetired }) => !isRetired);
    this.#active.push(kept);
    this.#rules.add(kept);
  }

  /** Sends back to wait the active clauses that a new unit clause simplifies. */
  #simplifyWith(unit: Kept): void {
    const alone = new Simplifier(this.trail);
    alone.addUnit(unit);
    this.#simplifier.addUnit(unit);
    for (const other of this.#active) {
      if (other.isRetired) continue;
      const simpler = alone.simplify(other.clause);
      if (simpler === other.clause) continue;
      other.isRetired = true;
      if (simpler) this.#offer(simpler);
    }
  }

  #offer(derived: Clause): void {
    this.tick();
    this.inferences++;
    this.trail.steps += weightOf(derived);
    const clause = this.#simplifier.simplify(derived);
    if (!clause) return;
    if (clause.literals.length === 0) this.#refutation ??= clause.derivation;
    const weight = weightOf(clause);
    if (weight <= this.#weightLimit)
      this.#enqueue(clause, clause.fromGoal ? weight : weight * LEMMA_PENALTY);
  }

  #enqueue(clause: Clause, priority: number): void {
    const waiting = { clause, priority, age: this.#byAge.length };
    this.#byAge.push(waiting);
    this.#byWeight.push(waiting);
  }
}

function weightOf({ literals }: Clause): number {
  return literals.reduce((sum, { atom }) => sum + atom.weight, 0);
}
