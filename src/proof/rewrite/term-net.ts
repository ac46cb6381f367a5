import { intern, type Constant, type Term, type Var } from "../../kernel/index.ts";
import { stripApp } from "../../terms/index.ts";

/** Patterns are told apart by this many symbols at most; matching does the rest. */
const KEY_LENGTH = 16;

type Head = Constant | Var | "abstraction";

interface Branch<Value> {
  /** Oldest first. */
  readonly values: Value[];
  /** By head, and then by the number of arguments. */
  symbols?: Map<Head, Branch<Value>[]>;
  anything?: Branch<Value>;
}

/** The subterms still to be read, in prefix order. */
interface Pending {
  readonly term: Term;
  readonly rest: Pending | undefined;
}

/**
 * A discrimination tree: it finds the values whose patterns may match a term, first-order or
 * higher-order, without looking at the others.
 */
export class TermNet<Value> {
  readonly #root: Branch<Value> = emptyBranch();

  /** The variables in `fixed` stand for themselves. */
  add(pattern: Term, value: Value, fixed?: ReadonlySet<Var>): void {
    let branch = this.#root;
    let pending: Pending | undefined = { term: pattern, rest: undefined };
    let literals = fixed;
    for (let length = 0; pending && length < KEY_LENGTH; length++) {
      const [head, args] = stripApp(pending.term);
      // From here on a variable may be a bound one, which a term is free to call otherwise.
      if (head.kind === "abs") literals = undefined;
      if (head.kind === "var" && !literals?.has(head)) {
        branch = branch.anything ??= emptyBranch();
        pending = pending.rest;
      } else {
        const byCount = intern((branch.symbols ??= new Map()), symbolOf(head), () => []);
        branch = byCount[args.length] ??= emptyBranch();
        pending = withParts(pending.term, pending.rest);
      }
    }
    branch.values.push(value);
  }

  /** The most specific patterns come first, and the newest among equals. */
  candidates(term: Term): Value[] {
    const found: Value[] = [];
    collect(this.#root, { term, rest: undefined }, found);
    return found;
  }
}

function collect<Value>(branch: Branch<Value>, pending: Pending | undefined, found: Value[]): void {
  if (pending && branch.symbols) {
    let head = pending.term;
    let count = 0;
    for (; head.kind === "app"; head = head.rator) count++;
    const next = branch.symbols.get(symbolOf(head))?.[count];
    if (next) collect(next, withParts(pending.term, pending.rest), found);
  }
  if (pending && branch.anything) collect(branch.anything, pending.rest, found);
  for (let i = branch.values.length - 1; i >= 0; i--) found.push(branch.values[i]);
}

function emptyBranch<Value>(): Branch<Value> {
  return { values: [] };
}

function symbolOf(head: Term): Head {
  if (head.kind === "const") return head.constant;
  return head.kind === "var" ? head : "abstraction";
}

function withParts(term: Term, rest: Pending | undefined): Pending | undefined {
  let pending = rest;
  let head = term;
  for (; head.kind === "app"; head = head.rator) pending = { term: head.rand, rest: pending };
  return head.kind === "abs" ? { term: head.body, rest: pending } : pending;
}
