// Defining relations by their rules.
import { defineRelations } from "../../define/inductive/define.ts";
import type { DefinedRelations, RelationOptions } from "../../define/inductive/define.ts";
import { UnknownMonotonicity } from "../../define/inductive/monotone.ts";
import { mkConst, type Theorem } from "../../kernel/index.ts";
import { parseRules } from "../../syntax/parse.ts";
import { treeOf } from "../../theory/context.ts";
import { excuseForProof } from "../../theory/store/lacks.ts";
import { withInterpreter, type Table } from "../interpreter/binding.ts";
import type { Interpreter } from "../interpreter/interpreter.ts";
import { quoted, string, theorem, tuple } from "../interpreter/kinds.ts";
import type { Quoted } from "../interpreter/quoted.ts";
import { OutOfReach } from "../interpreter/value.ts";

export function declareRelations(
  { context, loader }: Interpreter,
  { code, span, options }: Quoted,
  choices: Pick<RelationOptions, "extreme" | "stem" | "local">,
): DefinedRelations {
  try {
    return code.reading(() => {
      const tree = treeOf(parseRules(code.text, context.environment.grammar, span));
      return defineRelations(context, tree, { ...options, ...choices });
    });
  } catch (failure) {
    const operator = failure instanceof UnknownMonotonicity && mkConst(failure.operator);
    const excuse = operator && excuseForProof(loader, operator);
    throw excuse ? new OutOfReach("typed", `monotonicity is not proved: ${excuse}`) : failure;
  }
}

const theorems = tuple(theorem, theorem, theorem);

function inOrder({ rules, induction, cases }: DefinedRelations): [Theorem, Theorem, Theorem] {
  return [rules, induction, cases];
}

export const RELATIONS: Table = {
  Hol_reln: withInterpreter(
    "Defines the least relations closed under rules. Returns their rules, induction and cases.",
    [quoted],
    theorems,
    (interpreter, rules) => inOrder(declareRelations(interpreter, rules, { extreme: "least" })),
  ),
  xHol_reln: withInterpreter(
    "As Hol_reln, given the stem of the theorems' names.",
    [string, quoted],
    theorems,
    (interpreter, stem, rules) =>
      inOrder(declareRelations(interpreter, rules, { extreme: "least", stem })),
  ),
  Hol_coreln: withInterpreter(
    "Defines the greatest relations that rules justify. Returns their rules, coinduction and cases.",
    [quoted],
    theorems,
    (interpreter, rules) => inOrder(declareRelations(interpreter, rules, { extreme: "greatest" })),
  ),
  xHol_coreln: withInterpreter(
    "As Hol_coreln, given the stem of the theorems' names.",
    [string, quoted],
    theorems,
    (interpreter, stem, rules) =>
      inOrder(declareRelations(interpreter, rules, { extreme: "greatest", stem })),
  ),
};
