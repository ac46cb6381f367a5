/** A clause as saturation keeps it, with what is worked out once about it. */
import { instance, mapLiteral, readings, unknownsOf, type Clause, type Literal } from "./clause.ts";
import { greater, outweighs } from "./order.ts";
import { visitSubtrees, type Compound, type Tree, type Unknown } from "./term.ts";
import type { Trail } from "./trail.ts";

/** No two of these share an unknown. */
export class Kept {
  isRetired = false;
  readonly unknowns: readonly Unknown[];
  /** One of 30 bits for each functor. A clear bit proves absence. */
  readonly functorBits: number;

  constructor(readonly clause: Clause) {
    this.unknowns = unknownsOf(clause.literals);
    this.functorBits = functorBitsOf(clause.literals);
  }

  /** The clause as it is now bound, in the new unknowns of `copy`. */
  instance(copy: (tree: Tree) => Tree): Clause {
    const { literals, derivation, fromGoal } = this.clause;
    return {
      literals: literals.map((literal) => mapLiteral(literal, copy)),
      derivation: instance(derivation, this.unknowns, this.unknowns.map(copy)),
      fromGoal,
    };
  }

  /** The literals that inferences may use: the largest, or one of them if it is negative. */
  eligible(): Literal[] {
    const { literals } = this.clause;
    const largest = literals.filter(
      (literal) => !literals.some((other) => outweighs(other, literal)),
    );
    const negative = largest.filter(({ positive }) => !positive);
    if (negative.length === 0) return largest;
    return [
      negative.reduce((best, literal) => (literal.atom.weight > best.atom.weight ? literal : best)),
    ];
  }

  /** Whether an instance of this clause is part of `other`, with no two literals merged. */
  subsumes(other: Kept, trail: Trail): boolean {
    const [mine, theirs] = [this.clause.literals, other.clause.literals];
    if (mine.length > theirs.length || (this.functorBits & ~other.functorBits) !== 0) return false;
    const from = (index: number, targets: readonly Literal[]): boolean => {
      if (index === mine.length) return true;
      const { positive, atom } = mine[index];
      return targets.some(
        (target, i) =>
          target.positive === positive &&
          matches(trail, atom, target.atom, () => from(index + 1, targets.toSpliced(i, 1))),
      );
    };
    return from(0, theirs);
  }
}

/** Whether `pattern` matches `atom`, either way round, so that `proceed` agrees. Binds nothing. */
export function matches(
  trail: Trail,
  pattern: Compound,
  atom: Compound,
  proceed: () => boolean,
): boolean {
  if (pattern.functor !== atom.functor || pattern.weight > atom.weight) return false;
  const mark = trail.mark;
  return readings(atom).some((reading) => {
    const isMatch = trail.match(pattern, reading) && proceed();
    trail.undo(mark);
    return isMatch;
  });
}

function functorBitsOf(literals: readonly Literal[]): number {
  let bits = 0;
  for (const { atom } of literals) {
    visitSubtrees(atom, ({ functor }) => (bits |= functor ? 1 << (functor.id % 30) : 0));
  }
  return bits;
}

/** The readings of an equation from which its left side may be the larger. */
export function orientations(equation: Compound): Compound[] {
  return readings(equation).filter(({ args: [from, to] }) => !greater(to, from));
}
