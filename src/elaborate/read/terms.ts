import { Sugar } from "../../grammar/sugar.ts";
import { mkVar } from "../../kernel/index.ts";
import { name as plainName } from "../../syntax/build.ts";
import type { Annotated, Name, Term } from "../../syntax/tree.ts";
import { ready, Slot } from "../infer/preterm.ts";
import { readBindings } from "./binders.ts";
import { readCase, readPmatch } from "./cases.ts";
import { readLet } from "./let.ts";
import { readLiteral } from "./literals.ts";
import { readClosefix, readInfix, readPrefix, readSuffix } from "./operators.ts";
import type { Reader, Tail } from "./reader.ts";

export function readStep(reader: Reader, tree: Term, slot: Slot): Tail | undefined {
  switch (tree.kind) {
    case "name":
      reader.fill(slot, reader.name(tree.name, tree, tree.theory));
      return;
    case "antiquotation":
      reader.fill(slot, reader.antiquotation(tree));
      return;
    case "numeral":
    case "decimal":
    case "string":
    case "character":
    case "itself":
      readLiteral(reader, tree, slot);
      return;
    case "parenthesized":
      return [tree.term, slot];
    case "annotated":
      return readAnnotated(reader, tree, slot);
    case "application": {
      const { head, args } = tree;
      const slots = reader.apply(slot, reader.synthesize(head), args.length, tree);
      const last = args.length - 1;
      for (let i = 0; i < last; i++) reader.read(args[i], slots[i]);
      return [args[last], slots[last]];
    }
    case "binder":
      return [tree.body, readBindings(reader, tree, slot)];
    case "infix":
      return readInfix(reader, tree, slot);
    case "prefix":
      return (tree.operator.rule.name === Sugar.let ? readLet : readPrefix)(reader, tree, slot);
    case "suffix":
      readSuffix(reader, tree, slot);
      return;
    case "closefix":
      readClosefix(reader, tree, slot);
      return;
    case "case":
      (tree.operator.rule.name === Sugar.pmatch ? readPmatch : readCase)(reader, tree, slot);
      return;
  }
}

function readAnnotated(reader: Reader, tree: Annotated, slot: Slot): Tail | undefined {
  const { term } = tree;
  const type = reader.type(tree.type);
  if (term.kind === "name" && isWrittenOut(reader, term)) {
    reader.fill(slot, ready(mkVar(term.name, type), tree));
    return undefined;
  }
  const inner = new Slot(type, tree.type);
  reader.fill(slot, { kind: "annotation", type, place: tree, parts: [inner] });
  return [term, inner];
}

/**
 * `($var$(T) : num)`, quoted without need, is the free variable of just that name and type, whatever
 * else has the name. This is how a term that has no other text is printed.
 */
function isWrittenOut({ environment, variables }: Reader, { name, token }: Name): boolean {
  return (
    token.text.startsWith("$var$(") &&
    token.text !== plainName(environment.grammar, name).token.text &&
    variables.hiding(name) === undefined
  );
}
