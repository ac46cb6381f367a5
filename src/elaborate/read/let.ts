import { Sugar } from "../../grammar/sugar.ts";
import { SourceError } from "../../syntax/diagnostic.ts";
import { withoutParentheses, type Binding, type Prefix, type Term } from "../../syntax/tree.ts";
import { quote, spanAt } from "../infer/place.ts";
import type { Slot } from "../infer/preterm.ts";
import { asBinding, bind } from "./binders.ts";
import type { Reader, Tail } from "./reader.ts";
import { itemsIn, leavesOfChain, sidesOf, signOf, splitChain } from "./shapes.ts";

/** `let x = a and y = b in body` is `LET (LET (λx y. body) a) b`, and each `;` begins a new `let`. */
export function readLet(reader: Reader, tree: Prefix, slot: Slot): Tail {
  const sign = signOf(tree.operator);
  const items = itemsIn(tree.operator);
  if (items.length === 0) throw new SourceError("this `let` binds nothing", spanAt(sign));
  for (const item of items) {
    const definitions = leavesOfChain(item, Sugar.and).map(asDefinition);
    const values = definitions.map(() => {
      const [abstraction, value] = reader.apply(slot, reader.name("LET", sign), 2, tree);
      slot = abstraction;
      return value;
    });
    values.reverse().forEach((value, i) => {
      const { level } = reader.variables;
      for (const parameter of definitions[i].parameters) value = bind(reader, parameter, value);
      reader.read(definitions[i].value, value);
      reader.variables.unbindTo(level);
    });
    for (const { bound } of definitions) slot = bind(reader, bound, slot);
  }
  return [tree.operand, slot];
}

interface Definition {
  readonly bound: Binding;
  readonly parameters: readonly Binding[];
  readonly value: Term;
}

function asDefinition(equation: Term): Definition {
  const sides = sidesOf(equation, "=");
  if (sides === undefined) {
    const inner = withoutParentheses(equation);
    const message = `\`let\` needs an equation, and ${quote(equation)} is not one`;
    const looser = inner.kind === "infix" ? quote(signOf(splitChain(inner)[0])) : undefined;
    const hint = `${looser} binds more loosely than \`=\`: put the value in parentheses`;
    throw new SourceError(message, spanAt(equation), looser ? [{ message: hint }] : undefined);
  }
  let head = withoutParentheses(sides[0]);
  let args: readonly Term[] = [];
  for (; head.kind === "application"; head = withoutParentheses(head.head)) {
    args = head.args.concat(args);
  }
  return { bound: asBinding(head), parameters: args.map(asBinding), value: sides[1] };
}
