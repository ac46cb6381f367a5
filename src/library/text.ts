// From text to terms and types, and back.
import { printTerm, printTheorem, printType } from "../elaborate/back/print.ts";
import { HolError, isTerm, isTheorem, isType } from "../kernel/index.ts";
import type { Term, Theorem, Type } from "../kernel/index.ts";
import type { Interpreter } from "../script/interpreter/interpreter.ts";
import { termToText, theoremToText, typeToText, withRawBackend } from "../theory/printing.ts";
import { checkChoice, checkCount } from "./arguments.ts";
import { readQuoted } from "./reader.ts";
import { fill } from "./template.ts";

/** A string, or a template. In a template a backslash stands for itself. */
export type Text = string | TemplateStringsArray;

export interface TextFunctions {
  /** Reads a term. Each `${…}` is an antiquotation. */
  term(text: Text, ...values: (Term | Type)[]): Term;
  /** Reads a type, with or without a colon in front. */
  type(text: Text, ...values: Type[]): Type;
  /** Plain text with the fewest annotations that make it read back: Unicode, on one line. */
  print(
    subject: Term | Type | Theorem,
    options?: { readonly symbols?: "ascii" | "unicode"; readonly width?: number },
  ): string;

  /** A term as HOL4 shows it, following the flags and marked up by the current backend. */
  ppTerm(term: Term): string;
  ppType(type: Type): string;
  ppThm(theorem: Theorem): string;
  /** Makes one call with the raw backend. */
  rawtermPp<T>(action: () => T): T;
  /** `ppTerm` with the raw backend. */
  termToString(term: Term): string;
  typeToString(type: Type): string;
  thmToString(theorem: Theorem): string;
}

/** @internal */
export function textFunctions(interpreter: Interpreter): TextFunctions {
  const { context } = interpreter;
  const ppTerm = (term: Term): string => termToText(context, term);
  const ppType = (type: Type): string => typeToText(context, type);
  const ppThm = (theorem: Theorem): string => theoremToText(context, theorem);
  const raw =
    <T>(print: (subject: T) => string) =>
    (subject: T): string =>
      withRawBackend(context, () => print(subject));
  return {
    term: (text, ...values) =>
      readQuoted("term", interpreter, fill("term", "hol", text, values), (quoted) =>
        quoted.term(context),
      ),
    type: (text, ...values) =>
      readQuoted("type", interpreter, fill("type", "hol", text, values), (quoted) =>
        quoted.type(context),
      ),
    print(subject, { symbols = "unicode", width = Infinity } = {}) {
      checkChoice("print", "symbols", symbols, ["ascii", "unicode"]);
      checkCount("print", "a width", width);
      const options = { symbols, width, exact: true };
      if (isTerm(subject)) return printTerm(subject, context.environment, options);
      if (isType(subject)) return printType(subject, context.environment, options);
      if (isTheorem(subject)) return printTheorem(subject, context.environment, options);
      throw new HolError("print", "it takes a term, a type or a theorem");
    },
    ppTerm,
    ppType,
    ppThm,
    rawtermPp: (action) => withRawBackend(context, action),
    termToString: raw(ppTerm),
    typeToString: raw(ppType),
    thmToString: raw(ppThm),
  };
}
