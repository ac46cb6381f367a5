// `[a; b]`, `{a; b}` and every other list form of the grammar.
import type { ListElement } from "../../../grammar/rule.ts";
import type { Term } from "../../../kernel/index.ts";
import { matchTerm } from "../../../terms/match.ts";
import { prefixOf, type Call, type Form } from "../form.ts";
import { closefix } from "../trees.ts";
import type { Unparser } from "../unparser.ts";

export function listForm(call: Call, unparser: Unparser): Form | undefined {
  if (call.name === undefined || call.head.kind !== "const") return undefined;
  for (const { rule, element } of unparser.notation.listForms(call.name)) {
    const arity = call.name === element.nil ? 0 : 2;
    if (call.args.length < arity) continue;
    const items = arity === 0 ? [] : itemsOf(prefixOf(call, arity), element, unparser);
    if (!items || !unparser.allows(rule)) continue;
    return { arity, build: () => closefix(rule, [unparser.trees(items, "enclosed")]) };
  }
  return undefined;
}

/** The end need not be shown as `nil` to count as it: `{a}` ends in `∅`. */
export function itemsOf(term: Term, element: ListElement, unparser: Unparser): Term[] | undefined {
  const items: Term[] = [];
  const cells: Term[] = [];
  let call = unparser.callOf(term);
  for (; isCell(call, element); call = unparser.callOf(call.args[1])) {
    if (unparser.openEnded.has(call.term)) return undefined;
    cells.push(call.term);
    items.push(call.args[0]);
  }
  const ends = unparser.environment.scope.meanings(element.nil);
  if (ends.some((end) => matchTerm(end.term, call.term))) return items;
  for (const cell of cells) unparser.openEnded.add(cell);
  return undefined;
}

function isCell({ head, name, args }: Call, { cons }: ListElement): boolean {
  return name === cons && head.kind === "const" && args.length === 2;
}
