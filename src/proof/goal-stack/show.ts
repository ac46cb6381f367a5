/** Goals and proof states as text. */
import { printTerm, printTheorem, type PrintOptions } from "../../elaborate/back/print.ts";
import type { Term } from "../../kernel/index.ts";
import { abridged } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import type { Goal } from "../tactics/tactic.ts";
import { topGoals, type ProofState } from "./state.ts";

const RULE = "-".repeat(36);

/** The assumptions, numbered from the oldest, above a line, and the conclusion below it. */
function showGoal(
  context: Context,
  { assumptions, conclusion }: Goal,
  options: PrintOptions = {},
): string {
  const labelled = (label: string, term: Term): string => {
    const width = (options.width ?? Infinity) - label.length;
    return (
      label +
      printTerm(abridged(term), context.environment, { ...options, width }).replaceAll(
        "\n",
        `\n${" ".repeat(label.length)}`,
      )
    );
  };
  if (assumptions.length === 0) return labelled("", conclusion);
  const lines = assumptions
    .toReversed()
    .map((assumption, i) => labelled(`${String(i).padStart(2)}.  `, assumption));
  return [...lines, RULE, labelled("     ", conclusion)].join("\n");
}

/** As many goals as the trace `Subgoal number` allows. The first comes last, next to the prompt. */
export function showGoals(
  context: Context,
  goals: readonly Goal[],
  options?: PrintOptions,
): string {
  const shown = goals.slice(0, context.settings.traceLevel("Subgoal number"));
  const texts = shown.reverse().map((goal) => showGoal(context, goal, options));
  const hidden = goals.length - shown.length;
  return [...(hidden > 0 ? [`(${countOf(hidden, "subgoal")} not shown)`] : []), ...texts].join(
    "\n\n",
  );
}

export function showState(
  context: Context,
  state: ProofState | undefined,
  options?: PrintOptions,
): string {
  if (state === undefined) return "There is no goal.";
  if (state.kind === "proved")
    return `Initial goal proved.\n${printTheorem(state.theorem, context.environment, options)}`;
  const goals = topGoals("p", state);
  const heading = state.top.below ? `${countOf(goals.length, "subgoal")}:` : "Initial goal:";
  return `${heading}\n\n${showGoals(context, goals, options)}`;
}

function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
