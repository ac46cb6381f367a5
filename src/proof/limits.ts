/** What keeps the work on a very large problem from growing with the square of its size. */
import { HolError, walk, type Term } from "../kernel/index.ts";
import { destAbs, destApp } from "../terms/index.ts";
import type { Context } from "../theory/context.ts";

/** Each assumption is compared with the others, and some tactics simplify each by all the rest. */
const MOST_ASSUMPTIONS = 2_000;

/** Each part of an application or of a run of binders is looked at with all that it holds. */
const LONGEST_RUN = 2_000;

/** A goal has outgrown a limit. No tactical takes that for a failure, after which it could go on. */
export class LimitError extends HolError {}

export function checkAssumptions(origin: string, count: number): void {
  if (count <= MOST_ASSUMPTIONS) return;
  throw new LimitError(origin, `too many assumptions: the limit is ${MOST_ASSUMPTIONS}`);
}

/** Refuses a term with too many arguments to one function, or too many binders in a row. */
export function checkRuns(origin: string, root: Term): void {
  const check = (what: string, start: Term, next: (term: Term) => Term | undefined): void => {
    let length = 0;
    for (let rest = next(start); rest; rest = next(rest)) {
      if (++length <= LONGEST_RUN) continue;
      throw new LimitError(origin, `too many ${what}: the limit is ${LONGEST_RUN}`);
    }
  };
  walk(root, (term) => {
    if (term.size <= LONGEST_RUN) return false;
    check("arguments to one function", term, (rest) => destApp(rest)?.[0]);
    check("binders in a row", term, (rest) => destAbs(rest.kind === "app" ? rest.rand : rest)?.[1]);
    return true;
  });
}

const MOST_SHOWN = 40;

/** A failure that shows some terms, or the first of very many. */
export function refusalShowing(origin: string, reason: string, terms: readonly Term[]): HolError {
  const remark = terms.length > MOST_SHOWN ? ` (the first ${MOST_SHOWN} of ${terms.length})` : "";
  return new HolError(origin, reason + remark, ...terms.slice(0, MOST_SHOWN));
}

/** The steps that one search may still take. */
export class Budget {
  #spent = 0;

  constructor(
    readonly origin: string,
    readonly context: Context,
    private readonly limit: number,
  ) {}

  spend(steps: number): void {
    this.context.tick();
    if ((this.#spent += steps) <= this.limit) return;
    throw new HolError(this.origin, `no answer within the limit of ${this.limit} steps`);
  }
}
