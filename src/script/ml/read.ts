import { SourceError, type Diagnostic, type Span } from "../../syntax/diagnostic.ts";
import { INFIXES, type Infix } from "./infixes.ts";
import { IncompleteError, tokenAt, type Token } from "./lexer.ts";
import type { Declaration, Expression, Field, Name, Pattern } from "./tree.ts";

/** `incomplete` says that the text stopped too soon, so that a prompt can ask for more. */
export type Read<T> =
  | { readonly tree: T }
  | { readonly tree: undefined; readonly error: Diagnostic; readonly incomplete: boolean };

/** Reads `span` of `source` as one expression, such as a tactic. Offsets are into `source`. */
export function readExpression(source: string, span?: Span): Read<Expression> {
  return read(source, span, (reader) => reader.expression());
}

/** Reads declarations and bare expressions, with or without `;` between them. */
export function readDeclarations(source: string, span?: Span): Read<Declaration[]> {
  return read(source, span, (reader) => reader.declarations());
}

function read<T>(source: string, span: Span | undefined, part: (reader: Reader) => T): Read<T> {
  try {
    const reader = new Reader(source.slice(0, span?.end), span?.start ?? 0);
    const tree = part(reader);
    reader.finish();
    return { tree };
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const incomplete = error instanceof IncompleteError;
    return { tree: undefined, error: error.diagnostic, incomplete };
  }
}

const MAX_NESTING = 600;
const ATOM_OPENERS = new Set(["(", "[", "{", "#", "op", "let"]);
const OPEN_ENDED = new Set(["fn", "if", "raise"]);
const NOT_READ = new Set(
  "case handle while datatype exception infix infixr local structure type and as".split(" "),
);

class Reader {
  readonly #text: string;
  #next: Token;
  /** Where the last token taken ends. */
  #end: number;
  #nesting = 0;

  constructor(text: string, start: number) {
    this.#text = text;
    this.#end = start;
    this.#next = tokenAt(text, start);
  }

  finish(): void {
    if (this.#next.kind !== "end") this.#fail("an operator or the end of the expression");
  }

  declarations(): Declaration[] {
    const declarations: Declaration[] = [];
    for (;;) {
      while (this.#accept(";"));
      if (this.#next.kind === "end" || this.#mark() === "in") return declarations;
      declarations.push(this.#declaration());
    }
  }

  #declaration(): Declaration {
    const { start } = this.#next;
    if (this.#accept("open")) {
      const structures = [this.#name()];
      while (this.#next.kind === "name") structures.push(this.#name());
      return { kind: "open", structures, start, end: this.#end };
    }
    const isFunction = this.#accept("fun");
    if (!isFunction && !this.#accept("val")) {
      return { kind: "expression", value: this.expression(), start, end: this.#end };
    }
    const recursive = isFunction || this.#accept("rec");
    const pattern = this.#pattern();
    const parameters: Pattern[] = [];
    while (isFunction && !this.#atEquals() && this.#mark() !== ":") {
      parameters.push(this.#pattern());
    }
    this.#skipAnnotation();
    this.#equals();
    const value = parameters.reduceRight<Expression>(
      (body, parameter) => ({ kind: "fn", parameter, body, start: parameter.start, end: body.end }),
      this.expression(),
    );
    return { kind: "val", pattern, value, recursive, start, end: this.#end };
  }

  #pattern(): Pattern {
    const { start } = this.#next;
    if (this.#accept("_")) return { kind: "wildcard", start, end: this.#end };
    if (!["(", "[", "{"].includes(this.#mark() ?? "")) {
      this.#accept("op");
      return { kind: "variable", name: this.#name("a pattern").name, start, end: this.#end };
    }
    this.#enter();
    const pattern = this.#bracketedPattern(start);
    this.#nesting--;
    return pattern;
  }

  #bracketedPattern(start: number): Pattern {
    if (this.#accept("{")) {
      const fields = this.#items("}", () => this.#fieldPattern()).flat();
      return { kind: "record", fields, start, end: this.#end };
    }
    const kind = this.#mark() === "(" ? "tuple" : "list";
    this.#take();
    const items = this.#items(kind === "tuple" ? ")" : "]", () => this.#annotatedPattern());
    return kind === "tuple" && items.length === 1
      ? items[0]
      : { kind, items, start, end: this.#end };
  }

  #fieldPattern(): Field<Pattern>[] {
    if (this.#accept("...")) return [];
    const { start, end } = this.#next;
    const label = this.#label();
    this.#skipAnnotation();
    if (!this.#atEquals()) return [{ label, value: { kind: "variable", name: label, start, end } }];
    this.#take();
    return [{ label, value: this.#annotatedPattern() }];
  }

  #annotatedPattern(): Pattern {
    const pattern = this.#pattern();
    this.#skipAnnotation();
    return pattern;
  }

  expression(): Expression {
    this.#enter();
    const expression = this.#joined("orelse", () => this.#joined("andalso", () => this.#chain()));
    this.#nesting--;
    return expression;
  }

  #joined(kind: "orelse" | "andalso" | "sequence", item: () => Expression): Expression {
    const { start } = this.#next;
    const items = [item()];
    while (this.#accept(kind === "sequence" ? ";" : kind)) items.push(item());
    return items.length === 1 ? items[0] : { kind, items, start, end: this.#end };
  }

  /** Applications with infix operators between them. */
  #chain(): Expression {
    const waiting: { start: number; left: Expression; operator: Name; infix: Infix }[] = [];
    for (;;) {
      let { start } = this.#next;
      let right = this.#application();
      const infix = this.#infix();
      for (let top = waiting.at(-1); top !== undefined; top = waiting.at(-1)) {
        if (infix && infix.level + (infix.rightward ? 1 : 0) > top.infix.level) break;
        const { left, operator } = top;
        start = top.start;
        right = { kind: "infix", operator, left, right, start, end: this.#end };
        waiting.pop();
      }
      if (infix === undefined) {
        this.#skipAnnotation();
        return right;
      }
      waiting.push({ start, left: right, operator: this.#name(), infix });
    }
  }

  #application(): Expression {
    const { start } = this.#next;
    const fn = this.#atom();
    const args: Expression[] = [];
    while (this.#atAtom()) args.push(this.#atom());
    return args.length === 0 ? fn : { kind: "apply", fn, args, start, end: this.#end };
  }

  #atAtom(): boolean {
    const next = this.#next;
    if (next.kind === "mark") return ATOM_OPENERS.has(next.text) || OPEN_ENDED.has(next.text);
    return next.kind !== "end" && this.#infix() === undefined;
  }

  #atom(): Expression {
    const next = this.#next;
    if (next.kind === "end" || !this.#atAtom()) return this.#fail("an expression");
    this.#take();
    if (next.kind !== "mark") return next;
    const { start } = next;
    switch (next.text) {
      case "op":
        return this.#name();
      case "#":
        return { kind: "selector", label: this.#label(), start, end: this.#end };
      case "(": {
        const items = this.#items(")", () => this.#joined("sequence", () => this.expression()));
        return items.length === 1 ? items[0] : { kind: "tuple", items, start, end: this.#end };
      }
      case "[": {
        const items = this.#items("]", () => this.expression());
        return { kind: "list", items, start, end: this.#end };
      }
      case "{": {
        const fields = this.#items("}", () => this.#field());
        return { kind: "record", fields, start, end: this.#end };
      }
      default:
        return this.#keywordForm(next.text, start);
    }
  }

  #keywordForm(keyword: string, start: number): Expression {
    switch (keyword) {
      case "fn": {
        const parameter = this.#annotatedPattern();
        this.#expect("=>");
        return { kind: "fn", parameter, body: this.expression(), start, end: this.#end };
      }
      case "if": {
        const condition = this.expression();
        this.#expect("then");
        const consequent = this.expression();
        this.#expect("else");
        const alternative = this.expression();
        return { kind: "if", condition, consequent, alternative, start, end: this.#end };
      }
      case "let": {
        const declarations = this.declarations();
        this.#expect("in");
        const body = this.#joined("sequence", () => this.expression());
        this.#expect("end");
        return { kind: "let", declarations, body, start, end: this.#end };
      }
      default:
        return { kind: "raise", exception: this.expression(), start, end: this.#end };
    }
  }

  #field(): Field<Expression> {
    const label = this.#label();
    this.#equals();
    return { label, value: this.expression() };
  }

  #label(): string {
    const next = this.#next;
    if (next.kind !== "number") return this.#name("a label").name;
    this.#take();
    return String(next.value);
  }

  /** Items with commas between them, up to and with `closer`. */
  #items<T>(closer: string, item: () => T): T[] {
    const items: T[] = [];
    if (this.#accept(closer)) return items;
    do items.push(item());
    while (this.#accept(","));
    if (!this.#accept(closer)) this.#fail(`\`,\` or \`${closer}\``);
    return items;
  }

  #skipAnnotation(): void {
    if (!this.#accept(":")) return;
    for (let depth = 0; this.#next.kind !== "end"; this.#take()) {
      const mark = this.#mark();
      if (mark === "(" || mark === "{") depth++;
      else if (depth > 0) depth -= mark === ")" || mark === "}" ? 1 : 0;
      else if (mark !== "->" && (this.#next.kind !== "name" || this.#atEquals())) return;
    }
  }

  #infix(): Infix | undefined {
    const next = this.#next;
    return next.kind === "name" && !next.structure ? INFIXES.get(next.name) : undefined;
  }

  #name(what = "a name"): Name {
    const next = this.#next;
    if (next.kind !== "name") return this.#fail(what);
    this.#take();
    return next;
  }

  #atEquals(): boolean {
    return this.#next.kind === "name" && this.#next.name === "=";
  }

  #equals(): void {
    if (!this.#atEquals()) this.#fail("`=`");
    this.#take();
  }

  #mark(): string | undefined {
    return this.#next.kind === "mark" ? this.#next.text : undefined;
  }

  #accept(mark: string): boolean {
    if (this.#mark() !== mark) return false;
    this.#take();
    return true;
  }

  #expect(mark: string): void {
    if (!this.#accept(mark)) this.#fail(`\`${mark}\``);
  }

  #take(): void {
    this.#end = this.#next.end;
    this.#next = tokenAt(this.#text, this.#end);
  }

  #enter(): void {
    if (++this.#nesting <= MAX_NESTING) return;
    throw new SourceError(`this ML is nested more than ${MAX_NESTING} levels deep`, this.#next);
  }

  #fail(expected: string): never {
    const next = this.#next;
    if (next.kind === "end") {
      const place = { start: this.#end, end: this.#end };
      throw new IncompleteError(`expected ${expected}, but the text ends here`, place);
    }
    const mark = this.#mark() ?? "";
    if (NOT_READ.has(mark)) throw new SourceError(`holterm does not read ML's \`${mark}\``, next);
    const isLong = next.kind === "quotation" || next.kind === "string";
    const found = isLong ? `a ${next.kind}` : `\`${this.#text.slice(next.start, next.end)}\``;
    throw new SourceError(`expected ${expected}, but found ${found}`, next);
  }
}
