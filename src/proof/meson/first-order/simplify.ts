/** Makes a clause smaller with the help of the unit clauses known so far. */
import { instance, isReflexive, mapLiteral, readings, resolution, sameAtom } from "./clause.ts";
import type { Clause, Derivation, Literal } from "./clause.ts";
import { Generalizations } from "./generalizations.ts";
import { matches, orientations, type Kept } from "./kept.ts";
import { greater } from "./order.ts";
import { mapArguments, mapUnknowns, occurs, replaceWithin } from "./term.ts";
import type { Compound, Tree } from "./term.ts";
import { settled, type Trail } from "./trail.ts";

interface Rewrite {
  readonly kept: Kept;
  readonly equation: Compound;
  /** Whether every instance makes a tree smaller. */
  readonly isOriented: boolean;
}

/** An instance of a unit equation. */
interface Step {
  readonly equation: Compound;
  readonly source: Derivation;
}

export class Simplifier {
  readonly #rewrites = new Generalizations<Rewrite>();
  readonly #units = new Generalizations<Kept>();
  /** The trees in the present clause that no rewrite applies to. */
  readonly #normal = new Set<Tree>();

  constructor(private readonly trail: Trail) {}

  addUnit(kept: Kept): void {
    const [{ positive, atom }] = kept.clause.literals;
    for (const reading of readings(atom)) this.#units.add(reading, kept);
    if (!positive || !atom.functor.isEquality) return;
    for (const equation of orientations(atom)) {
      const [from, to] = equation.args;
      if (from.functor && kept.unknowns.every((unknown) => occurs(unknown, from))) {
        this.#rewrites.add(from, { kept, equation, isOriented: greater(from, to) });
      }
    }
  }

  /** The same object if nothing applies, and `undefined` if the clause says nothing new. */
  simplify(clause: Clause): Clause | undefined {
    this.#normal.clear();
    const original = withoutDefinitions(clause);
    const literals: Literal[] = [];
    let { derivation } = original;
    for (let literal of original.literals) {
      for (let step = this.#stepWithin(literal.atom); step; step = this.#stepWithin(literal.atom)) {
        const result = replaceWithin(literal.atom, step.equation.args[0], step.equation.args[1]);
        derivation = { rule: "rewriting", ...step, literal, result, target: derivation };
        literal = { positive: literal.positive, atom: result };
      }
      const { positive, atom } = literal;
      const earlier = literals.find((other) => sameAtom(other.atom, atom));
      const known = earlier ? undefined : this.#truthOf(atom);
      if (earlier?.positive === !positive || known?.positive === positive) return undefined;
      if (known) derivation = resolution(literal, derivation, known.derivation);
      else if (!earlier) literals.push(literal);
    }
    const isSame = derivation === clause.derivation && literals.length === clause.literals.length;
    return isSame ? clause : { literals, derivation, fromGoal: clause.fromGoal };
  }

  /** Whether `atom` is known to hold or to fail, and how. */
  #truthOf(atom: Compound): { positive: boolean; derivation: Derivation } | undefined {
    if (isReflexive(atom)) return { positive: true, derivation: { rule: "reflexivity", atom } };
    let derivation: Derivation | undefined;
    for (const kept of this.#units.of(atom)) {
      if (kept.isRetired) continue;
      const [{ positive, atom: pattern }] = kept.clause.literals;
      matches(this.trail, pattern, atom, () => Boolean((derivation = matched(kept))));
      if (derivation) return { positive, derivation };
    }
    return undefined;
  }

  /** The innermost rewriting step below the root of `tree`. */
  #stepWithin(tree: Compound): Step | undefined {
    for (const arg of tree.args) {
      if (!arg.functor || this.#normal.has(arg)) continue;
      this.trail.steps++;
      const step = this.#stepWithin(arg) ?? this.#stepAt(arg);
      if (step) return step;
      this.#normal.add(arg);
    }
    return undefined;
  }

  #stepAt(tree: Compound): Step | undefined {
    const { trail } = this;
    const mark = trail.mark;
    for (const { kept, equation, isOriented } of this.#rewrites.of(tree)) {
      const used =
        !kept.isRetired && trail.match(equation.args[0], tree) && mapArguments(equation, settled);
      const step = used &&
        (isOriented || greater(tree, used.args[1])) && { equation: used, source: matched(kept) };
      trail.undo(mark);
      if (step) return step;
    }
    return undefined;
  }
}

/** The instance of a clause that a match has just bound. */
function matched({ clause, unknowns }: Kept): Derivation {
  return instance(clause.derivation, unknowns, unknowns.map(settled));
}

/** x ≠ t ∨ C  ⟹  t ≠ t ∨ C[t/x],  where x is not in t */
function withoutDefinitions(clause: Clause): Clause {
  for (const { positive, atom } of clause.literals) {
    if (positive || !atom.functor.isEquality) continue;
    const [x, t] = atom.args[0].functor ? atom.args.toReversed() : atom.args;
    if (x.functor || occurs(x, t)) continue;
    const replace = mapUnknowns((unknown): Tree => (unknown === x ? t : unknown));
    return withoutDefinitions({
      literals: clause.literals.map((literal) => mapLiteral(literal, replace)),
      derivation: instance(clause.derivation, [x], [t]),
      fromGoal: clause.fromGoal,
    });
  }
  return clause;
}
