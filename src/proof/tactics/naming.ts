/** Naming parts of a goal after the variables of a pattern that matches them. */
import {
  INST,
  freeVariables,
  isFreeIn,
  mkEq,
  mkVar,
  type Term,
  type Var,
} from "../../kernel/index.ts";
import {
  genFindTerm,
  instantiate,
  matchTerm,
  replaceTerms,
  variants,
  type Fixed,
} from "../../terms/index.ts";
import { ABBREV_TAC } from "./abbreviation.ts";
import { read, type Quotation } from "./quotation.ts";
import { TacticError, given, reducedTo, variablesOf, type Goal, type Tactic } from "./tactic.ts";
import { EVERY } from "./tacticals.ts";

/** Where in a goal a pattern is sought. */
export interface Place {
  readonly formulas: (goal: Goal) => readonly Term[];
  /** Whether it may match a part of a formula. */
  readonly isInside: boolean;
}

const conclusion = (goal: Goal): Term[] => [goal.conclusion];
const assumptions = (goal: Goal): readonly Term[] => goal.assumptions;

export const CONCLUSION: Place = { formulas: conclusion, isInside: false };
export const ASSUMPTION: Place = { formulas: assumptions, isInside: false };
export const IN_CONCLUSION: Place = { formulas: conclusion, isInside: true };
export const IN_ASSUMPTION: Place = { formulas: assumptions, isInside: true };
export const ANYWHERE: Place = {
  formulas: (goal) => [goal.conclusion, ...goal.assumptions],
  isInside: true,
};

type Naming = [name: Var, term: Term];

/** Puts the pattern's variables for what they match. Other variables of those names are primed. */
export function rename(quotation: Quotation, place: Place = ANYWHERE): Tactic {
  return (goal, context) => {
    const namings = find("rename", read(context, quotation, []), place, goal);
    const names = namings.map(([name]) => name);
    const free = [...variablesOf(goal)];
    const displaced = free.filter(
      (v) => names.some(({ name }) => name === v.name) && !namings.some(([, term]) => term === v),
    );
    const primed = variants(context.signature, [...free, ...names], displaced);
    const all = [...namings, ...displaced.map((variable, i): Naming => [primed[i], variable])];
    const renamed = (formula: Term): Term =>
      replaceTerms(
        all.map(([name, term]) => [term, name]),
        formula,
      );
    return reducedTo(
      { assumptions: goal.assumptions.map(renamed), conclusion: renamed(goal.conclusion) },
      (proof) => INST(all, proof),
    );
  };
}

/** Makes each new variable of the pattern an abbreviation for what it matches. */
export function abbreviate(quotation: Quotation, place: Place): Tactic {
  return given((goal, context) => {
    const variables = variablesOf(goal);
    const namings = find("qmatch_abbrev_tac", read(context, quotation, variables), place, goal, {
      variables,
    });
    // A larger term goes first, since naming a part of it would hide it.
    const fresh = namings
      .filter(([name]) => !variables.has(name))
      .sort(([, a], [, b]) => b.size - a.size);
    return EVERY(fresh.map(([name, term]) => ABBREV_TAC(mkEq(name, term))));
  });
}

/** What the pattern's variables stand for at its first match. One that starts with `_` names nothing. */
function find(
  origin: string,
  pattern: Term,
  { formulas, isInside }: Place,
  goal: Goal,
  fixed?: Fixed,
): Naming[] {
  const named = [...freeVariables([pattern])].filter(({ name }) => !name.startsWith("_"));
  const namings = (bound: readonly Var[], term: Term): Naming[] | undefined => {
    const match = matchTerm(pattern, term, fixed);
    const found =
      match &&
      named.map((v): Naming => [mkVar(v.name, instantiate(match, v).type), instantiate(match, v)]);
    return found?.some(([, image]) => bound.some((variable) => isFreeIn(variable, image)))
      ? undefined
      : found;
  };
  for (const formula of formulas(goal)) {
    const found = isInside ? genFindTerm(namings, formula) : namings([], formula);
    if (found) return found;
  }
  throw new TacticError(origin, "nothing matches the pattern", goal, pattern);
}
