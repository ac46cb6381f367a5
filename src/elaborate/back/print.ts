// Kernel types, terms and theorems as text.
import type { Term, Theorem, Type } from "../../kernel/index.ts";
import type { Environment } from "../scope/scope.ts";
import type { Backend } from "./backends.ts";
import { exactTree } from "./exact.ts";
import { textOf } from "./text.ts";
import { typeTree, type Symbols } from "./types.ts";
import { unparse } from "./unparser.ts";

export interface PrintOptions {
  /** Unicode unless given. */
  readonly symbols?: Symbols;
  /** One line unless given. */
  readonly width?: number;
  readonly backend?: Backend;
  /** Adds the fewest types that make a term read back as itself. That takes reading it back. */
  readonly exact?: boolean;
  /** Whether `x'''` is shown as `x'³'`, as it is unless this is false. */
  readonly countsPrimes?: boolean;
}

/** With no colon in front. */
export function printType(
  type: Type,
  environment: Environment,
  options: PrintOptions = {},
): string {
  const { symbols = "unicode", width, backend } = options;
  return textOf(typeTree(type, environment, symbols), environment.grammar, width, backend);
}

export function printTerm(
  term: Term,
  environment: Environment,
  options: PrintOptions = {},
): string {
  const { symbols = "unicode", width, backend, exact, countsPrimes = true } = options;
  const tree = exact
    ? exactTree(term, environment, symbols)
    : unparse(term, environment, { symbols, countsPrimes });
  return textOf(tree, environment.grammar, width, backend);
}

/** `⊢ p`, or `[h, k] ⊢ p`. */
export function printTheorem(
  { hyps: hypotheses, concl: conclusion }: Theorem,
  environment: Environment,
  options: PrintOptions = {},
): string {
  const { symbols = "unicode", width = Infinity, backend } = options;
  const mark = (text: string): string => backend?.markup?.(text, undefined) ?? text;
  /** A term that starts `indent` columns in. */
  const hanging = (term: Term, indent: number, given: PrintOptions): string =>
    printTerm(term, environment, { ...given, width: width - indent }).replaceAll(
      "\n",
      `\n${" ".repeat(indent)}`,
    );
  const turnstile = symbols === "ascii" ? "|-" : "⊢";
  const claim = `${mark(turnstile)} ${hanging(conclusion, turnstile.length + 1, options)}`;
  if (hypotheses.length === 0) return claim;

  const flat = [...hypotheses, conclusion].map((term) => printTerm(term, environment, { symbols }));
  const gap = `[${flat.join(", ")}${turnstile} `.length <= width ? " " : "\n";
  const assumed = hypotheses.map((term) => hanging(term, 1, options));
  const separator = mark(",") + (gap === " " ? gap : "\n ");
  return mark("[") + assumed.join(separator) + mark("]") + gap + claim;
}
