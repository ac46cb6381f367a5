/** The vocabulary of arithmetic, and its theorems as functions from terms to instances. */
import { INST, freeVariables, intern, mkApp, type Term, type Theorem } from "../../kernel/index.ts";
import { constantAt, mkBinop, mkNumeral } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { BODY_CONJUNCTS, lemma } from "../rules/index.ts";

/** Takes a term for each variable of a theorem, in the order in which they first occur. */
export type Law = (...terms: Term[]) => Theorem;

export function lawOf(theorem: Theorem): Law {
  const variables = [...freeVariables([theorem.concl])];
  return (...terms) =>
    INST(
      variables.map((variable, i) => [variable, terms[i]]),
      theorem,
    );
}

const known = lemma(() => new WeakMap<Theorem, Law[]>());

/** A law for each conjunct of a theorem of `arithmetic`, which must have been proved. */
export function laws(context: Context, name: string): Law[] {
  const theorem = context.theorem("arithmetic", name);
  return intern(known(context), theorem, () => BODY_CONJUNCTS(context, theorem).map(lawOf));
}

export function law(context: Context, name: string): Law {
  return laws(context, name)[0];
}

export function areProved(context: Context, ...names: string[]): boolean {
  return names.every((name) => context.findTheorem("arithmetic", name));
}

export const vocabulary = lemma(({ signature }) => {
  const [PLUS, TIMES, AT_MOST] = ["+", "*", "<="].map((name) =>
    constantAt(signature, "arithmetic", name),
  );
  const SUC = constantAt(signature, "num", "SUC");
  return {
    PLUS,
    TIMES,
    SUC,
    plus: (m: Term, n: Term): Term => mkBinop(PLUS, m, n),
    times: (m: Term, n: Term): Term => mkBinop(TIMES, m, n),
    atMost: (m: Term, n: Term): Term => mkBinop(AT_MOST, m, n),
    suc: (n: Term): Term => mkApp(SUC, n),
    numeral: (value: bigint): Term => mkNumeral(signature, value),
  };
});

export type Vocabulary = ReturnType<typeof vocabulary>;
