/** Finding subterms, always from the top down. */
import { HolError, aconv, isFreeIn, walk, type Term, type Var } from "../kernel/index.ts";

/** Is given the variables bound above a subterm, innermost first, and the subterm. */
export type Probe<T> = (bound: readonly Var[], subterm: Term) => T | undefined;

/** The answers of `probe`, operator before operand. */
function* answers<T>(probe: Probe<T>, root: Term): Generator<T, undefined> {
  const pending: [readonly Var[], Term][] = [[[], root]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [bound, term] = next;
    const answer = probe(bound, term);
    if (answer !== undefined) yield answer;
    if (term.kind === "app") pending.push([bound, term.rand], [bound, term.rator]);
    else if (term.kind === "abs") pending.push([[term.bound, ...bound], term.body]);
  }
  return undefined;
}

export function genFindTerm<T>(probe: Probe<T>, term: Term): T | undefined {
  return answers(probe, term).next().value;
}

export function allAnswers<T>(probe: Probe<T>, term: Term): T[] {
  return [...answers(probe, term)];
}

/** As in HOL4, the answer that was found last comes first. */
export function genFindTerms<T>(probe: Probe<T>, term: Term): T[] {
  return allAnswers(probe, term).reverse();
}

/** The first answer of `action` for a subterm that passes `test`. */
export function bvkFindTerm<T>(
  test: (bound: readonly Var[], subterm: Term) => boolean,
  action: (subterm: Term) => T | undefined,
  term: Term,
): T | undefined {
  return genFindTerm(
    (bound, subterm) => (test(bound, subterm) ? action(subterm) : undefined),
    term,
  );
}

export function findTerm(test: (subterm: Term) => boolean, term: Term): Term | undefined {
  return genFindTerm((_, subterm) => (test(subterm) ? subterm : undefined), term);
}

/** Every occurrence of a subterm that passes `test`, last first. */
export function findTerms(test: (subterm: Term) => boolean, term: Term): Term[] {
  return genFindTerms((_, subterm) => (test(subterm) ? subterm : undefined), term);
}

/** The first term that `pick` finds in a subterm, and of which no variable is bound there. */
export function findFree(pick: (subterm: Term) => Term | undefined, root: Term): Term | undefined {
  return genFindTerm((bound, subterm) => {
    const found = pick(subterm);
    return found && !bound.some((variable) => isFreeIn(variable, found)) ? found : undefined;
  }, root);
}

export function findFreeTerm(test: (subterm: Term) => boolean, root: Term): Term | undefined {
  return findFree((subterm) => (test(subterm) ? subterm : undefined), root);
}

/** Whether `part` occurs in `term` with none of its variables bound. */
export function occursFree(part: Term, root: Term): boolean {
  if (part.kind === "var") return isFreeIn(part, root);
  let found = false;
  walk(root, (term) => {
    if (found || term.size < part.size) return false;
    found = aconv(term, part);
    return term.kind !== "abs" || !isFreeIn(term.bound, part);
  });
  return found;
}

/**
 * The way to a subterm that passes `test`: `l` for an operator, `r` for an operand, which is
 * tried first, and `b` for a body.
 */
export function findPath(test: (subterm: Term) => boolean, root: Term): string {
  const pending: [string, Term][] = [["", root]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [path, term] = next;
    if (test(term)) return path;
    if (term.kind === "app") pending.push([`${path}l`, term.rator], [`${path}r`, term.rand]);
    else if (term.kind === "abs") pending.push([`${path}b`, term.body]);
  }
  throw new HolError("find_path", "no subterm satisfies the predicate", root);
}

export function followPath(path: string, root: Term): Term {
  let term = root;
  for (const step of path) {
    if (step === "l" && term.kind === "app") term = term.rator;
    else if (step === "r" && term.kind === "app") term = term.rand;
    else if (step === "b" && term.kind === "abs") term = term.body;
    else throw new HolError("follow_path", `the step ${step} of ${path} leads nowhere`, term);
  }
  return term;
}
