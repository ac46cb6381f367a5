// Chooses a meaning for each overloaded name. The answer is the one that HOL4 finds by trying every
// combination in order. Here each choice at once rules out what no longer fits the names that share
// a hole with it, and a dead end goes straight back to the last choice that had a part in it.
import { intern } from "../../kernel/index.ts";
import type { Meaning } from "../scope/meaning.ts";
import { freshImages, leavesOf, typeOfMeaning, type Slot, type Use } from "./preterm.ts";
import { someHole, type Hole } from "./pretype.ts";
import type { Unifier } from "./unifier.ts";

/** The search is NP-hard at worst. No honest term comes near this many dead ends. */
const DEAD_END_LIMIT = 10_000;

/** An overloaded name, with what the search knows of it. */
interface Problem {
  readonly use: Use;
  /** How many choices had been made when one last changed its type. */
  depth: number;
  isQueued: boolean;
}

interface Choice {
  /** An index into the problems that were left open, in order. */
  readonly index: number;
  readonly untried: Meaning[];
  readonly holeMark: number;
  readonly changeMark: number;
}

export interface Failure {
  readonly kind: "no-fit" | "too-hard";
  readonly use: Use;
}

/** Leaves each of `uses`, which are in `roots`, with one meaning, or finds one that fits none. */
export function resolveOverloads(
  uses: readonly Use[],
  roots: readonly Slot[],
  unifier: Unifier,
): Failure | undefined {
  return uses.length === 0 ? undefined : new Search(unifier).run(uses, roots);
}

class Search {
  readonly #unifier: Unifier;
  readonly #watchers = new Map<Hole, Problem[]>();
  readonly #queue: Problem[] = [];
  readonly #choices: Choice[] = [];
  readonly #changes: { problem: Problem; meanings: readonly Meaning[]; depth: number }[] = [];

  constructor(unifier: Unifier) {
    this.#unifier = unifier;
  }

  run(uses: readonly Use[], roots: readonly Slot[]): Failure | undefined {
    const problems = uses.map((use): Problem => ({ use, depth: 0, isQueued: false }));
    for (const problem of problems) this.#wake(problem);
    const misfit = this.#propagate();
    if (misfit) return { kind: "no-fit", use: misfit };
    const open = problems.filter(({ use }) => use.images === undefined);
    return this.#search(open.length < 2 ? open : inTermOrder(open, roots));
  }

  #search(open: readonly Problem[]): Failure | undefined {
    let deadEnds = 0;
    for (let index = 0; index < open.length; index++) {
      const { meanings, images } = open[index].use;
      if (images !== undefined) continue;
      const [holeMark, changeMark] = [this.#unifier.filled.length, this.#changes.length];
      let choice: Choice = { index, untried: meanings.toReversed(), holeMark, changeMark };
      this.#choices.push(choice);
      while (!this.#tryNext(choice, open[choice.index])) {
        const { use } = open[choice.index];
        if (++deadEnds > DEAD_END_LIMIT) return { kind: "too-hard", use };
        const entangled = this.#entangledWith(open[choice.index]);
        const depth = [...entangled].reduce((deepest, { depth }) => Math.max(deepest, depth), 0);
        if (depth === 0) return this.#explain(open.filter((problem) => entangled.has(problem)));
        this.#choices.length = depth;
        choice = this.#choices[depth - 1];
      }
      index = choice.index;
    }
    return undefined;
  }

  /** Goes back to `choice`, and on with its next meaning that nothing contradicts outright. */
  #tryNext(choice: Choice, problem: Problem): boolean {
    for (;;) {
      this.#undo(choice);
      const meaning = choice.untried.pop();
      if (meaning === undefined) return false;
      if (this.#choose(problem, meaning) === undefined) return true;
    }
  }

  /** These problems have no solution. Blames the one that their first choices leave no meaning. */
  #explain(problems: readonly Problem[]): Failure {
    let misfit: Use | undefined;
    for (const problem of problems) {
      const { meanings, images } = problem.use;
      if (images === undefined) misfit ??= this.#choose(problem, meanings[0]);
    }
    return { kind: "no-fit", use: misfit ?? problems[0].use };
  }

  #choose(problem: Problem, meaning: Meaning): Use | undefined {
    this.#remember(problem);
    this.#commit(problem.use, meaning);
    return this.#propagate();
  }

  /** Narrows the queued problems, and those that this affects. Gives one that has no meaning left. */
  #propagate(): Use | undefined {
    let misfit: Use | undefined;
    for (const problem of this.#queue) {
      problem.isQueued = false;
      if (misfit === undefined && !this.#narrow(problem)) misfit = problem.use;
    }
    this.#queue.length = 0;
    return misfit;
  }

  #narrow(problem: Problem): boolean {
    const { use } = problem;
    const fitting = use.meanings.filter((meaning) => this.#fits(use, meaning));
    if (fitting.length === 0) return false;
    this.#remember(problem);
    if (fitting.length === 1) this.#commit(use, fitting[0]);
    else {
      use.meanings = fitting;
      someHole(use.type, (hole) => {
        intern(this.#watchers, hole, () => []).push(problem);
        return false;
      });
    }
    return true;
  }

  #fits(use: Use, meaning: Meaning): boolean {
    const mark = this.#unifier.filled.length;
    const type = typeOfMeaning(meaning, freshImages(meaning));
    const clash = this.#unifier.unify(type, use.type, use.place);
    this.#unifier.undoTo(mark);
    return clash === undefined;
  }

  #commit(use: Use, meaning: Meaning): void {
    const { filled } = this.#unifier;
    const mark = filled.length;
    use.meanings = [meaning];
    use.images = freshImages(meaning);
    this.#unifier.unify(typeOfMeaning(meaning, use.images), use.type, use.place);
    for (let i = mark; i < filled.length; i++) {
      for (const watcher of this.#watchers.get(filled[i]) ?? []) this.#wake(watcher);
    }
  }

  #wake(problem: Problem): void {
    if (problem.isQueued || problem.use.images !== undefined) return;
    problem.isQueued = true;
    this.#queue.push(problem);
  }

  #remember(problem: Problem): void {
    if (this.#choices.length === 0) return;
    this.#changes.push({ problem, meanings: problem.use.meanings, depth: problem.depth });
    problem.depth = this.#choices.length;
  }

  #undo({ holeMark, changeMark }: Choice): void {
    this.#unifier.undoTo(holeMark);
    for (const { problem, meanings, depth } of this.#changes.splice(changeMark).reverse()) {
      problem.use.meanings = meanings;
      problem.use.images = undefined;
      problem.depth = depth;
    }
  }

  /** The open problems that a path of shared holes leads to. */
  #entangledWith(start: Problem): Set<Problem> {
    const problems = new Set([start]);
    const holes = new Set<Hole>();
    const follow = (hole: Hole): boolean => {
      for (const watcher of holes.has(hole) ? [] : (this.#watchers.get(hole) ?? [])) {
        if (watcher.use.images === undefined) problems.add(watcher);
      }
      holes.add(hole);
      return false;
    };
    for (const { use } of problems) someHole(use.type, follow);
    return problems;
  }
}

function inTermOrder(problems: readonly Problem[], roots: readonly Slot[]): Problem[] {
  const byUse = new Map<unknown, Problem>(problems.map((problem) => [problem.use, problem]));
  return leavesOf(roots).flatMap((leaf) => byUse.get(leaf) ?? []);
}
