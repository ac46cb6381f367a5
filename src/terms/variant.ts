import { checkVar, mkVar, type Signature, type Term, type Var } from "../kernel/index.ts";
import { constantsNamed } from "./constants.ts";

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
  const isConstantName = (name: string): boolean => constantsNamed(signature, name).length > 0;
  return renamed("variant", avoid, variable, priming, isConstantName);
}

/** As `variant`, but the name may be that of a constant. */
export function primVariant(avoid: Iterable<Term>, variable: Term, priming?: string): Var {
  return renamed("prim_variant", avoid, variable, priming, () => false);
}

/** Variants of `variables` that also differ from each other. */
export function variants(
  signature: Signature,
  avoid: Iterable<Term>,
  variables: readonly Var[],
): Var[] {
  const taken = namesOf("variant", avoid);
  return variables.map(({ name, type }) => {
    let fresh = name;
    while (taken.has(fresh) || constantsNamed(signature, fresh).length > 0) fresh += "'";
    taken.add(fresh);
    return mkVar(fresh, type);
  });
}

function renamed(
  origin: string,
  avoid: Iterable<Term>,
  variable: Term,
  priming: string | undefined,
  isReserved: (name: string) => boolean,
): Var {
  checkVar(origin, variable);
  const taken = namesOf(origin, avoid);
  let { name } = variable;
  while (taken.has(name) || isReserved(name)) name = nextName(name, priming);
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
