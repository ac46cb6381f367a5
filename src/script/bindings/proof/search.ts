import { BOOL } from "../../../kernel/index.ts";
import { ARITH_CONV, DECIDE, DECIDE_TAC, REDUCE_CONV } from "../../../proof/arithmetic/index.ts";
import { ASM_MESON_TAC, MESON_TAC, METIS_PROVE } from "../../../proof/meson/index.ts";
import { TAUT, TAUT_TAC } from "../../../proof/propositional/tautology.ts";
import { CONV_RULE } from "../../../proof/rules/index.ts";
import { CONV_TAC, read } from "../../../proof/tactics/index.ts";
import { constant, pure, withContext, type Table } from "../../interpreter/binding.ts";
import { quotation, term, theorem } from "../../interpreter/kinds.ts";
import { conv, lemmas, tactic } from "./kinds.ts";

export const SEARCH: Table = {
  MESON_TAC: pure(
    "First-order proof search, without the assumptions.",
    [lemmas],
    tactic,
    MESON_TAC,
  ),
  ASM_MESON_TAC: pure(
    "First-order proof search, with the assumptions.",
    [lemmas],
    tactic,
    ASM_MESON_TAC,
  ),
  "metis_tac METIS_TAC": pure(
    "First-order proof search, with the assumptions.",
    [lemmas],
    tactic,
    (given) => ASM_MESON_TAC(given, "metis_tac"),
  ),
  "PROVE_TAC prove_tac": pure(
    "First-order proof search, with the assumptions.",
    [lemmas],
    tactic,
    (given) => ASM_MESON_TAC(given, "PROVE_TAC"),
  ),
  "METIS_PROVE PROVE": withContext(
    "Proves a formula by first-order proof search.",
    [lemmas, term],
    theorem,
    METIS_PROVE,
  ),
  "TAUT TAUT_PROVE": withContext("Proves a tautology.", [quotation], theorem, (context, formula) =>
    TAUT(context, read(context, formula, [], BOOL)),
  ),
  TAUT_TAC: constant("Proves a goal by propositional reasoning.", tactic, TAUT_TAC),
  "DECIDE ARITH_PROVE": withContext(
    "Proves a formula of linear arithmetic.",
    [term],
    theorem,
    DECIDE,
  ),
  "DECIDE_TAC decide_tac ARITH_TAC": constant(
    "Proves a goal by linear arithmetic.",
    tactic,
    DECIDE_TAC,
  ),
  ARITH_CONV: withContext("Decides a formula of linear arithmetic.", [], conv, ARITH_CONV),
  REDUCE_CONV: withContext("Does the arithmetic on numerals in a term.", [], conv, REDUCE_CONV),
  REDUCE_RULE: withContext(
    "Does the arithmetic on numerals in a theorem.",
    [theorem],
    theorem,
    (context, subject) => CONV_RULE(REDUCE_CONV(context), subject),
  ),
  REDUCE_TAC: withContext("Does the arithmetic on numerals in the goal.", [], tactic, (context) =>
    CONV_TAC(REDUCE_CONV(context)),
  ),
};
