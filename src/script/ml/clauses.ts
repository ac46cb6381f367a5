import { SourceError, type Span } from "../../syntax/diagnostic.ts";
import { namesIn, type Expression, type Name, type Pattern } from "./tree.ts";

/** `f p q = e`, in a `fun`. */
export interface Clause {
  readonly name: Pattern;
  readonly parameters: readonly Pattern[];
  readonly body: Expression;
}

/** `f p q = a | f r s = b` is `fn x => fn y => case (x, y) of (p, q) => a | (r, s) => b`. */
export function functionOf(clauses: readonly Clause[], { start, end }: Span): Expression {
  const [{ parameters, body }] = clauses;
  if (clauses.length === 1) return curried(parameters, body);
  for (const clause of clauses) {
    const difference = differenceOf(clause, clauses[0]);
    if (difference === undefined) continue;
    throw new SourceError(`this clause and the first differ in their ${difference}`, clause.name);
  }

  // No text can write a number as a name, so these capture nothing.
  const items = parameters.map((_, i): Name => ({ kind: "name", name: String(i), start, end }));
  const arms = clauses.map((clause) => ({
    pattern: { kind: "tuple", items: clause.parameters, start, end } as const,
    body: clause.body,
  }));
  const fn: Expression = { kind: "fn", arms, start, end };
  return curried(
    items.map((item) => ({ ...item, kind: "variable" })),
    { kind: "apply", fn, args: [{ kind: "tuple", items, start, end }], start, end },
  );
}

function differenceOf(a: Clause, b: Clause): string | undefined {
  if (namesIn(a.name)[0] !== namesIn(b.name)[0]) return "function's name";
  return a.parameters.length === b.parameters.length ? undefined : "number of parameters";
}

function curried(parameters: readonly Pattern[], result: Expression): Expression {
  return parameters.reduceRight<Expression>(
    (body, pattern) => ({
      kind: "fn",
      arms: [{ pattern, body }],
      start: pattern.start,
      end: body.end,
    }),
    result,
  );
}
