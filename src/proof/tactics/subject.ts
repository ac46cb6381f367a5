/** The term that a case split or an induction is about. It may mention the goal's leading ∀s. */
import { freeVariables, subst, type Term, type Var } from "../../kernel/index.ts";
import { stripForall, variants } from "../../terms/index.ts";
import { SPEC_TAC, X_GEN_TAC } from "./introduction.ts";
import { read, type Quotation } from "./quotation.ts";
import { TacticError, given, variablesOf, type Tactic } from "./tactic.ts";
import { EVERY, THEN } from "./tacticals.ts";

/** Frees the quantified variables that the subject mentions, and leaves the others quantified. */
export function onSubject(
  origin: string,
  quotation: Quotation,
  use: (subject: Term, freed: readonly Var[]) => Tactic,
): Tactic {
  return given((goal, context) => {
    const free = [...variablesOf(goal)];
    const [leading] = stripForall(goal.conclusion);
    const visible = leading.filter((variable) => !free.some(({ name }) => name === variable.name));
    const known = [...free, ...visible];
    const subject = read(context, quotation, known);
    // A misspelt name reads as a new variable, of which nothing could be said.
    const isStray = subject.kind === "var" && !known.includes(subject);
    if (isStray && subject.type.kind === "variable")
      throw new TacticError(origin, `${subject.name} is not a variable of the goal`, goal);
    const mentioned = freeVariables([subject]);
    const isFreed = (variable: Var): boolean =>
      visible.includes(variable) && mentioned.has(variable);
    const bound = leading.slice(0, leading.findLastIndex(isFreed) + 1);
    const fresh = variants(context.signature, free, bound);
    const renamed = subst(
      bound.flatMap((variable, i) => (isFreed(variable) ? [[variable, fresh[i]] as const] : [])),
      subject,
    );
    return THEN(
      EVERY(fresh.map(X_GEN_TAC)),
      generalise(fresh.filter((_, i) => !isFreed(bound[i]))),
      use(
        renamed,
        fresh.filter((_, i) => isFreed(bound[i])),
      ),
    );
  });
}

/** Quantifies the conclusion over `variables`, the first outermost. */
export function generalise(variables: readonly Var[]): Tactic {
  return EVERY(variables.toReversed().map((variable) => SPEC_TAC(variable, variable)));
}
