// The syntax of records and of updates is made of ordinary rules, which only some arrangements give a meaning.
import type { Grammar, TokenTables } from "../grammar/grammar.ts";
import { tokensOf, type Rule } from "../grammar/rule.ts";
import { listFormName, Sugar, UPDATE_ONLY } from "../grammar/sugar.ts";
import { SourceError } from "./diagnostic.ts";
import {
  withoutParentheses,
  type Infix,
  type Items,
  type Node,
  type Operator,
  type Term,
} from "./tree.ts";
import type { Lexeme } from "./vocabulary.ts";
import { spanOf, walk } from "./walk.ts";

const UPDATES: readonly string[] = [Sugar.assign, Sugar.updatedBy];
const RECORD_RULES = new Set([
  ...UPDATES,
  Sugar.with,
  listFormName(Sugar.recordNil, Sugar.recordCons),
]);

/** The fields of a term of the form `<| … |>`. */
export function recordFields(term: Term): Items | undefined {
  if (term.kind !== "closefix") return undefined;
  const list = term.operator.parts[1];
  return list.kind === "items" && list.element.cons === Sugar.recordCons ? list : undefined;
}

export function checkRecords(root: Node, tokens: readonly Lexeme[], grammar: Grammar): void {
  // Most terms have no records, and need no walk.
  const signs = grammar.index(signsOfRecords);
  if (!tokens.some(({ keyword, text }) => keyword !== undefined && signs.has(text))) return;
  const fields = new Set<Term>();
  walk(root, (node) => {
    if (node.kind === "infix") checkRun(node, fields.has(node));
    if (node.kind === "suffix") checkUpdates(node.operator);
    if (node.kind !== "closefix") return;
    for (const field of recordFields(node)?.items ?? []) {
      if (field.kind !== "infix" || !isUpdate(field.operators[0])) {
        throw new SourceError("expected `field := value` or `field updated_by f`", spanOf(field));
      }
      fields.add(field);
    }
  });
}

/** The first tokens of the rules for records and updates. */
function signsOfRecords({ rules }: TokenTables): ReadonlySet<string> {
  const isChecked = ({ name }: Rule): boolean =>
    RECORD_RULES.has(name) || name.startsWith(Sugar.updatePrefix);
  return new Set(rules.filter(isChecked).map((rule) => tokensOf(rule)[0]));
}

function isUpdate(operator: Operator | undefined): boolean {
  return operator !== undefined && UPDATES.includes(operator.rule.name);
}

function checkUpdates({ rule, parts: [, list] }: Operator): void {
  if (!rule.name.startsWith(Sugar.updatePrefix) || list.kind !== "items") return;
  const keys = UPDATE_ONLY.includes(rule.name) ? list.items : list.items.slice(0, -1);
  for (const item of keys.map(withoutParentheses)) {
    if (item.kind !== "infix" || item.operators[0].rule.name !== Sugar.mapsTo) {
      throw new SourceError("expected `key ↦ value`", spanOf(item));
    }
  }
}

function checkRun({ operands, operators }: Infix, isField: boolean): void {
  operators.forEach((operator, i) => {
    const [left, right] = [operands[i], operands[i + 1]];
    const { name } = operator.rule;
    if (name === Sugar.with && !isUpdate(operators[i + 1])) {
      if (i + 1 === operators.length && recordFields(right) !== undefined) return;
      throw new SourceError("expected `field := value` or `<| … |>` after `with`", spanOf(right));
    }
    if (!isUpdate(operator)) return;
    if (i === 0 ? !isField : operators[i - 1].rule.name !== Sugar.with) {
      const message =
        "a field is set only after `with` or inside `<| … |>`; " +
        "a `;` may be missing, or parentheses around a value";
      throw new SourceError(message, spanOf(operator.parts[0]));
    }
    checkFieldName(left);
  });
}

export function checkFieldName(term: Term): void {
  if (term.kind === "name" && term.theory === undefined) return;
  throw new SourceError("expected the name of a field", spanOf(term));
}
