export { AC } from "./associative.ts";
export { AllCaseEqs, CaseEqs } from "./datatypes.ts";
export * from "./fragments.ts";
export { Abbr, Cong, Excl, extended, without } from "./simpset.ts";
export type { Fragment, Hint, Simpset } from "./simpset.ts";
export * from "./tactics.ts";
