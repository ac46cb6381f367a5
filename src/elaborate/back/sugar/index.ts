import type { Recogniser } from "../form.ts";
import { binder } from "./binders.ts";
import { caseExpression } from "./case.ts";
import { comprehension } from "./comprehensions.ts";
import { letExpression } from "./let.ts";
import { listForm } from "./lists.ts";
import { literal } from "./literals.ts";
import { monadBlock } from "./monads.ts";
import { ruleUse } from "./operators.ts";
import { pmatch } from "./pmatch.ts";
import { record } from "./records.ts";
import { typeAsTerm } from "./type-terms.ts";
import { bracketForm } from "./updates.ts";

/** The first that knows a call writes it. */
export const SUGAR: readonly Recogniser[] = [
  literal,
  typeAsTerm,
  binder,
  letExpression,
  caseExpression,
  pmatch,
  comprehension,
  record,
  bracketForm,
  monadBlock,
  listForm,
  ruleUse,
];
