/** The sorted first-order terms that the searches work on. Nothing here is trusted. */
import type { Term, Type } from "../../../kernel/index.ts";

export interface Functor {
  /** Counts up in order of appearance, and so serves as a precedence. */
  readonly id: number;
  /** What is applied to the arguments; `undefined` applies the first argument to the second. */
  readonly head: Term | undefined;
  readonly argumentSorts: readonly Type[];
  readonly sort: Type;
  readonly isEquality: boolean;
}

export interface Unknown {
  readonly functor: undefined;
  readonly sort: Type;
  /** Older unknowns have smaller serials. */
  readonly serial: number;
  binding: Tree | undefined;
}

export interface Compound {
  readonly functor: Functor;
  readonly args: readonly Tree[];
  /** The number of nodes, with no regard to bindings. */
  readonly weight: number;
  readonly isGround: boolean;
}

export type Tree = Unknown | Compound;

export function compound(functor: Functor, args: readonly Tree[]): Compound {
  let weight = 1;
  let isGround = true;
  for (const arg of args) {
    weight += weightOf(arg);
    isGround &&= arg.functor !== undefined && arg.isGround;
  }
  return { functor, args, weight, isGround };
}

export function weightOf(tree: Tree): number {
  return tree.functor ? tree.weight : 1;
}

export function sortOf(tree: Tree): Type {
  return tree.functor ? tree.functor.sort : tree.sort;
}

/** What `tree` stands for once the bindings at its root are followed. */
export function follow(tree: Tree): Tree {
  let end = tree;
  while (!end.functor && end.binding) end = end.binding;
  return end;
}

/** Whether two trees are the same under the present bindings. */
export function same(first: Tree, second: Tree): boolean {
  const a = follow(first);
  const b = follow(second);
  if (a === b) return true;
  if (!a.functor || a.functor !== b.functor) return false;
  for (let i = 0; i < a.args.length; i++) if (!same(a.args[i], b.args[i])) return false;
  return true;
}

export function occurs(unknown: Unknown, within: Tree): boolean {
  const tree = follow(within);
  if (!tree.functor) return tree === unknown;
  return !tree.isGround && tree.args.some((arg) => occurs(unknown, arg));
}

/** `tree` with `change` applied to its arguments. What does not change is kept. */
export function mapArguments(tree: Compound, change: (arg: Tree) => Tree): Compound {
  let args: Tree[] | undefined;
  for (let i = 0; i < tree.args.length; i++) {
    const arg = change(tree.args[i]);
    if (arg !== tree.args[i]) (args ??= tree.args.slice())[i] = arg;
  }
  return args ? compound(tree.functor, args) : tree;
}

/** The function that replaces each unknown by its image, all at once. */
export function mapUnknowns(imageOf: (unknown: Unknown) => Tree): (tree: Tree) => Tree {
  return function image(tree): Tree {
    if (!tree.functor) return imageOf(tree);
    return tree.isGround ? tree : mapArguments(tree, image);
  };
}

/** `tree` with every occurrence of `from` below its root replaced by `to`. */
export function replaceWithin(tree: Compound, from: Tree, to: Tree): Compound {
  if (tree.weight <= weightOf(from)) return tree;
  return mapArguments(tree, (arg) => {
    if (same(arg, from)) return to;
    return arg.functor ? replaceWithin(arg, from, to) : arg;
  });
}

export function visitSubtrees(tree: Tree, visit: (subtree: Tree) => void): void {
  visit(tree);
  if (tree.functor) for (const arg of tree.args) visitSubtrees(arg, visit);
}
