import type { Grammar } from "../grammar/grammar.ts";
import { CONJUNCTION } from "../grammar/sugar.ts";
import { DatatypeParser } from "./datatype-parser.ts";
import { SourceError, type Diagnostic, type Span } from "./diagnostic.ts";
import { lazy } from "./lazy.ts";
import { tokenize, type Language } from "./lexer.ts";
import { checkDepth } from "./limits.ts";
import { THE_END, unexpected } from "./messages.ts";
import { checkRecords } from "./records.ts";
import { restartIndex } from "./recovery.ts";
import { TermParser } from "./term-parser.ts";
import type { Datatypes, InductiveRules, LabelledRule, Node, Term, TypeTree } from "./tree.ts";
import type { TypeParser } from "./type-parser.ts";
import { Role, type Lexeme } from "./vocabulary.ts";

export type Parsed<T> = { readonly tree: T; readonly errors: readonly [] } | Unparsed;

export interface Unparsed {
  readonly tree: undefined;
  readonly errors: readonly Diagnostic[];
}

/** A tree with the tokens that it was made of. */
export interface Reading<T> {
  readonly tree: T;
  readonly tokens: readonly Lexeme[];
  readonly errors: readonly [];
}

/** Offsets, in the tree and in errors, are into the whole of `source`. */
type Parse<T> = (source: string, grammar: Grammar, span?: Span) => Reading<T> | Unparsed;

const MOST_ERRORS = 20;

// Building a parser is costly, and one serves every grammar. It keeps nothing between texts.
const terms = lazy(() => new TermParser());
const datatypes = lazy(() => new DatatypeParser());

export const parseTerm: Parse<Term> = parserOf("term", terms, () => terms().term());
export const parseType: Parse<TypeTree> = parserOf("type", terms, () => terms().type());
export const parseDatatypes: Parse<Datatypes> = parserOf("datatypes", datatypes, () =>
  datatypes().datatypes("current"),
);
/** The syntax of `Hol_datatype`, with `of` and `=>`. */
export const parseOldDatatypes: Parse<Datatypes> = parserOf("datatypes", datatypes, () =>
  datatypes().datatypes("old"),
);

/** The whole body of an `Inductive` block, labels and all. */
export function parseRules(
  source: string,
  grammar: Grammar,
  span: Span = { start: 0, end: source.length },
): Reading<InductiveRules> | Unparsed {
  const groups: Lexeme[][] = [[]];
  const all = tokenize(source, span, grammar, "rules");
  for (const token of all) {
    if (token.tokenType === Role.Label) groups.push([]);
    groups[groups.length - 1].push(token);
  }
  if (groups.length > 1 && groups[0].length === 0) groups.shift();
  const rules: LabelledRule[] = [];
  const errors: Diagnostic[] = [];
  for (const tokens of groups) {
    const label = tokens.at(0)?.tokenType === Role.Label ? tokens.shift() : undefined;
    const isJoined =
      tokens !== groups.at(-1) && tokens.at(-1)?.keyword?.follows.at(-1)?.name === CONJUNCTION;
    const conjunction = isJoined ? tokens.pop() : undefined;
    const parsed = read({ source, span: label ?? span, grammar }, tokens, terms(), () =>
      terms().term(),
    );
    if (parsed.tree === undefined) errors.push(...parsed.errors);
    else rules.push({ kind: "rule", label, term: parsed.tree, conjunction });
  }
  return errors.length > 0
    ? { tree: undefined, errors }
    : { tree: { kind: "rules", rules }, tokens: all, errors: [] };
}

interface Text {
  readonly source: string;
  readonly span: Span;
  readonly grammar: Grammar;
}

function parserOf<T extends Node>(
  language: Language,
  parser: () => TypeParser,
  rule: () => T,
): Parse<T> {
  return (source, grammar, span = { start: 0, end: source.length }) =>
    read({ source, span, grammar }, tokenize(source, span, grammar, language), parser(), rule);
}

function read<T extends Node>(
  text: Text,
  tokens: Lexeme[],
  parser: TypeParser,
  rule: () => T,
): Reading<T> | Unparsed {
  const first = attempt(text, tokens, parser, rule);
  if (!(first instanceof SourceError)) return { tree: first, tokens, errors: [] };
  const errors = [first.diagnostic];
  for (let rest = tokens; rest.length > 0 && errors.length < MOST_ERRORS;) {
    const restart = restartIndex(text.source, rest, errors[errors.length - 1].start);
    if (restart < 0) break;
    rest = rest.slice(restart);
    const next = attempt(text, rest, parser, rule);
    // A token left over may well close something that opened before the restart.
    if (!(next instanceof SourceError) || parser.errors.at(0)?.message === THE_END) break;
    errors.push(next.diagnostic);
  }
  return { tree: undefined, errors };
}

function attempt<T extends Node>(
  { span, grammar }: Text,
  tokens: Lexeme[],
  parser: TypeParser,
  rule: () => T,
): T | SourceError {
  parser.load(tokens, grammar);
  try {
    const tree = rule();
    const [error] = parser.errors;
    if (error !== undefined) return unexpected(error.message, error.token, tokens.at(-1) ?? span);
    checkDepth(tree, tokens.length);
    checkRecords(tree, tokens, grammar);
    return tree;
  } catch (error) {
    if (error instanceof SourceError) return error;
    throw error;
  }
}
