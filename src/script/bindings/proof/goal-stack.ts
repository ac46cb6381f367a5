import { printTheorem } from "../../../elaborate/back/print.ts";
import { BOOL, type Theorem } from "../../../kernel/index.ts";
import { GoalStack, showState } from "../../../proof/goal-stack/index.ts";
import { read } from "../../../proof/tactics/index.ts";
import type { Context } from "../../../theory/context.ts";
import { printOptions } from "../../../theory/printing.ts";
import { withInterpreter, type Binding, type Table } from "../../interpreter/binding.ts";
import type { Interpreter } from "../../interpreter/interpreter.ts";
import { goal, int, list, opaque, quotation, theorem, unit } from "../../interpreter/kinds.ts";
import type { Input } from "../../interpreter/kinds.ts";
import { tactic } from "./kinds.ts";

export const newStack = ({ context }: Interpreter): GoalStack => new GoalStack(context);

/** A state is put into words at once, under the settings of the call that left it. */
const proof = opaque<string>({ name: "proof", isReport: true, show: (text) => text });

/** A command whose answer is the state that it leaves. */
function command<T>(
  help: string,
  input: Input<T>,
  act: (stack: GoalStack, argument: T, context: Context) => void,
): Binding {
  return withInterpreter<[T], string>(help, [input], proof, (interpreter, argument) => {
    const stack = interpreter.once(newStack);
    const { context } = interpreter;
    act(stack, argument, context);
    return showState(context, stack.state, printOptions(context));
  });
}

function announce(context: Context, proved: readonly Theorem[]): void {
  for (const each of proved)
    context.print(
      `Goal proved.\n${printTheorem(each, context.environment, printOptions(context))}`,
    );
}

export const GOAL_STACK: Table = {
  g: command("Starts a proof of a formula.", quotation, (stack, formula, context) =>
    stack.setGoal({ assumptions: [], conclusion: read(context, formula, [], BOOL) }),
  ),
  set_goal: command("Starts a proof of a goal with assumptions.", goal, (stack, aim) =>
    stack.setGoal(aim),
  ),
  "e expand": command(
    "Applies a tactic to the current goal, if it is valid.",
    tactic,
    (stack, step, context) => announce(context, stack.expand(step)),
  ),
  expandf: command(
    "As e, without checking that the tactic is valid.",
    tactic,
    (stack, step, context) => announce(context, stack.expandf(step)),
  ),
  "r rotate": command("Moves so many subgoals from the front to the back.", int, (stack, count) =>
    stack.rotate(count),
  ),
  "p status": command("Shows the current goals.", unit, () => undefined),
  "b backup": command("Undoes the last change of the proof.", unit, (stack) => stack.backup()),
  "rd redo": command("Undoes the last backup.", unit, (stack) => stack.redo()),
  restart: command("Returns to the initial goal.", unit, (stack) => stack.restart()),
  save: command("Marks the state of the proof for restore.", unit, (stack) => stack.save()),
  restore: command("Returns to the last saved state, or to the initial goal.", unit, (stack) =>
    stack.restore(),
  ),
  drop: command("Abandons the current proof.", unit, (stack) => stack.drop()),
  dropn: command("Abandons so many proofs.", int, (stack, count) => stack.drop(count)),
  drop_all: command("Abandons every proof.", unit, (stack) => stack.drop(Infinity)),
  set_backup: withInterpreter(
    "Says how many earlier states to keep.",
    [int],
    unit,
    (interpreter, count) => interpreter.once(newStack).setBackup(count),
  ),
  top_goal: withInterpreter(
    "The current goal.",
    [unit],
    goal,
    (interpreter) => interpreter.once(newStack).topGoals()[0],
  ),
  top_goals: withInterpreter(
    "The goals that the last tactic has left.",
    [unit],
    list(goal),
    (interpreter) => interpreter.once(newStack).topGoals(),
  ),
  top_thm: withInterpreter("The theorem of a finished proof.", [unit], theorem, (interpreter) =>
    interpreter.once(newStack).topThm(),
  ),
};
