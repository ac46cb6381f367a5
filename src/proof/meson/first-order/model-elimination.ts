/**
 * Model elimination: a Prolog-like search over the contrapositives of the clauses, in which a
 * goal may also be closed against the opposite of one of its ancestors. The size of the proof is
 * bounded, and the caller raises the bound step by step.
 */
import { intern } from "../../../kernel/index.ts";
import { instance, mapLiteral, readings, resolution, sameAtom, unknownsOf } from "./clause.ts";
import type { Clause, Derivation, Literal } from "./clause.ts";
import { follow, mapUnknowns } from "./term.ts";
import type { Compound, Functor, Tree, Unknown } from "./term.ts";
import { settled, type Trail } from "./trail.ts";

/** A clause read as a way to close `head`'s opposite. */
interface Rule {
  readonly clause: Clause;
  readonly unknowns: readonly Unknown[];
  readonly head: Compound | undefined;
  readonly body: readonly Literal[];
}

/** A literal to be refuted. */
interface Goal {
  readonly literal: Literal;
  readonly parent: Goal | undefined;
  /** How it was last closed; `undefined` if against an ancestor. */
  extension: Extension | undefined;
}

interface Extension {
  readonly rule: Rule;
  readonly images: readonly Tree[];
  readonly subgoals: readonly Goal[];
}

/** Is given how much of the size is left, and says whether to stop. */
type Continuation = (left: number) => boolean;

export class ModelElimination {
  inferences = 0;
  readonly #starts: Rule[] = [];
  /** For goals that are negative, and positive. */
  readonly #rules = [new Map<Functor, Rule[]>(), new Map<Functor, Rule[]>()];
  #limit = 0;
  #wasCutShort = true;

  constructor(
    clauses: readonly Clause[],
    private readonly trail: Trail,
    private readonly tick: () => void,
  ) {
    for (const clause of clauses.toSorted((a, b) => a.literals.length - b.literals.length)) {
      const { literals } = clause;
      const unknowns = unknownsOf(literals);
      // Every refutation uses a clause with no positive literal.
      if (!literals.some(({ positive }) => positive))
        this.#starts.push({ clause, unknowns, head: undefined, body: literals });
      literals.forEach(({ positive, atom }, i) => {
        const rules = intern(this.#rules[Number(!positive)], atom.functor, (): Rule[] => []);
        for (const head of readings(atom))
          rules.push({ clause, unknowns, head, body: literals.toSpliced(i, 1) });
      });
    }
    this.#starts.sort((a, b) => Number(b.clause.fromGoal) - Number(a.clause.fromGoal));
  }

  /** Whether the last search never met its bound, so that there is no proof of any size. */
  get isExhausted(): boolean {
    return !this.#wasCutShort;
  }

  /** A refutation with at most `size` subgoals, unless the trail's count of steps reaches `limit`. */
  search(size: number, limit: number): Derivation | undefined {
    this.#limit = limit;
    this.#wasCutShort = false;
    const mark = this.trail.mark;
    let refutation: Derivation | undefined;
    for (const rule of this.#starts) {
      const start = extensionBy(rule, this.#renaming(rule), undefined);
      const finish = (): boolean => Boolean((refutation = derivationOf(start)));
      if (this.#solveAll(start.subgoals, size, finish)) break;
    }
    this.trail.undo(mark);
    return refutation;
  }

  #renaming({ unknowns }: Rule): Unknown[] {
    return unknowns.map(({ sort }) => this.trail.fresh(sort));
  }

  /** One half of the goals can do with half of the size, so each half in turn is tried on that. */
  #solveAll(goals: readonly Goal[], size: number, proceed: Continuation): boolean {
    if (goals.length === 0) return proceed(size);
    if (goals.length === 1) return this.#solve(goals[0], size, proceed);
    const [front, back] = [goals.slice(0, goals.length >> 1), goals.slice(goals.length >> 1)];
    const half = size >> 1;
    const rest = size - half;
    return (
      this.#solveAll(front, half, (left) => this.#solveAll(back, rest + left, proceed)) ||
      this.#solveAll(back, half, (left) =>
        // The first attempt has seen the proofs of `front` that fit in `half`.
        this.#solveAll(front, rest + left, (spare) => rest + left - spare > half && proceed(spare)),
      )
    );
  }

  #solve(goal: Goal, size: number, proceed: Continuation): boolean {
    const { trail } = this;
    const { positive, atom } = goal.literal;
    const { mark, serial } = trail;
    for (let above = goal.parent; above; above = above.parent) {
      if (above.literal.positive === positive && sameAtom(above.literal.atom, atom)) return false;
    }
    // Once a solution that binds nothing has led nowhere, only a smaller one is of any use.
    let tried = -1;
    const resume: Continuation = (left) => {
      if (left <= tried) return false;
      if (!trail.hasBoundOlder(mark, serial)) tried = left;
      return proceed(left);
    };

    goal.extension = undefined;
    for (let above = goal.parent; above; above = above.parent) {
      if (above.literal.positive === positive || above.literal.atom.functor !== atom.functor)
        continue;
      for (const reading of readings(above.literal.atom)) {
        if (trail.unify(atom, reading) && resume(size)) return true;
        trail.undo(mark);
      }
    }
    for (const rule of this.#rules[Number(positive)].get(atom.functor) ?? []) {
      const left = size - rule.body.length;
      if (left <= tried) {
        this.#wasCutShort ||= left < 0;
        break;
      }
      if (!rule.head || !mayUnify(rule.head, atom)) continue;
      const images = this.#renaming(rule);
      if (trail.unify(atom, renamer(rule, images)(rule.head))) {
        this.tick();
        this.inferences++;
        if (trail.steps >= this.#limit) return (this.#wasCutShort = true);
        goal.extension = extensionBy(rule, images, goal);
        if (this.#solveAll(goal.extension.subgoals, left, resume)) return true;
      }
      trail.undo(mark);
    }
    return false;
  }
}

/** A quick test, which takes every unknown of `pattern` for a different one. */
function mayUnify(pattern: Tree, other: Tree): boolean {
  if (!pattern.functor) return true;
  const tree = follow(other);
  if (!tree.functor) return true;
  if (pattern.functor !== tree.functor) return false;
  for (let i = 0; i < tree.args.length; i++)
    if (!mayUnify(pattern.args[i], tree.args[i])) return false;
  return true;
}

function renamer({ unknowns }: Rule, images: readonly Tree[]): (tree: Tree) => Tree {
  return mapUnknowns((unknown) => images[unknowns.indexOf(unknown)]);
}

function extensionBy(rule: Rule, images: readonly Tree[], parent: Goal | undefined): Extension {
  const rename = renamer(rule, images);
  const subgoals = rule.body.map((literal) => ({
    literal: mapLiteral(literal, rename),
    parent,
    extension: undefined,
  }));
  return { rule, images, subgoals };
}

/** A goal that was closed against an ancestor stays in the clause until that one is resolved. */
function derivationOf({ rule, images, subgoals }: Extension): Derivation {
  return subgoals.reduce(
    (holder, { literal, extension }) =>
      extension
        ? resolution(mapLiteral(literal, settled), holder, derivationOf(extension))
        : holder,
    instance(rule.clause.derivation, rule.unknowns, images.map(settled)),
  );
}
