import { HolError, isFreeIn, mkAbs, mkApp, mkVar, rebuild, subst, walk } from "../kernel/index.ts";
import type { Term, Var } from "../kernel/index.ts";
import { listMkApp } from "./basic.ts";
import { TermMap } from "./term-map.ts";

/** Every variable of some terms, free or bound. */
export function allVariables(terms: Iterable<Term>): Set<Var> {
  const variables = new Set<Var>();
  for (const root of terms) {
    walk(root, (term) => {
      if (term.kind === "var") variables.add(term);
      return true;
    });
  }
  return variables;
}

/** A variable of the type of each of `models`, with a name that is nowhere in `terms`. */
export function placeholders(models: readonly Term[], terms: Iterable<Term>): Var[] {
  const taken = new Set(Array.from(allVariables(terms), ({ name }) => name));
  let count = 0;
  return models.map(({ type }) => {
    while (taken.has(`v${count}`)) count++;
    return mkVar(`v${count++}`, type);
  });
}

/** Puts each image for its variable. Of two binders with one name the later counts, as it is the inner. */
export function substEach(variables: readonly Var[], images: readonly Term[], body: Term): Term {
  return subst(new Map(variables.map((variable, i) => [variable, images[i]])), body);
}

/** HOL's `subst`: replaces free occurrences of any terms, outermost first, and captures nothing. */
export function replaceTerms(
  replacements: readonly (readonly [redex: Term, residue: Term])[],
  root: Term,
): Term {
  const misfit = replacements.find(([redex, residue]) => redex.type !== residue.type);
  if (misfit) throw new HolError("subst", "a term and its replacement differ in type", ...misfit);
  const redexes = replacements.map(([redex]) => redex);
  const holes = placeholders(redexes, [root]);
  const template = withHoles(
    redexes.map((redex, i): [Term, Var] => [redex, holes[i]]).reverse(),
    root,
  );
  return substEach(
    holes,
    replacements.map(([, residue]) => residue),
    template,
  );
}

function withHoles(holes: readonly [Term, Var][], root: Term): Term {
  const holeFor = new TermMap(holes);
  return rebuild(root, (term) => {
    const hole = holeFor.get(term);
    if (hole || term.kind !== "abs") return hole;
    const stillFree = holes.filter(([redex]) => !isFreeIn(term.bound, redex));
    if (stillFree.length === holes.length) return undefined;
    const body = withHoles(stillFree, term.body);
    return body === term.body ? term : mkAbs(term.bound, body);
  });
}

/** A term of more nodes than this is shown by a few of the outermost. */
const HUGE = 20_000;
const NODES_SHOWN = 600;

/** `root` for showing: if it is huge, with a variable `…` for each part that is left out. */
export function abridged(root: Term): Term {
  let left = NODES_SHOWN;
  const start = (term: Term): Term => {
    if (term.size === 1) return term;
    if (left-- <= 0) return mkVar("…", term.type);
    if (term.kind === "abs") return mkAbs(term.bound, start(term.body));
    return term.kind === "app" ? mkApp(start(term.rator), start(term.rand)) : term;
  };
  return root.size > HUGE ? start(root) : root;
}

/** `head` applied to `args`, with the redexes that this makes contracted. */
export function applyReducing(head: Term, args: readonly Term[]): Term {
  const bindings = new Map<Var, Term>();
  let body = head;
  let used = 0;
  for (; body.kind === "abs" && used < args.length; body = body.body)
    bindings.set(body.bound, args[used++]);
  return listMkApp(subst(bindings, body), args.slice(used));
}
