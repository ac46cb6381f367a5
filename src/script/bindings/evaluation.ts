import { EVAL, EVAL_RULE, EVAL_TAC } from "../../define/evaluate/index.ts";
import { constant, withContext, type Table } from "../interpreter/binding.ts";
import { theorem } from "../interpreter/kinds.ts";
import { conv, tactic } from "./proof/kinds.ts";

export const EVALUATION: Table = {
  "EVAL EVAL_CONV": withContext(
    "Evaluates a term by its definitions.",
    [],
    conv,
    (context) => (term) => EVAL(context, term),
  ),
  EVAL_RULE: withContext("Evaluates the conclusion of a theorem.", [theorem], theorem, EVAL_RULE),
  "EVAL_TAC eval_tac": constant("Evaluates the goal.", tactic, EVAL_TAC),
};
