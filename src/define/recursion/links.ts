/**
 * The functions of a recursion theorem take the recursive argument first. One that takes it later
 * is got from the theorem's by `f = λbefore x. fn x before`.
 */
import { REFL, substituter, type Term, type Theorem, type Var } from "../../kernel/index.ts";
import { DEPTH_CONV, unfold } from "../../proof/rules/index.ts";
import { lhs, listMkAbs, listMkApp, stripApp } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import type { Clause } from "../clause.ts";
import { stripAtMost } from "../steps.ts";

/** `head before (constructor fields) after = right` */
export interface PrimitiveClause {
  readonly head: Var;
  readonly before: readonly Var[];
  readonly pattern: Term;
  readonly fields: readonly Var[];
  readonly after: readonly Var[];
  readonly right: Term;
}

export interface Link {
  /** The function's first clause. */
  readonly leader: PrimitiveClause;
  /** Which of the theorem's functions it is got from. */
  readonly index: number;
}

export type Links = ReadonlyMap<Var, Link>;

export function asPrimitive({ head, patterns, right }: Clause): PrimitiveClause | undefined {
  const position = patterns.findIndex(({ kind }) => kind !== "var");
  if (position < 0) return undefined;
  const pattern = patterns[position];
  const groups = [patterns.slice(0, position), stripApp(pattern)[1], patterns.slice(position + 1)];
  const [before, fields, after] = groups.map((group) => group.filter((arg) => arg.kind === "var"));
  if (new Set([...before, ...fields, ...after]).size < groups.flat().length) return undefined;
  return { head, before, pattern, fields, after, right };
}

/** The function, given terms for those of the theorem. */
export function functionFor(context: Context, { leader, index }: Link, fns: readonly Term[]): Term {
  if (leader.before.length === 0) return fns[index];
  const others = leader.before.map(({ type }) => context.genvar(type));
  const subject = context.genvar(leader.pattern.type);
  return listMkAbs([...others, subject], listMkApp(fns[index], [subject, ...others]));
}

/**
 * Given  ⊢ c = its value  for each function f, takes t to  ⊢ t[c/f] = the same, with each call
 * `c before x` made `fn x before`.
 */
export function reordering(
  context: Context,
  links: Links,
  meaningOf: (link: Link) => Theorem,
): (term: Term) => Theorem {
  const meanings = Array.from(links, ([head, link]) => {
    const meaning = meaningOf(link);
    return { head, meaning, stands: lhs(meaning.concl), arity: link.leader.before.length + 1 };
  });
  const read = substituter(meanings.map(({ head, stands }) => [head, stands]));
  const turned = new Map(
    meanings.filter(({ arity }) => arity > 1).map((each) => [each.stands, each]),
  );
  if (turned.size === 0) return (term) => REFL(read(term));

  const widest = Math.max(...meanings.map(({ arity }) => arity));
  const turn = DEPTH_CONV(context, (term) => {
    const [head, args] = stripAtMost(widest, term);
    const called = turned.get(head);
    return called?.arity === args.length ? unfold(called.meaning, args) : undefined;
  });
  return (term) => turn(read(term));
}
