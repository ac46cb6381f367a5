import { Sugar } from "../../grammar/sugar.ts";
import { SourceError } from "../../syntax/diagnostic.ts";
import type { Closefix, Term } from "../../syntax/tree.ts";
import { spanAt } from "../infer/place.ts";
import type { Slot } from "../infer/preterm.ts";
import { MONAD_BIND, MONAD_IGNORE_BIND } from "../special-names.ts";
import { asBinding, bind } from "./binders.ts";
import type { Reader } from "./reader.ts";
import { sidesOf, signOf } from "./shapes.ts";

type Statement =
  | { readonly kind: "run"; readonly value: Term }
  | { readonly kind: "bind" | "let"; readonly bound: Term; readonly value: Term };

/** `do x <- a; y <<- b; c; d od` is `monad_bind a (λx. LET (λy. monad_unitbind c d) b)`. */
export function readDo(reader: Reader, items: readonly Term[], slot: Slot, tree: Closefix): void {
  const statements = items.map(asStatement);
  const last = statements.pop();
  if (last === undefined || last.kind === "let") {
    throw new SourceError("`do … od` must end with a computation", spanAt(items.at(-1) ?? tree));
  }
  const sign = signOf(tree.operator);
  for (const statement of statements) {
    const name = { run: MONAD_IGNORE_BIND, bind: MONAD_BIND, let: "LET" }[statement.kind];
    const slots = reader.apply(slot, reader.name(name, sign), 2, tree);
    const [value, rest] = statement.kind === "let" ? slots.reverse() : slots;
    reader.read(statement.value, value);
    slot = statement.kind === "run" ? rest : bind(reader, asBinding(statement.bound), rest);
  }
  reader.read(last.value, slot);
}

function asStatement(item: Term): Statement {
  const plain = sidesOf(item, Sugar.monadLet);
  if (plain) return { kind: "let", bound: plain[0], value: plain[1] };
  const [bound, value] = sidesOf(item, Sugar.monadBind) ?? [];
  if (bound === undefined) return { kind: "run", value: item };
  if (bound.kind === "application" && bound.args.length === 1) {
    const { head, args } = bound;
    if (head.kind === "name" && head.name === "mlet") return { kind: "let", bound: args[0], value };
  }
  return { kind: "bind", bound, value };
}
