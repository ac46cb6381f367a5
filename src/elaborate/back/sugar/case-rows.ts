// Nested case constants as the rows of one `case`: the inverse of compiling a match.
import { freeVariables, isFreeIn, mkConst, subst } from "../../../kernel/index.ts";
import type { Const, Term, Var } from "../../../kernel/index.ts";
import { destEq, listMkApp, stripApp } from "../../../terms/basic.ts";
import { argumentsOf, isConstant } from "../../../terms/constants.ts";
import { listMkFunType, stripFunType } from "../../../terms/types.ts";
import type { Scope } from "../../scope/scope.ts";

export interface Row {
  readonly pattern: Term;
  readonly result: Term;
}

/** One case constant with its first `arity` arguments. */
export interface Split {
  readonly arity: number;
  readonly subject: Term;
  readonly rows: readonly Row[];
}

export function splitOf(head: Const, args: readonly Term[], scope: Scope): Split | undefined {
  if (args.length < 2) return undefined;
  if (isConstant(head, "bool", "literal_case")) return literalSplit(args[0], args[1]);
  const [subject] = args;
  const datatype = scope.datatypeOf(subject.type);
  if (datatype?.caseConstant !== head.constant) return undefined;
  if (args.length <= datatype.constructors.length) return undefined;
  const rows: Row[] = [];
  for (const constructor of datatype.constructors) {
    const fields: Var[] = [];
    let result = args[rows.length + 1];
    for (let n = stripFunType(constructor.type)[0].length; n > 0; n--) {
      if (result.kind !== "abs" || fields.includes(result.bound)) return undefined;
      fields.push(result.bound);
      result = result.body;
    }
    const types = fields.map(({ type }) => type);
    const made = mkConst(constructor, listMkFunType(types, subject.type));
    rows.push({ pattern: listMkApp(made, fields), result });
  }
  return { arity: rows.length + 1, subject, rows };
}

/** `literal_case (λv. if v = 1 then a else b) e` is `case e of 1 => a | v => b`. */
function literalSplit(tests: Term, subject: Term): Split | undefined {
  if (tests.kind !== "abs") return undefined;
  const rows: Row[] = [];
  let rest = tests.body;
  for (;;) {
    const [test, result, otherwise] = argumentsOf(rest, "bool", "COND", 3) ?? [];
    const [tested, pattern] = (test && destEq(test)) ?? [];
    if (tested !== tests.bound || pattern?.variableBits !== 0 || isFreeIn(tested, result)) break;
    rows.push({ pattern, result });
    rest = otherwise;
  }
  return { arity: 2, subject, rows: [...rows, { pattern: tests.bound, result: rest }] };
}

/** The rows, with each that only goes on to split a variable of its pattern put as several. */
export function merged(rows: readonly Row[], scope: Scope): Row[] {
  const finished: Row[] = [];
  const pending = rows.toReversed();
  for (let row = pending.pop(); row; row = pending.pop()) {
    const finer = refined(row, scope);
    if (!finer) finished.push(row);
    else for (const next of finer.reverse()) pending.push(next);
  }
  return finished;
}

function refined({ pattern, result }: Row, scope: Scope): Row[] | undefined {
  const [head, args] = stripApp(result);
  const split = head.kind === "const" ? splitOf(head, args, scope) : undefined;
  if (split?.arity !== args.length || split.subject.kind !== "var") return undefined;
  const { subject, rows } = split;
  const others = freeVariables([pattern]);
  if (!others.delete(subject)) return undefined;
  const isIndependent = (row: Row): boolean => {
    const bound = freeVariables([row.pattern]);
    if ([...bound].some((variable) => others.has(variable))) return false;
    return bound.has(subject) || !isFreeIn(subject, row.result);
  };
  if (!rows.every(isIndependent)) return undefined;
  return rows.map((row) => ({ ...row, pattern: subst([[subject, row.pattern]], pattern) }));
}
