import { SourceError } from "../../syntax/diagnostic.ts";
import { spanAt, type Place } from "./place.ts";
import { originOf, resolve, someHole, type Hole, type PreType } from "./pretype.ts";

/** The types in `I I … I` double at each step, and even shared they take quadratic work. */
const MOST_SEARCHED = 10_000_000;

/** Why two types cannot be made equal, and which place, if any, gave each its offending part. */
export interface Clash {
  /** One type would have to contain the other. */
  readonly isCircular: boolean;
  readonly foundOrigin: Place | undefined;
  readonly expectedOrigin: Place | undefined;
}

/** Fills holes, and remembers the order in which it did, so that it can empty them again. */
export class Unifier {
  readonly filled: Hole[] = [];
  #holesSearched = 0;

  /** Makes the types equal on account of `place`, or says why not and leaves them as they were. */
  unify(found: PreType, expected: PreType, place: Place): Clash | undefined {
    const mark = this.filled.length;
    const clash = this.#unify(found, expected, place, undefined, undefined);
    if (clash) this.undoTo(mark);
    return clash;
  }

  undoTo(mark: number): void {
    while (this.filled.length > mark) (this.filled.pop() as Hole).value = undefined;
  }

  fill(hole: Hole, value: PreType, origin: Place | undefined): void {
    hole.value = value;
    hole.origin = origin;
    this.filled.push(hole);
  }

  /** Fills a hole that cannot occur in `type`. */
  fillUnseen(hole: Hole, type: PreType): void {
    this.fill(hole, resolve(type), originOf(type));
  }

  #unify(
    found: PreType,
    expected: PreType,
    place: Place,
    foundOrigin: Place | undefined,
    expectedOrigin: Place | undefined,
  ): Clash | undefined {
    for (;;) {
      for (; found.kind === "hole" && found.value; found = found.value) {
        foundOrigin = found.origin ?? foundOrigin;
      }
      for (; expected.kind === "hole" && expected.value; expected = expected.value) {
        expectedOrigin = expected.origin ?? expectedOrigin;
      }
      if (found === expected) return undefined;
      if (found.kind === "hole" || expected.kind === "hole") {
        const origin = (found.kind === "hole" ? expectedOrigin : foundOrigin) ?? place;
        if (this.#join(found, expected, origin)) return undefined;
        return { isCircular: true, foundOrigin, expectedOrigin };
      }
      if (
        found.kind === "variable" ||
        expected.kind === "variable" ||
        found.operator !== expected.operator
      ) {
        return { isCircular: false, foundOrigin, expectedOrigin };
      }
      const last = found.args.length - 1;
      for (let i = 0; i < last; i++) {
        const clash = this.#unify(
          found.args[i],
          expected.args[i],
          place,
          foundOrigin,
          expectedOrigin,
        );
        if (clash) return clash;
      }
      found = found.args[last];
      expected = expected.args[last];
    }
  }

  /** Fills whichever of the two is a hole with the other, unless the other contains it. */
  #join(a: PreType, b: PreType, origin: Place): boolean {
    if (a.kind !== "hole") return this.#join(b, a, origin);
    if (b.kind === "hole") {
      if (a.rank === b.rank) b.rank++;
      if (a.rank < b.rank) this.fill(a, b, undefined);
      else this.fill(b, a, undefined);
      return true;
    }
    if (b.kind === "compound" && this.#occurs(a, b, origin)) return false;
    this.fill(a, b, origin);
    return true;
  }

  #occurs(hole: Hole, type: PreType, place: Place): boolean {
    if (this.#holesSearched > MOST_SEARCHED) {
      const limit = `the limit is ${MOST_SEARCHED} steps of inference`;
      throw new SourceError(`the types here are too large: ${limit}`, spanAt(place));
    }
    return someHole(type, (other) => {
      this.#holesSearched++;
      return other === hole;
    });
  }
}
