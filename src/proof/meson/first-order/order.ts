/** The Knuth–Bendix order, with every symbol of weight one. It takes no notice of bindings. */
import type { Literal } from "./clause.ts";
import { same, weightOf, type Functor, type Tree, type Unknown } from "./term.ts";

export function greater(a: Tree, b: Tree): boolean {
  if (!a.functor || a.weight < weightOf(b) || !coversUnknowns(a, b)) return false;
  if (!b.functor || a.weight > b.weight) return true;
  if (a.functor !== b.functor) return precedes(b.functor, a.functor);
  const place = a.args.findIndex((arg, i) => !same(arg, b.args[i]));
  return place >= 0 && greater(a.args[place], b.args[place]);
}

/** An equation is as large as its larger side. */
export function outweighs(first: Literal, second: Literal): boolean {
  const sides = sidesOf(first);
  return sidesOf(second).every((b) => sides.some((a) => greater(a, b)));
}

function sidesOf({ atom }: Literal): readonly Tree[] {
  return atom.functor.isEquality ? atom.args : [atom];
}

function precedes(f: Functor, g: Functor): boolean {
  return (f.argumentSorts.length - g.argumentSorts.length || f.id - g.id) < 0;
}

/** Whether each unknown occurs in `a` at least as often as in `b`. */
function coversUnknowns(a: Tree, b: Tree): boolean {
  const wanted = occurrences(b, []);
  if (wanted.length === 0) return true;
  const available = occurrences(a, []);
  return wanted.every((unknown) => {
    const index = available.indexOf(unknown);
    if (index >= 0) available[index] = undefined;
    return index >= 0;
  });
}

function occurrences(tree: Tree, found: (Unknown | undefined)[]): (Unknown | undefined)[] {
  if (!tree.functor) found.push(tree);
  else if (!tree.isGround) for (const arg of tree.args) occurrences(arg, found);
  return found;
}
