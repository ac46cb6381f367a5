// Which of two operators takes the operand between them. The parser and the printer both ask here.
import { ANNOTATION_LEVEL, APPLICATION_LEVEL, type Associativity } from "./rule.ts";

/** How tightly an operator holds the operand on each side. */
export interface Grip {
  readonly left: number;
  readonly right: number;
  /** Only for an infix that may stand in a run with others of its level. */
  readonly assoc?: Associativity;
}

export const APPLICATION: Grip = {
  left: APPLICATION_LEVEL,
  right: APPLICATION_LEVEL,
  assoc: "left",
};
export const ANNOTATION: Grip = { left: ANNOTATION_LEVEL, right: ANNOTATION_LEVEL };
export const BINDER: Grip = { left: 0, right: 0 };

/** Who takes `x` in `… first x second …`. When neither does, the text needs parentheses. */
export function winner(first: Grip, second: Grip): "first" | "second" | "neither" {
  if (first.right !== second.left) return first.right > second.left ? "first" : "second";
  if (first.assoc === undefined || second.assoc === undefined) return "second";
  if (first.assoc !== second.assoc || first.assoc === "none") return "neither";
  return first.assoc === "left" ? "first" : "second";
}

/** Whether two operators stand side by side in one flat node. */
export function areOneRun(first: Grip, second: Grip): boolean {
  return (
    first.right === second.left &&
    first.assoc === second.assoc &&
    (first.assoc === "left" || first.assoc === "right") &&
    (first === APPLICATION) === (second === APPLICATION)
  );
}
