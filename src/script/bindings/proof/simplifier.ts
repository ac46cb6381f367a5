import { REDUCE_ss } from "../../../proof/arithmetic/index.ts";
import * as S from "../../../proof/simp/index.ts";
import { readVariable } from "../../../proof/tactics/index.ts";
import { constant, pure, withContext } from "../../interpreter/binding.ts";
import type { Binding, Table } from "../../interpreter/binding.ts";
import { list, quotation, string, term, theorem, tuple, unit } from "../../interpreter/kinds.ts";
import { conv, fragment, hint, simpset, tactic } from "./kinds.ts";

const hints = list(hint);
const general = (help: string, make: S.SimpTactic): Binding =>
  pure(help, [simpset, hints], tactic, make);
const stateful = (help: string, make: S.SimpTactic): Binding =>
  pure(help, [list(fragment), hints], tactic, (fragments, given) =>
    make(S.extended(S.srw_ss, ...fragments), given),
  );
const short = (help: string, make: S.SimpTactic, ...fragments: S.Fragment[]): Binding =>
  pure(help, [hints], tactic, (given) => make(S.extended(S.boss_ss, ...fragments), given));

export const SIMPLIFIER: Table = {
  simp: short("Simplifies the conclusion, using the assumptions.", S.ASM_SIMP_TAC),
  csimp: short("As simp, assuming each conjunct for the other.", S.ASM_SIMP_TAC, S.CONJ_ss),
  dsimp: short("As simp, towards disjunctive normal form.", S.ASM_SIMP_TAC, S.DNF_ss),
  "rw lrw": short("Strips the goal, simplifies it and splits its conditionals.", S.RW_TAC),
  "fs lfs": short(
    "Simplifies each assumption by the newer ones, then the conclusion.",
    S.FULL_SIMP_TAC,
  ),
  "rfs lrfs": short(
    "Simplifies each assumption by the older ones, then the conclusion.",
    S.REV_FULL_SIMP_TAC,
  ),
  "gs rgs": short(
    "Simplifies each assumption by all the others until none changes, then the conclusion.",
    S.GLOBAL_SIMP_TAC,
  ),
  gvs: short("As gs, and eliminates the variables that assumptions define.", S.GLOBAL_VAR_SIMP_TAC),
  "SIMP_TAC simp_tac": general("Simplifies the conclusion by a simpset.", S.SIMP_TAC),
  "ASM_SIMP_TAC asm_simp_tac": general("As simp, by a simpset.", S.ASM_SIMP_TAC),
  "FULL_SIMP_TAC full_simp_tac": general("As fs, by a simpset.", S.FULL_SIMP_TAC),
  "REV_FULL_SIMP_TAC rev_full_simp_tac": general("As rfs, by a simpset.", S.REV_FULL_SIMP_TAC),
  "RW_TAC rw_tac": general("As rw, by a simpset.", S.RW_TAC),
  "SRW_TAC srw_tac": stateful("As rw, by srw_ss() and some fragments.", S.RW_TAC),
  fsrw_tac: stateful("As fs, by srw_ss() and some fragments.", S.FULL_SIMP_TAC),
  SIMP_CONV: withContext("Simplifies a term by a simpset.", [simpset, hints], conv, S.SIMP_CONV),
  SIMP_RULE: withContext(
    "Simplifies a theorem by a simpset.",
    [simpset, hints, theorem],
    theorem,
    S.SIMP_RULE,
  ),
  SCONV: withContext("Simplifies a term by srw_ss().", [hints], conv, (context, given) =>
    S.SIMP_CONV(context, S.srw_ss, given),
  ),
  SRULE: withContext(
    "Simplifies a theorem by srw_ss().",
    [hints, theorem],
    theorem,
    (context, given, subject) => S.SIMP_RULE(context, S.srw_ss, given, subject),
  ),

  Cong: pure("Has the simplifier use a theorem as a congruence.", [theorem], hint, S.Cong),
  AC: pure(
    "Has the simplifier sort by an associative and a commutative law.",
    [theorem, theorem],
    hint,
    S.AC,
  ),
  SF: pure("Has the simplifier use a fragment.", [fragment], hint, (given) => given),
  "Excl ExclSF": pure(
    "Has the simplifier do without the theorem, procedure or fragment of this name.",
    [string],
    hint,
    S.Excl,
  ),
  Abbr: withContext(
    "Has a simplifying tactic undo an abbreviation first.",
    [quotation],
    hint,
    (context, name) => S.Abbr(readVariable(context, name, []).name),
  ),
  SimpLHS: constant("Keeps the simplifier to the left side of equations.", hint, S.SimpLHS),
  SimpRHS: constant("Keeps the simplifier to the right side of equations.", hint, S.SimpRHS),
  SimpL: pure("Keeps the simplifier to the left operand of an operator.", [term], hint, S.SimpL),
  SimpR: pure("Keeps the simplifier to the right operand of an operator.", [term], hint, S.SimpR),
  AllCaseEqs: withContext(
    "The rewrites that split an equation with a case expression, for all types.",
    [unit],
    theorem,
    (context) => S.AllCaseEqs(context),
  ),
  CaseEq: withContext(
    "The rewrite that splits an equation with a case expression on this type.",
    [string],
    theorem,
    (context, name) => S.CaseEqs(context, [name]),
  ),
  CaseEqs: withContext("As CaseEq, for several types.", [list(string)], theorem, S.CaseEqs),

  "pure_ss empty_ss": constant("The simpset that knows nothing.", simpset, S.pure_ss),
  bool_ss: constant(
    "The simpset for the connectives, quantifiers and beta-redexes.",
    simpset,
    S.bool_ss,
  ),
  std_ss: constant(
    "bool_ss, with pairs, sums, options, combinators and numerals.",
    simpset,
    S.std_ss,
  ),
  arith_ss: constant("std_ss, with linear arithmetic.", simpset, S.arith_ss),
  list_ss: constant("arith_ss, with lists.", simpset, S.list_ss),
  srw_ss: pure(
    "bool_ss, with every datatype and every theorem marked [simp].",
    [unit],
    simpset,
    () => S.srw_ss,
  ),
  "-*": pure(
    "A simpset without the theorems, procedures or fragments of these names.",
    [tuple(simpset, list(string))],
    simpset,
    (pair) => S.without(...pair),
  ),
  "&&": pure(
    "A simpset with more rewrites.",
    [tuple(simpset, list(theorem))],
    simpset,
    ([base, more]) => S.extended(base, S.rewrites(more)),
  ),
  rewrites: pure("The fragment of some rewrites.", [list(theorem)], fragment, S.rewrites),
  ARITH_ss: constant(
    "The fragment that decides linear arithmetic, and collects like terms.",
    fragment,
    S.ARITH_ss,
  ),
  REDUCE_ss: constant("The fragment that does arithmetic on numerals.", fragment, REDUCE_ss),
  CONJ_ss: constant("The fragment that assumes each conjunct for the other.", fragment, S.CONJ_ss),
  DISJ_ss: constant("The fragment that denies each disjunct for the other.", fragment, S.DISJ_ss),
  DNF_ss: constant("The fragment that works towards disjunctive normal form.", fragment, S.DNF_ss),
  ETA_ss: constant("The fragment that contracts λx. f x to f.", fragment, S.ETA_ss),
  "SATISFY_ss SFY_ss": constant(
    "The fragment that finds witnesses among the assumptions.",
    fragment,
    S.SATISFY_ss,
  ),
  LET_ss: constant("The fragment that expands let.", fragment, S.LET_ss),
};
