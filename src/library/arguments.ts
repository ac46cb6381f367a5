// A caller in JavaScript has no compiler to check its arguments.
import { HolError, isTerm, isTheorem, isType } from "../kernel/index.ts";
import type { HolFunctions } from "./hol.ts";

export function checkChoice(
  origin: string,
  what: string,
  given: string,
  choices: readonly string[],
): void {
  if (choices.includes(given)) return;
  throw new HolError(origin, `${what} is one of ${choices.join(", ")}, so it cannot be ${given}`);
}

/** For a width or a limit, which may also be `Infinity`. */
export function checkCount(origin: string, what: string, count: number): void {
  if (count === Infinity || (Number.isInteger(count) && count > 0)) return;
  throw new HolError(origin, `${what} is a whole number above 0, so it cannot be ${count}`);
}

const KINDS = {
  "a term": isTerm,
  "a type": isType,
  "a theorem": isTheorem,
  "an array": Array.isArray,
};

type Kind = keyof typeof KINDS;

/** Refuses a value of another kind, such as the text of a term in the place of the term. */
export function checkKind(origin: string, what: string, given: unknown, kind: Kind): void {
  if (!KINDS[kind](given)) throw new HolError(origin, `${what} is not ${kind}`);
}

const ANY = undefined;

type Kinds<Name extends string> = Partial<Record<Name, readonly (Kind | typeof ANY)[]>>;

/** For the functions that look into an argument before the kernel has had a chance to refuse it. */
const PARAMETERS: Kinds<string> = {
  aconv: ["a term", "a term"],
  bvkFindTerm: [ANY, ANY, "a term"],
  destBinary: [ANY, "a term"],
  findPath: [ANY, "a term"],
  findTerm: [ANY, "a term"],
  findTerms: [ANY, "a term"],
  followPath: [ANY, "a term"],
  freeVars: ["a term"],
  genFindTerm: [ANY, "a term"],
  genFindTerms: [ANY, "a term"],
  isBinary: [ANY, "a term"],
  isConst: ["a term"],
  matchTerm: ["a term", "a term"],
  matchType: ["a type", "a type"],
  mkBinary: [ANY, "a term", "a term"],
  mkBinop: ["a term", "a term", "a term"],
  mkList: ["an array", "a type"],
  newSpecification: [ANY, "an array", "a theorem"],
  newTypeDefinition: [ANY, "a theorem"],
  ppTerm: ["a term"],
  ppThm: ["a theorem"],
  ppType: ["a type"],
  subst: [ANY, "a term"],
  termToString: ["a term"],
  thmToString: ["a theorem"],
  typeToString: ["a type"],
} satisfies Kinds<keyof HolFunctions>;

/** Checks a call of the library's function `name`. */
export function checkArguments(name: string, args: readonly unknown[]): void {
  PARAMETERS[name]?.forEach((kind, i) => {
    if (kind) checkKind(name, `argument ${i + 1}`, args[i], kind);
  });
}
