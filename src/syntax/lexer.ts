import type { IToken } from "chevrotain";
import { CharClass, endOfRun, isSpace } from "../grammar/characters.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { Keywords } from "../grammar/keywords.ts";
import { Chunk, chunksOf, sortOf } from "./chunks.ts";
import type { Span } from "./diagnostic.ts";
import { endOfMatch, termToken } from "./term-tokens.ts";
import type { Comment } from "./tree.ts";
import { datatypeToken, TypeExtent, typeToken } from "./type-tokens.ts";
import { Lexeme, Role } from "./vocabulary.ts";

/** What the text holds. `rules` is a term with labels in column 0. */
export type Language = "term" | "rules" | "type" | "datatypes";

const LABEL = /\[\s*(?:\/\\|∧|~?[\w']*)\s*(?:\[[^\]]*\])?\s*:?\s*\]/y;

/** The tokens of a stretch of `source`, with its comments hung on them. */
export function tokenize(
  source: string,
  span: Span,
  grammar: Grammar,
  language: Language,
): Lexeme[] {
  return new Tokenizer(source, span, grammar, language).run();
}

class Tokenizer {
  readonly #source: string;
  readonly #span: Span;
  readonly #grammar: Grammar;
  readonly #keywords: Keywords;
  readonly #language: Language;
  readonly #tokens: Lexeme[] = [];
  /** The comments since the last token. */
  #comments: Comment[] = [];
  /** The end of the last token or comment. */
  #position: number;
  #annotation: TypeExtent | undefined;

  constructor(source: string, span: Span, grammar: Grammar, language: Language) {
    this.#source = source;
    this.#span = span;
    this.#grammar = grammar;
    this.#keywords = Keywords.of(grammar);
    this.#language = language;
    this.#position = span.start;
  }

  run(): Lexeme[] {
    const { start, end } = this.#span;
    for (const chunk of chunksOf(this.#source.slice(start, end), this.#keywords.lexicon)) {
      const at = start + chunk.startOffset;
      if (sortOf(chunk) === Chunk.Plain) this.#split(chunk.image, at);
      else if (sortOf(chunk) === Chunk.Comment) this.#comment(chunk.image, at);
      else this.#add(this.#whole(chunk, at));
    }
    const last = this.#tokens.at(-1);
    if (last !== undefined && this.#comments.length > 0) last.after = this.#comments;
    return this.#tokens;
  }

  #split(plain: string, base: number): void {
    for (;;) {
      // A label may have quotes in it, and so reach into the chunks after its own.
      const at = endOfRun(plain, Math.max(0, this.#position - base), CharClass.Space);
      if (at >= plain.length) return;
      this.#add(this.#next(plain, at, base));
    }
  }

  #next(plain: string, at: number, base: number): Lexeme {
    if (this.#language === "type") return typeToken(plain, at, base, this.#grammar);
    if (this.#language === "datatypes") return datatypeToken(plain, at, base, this.#grammar);
    if (
      this.#language === "rules" &&
      plain[at] === "[" &&
      (this.#source[base + at - 1] ?? "\n") === "\n"
    ) {
      this.#annotation = undefined;
      return this.#label(base + at);
    }
    if (this.#annotation !== undefined) {
      const token = typeToken(plain, at, base, this.#grammar);
      if (this.#annotation.takes(token, this.#grammar)) return token;
      this.#annotation = undefined;
    }
    const token = termToken(plain, at, base, this.#keywords);
    if (token.tokenType === Role.Colon) this.#annotation = new TypeExtent();
    return token;
  }

  #label(start: number): Lexeme {
    const end = endOfMatch(LABEL, this.#source, start);
    if (end > start) return new Lexeme(Role.Label, this.#source.slice(start, end), start);
    return Lexeme.invalid("[", start, "`[` in column 0 starts a rule label, such as `[name:]`");
  }

  #whole({ tokenType, image }: IToken, start: number): Lexeme {
    if (tokenType === Chunk.Unclosed) return unclosed(image, start);
    const isAntiquotation = tokenType === Chunk.AntiquotedName || tokenType === Chunk.AntiquotedMl;
    let type = isAntiquotation ? Role.Antiquotation : Role.Literal;
    if (tokenType === Chunk.QuotedName) type = Role.Name;
    const token = new Lexeme(type, image, start);
    if (this.#annotation?.takes(token, this.#grammar) === false) this.#annotation = undefined;
    return token;
  }

  #comment(text: string, start: number): void {
    const end = start + text.length;
    const breaksBefore = this.#breaksFrom(this.#position);
    this.#comments.push({ text, start, end, breaksBefore, breaksAfter: this.#breaksFrom(end) });
    this.#position = end;
  }

  #add(token: Lexeme): void {
    if (token.start > this.#position) token.breaksBefore = this.#breaksFrom(this.#position);
    if (this.#comments.length > 0) this.#hangComments(token);
    if (token.tokenType === Role.Close) this.#markEscape();
    this.#tokens.push(token);
    this.#position = token.end;
  }

  /** Before a `)`: a keyword alone in parentheses is a name. */
  #markEscape(): void {
    const tokens = this.#tokens;
    if (tokens.length < 2) return;
    const open = tokens[tokens.length - 2];
    const { keyword, tokenType } = tokens[tokens.length - 1];
    if (keyword === undefined || open.tokenType !== Role.Open) return;
    if (tokenType !== Role.Open && tokenType !== Role.Close) open.recast(Role.EscapeOpen);
  }

  /** Comments that end the line of the last token are its own. The others lead up to `next`. */
  #hangComments(next: Lexeme): void {
    const comments = this.#comments;
    const last = this.#tokens.at(-1);
    if (last !== undefined && comments[0].breaksBefore === 0) {
      const count = comments.findIndex(({ breaksAfter }) => breaksAfter > 0) + 1;
      if (count > 0) last.after = comments.splice(0, count);
    }
    if (comments.length > 0) next.before = comments;
    this.#comments = [];
  }

  /** The line breaks in the white space that starts at `at`. */
  #breaksFrom(at: number): number {
    let breaks = 0;
    for (; at < this.#span.end; at++) {
      const code = this.#source.charCodeAt(at);
      if (!isSpace(code)) break;
      if (code === 10 || (code === 13 && this.#source.charCodeAt(at + 1) !== 10)) breaks++;
    }
    return breaks;
  }
}

function unclosed(rest: string, start: number): Lexeme {
  const opening = /^(?:\(\*|\^\(|#"|\$+var\$\(|.)/.exec(rest)?.[0] ?? rest;
  const what = UNCLOSED.get(opening[0]) ?? "string";
  return Lexeme.invalid(opening, start, `this ${what} is never closed`);
}

const UNCLOSED = new Map([
  ["(", "comment"],
  ["^", "antiquotation"],
  ["#", "character"],
  ["$", "quoted name"],
]);
