// What the unparser and the kinds of sugar say to each other.
import type { Rule } from "../../grammar/rule.ts";
import type { Term } from "../../kernel/index.ts";
import type { Term as Tree } from "../../syntax/tree.ts";
import type { Unparser } from "./unparser.ts";

export type { Tree };

/** A term as a name applied to arguments: `¬(x = y)` is the call `≠ x y`. */
export interface Call {
  readonly term: Term;
  readonly head: Term;
  /** An abstraction has none, nor has a constant that no name stands for. */
  readonly name: string | undefined;
  readonly args: readonly Term[];
}

/** A way to write the head of a call together with its first `arity` arguments. */
export interface Form {
  readonly arity: number;
  /** Set when the form is just this rule, so that a run of one infix can be built by a loop. */
  readonly rule?: Rule;
  /** The form with its type made plain, where that takes less than an annotation. */
  readonly typed?: Tree;
  build(place: Place): Tree;
}

/** Where a term stands, which decides the parentheses of custom. A rule means as its operand. */
export type Place = "top" | "enclosed" | "function" | "argument" | Rule;

/** Only `build` may turn subterms into trees, as a form may be found and then not used. */
export type Recogniser = (call: Call, unparser: Unparser) => Form | undefined;

/** The part of a call's term that a form of this arity writes. */
export function prefixOf({ term, args }: Call, arity: number): Term {
  let prefix = term;
  for (let n = args.length; n > arity && prefix.kind === "app"; n--) prefix = prefix.rator;
  return prefix;
}
