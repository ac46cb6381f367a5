/** The step that a tail-recursive function repeats. */
import { isFreeIn, mkAbs, type Term } from "../../../kernel/index.ts";
import { SourceError } from "../../../syntax/diagnostic.ts";
import {
  applyConstant,
  applyInstance,
  argumentsOf,
  stripApp,
  stripFunType,
} from "../../../terms/index.ts";
import { Context } from "../../../theory/context.ts";
import type { WrittenClause } from "../../clause.ts";
import { Sum } from "../../sum.ts";
import { Union, type Member } from "../union.ts";
import { show } from "../warnings.ts";

/** The member's right side, with `INL` at each call and `INR` at each other end. */
export function stepOf(
  context: Context,
  union: Union,
  { clauses: [clause], resultIndex }: Member,
): Term {
  const { signature } = context;
  const steps = Sum.nestedRight(context, [union.domain.type, union.range.type]);
  const isPlain = (term: Term): boolean => !union.heads.some((head) => isFreeIn(head, term));

  /** For a function that has `count` arguments still to take. */
  function inArm(term: Term, count: number): Term {
    if (count === 0) return atEnd(term);
    if (term.kind === "abs") return mkAbs(term.bound, inArm(term.body, count - 1));
    const curried = argumentsOf(term, "pair", "UNCURRY", 1)?.[0];
    if (!curried) throw notLast(context, clause, term);
    return applyConstant(signature, "pair", "UNCURRY", [inArm(curried, count + 1)]);
  }

  function atEnd(term: Term): Term {
    if (isPlain(term)) return steps.inject(1, union.range.inject(resultIndex, term));
    const call = union.callIn(term);
    if (call?.[1].every(isPlain)) return steps.inject(0, union.argument(...call));
    const [head, args] = stripApp(term);
    if (head.kind !== "const") throw notLast(context, clause, term);

    const isBinding = ["LET", "literal_case"].some((name) => argumentsOf(term, "bool", name, 2));
    if (isBinding && isPlain(args[1]))
      return applyInstance(head.constant, [inArm(args[0], 1), args[1]]);
    const [subject, ...arms] = args;
    const datatype = context.typeBase.of(subject.type);
    const isCase =
      datatype?.caseConstant === head.constant && datatype.constructors.length === arms.length;
    if (!isCase || !isPlain(subject)) throw notLast(context, clause, term);
    const counts = datatype.constructors.map(({ type }) => stripFunType(type)[0].length);
    return applyInstance(head.constant, [subject, ...arms.map((arm, i) => inArm(arm, counts[i]))]);
  }
  return atEnd(clause.right);
}

function notLast(context: Context, { span }: WrittenClause, term: Term): SourceError {
  return new SourceError("this definition is not tail recursive", span, [
    { message: `there is more to do after the recursive call in \`${show(context, term)}\`` },
  ]);
}
