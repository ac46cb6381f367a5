import { checkVar, mkVar, type Term, type Var } from "../kernel/index.ts";
import { constantsNamed } from "./constants.ts";
import type { Signature } from "./signature.ts";

/**
 * `variable`, renamed if need be so that its name is that of no variable in `avoid` and of no
 * constant. It gains primes, or with `priming` a count after that separator.
 */
export function variant(
  signature: Signature,
  avoid: Iterable<Term>,
  variable: Term,
  priming?: string,
): Var {
  return variants(signature, avoid, [variable], priming)[0];
}

/** Variants of `variables` that also differ from each other. */
export function variants(
  signature: Signature,
  avoid: Iterable<Term>,
  variables: readonly Term[],
  priming?: string,
): Var[] {
  const taken = namesOf("variant", avoid);
  const isTaken = (name: string): boolean =>
    taken.has(name) || constantsNamed(signature, name).length > 0;
  return variables.map((variable) => {
    const fresh = renamed("variant", variable, priming, isTaken);
    taken.add(fresh.name);
    return fresh;
  });
}

/** As `variant`, but the name may be that of a constant. */
export function primVariant(avoid: Iterable<Term>, variable: Term, priming?: string): Var {
  const taken = namesOf("prim_variant", avoid);
  return renamed("prim_variant", variable, priming, (name) => taken.has(name));
}

function renamed(
  origin: string,
  variable: Term,
  priming: string | undefined,
  isTaken: (name: string) => boolean,
): Var {
  checkVar(origin, variable);
  let { name } = variable;
  while (isTaken(name)) name = nextName(name, priming);
  return mkVar(name, variable.type);
}

function namesOf(origin: string, variables: Iterable<Term>): Set<string> {
  const names = new Set<string>();
  for (const variable of variables) {
    checkVar(origin, variable);
    names.add(variable.name);
  }
  return names;
}

function nextName(name: string, priming: string | undefined): string {
  if (priming === undefined) return `${name}'`;
  const stem = name.replace(/\d+$/, "");
  const isCounted = stem !== name && stem.endsWith(priming);
  return isCounted ? `${stem}${BigInt(name.slice(stem.length)) + 1n}` : `${name}${priming}1`;
}
