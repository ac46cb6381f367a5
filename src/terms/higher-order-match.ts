import { aconv, freeVariables, inst, mkVar, primed, subst } from "../kernel/index.ts";
import type { Term, Var } from "../kernel/index.ts";
import { headOf, listMkAbs, listMkApp, stripApp } from "./basic.ts";
import { Matcher, mentionsBound } from "./match.ts";
import type { Binders, Fixed, Match, Problem } from "./match.ts";
import { applyReducing, placeholders, replaceTerms } from "./replace.ts";
import { occursFree } from "./search.ts";
import { stripFunType } from "./types.ts";

export interface HigherOrderMatch extends Match {
  /** For variables of the pattern as it was given: how many redexes to contract where one is applied. */
  readonly redexes: ReadonlyMap<Var, number>;
  /** What the term calls the pattern's bound variables. */
  readonly boundNames: ReadonlyMap<string, string>;
}

/**
 * As `matchTerm`, but `P a₁ … aₙ`, for a variable P, matches any term once the arguments are known:
 * P becomes the term, abstracted over them. If they never become known it is matched first-order.
 */
export function matchHigherOrder(
  pattern: Term,
  term: Term,
  fixed?: Fixed,
): HigherOrderMatch | undefined {
  return new HigherOrderMatcher(fixed).match(pattern, term);
}

class HigherOrderMatcher extends Matcher {
  readonly #postponed: Problem[] = [];
  readonly #redexes = new Map<Var, number>();
  readonly #boundNames = new Map<string, string>();

  match(pattern: Term, term: Term): HigherOrderMatch | undefined {
    if (!this.solve([[pattern, term, undefined]])) return undefined;
    while (this.#postponed.length > 0) if (!this.#solveOnePostponed()) return undefined;
    const match = this.result();
    return match && { ...match, redexes: this.#redexes, boundNames: this.#boundNames };
  }

  protected override step(problem: Problem, pending: Problem[]): boolean {
    const [pattern, term, binders] = problem;
    if (
      pattern.kind === "abs" &&
      term.kind === "abs" &&
      !this.#boundNames.has(pattern.bound.name)
    ) {
      this.#boundNames.set(pattern.bound.name, term.bound.name);
    }
    const head = headOf(pattern);
    if (head === pattern || head.kind !== "var" || this.isFixed(head) || binderOf(head, binders)) {
      return super.step(problem, pending);
    }
    // With only bound variables for arguments there is one solution, so such a problem goes first.
    const isDetermined = stripApp(pattern)[1].every(
      (arg) => arg.kind === "var" && binderOf(arg, binders),
    );
    if (isDetermined) this.#postponed.unshift(problem);
    else this.#postponed.push(problem);
    return this.sameType(pattern, term);
  }

  #solveOnePostponed(): boolean {
    for (const [index, problem] of this.#postponed.entries()) {
      const [head, patterns] = stripApp(problem[0]);
      const args = this.#instances(patterns, problem);
      if (args && head.kind === "var" && this.#abstract(head, args, problem)) {
        this.#postponed.splice(index, 1);
        return true;
      }
    }
    const [problem] = this.#postponed.splice(0, 1);
    const parts: Problem[] = [];
    return super.step(problem, parts) && this.solve(parts);
  }

  /** What `patterns` stand for in the term, if all their variables are known by now. */
  #instances(patterns: readonly Term[], [, term, binders]: Problem): Term[] | undefined {
    const images = new Map<Var, Term>();
    for (const variable of freeVariables(patterns)) {
      const image = this.#imageOf(variable, term, binders);
      if (image?.type !== inst(this.types, variable).type) return undefined;
      images.set(mkVar(variable.name, image.type), image);
    }
    return patterns.map((pattern) => subst(images, inst(this.types, pattern)));
  }

  #imageOf(variable: Var, term: Term, binders: Binders | undefined): Term | undefined {
    const binder = binderOf(variable, binders);
    if (!binder) {
      const image = this.isFixed(variable) ? variable : this.images.get(variable);
      return image && !mentionsBound(image, binders) ? image : undefined;
    }
    for (let inner = binders; inner && inner !== binder; inner = inner.outer) {
      // A shadowed variable cannot occur in the term, so any that does not will do.
      if (inner.inTerm === binder.inTerm)
        return primed(binder.inTerm, freeVariables([term, inner.inTerm]));
    }
    return binder.inTerm;
  }

  /** Makes `head` applied to `args` come to the term, and changes nothing if it cannot. */
  #abstract(head: Var, args: readonly Term[], [, term, binders]: Problem): boolean {
    const known = this.images.get(head);
    const image = known ?? functionOf(args, term, binders);
    if (!known && mentionsBound(image, binders)) return false;
    if (known && !acceptsArguments(known, args)) return false;
    const isLiteral = aconv(listMkApp(image, args), term);
    const count = isLiteral ? 0 : args.length;
    if ((this.#redexes.get(head) ?? count) !== count) return false;
    if (known && !isLiteral && !aconv(applyReducing(image, args), term)) return false;
    this.#redexes.set(head, count);
    return this.assign(head, image, binders);
  }
}

function binderOf(variable: Var, binders: Binders | undefined): Binders | undefined {
  let pair = binders;
  while (pair && pair.inPattern !== variable) pair = pair.outer;
  return pair;
}

function acceptsArguments(head: Term, args: readonly Term[]): boolean {
  const [domains] = stripFunType(head.type);
  return args.every((arg, i) => arg.type === domains[i]);
}

/** A function that takes `args` to `term`: `f` if the term is `f args`, or else an abstraction. */
function functionOf(args: readonly Term[], term: Term, binders: Binders | undefined): Term {
  let head = term;
  let left = args.length;
  for (; left > 0 && head.kind === "app" && aconv(head.rand, args[left - 1]); left--)
    head = head.rator;
  if (left === 0 && !mentionsBound(head, binders) && !args.some((arg) => occursFree(arg, head)))
    return head;
  if (args.every((arg) => arg.kind === "var")) return listMkAbs(args, term);
  const holes = placeholders(args, [term]);
  return listMkAbs(
    holes,
    replaceTerms(
      args.map((arg, i) => [arg, holes[i]]),
      term,
    ),
  );
}
