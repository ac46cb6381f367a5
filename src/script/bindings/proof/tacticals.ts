import { BOOL } from "../../../kernel/index.ts";
import { extended } from "../../../proof/simp/index.ts";
import * as T from "../../../proof/tactics/index.ts";
import { constant, pure, withContext, withInterpreter } from "../../interpreter/binding.ts";
import type { Table } from "../../interpreter/binding.ts";
import { anything, fn, goal, list, quotation } from "../../interpreter/kinds.ts";
import { string, term, theorem, tuple } from "../../interpreter/kinds.ts";
import type { Input } from "../../interpreter/kinds.ts";
import { Foreign, type Value } from "../../interpreter/value.ts";
import { count } from "../basics.ts";
import { fragment, simpset, tactic } from "./kinds.ts";

const two = tuple(tactic, tactic);
const maker = fn(anything, tactic);

export const TACTICALS: Table = {
  prove: withContext(
    "Proves a formula by a tactic.",
    [tuple(term, tactic)],
    theorem,
    (context, [formula, proof]) => T.prove(context, formula, proof),
  ),
  "Q.prove": withContext(
    "Proves a quoted formula by a tactic.",
    [tuple(quotation, tactic)],
    theorem,
    (context, [formula, proof]) => T.prove(context, T.read(context, formula, [], BOOL), proof),
  ),
  TAC_PROOF: withContext(
    "Proves a goal by a tactic.",
    [tuple(goal, tactic)],
    theorem,
    (context, [aim, proof]) => T.TAC_PROOF(context, aim, proof),
  ),
  "THEN >> \\\\": pure(
    "Applies the second tactic to every subgoal of the first.",
    [two],
    tactic,
    (both) => T.THEN(...both),
  ),
  "++": withInterpreter(
    "Adds a fragment to a simpset. Between tactics it is THEN.",
    [tuple(anything, anything)],
    anything,
    (interpreter, [left, right]) => {
      const as = <V>(kind: Input<V>, value: Value): V => kind.from(value, interpreter, "++");
      return left instanceof Foreign && left.species === simpset.species
        ? simpset.to(extended(as(simpset, left), as(fragment, right)), interpreter, "++")
        : tactic.to(T.THEN(as(tactic, left), as(tactic, right)), interpreter, "++");
    },
  ),
  "THEN1 >-": pure(
    "The second tactic must prove the first subgoal.",
    [two],
    tactic,
    ([first, second]) => T.THEN1(first, second),
  ),
  using: pure(
    "Makes an induction or a case split use this theorem.",
    [tuple(tactic, theorem)],
    tactic,
    (pair) => T.using(...pair),
  ),
  "THENL >|": pure(
    "Applies one tactic of a list to each subgoal.",
    [tuple(tactic, list(tactic))],
    tactic,
    ([first, branches]) => T.THENL(first, branches),
  ),
  ">~": pure(
    "Brings the first subgoal that has these patterns to the front, and renames by them.",
    [tuple(tactic, list(quotation))],
    tactic,
    ([first, patterns]) => T.THEN_SELECT(first, T.rename(patterns)),
  ),
  ">>~": pure(
    "As >~, for all the subgoals that have the patterns.",
    [tuple(tactic, list(quotation))],
    tactic,
    ([first, patterns]) => T.THEN_SELECT(first, T.rename(patterns), true),
  ),
  ">>~-": pure(
    "Proves all the subgoals that have these patterns by one tactic.",
    [tuple(tactic, tuple(list(quotation), tactic))],
    tactic,
    ([first, [patterns, proof]]) => T.THEN_SELECT(first, T.THEN1(T.rename(patterns), proof), true),
  ),
  ORELSE: pure("Tries the second tactic if the first fails.", [two], tactic, (both) =>
    T.ORELSE(...both),
  ),
  "ALL_TAC all_tac": constant("Changes nothing.", tactic, T.ALL_TAC),
  NO_TAC: constant("Fails.", tactic, T.NO_TAC),
  FAIL_TAC: pure("Fails with a message.", [string], tactic, T.FAIL_TAC),
  cheat: constant("Proves any goal. The theorem and all that use it are marked.", tactic, T.cheat),
  TRY: pure("Changes nothing where the tactic fails.", [tactic], tactic, T.TRY),
  "REPEAT rpt": pure(
    "Applies a tactic until it fails or changes nothing.",
    [tactic],
    tactic,
    T.REPEAT,
  ),
  "NTAC ntac": pure("Applies a tactic so many times.", [count, tactic], tactic, T.NTAC),
  EVERY: pure("Applies the tactics in turn.", [list(tactic)], tactic, T.EVERY),
  FIRST: pure("Applies the first tactic that does not fail.", [list(tactic)], tactic, (tactics) =>
    T.ORELSE(...tactics),
  ),
  FIRST_PROVE: pure(
    "Applies the first tactic that proves the goal.",
    [list(tactic)],
    tactic,
    (tactics) => T.ORELSE(...tactics.map((each) => T.THEN(each, T.NO_TAC))),
  ),
  "MAP_EVERY map_every": pure(
    "Applies the tactic for each item in turn.",
    [maker, list(anything)],
    tactic,
    (make, items) => T.EVERY(items.map((item) => make(item))),
  ),
  MAP_FIRST: pure(
    "Applies the tactic for the first item with which it does not fail.",
    [maker, list(anything)],
    tactic,
    (make, items) => T.ORELSE(...items.map((item) => T.given(() => make(item)))),
  ),
  CHANGED_TAC: pure("Fails unless the tactic changes the goal.", [tactic], tactic, T.CHANGED_TAC),
  "reverse Tactical.REVERSE REVERSE": pure(
    "Reverses the order of a tactic's subgoals.",
    [tactic],
    tactic,
    T.REVERSE,
  ),
  VALID: pure(
    "Fails if the tactic's subgoals would not prove the goal.",
    [tactic],
    tactic,
    T.VALID,
  ),
};
