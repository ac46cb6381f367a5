/**
 * The order in which HOL4 lists a set of terms. Proofs that take the conditions of a termination
 * goal, or the hypotheses of an induction, one after another depend on it.
 */
import type { Term, Type, Var } from "../kernel/index.ts";

interface Binders {
  readonly variable: Var;
  readonly outer: Binders | undefined;
}

/** Two terms to compare, each under its own binders. */
type Pair = readonly [a: Term, overA: Binders | undefined, b: Term, overB: Binders | undefined];

const KINDS = ["var", "bound", "const", "app", "abs"];

export function compareAsHol4(first: Term, second: Term): number {
  const pending: Pair[] = [[first, undefined, second, undefined]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [a, overA, b, overB] = pair;
    if (a === b && overA === overB) continue;
    const [i, j] = [depthOf(a, overA), depthOf(b, overB)];
    const order = rankOf(a, i) - rankOf(b, j) || i - j || (i < 0 ? compareNodes(a, b) : 0);
    if (order !== 0) return order;
    if (a.kind === "app" && b.kind === "app") {
      pending.push([a.rand, overA, b.rand, overB], [a.rator, overA, b.rator, overB]);
    } else if (a.kind === "abs" && b.kind === "abs") {
      const inA = { variable: a.bound, outer: overA };
      const inB = { variable: b.bound, outer: overB };
      pending.push([a.body, inA, b.body, inB]);
    }
  }
  return 0;
}

/** How many binders lie between a variable and its own, or −1 for any other term. */
function depthOf(term: Term, binders: Binders | undefined): number {
  if (term.kind !== "var") return -1;
  for (let depth = 0; binders; binders = binders.outer, depth++) {
    if (binders.variable === term) return depth;
  }
  return -1;
}

function rankOf(term: Term, depth: number): number {
  return KINDS.indexOf(depth < 0 ? term.kind : "bound");
}

/** For two terms of one kind, without their parts. */
function compareNodes(a: Term, b: Term): number {
  if (a.kind === "abs" && b.kind === "abs") return compareTypes(a.bound.type, b.bound.type);
  if (a.kind === "app") return 0;
  return compareNames(nameOf(a), nameOf(b)) || compareTypes(a.type, b.type);
}

function nameOf(term: Term): string {
  if (term.kind === "const") return `${term.constant.name}\0${term.constant.theory}`;
  return term.kind === "var" ? term.name : "";
}

function compareTypes(a: Type, b: Type): number {
  if (a === b) return 0;
  if (a.kind === "variable") return b.kind === "variable" ? compareNames(a.name, b.name) : -1;
  if (b.kind === "variable") return 1;
  const byName = compareNames(a.operator.name, b.operator.name);
  if (a.operator !== b.operator)
    return byName || compareNames(a.operator.theory, b.operator.theory);
  return a.args.reduce((order, arg, i) => order || compareTypes(arg, b.args[i]), 0);
}

function compareNames(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
