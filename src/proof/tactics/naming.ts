/** Naming parts of a goal after the variables of a pattern that matches them. */
import { INST, aconv, freeVariables, isFreeIn, mkEq, mkVar } from "../../kernel/index.ts";
import type { Term, Var } from "../../kernel/index.ts";
import { allAnswers, destEq, findFreeTerm, instantiate } from "../../terms/index.ts";
import { matchTerm, replaceTerms, variants } from "../../terms/index.ts";
import type { Fixed } from "../../terms/index.ts";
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
const ANYWHERE: Place = {
  formulas: (goal) => [goal.conclusion, ...goal.assumptions],
  isInside: true,
};

type Naming = [name: Var, term: Term];

/** Puts the patterns' variables for what they match. Other variables of those names are primed. */
export function rename(quotations: readonly Quotation[], place: Place = ANYWHERE): Tactic {
  return (goal, context) => {
    const namings = find(
      "rename",
      quotations.map((quotation) => read(context, quotation, [])),
      place,
      goal,
    );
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
    const namings = find("qmatch_abbrev_tac", [read(context, quotation, variables)], place, goal, {
      variables,
    });
    // A larger term goes first, since naming a part of it would hide it.
    const fresh = namings
      .filter(([name]) => !variables.has(name))
      .sort(([, a], [, b]) => b.size - a.size);
    return EVERY(fresh.map(([name, term]) => ABBREV_TAC(mkEq(name, term))));
  });
}

/** Given `v = pattern`, makes `v` an abbreviation for a part of the conclusion that matches. */
export function qpat_abbrev_tac(quotation: Quotation): Tactic {
  return given((goal, context) => {
    const variables = variablesOf(goal);
    const [name, pattern] = destEq(read(context, quotation, variables)) ?? [];
    if (name?.kind !== "var" || !pattern)
      throw new TacticError("qpat_abbrev_tac", "not an equation with a variable on the left", goal);
    const part = findFreeTerm(
      (term) => matchTerm(pattern, term, { variables }) !== undefined,
      goal.conclusion,
    );
    if (!part)
      throw new TacticError("qpat_abbrev_tac", "nothing in the goal matches", goal, pattern);
    return ABBREV_TAC(mkEq(mkVar(name.name, part.type), part));
  });
}

/** The first way to match all the patterns in which each name stands for one term. */
function find(
  origin: string,
  patterns: readonly Term[],
  place: Place,
  goal: Goal,
  fixed?: Fixed,
): Naming[] {
  const options = patterns.map((pattern) => matchesOf(pattern, place, goal, fixed));
  const extend = (chosen: Naming[], index: number): Naming[] | undefined => {
    if (index === options.length) return chosen;
    for (const namings of options[index]) {
      const agrees = namings.every(([name, term]) =>
        chosen.every(([other, earlier]) => (other.name === name.name) === aconv(earlier, term)),
      );
      const all =
        agrees &&
        extend(
          [...chosen, ...namings.filter(([name]) => !chosen.some(([other]) => other === name))],
          index + 1,
        );
      if (all) return all;
    }
    return undefined;
  };
  const found = extend([], 0);
  if (!found) throw new TacticError(origin, "nothing in the goal matches", goal, ...patterns);
  return found;
}

/** What the pattern's variables stand for at each match. One that starts with `_` names nothing. */
function matchesOf(
  pattern: Term,
  { formulas, isInside }: Place,
  goal: Goal,
  fixed?: Fixed,
): Naming[][] {
  const named = [...freeVariables([pattern])].filter(({ name }) => !name.startsWith("_"));
  const namings = (bound: readonly Var[], term: Term): Naming[] | undefined => {
    const match = matchTerm(pattern, term, fixed);
    const images = match && named.map((variable) => instantiate(match, variable));
    if (!images || images.some((image) => bound.some((variable) => isFreeIn(variable, image))))
      return undefined;
    return images.map((image, i) => [mkVar(named[i].name, image.type), image]);
  };
  return formulas(goal).flatMap((formula) =>
    isInside
      ? allAnswers(namings, formula)
      : [namings([], formula)].filter((found) => found !== undefined),
  );
}
