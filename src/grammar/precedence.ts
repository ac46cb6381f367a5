// Which of two operators takes the operand between them. The parser and the printer both ask here.
import { ANNOTATION_LEVEL, APPLICATION_LEVEL, type Associativity } from "./rule.ts";

/** How tightly an operator holds its operands. */
export interface Grip {
  readonly level: number;
  /** Only an infix has one. */
  readonly assoc?: Associativity;
  /**
   * HOL4 decides by tokens and not by rules. So where a rule shares its first or last token with
   * rules of other levels, it has their grips as well on that side.
   */
  readonly shared?: { readonly left: readonly Grip[]; readonly right: readonly Grip[] };
}

export const APPLICATION: Grip = { level: APPLICATION_LEVEL, assoc: "left" };
export const ANNOTATION: Grip = { level: ANNOTATION_LEVEL };
export const BINDER: Grip = { level: 0 };

type Outcome = "first" | "second" | "neither";

/** Who takes `x` in `… first x second …`. When neither does, the text needs parentheses. */
export function winner(first: Grip, second: Grip): Outcome {
  if (first.shared === undefined && second.shared === undefined) return byLevel(first, second);
  const outcomes = (first.shared?.right ?? [first]).flatMap((before) =>
    (second.shared?.left ?? [second]).map((after) => byLevel(before, after)),
  );
  if (outcomes.includes("second")) return "second";
  return outcomes.includes("first") ? "first" : "neither";
}

function byLevel(first: Grip, second: Grip): Outcome {
  if (first.level !== second.level) return first.level > second.level ? "first" : "second";
  if (first.assoc === undefined || second.assoc === undefined) return "second";
  if (first.assoc !== second.assoc || first.assoc === "none") return "neither";
  return first.assoc === "left" ? "first" : "second";
}

/** Whether two operators stand side by side in one flat node. */
export function areOneRun(first: Grip, second: Grip): boolean {
  return (
    first.level === second.level &&
    first.assoc === second.assoc &&
    (first.assoc === "left" || first.assoc === "right") &&
    first.shared === undefined &&
    second.shared === undefined &&
    (first === APPLICATION) === (second === APPLICATION)
  );
}
