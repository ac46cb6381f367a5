/** From columns of measures to a well-founded relation that every call goes down. */
import { ASSUME, DISCH, EQ_MP, INST, INST_TYPE, MP, REFL, mkEq } from "../../../kernel/index.ts";
import type { Term, Theorem } from "../../../kernel/index.ts";
import {
  AP_TERM,
  CONJ,
  DISJ1,
  DISJ2,
  GENL,
  ISPECL,
  LIST_CONJ,
  MK_BINOP,
  PROVE_HYP,
  SIMPLE_EXISTS,
  SYM,
} from "../../../proof/rules/index.ts";
import { destDisj, headOf, matchType, rand, rator, rhs, shaped } from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import { appliedTo } from "../../steps.ts";
import type { Dispatch } from "../union.ts";
import type { Call, Recursion } from "../well-founded/recursion.ts";
import type { Column, Comparisons } from "./comparisons.ts";

/** The order of one column, with ties settled by `rest`. */
interface Level {
  readonly column: Column;
  readonly measure: Dispatch;
  readonly rest: Term;
}

/** ⊢ ∃R. WF R ∧ the obligations of `calls`,  all of which the columns settle */
export function byLexicographicOrder(
  context: Context,
  recursion: Recursion,
  comparisons: Comparisons,
  columns: readonly Column[],
  calls: readonly Call[],
): Theorem {
  const { union, relation } = recursion;
  const empty = context.theorem("relation", "WF_EMPTY_REL");
  let wellFounded = INST_TYPE(matchType(rand(empty.concl).type, relation.type) ?? [], empty);
  const levels: Level[] = [];
  for (const column of columns.toReversed()) {
    const measure = union.dispatch([], ({ index }) => column[index].term);
    const rest = rand(wellFounded.concl);
    const step = context.theorem("basicSize", "WF_measure_then");
    wellFounded = MP(ISPECL(context, [measure.match.function, rest], step), wellFounded);
    levels.unshift({ column, measure, rest });
  }

  /** condition ⊢ the call goes down the order of the levels from `depth` on */
  function descend(call: Call, depth: number): Theorem {
    const { caller, patterns, callee, args } = call;
    const { column, measure, rest } = levels[depth];
    const ends = [union.argument(callee, args), union.argument(caller, patterns)];
    const definition = context.theorem("basicSize", "measure_then_def");
    const meaning = ISPECL(context, [measure.match.function, rest, ...ends], definition);
    const [ifFalls, ifLevel] = shaped("Define", "a disjunction", destDisj, rhs(meaning.concl));
    const measured = (comparison: Theorem): Theorem => {
      const sides = MK_BINOP(
        headOf(comparison.concl),
        measure.at(callee, args),
        measure.at(caller, patterns),
      );
      return EQ_MP(SYM(sides), comparison);
    };

    const falls = comparisons.falls(call, column);
    if (falls) return EQ_MP(SYM(meaning), DISJ1(context, measured(falls), ifLevel));
    const stays = comparisons.doesNotRise(call, column);
    if (!stays) throw new Error("a column of measures rises at a call");
    const both = CONJ(context, measured(stays), descend(call, depth + 1));
    return EQ_MP(SYM(meaning), DISJ2(context, ifFalls, both));
  }

  // The conditions of nested calls mention R, so it stays a variable until the end.
  const order = rand(wellFounded.concl);
  const isOrder = SYM(ASSUME(mkEq(relation, order)));
  const obligations = calls.map((call) => {
    const descends = descend(call, 0);
    const ends = [rand(rator(descends.concl)), rand(descends.concl)];
    const claim = EQ_MP(appliedTo(isOrder, ends), descends);
    return GENL(context, call.variables, call.condition ? DISCH(call.condition, claim) : claim);
  });
  const isWellFounded = EQ_MP(AP_TERM(rator(wellFounded.concl), isOrder), wellFounded);
  const existence = SIMPLE_EXISTS(
    context,
    relation,
    LIST_CONJ(context, [isWellFounded, ...obligations]),
  );
  return PROVE_HYP(REFL(order), INST([[relation, order]], existence));
}
