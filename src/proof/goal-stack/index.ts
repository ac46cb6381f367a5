export { GoalStack } from "./goal-stack.ts";
export { showGoals, showState } from "./show.ts";
export type { ProofState } from "./state.ts";
