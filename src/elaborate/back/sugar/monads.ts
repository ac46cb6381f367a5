// `do x <- m; y <<- e; n; k od`.
import { listFormName, Sugar } from "../../../grammar/sugar.ts";
import type { Term } from "../../../kernel/index.ts";
import { MONAD_BIND, MONAD_IGNORE_BIND } from "../../special-names.ts";
import type { Call, Form, Tree } from "../form.ts";
import { closefix, joined } from "../trees.ts";
import type { Unparser } from "../unparser.ts";
import { bindPattern, destAbstraction } from "./patterns.ts";

const BLOCK = listFormName(Sugar.monadEmpty, Sugar.monadSequence);

interface Statement {
  readonly action: Term;
  /** The pattern that takes the action's result, and the name of the arrow between them. */
  readonly binds?: { readonly pattern: Term; readonly arrow: string };
  readonly rest: Term;
}

export function monadBlock(call: Call, unparser: Unparser): Form | undefined {
  if (call.name !== MONAD_BIND && call.name !== MONAD_IGNORE_BIND) return undefined;
  const first = call.args.length >= 2 ? statementOf(call, unparser) : undefined;
  const rule = first && unparser.rule(BLOCK);
  return rule && { arity: 2, build: () => closefix(rule, [statements(first, unparser)]) };
}

function statementOf({ head, name, args }: Call, unparser: Unparser): Statement | undefined {
  if (head.kind !== "const") return undefined;
  if (name === MONAD_IGNORE_BIND) return { action: args[0], rest: args[1] };
  if (name !== MONAD_BIND && name !== "LET") return undefined;
  const [action, continuation, arrow] =
    name === "LET" ? [args[1], args[0], Sugar.monadLet] : [args[0], args[1], Sugar.monadBind];
  const abstraction = destAbstraction(continuation, unparser);
  if (!abstraction || !unparser.rule(arrow)) return undefined;
  return { action, binds: { pattern: abstraction[0], arrow }, rest: abstraction[1] };
}

function statements(first: Statement, unparser: Unparser): Tree[] {
  const trees: Tree[] = [];
  let rest = first.rest;
  for (let next: Statement | undefined = first; next;) {
    const { action, binds } = next;
    const arrow = binds && unparser.rule(binds.arrow);
    const tree = unparser.tree(action, arrow ?? "enclosed");
    if (arrow) bindPattern(binds.pattern, unparser);
    trees.push(arrow ? joined(arrow, [unparser.tree(binds.pattern, arrow), tree]) : tree);
    rest = next.rest;
    const call = unparser.callOf(rest);
    next = call.args.length === 2 ? statementOf(call, unparser) : undefined;
  }
  trees.push(unparser.tree(rest, "enclosed"));
  return trees;
}
