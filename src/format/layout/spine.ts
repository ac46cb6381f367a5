// Calls of one function, each the last argument of the one before: `Seq a (Seq b (Seq c d))`,
// or with binders between them, `bind m (λx. bind n (λy. …))`. They are a sequence in all but
// syntax, so a long run of them is not indented step by step.
import { builders } from "prettier/doc";
import type { Application, Binder, Parenthesized, Term } from "../../syntax/tree.ts";
import type { Doc, Writer } from "../writer.ts";
import { printApplication } from "./application.ts";
import { printBinderHead } from "./binder.ts";

const { align, group, indent } = builders;

/** From one call to the next. */
interface Link {
  readonly call: Application;
  readonly pair: Parenthesized;
  readonly binder?: Binder;
  readonly next: Application;
}

const FEWEST_LINKS = 2;

export function printCalls(w: Writer, first: Application): Doc {
  const links: Link[] = [];
  for (let link = linkFrom(first); link; link = linkFrom(link.next)) links.push(link);
  return links.length < FEWEST_LINKS ? printApplication(w, first) : printSpine(w, links);
}

function linkFrom(call: Application): Link | undefined {
  const pair = call.args[call.args.length - 1];
  if (call.args.length < 2 || pair.kind !== "parenthesized") return undefined;
  const binder = pair.term.kind === "binder" ? pair.term : undefined;
  const next = binder?.body ?? pair.term;
  if (next.kind !== "application" || !isSameName(call.head, next.head)) return undefined;
  return { call, pair, binder, next };
}

function isSameName(a: Term, b: Term): boolean {
  return a.kind === "name" && b.kind === "name" && a.name === b.name;
}

function printSpine(w: Writer, links: readonly Link[]): Doc {
  const rows: Doc[] = [];
  // A call that directly follows its parenthesis stands one column in.
  let column = 0;
  for (const { call, pair, binder } of links) {
    rows.push(align(column, printApplication(w, { ...call, args: call.args.slice(0, -1) })));
    rows.push(
      binder
        ? [w.gap("space"), w.token(pair.open), printBinderHead(w, binder), w.gap("line")]
        : [w.gap("line"), w.token(pair.open), w.gap("none")],
    );
    column = binder ? 0 : 1;
  }
  rows.push(align(column, printApplication(w, links[links.length - 1].next)));
  const closing = links.toReversed().map(({ pair }) => w.token(pair.close));
  return group([rows[0], indent(rows.slice(1)), closing]);
}
