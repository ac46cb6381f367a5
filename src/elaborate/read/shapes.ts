// Recognising the syntax that sugar is written in.
import { slotsOf, withoutParentheses } from "../../syntax/tree.ts";
import type { Infix, Operator, Term } from "../../syntax/tree.ts";
import type { Place } from "../infer/place.ts";

/** The operands of `tree`, if it is one use of an infix with one of these names. */
export function sidesOf(tree: Term, ...names: string[]): readonly Term[] | undefined {
  const chain = withoutParentheses(tree);
  if (chain.kind !== "infix") return undefined;
  const [operator, left, right] = splitChain(chain);
  return names.includes(operator.rule.name) ? [left, right] : undefined;
}

/** The outermost operator of a chain, and what stands on each side of it. */
export function splitChain({ operands, operators }: Infix): [Operator, left: Term, right: Term] {
  const at = operators[0].rule.assoc === "left" ? operators.length - 1 : 0;
  const part = (first: number, last: number): Term =>
    first === last
      ? operands[first]
      : {
          kind: "infix",
          operands: operands.slice(first, last + 1),
          operators: operators.slice(first, last),
        };
  return [operators[at], part(0, at), part(at + 1, operators.length)];
}

/** The terms that an infix called `name` joins in `tree`, however they are grouped. */
export function leavesOfChain(tree: Term, name: string): Term[] {
  const leaves: Term[] = [];
  const pending = [tree];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const chain = withoutParentheses(next);
    if (chain.kind === "infix" && chain.operators.every(({ rule }) => rule.name === name)) {
      for (const operand of chain.operands.toReversed()) pending.push(operand);
    } else {
      const sides = sidesOf(chain, name);
      if (sides) pending.push(sides[1], sides[0]);
      else leaves.push(next);
    }
  }
  return leaves;
}

/** The terms that an operator encloses, with the items of a list in place of the list. */
export function itemsIn(operator: Operator): Term[] {
  return slotsOf(operator).flatMap((slot) => (slot.kind === "items" ? slot.items : [slot]));
}

/** The token by which a message speaks of an operator. */
export function signOf({ parts }: Operator): Place {
  return parts[0];
}
