// The stored form of a list of changes. It differs from `Change` only in how a rule is written.
import type { Change } from "./change.ts";
import { usualElements } from "./fixity.ts";
import { Grammar } from "./grammar.ts";
import {
  tokensOf,
  type Associativity,
  type Element,
  type Fixity,
  type ParenStyle,
  type Rule,
} from "./rule.ts";

export const TABLE_FORMAT = 1;

/** A token, `null` for a term, a list, `" "` for a space, or `"\n"` and `""` for breaks. */
type StoredElement = string | null | { separator: string; cons: string; nil: string };

interface StoredRule {
  readonly kind: Fixity;
  readonly name: string;
  readonly level?: number;
  readonly assoc?: Associativity;
  /** The rule's one token, where that is not its name. */
  readonly token?: string;
  /** Needed for all but a lone token with the usual spacing. */
  readonly syntax?: readonly StoredElement[];
  readonly alternatives?: string;
  readonly parens?: ParenStyle;
  readonly origin?: string;
}

export type StoredChange = StoredRule | Exclude<Change, { kind: "rule" }>;

export interface Table {
  readonly format: number;
  readonly changes: readonly StoredChange[];
}

/** A table that extends or replaces a file's grammar. It is plain data. */
export interface UserTable {
  /** Whether the changes apply to the grammar that the file would have had, or to an empty one. */
  readonly base: "standard" | "none";
  readonly changes: readonly Change[];
}

export function withTable(grammar: Grammar, { base, changes }: UserTable): Grammar {
  return (base === "none" ? Grammar.empty : grammar).apply(changes);
}

const FIXITIES: readonly string[] = ["infix", "prefix", "suffix", "closefix", "binder"];

function isStoredRule(change: StoredChange): change is StoredRule {
  return FIXITIES.includes(change.kind);
}

/** `origin` is given to the rules that name none of their own. */
export function decodeChanges(changes: readonly StoredChange[], origin: string): Change[] {
  return changes.map((change) => {
    if (isStoredRule(change)) return { kind: "rule", rule: decodeRule(change, origin) };
    return change.kind === "type-infix"
      ? { ...change, infix: { origin, ...change.infix } }
      : change;
  });
}

function decodeRule(stored: StoredRule, origin: string): Rule {
  const { kind: fixity, name, level = 0, assoc = "none" } = stored;
  return {
    name,
    fixity,
    level,
    assoc,
    elements: stored.syntax?.map(decodeElement) ?? usualElements(stored.token ?? name, fixity),
    alternatives: stored.alternatives,
    parens: stored.parens ?? "if-needed",
    origin: stored.origin ?? origin,
  };
}

function decodeElement(stored: StoredElement): Element {
  if (stored === null) return { kind: "term" };
  if (typeof stored === "object") return { kind: "list", ...stored };
  if (stored === " ") return { kind: "space" };
  if (stored === "\n" || stored === "") return { kind: "break", width: stored.length };
  return { kind: "token", text: stored };
}

export function encodeChange(change: Change): StoredChange {
  if (change.kind !== "rule") return change;
  const { name, fixity, level, assoc, elements, alternatives, parens, origin } = change.rule;
  const [token] = tokensOf(change.rule);
  const syntax = elements.map(encodeElement);
  const usual = usualElements(token, fixity).map(encodeElement);
  const isUsual = syntax.length === usual.length && syntax.every((part, i) => part === usual[i]);
  return {
    kind: fixity,
    name,
    level: fixity === "closefix" || fixity === "binder" ? undefined : level,
    assoc: fixity === "infix" ? assoc : undefined,
    token: isUsual && token !== name ? token : undefined,
    syntax: isUsual ? undefined : syntax,
    alternatives,
    parens: parens === "if-needed" ? undefined : parens,
    origin,
  };
}

function encodeElement(element: Element): StoredElement {
  switch (element.kind) {
    case "token":
      return element.text;
    case "term":
      return null;
    case "list":
      return { separator: element.separator, cons: element.cons, nil: element.nil };
    case "space":
      return " ";
    case "break":
      return element.width === 0 ? "" : "\n";
  }
}

/** JSON with a line for each change, so that a table reads and diffs well. */
export function writeTable(changes: readonly Change[]): string {
  const lines = changes.map((change) => `\n${JSON.stringify(encodeChange(change))}`);
  return `{"format":${TABLE_FORMAT},"changes":[${lines.join(",")}\n]}\n`;
}
