import type { Theorem } from "../../kernel/index.ts";
import type { Flag } from "../../theory/settings.ts";
import type { Tactic } from "./tactic.ts";

/** The theorem that an induction or a case split is to use in place of its type's own. */
export const PRINCIPLE: Flag<Theorem | undefined> = { name: "using", initial: undefined };

export function using(tactic: Tactic, principle: Theorem): Tactic {
  return (goal, context) =>
    context.settings.withFlag(PRINCIPLE, principle, () => tactic(goal, context));
}
