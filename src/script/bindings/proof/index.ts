import type { Table } from "../../interpreter/binding.ts";
import { CONVERSIONS } from "./conversions.ts";
import { GOAL_STACK } from "./goal-stack.ts";
import { QUOTATION_RULES } from "./quotation-rules.ts";
import { QUOTATION_TACTICS } from "./quotation-tactics.ts";
import { REWRITING } from "./rewriting.ts";
import { RULES } from "./rules.ts";
import { SEARCH } from "./search.ts";
import { SIMPLIFIER } from "./simplifier.ts";
import { TACTICALS } from "./tacticals.ts";
import { TACTICS } from "./tactics.ts";
import { THEOREM_TACTICS } from "./theorem-tactics.ts";

export const PROOF_TABLES: readonly Table[] = [
  RULES,
  CONVERSIONS,
  TACTICALS,
  TACTICS,
  THEOREM_TACTICS,
  QUOTATION_TACTICS,
  QUOTATION_RULES,
  REWRITING,
  SIMPLIFIER,
  SEARCH,
  GOAL_STACK,
];
