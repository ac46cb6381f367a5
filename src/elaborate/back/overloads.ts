// Which of its names a constant, or a pattern headed by it, is shown by.
import { bindTypes, freeVariables, intern } from "../../kernel/index.ts";
import type { Const, Constant, Term, Var } from "../../kernel/index.ts";
import { headOf, stripAbs, stripApp } from "../../terms/basic.ts";
import { Matcher, type Problem } from "../../terms/match.ts";
import type { Meaning } from "../scope/meaning.ts";
import type { Scope } from "../scope/scope.ts";
import { DECIMAL_DIVISION, isInjection } from "../special-names.ts";
import { specificity } from "./types.ts";

/** A meaning `λparameters. head operands`. For a constant alone both lists are empty. */
interface Pattern {
  readonly meaning: Meaning;
  readonly parameters: readonly Var[];
  readonly head: Term;
  readonly operands: readonly Term[];
  /** The free variables of the meaning, which stand for themselves. */
  readonly fixed: ReadonlySet<Var>;
}

export interface Overload {
  readonly meaning: Meaning;
  readonly args: readonly Term[];
}

/** The patterns of one scope, found once for each type at which a constant is met. */
export class Overloads {
  static readonly #byScope = new WeakMap<Scope, Overloads>();
  readonly #scope: Scope;
  readonly #byConstant = new Map<Constant, readonly Pattern[]>();
  readonly #byInstance = new Map<Const, readonly Pattern[]>();

  private constructor(scope: Scope) {
    this.#scope = scope;
  }

  static of(scope: Scope): Overloads {
    return intern(Overloads.#byScope, scope, () => new Overloads(scope));
  }

  /** The usable meaning that covers the most operands, and of those leaves the least to fill in. */
  choose(
    head: Const,
    operands: readonly Term[],
    isUsable: (meaning: Meaning) => boolean,
  ): Overload | undefined {
    let best: { pattern: Pattern; args: Term[] } | undefined;
    for (const pattern of this.#patternsFor(head)) {
      const covered = pattern.operands.length;
      if (best && covered < best.pattern.operands.length) {
        // An overload on the empty name only keeps others of its length from being shown.
        if (best.pattern.meaning.name !== "") break;
        best = undefined;
      }
      if (covered > operands.length || !isUsable(pattern.meaning)) continue;
      if (covered === 0) return { meaning: pattern.meaning, args: operands };
      const args = argumentsFor(pattern, head, operands);
      if (args && (!best || weight(args) < weight(best.args))) best = { pattern, args };
    }
    if (!best) return undefined;
    const { pattern, args } = best;
    return { meaning: pattern.meaning, args: args.concat(operands.slice(pattern.operands.length)) };
  }

  #patternsFor(head: Const): readonly Pattern[] {
    let patterns = this.#byInstance.get(head);
    if (!patterns) {
      const all = intern(this.#byConstant, head.constant, () => this.#sorted(head.constant));
      patterns = all.filter((pattern) => bindTypes(pattern.head.type, head.type, new Map()));
      this.#byInstance.set(head, patterns);
    }
    return patterns;
  }

  /** Most operands first, then the most specific type, then the newest. */
  #sorted(constant: Constant): Pattern[] {
    return this.#scope
      .meaningsHeadedBy(constant)
      .flatMap((meaning) => patternOf(meaning) ?? [])
      .filter(({ head }) => head.kind === "const" && head.constant === constant)
      .sort(
        (a, b) =>
          b.operands.length - a.operands.length ||
          specificity(b.head.type) - specificity(a.head.type),
      );
  }
}

function patternOf(meaning: Meaning): Pattern | undefined {
  if (meaning.name === DECIMAL_DIVISION || isInjection(meaning.name)) return undefined;
  const [parameters, body] = stripAbs(meaning.term);
  const [head, operands] = stripApp(body);
  const used = freeVariables([body]);
  // Nothing in a term says what to write for a parameter that the pattern ignores.
  if (!parameters.every((parameter) => used.has(parameter))) return undefined;
  return { meaning, parameters, head, operands, fixed: freeVariables([meaning.term]) };
}

function argumentsFor(pattern: Pattern, head: Const, terms: readonly Term[]): Term[] | undefined {
  const { operands, parameters, fixed } = pattern;
  if (!operands.every((operand, i) => mayMatch(operand, terms[i]))) return undefined;
  const problems = operands.map((operand, i): Problem => [operand, terms[i], undefined]);
  const matcher = new ParameterMatcher({ variables: fixed });
  problems.push([pattern.head, head, undefined]);
  return matcher.solve(problems) ? matcher.imagesOf(parameters) : undefined;
}

/** Most patterns fail at the head of an operand, which is quicker to see than to match. */
function mayMatch(pattern: Term, term: Term): boolean {
  const wanted = headOf(pattern);
  if (wanted.kind !== "const") return true;
  const found = headOf(term);
  return found.kind === "const" && found.constant === wanted.constant;
}

class ParameterMatcher extends Matcher {
  imagesOf(parameters: readonly Var[]): Term[] {
    return parameters.map((parameter) => this.images.get(parameter) ?? parameter);
  }
}

function weight(terms: readonly Term[]): number {
  return terms.reduce((sum, term) => sum + term.size + 1, 0);
}
