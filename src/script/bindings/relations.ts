// Defining relations by their rules.
import { defineRelations } from "../../define/inductive/define.ts";
import type { DefinedRelations, RelationOptions } from "../../define/inductive/define.ts";
import { UnknownMonotonicity } from "../../define/inductive/monotone.ts";
import { mkConst, type Theorem } from "../../kernel/index.ts";
import { parseRules } from "../../syntax/parse.ts";
import { excuseForProof } from "../../theory/store/lacks.ts";
import { withInterpreter, type Table } from "../interpreter/binding.ts";
import type { Interpreter } from "../interpreter/interpreter.ts";
import { quoted, string, theorem, tuple } from "../interpreter/kinds.ts";
import type { Quoted } from "../interpreter/quoted.ts";
import { OutOfReach } from "../interpreter/value.ts";

export function declareRelations(
  { context, loader }: Interpreter,
  text: Quoted,
  choices: Pick<RelationOptions, "extreme" | "stem" | "local">,
): DefinedRelations {
  try {
    return text.read(context, parseRules, (tree) =>
      defineRelations(context, tree, { ...text.options, ...choices }),
    );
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

/** A function such as `Hol_reln`, and its twin with `x` in front. */
function definers(name: string, extreme: RelationOptions["extreme"], help: string): Table {
  return {
    [name]: withInterpreter(help, [quoted], theorems, (interpreter, rules) =>
      inOrder(declareRelations(interpreter, rules, { extreme })),
    ),
    [`x${name}`]: withInterpreter(
      `As ${name}, given the stem of the theorems' names.`,
      [string, quoted],
      theorems,
      (interpreter, stem, rules) =>
        inOrder(declareRelations(interpreter, rules, { extreme, stem })),
    ),
  };
}

export const RELATIONS: Table = {
  ...definers(
    "Hol_reln",
    "least",
    "Defines the least relations closed under rules. Returns their rules, induction and cases.",
  ),
  ...definers(
    "Hol_coreln",
    "greatest",
    "Defines the greatest relations that rules justify. Returns their rules, coinduction and cases.",
  ),
};
