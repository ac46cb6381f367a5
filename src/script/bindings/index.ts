import type { Table } from "../interpreter/binding.ts";
import { BASICS } from "./basics.ts";
import { DATATYPES } from "./datatypes.ts";
import { EVALUATION } from "./evaluation.ts";
import { FUNCTIONS } from "./functions.ts";
import { HELP } from "./help.ts";
import { NOTATION } from "./notation.ts";
import { PRINCIPLES } from "./principles.ts";
import { PROOF_TABLES } from "./proof/index.ts";
import { RELATIONS } from "./relations.ts";
import { SETTINGS } from "./settings.ts";
import { SHAPES } from "./shapes.ts";
import { TERMS } from "./terms.ts";
import { THEORIES } from "./theories.ts";
import { TYPE_BASE } from "./type-base.ts";
import { TYPES } from "./types.ts";

/** Every built-in ML name. */
export const TABLES: readonly Table[] = [
  BASICS,
  TYPES,
  SHAPES,
  TERMS,
  NOTATION,
  PRINCIPLES,
  TYPE_BASE,
  THEORIES,
  SETTINGS,
  HELP,
  DATATYPES,
  FUNCTIONS,
  RELATIONS,
  EVALUATION,
  ...PROOF_TABLES,
];
