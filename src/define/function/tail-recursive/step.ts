/** The step that a tail-recursive function repeats. */
import { isFreeIn, mkAbs, type Term } from "../../../kernel/index.ts";
import { SourceError } from "../../../syntax/diagnostic.ts";
import { applyInstance, argumentsOf, stripApp, stripFunType } from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import type { WrittenClause } from "../../clause.ts";
import { Sum } from "../../sum.ts";
import type { Member, Union } from "../union.ts";
import { show } from "../warnings.ts";

/** The member's right side, with `INL` at each call and `INR` at each other end. */
export function stepOf(
  context: Context,
  union: Union,
  { clauses: [clause], resultIndex }: Member,
): Term {
  const steps = Sum.nestedRight(context, [union.domain.type, union.range.type]);
  const isPlain = (term: Term): boolean => !union.heads.some((head) => isFreeIn(head, term));

  /** For a term that reaches its ends once it has taken `count` more arguments. */
  function marked(term: Term, count: number): Term {
    const end = count === 0 ? asEnd(term) : undefined;
    if (end) return end;
    if (count > 0 && term.kind === "abs") return mkAbs(term.bound, marked(term.body, count - 1));
    const [head, [first, ...rest]] = stripApp(term);
    if (head.kind !== "const" || !first) throw notLast(context, clause, term);

    const passesOn =
      (count > 0 && argumentsOf(term, "pair", "UNCURRY", 1)) ||
      ["LET", "literal_case"].some((name) => argumentsOf(term, "bool", name, 2));
    if (passesOn && rest.every(isPlain)) {
      return applyInstance(head.constant, [marked(first, count + 1), ...rest]);
    }
    const datatype = context.typeBase.of(first.type);
    const isCase =
      datatype?.caseConstant === head.constant && datatype.constructors.length === rest.length;
    if (!isCase || count > 0 || !isPlain(first)) throw notLast(context, clause, term);
    const counts = datatype.constructors.map(({ type }) => stripFunType(type)[0].length);
    return applyInstance(head.constant, [first, ...rest.map((arm, i) => marked(arm, counts[i]))]);
  }

  function asEnd(term: Term): Term | undefined {
    if (isPlain(term)) return steps.inject(1, union.range.inject(resultIndex, term));
    const call = union.callIn(term);
    return call?.[1].every(isPlain) ? steps.inject(0, union.argument(...call)) : undefined;
  }
  return marked(clause.right, 0);
}

function notLast(context: Context, { span }: WrittenClause, term: Term): SourceError {
  return new SourceError("this definition is not tail recursive", span, [
    { message: `there is more to do after the recursive call in \`${show(context, term)}\`` },
  ]);
}
