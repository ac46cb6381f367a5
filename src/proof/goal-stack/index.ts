export { GoalStack } from "./goal-stack.ts";
export { showGoal, showGoals, showState } from "./show.ts";
export type { ProofState } from "./state.ts";
