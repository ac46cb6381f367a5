import { SourceError, type Span } from "../../syntax/diagnostic.ts";
import type { Parsed } from "../../syntax/parse.ts";
import { functionOf, type Clause } from "./clauses.ts";
import type { Fixity } from "./infixes.ts";
import { PatternReader } from "./read-pattern.ts";
import type { Arm, Declaration, Expression, Field, Name, Pattern } from "./tree.ts";

/** Reads `span` of `source` as one expression, such as a tactic. Offsets are into `source`. */
export function readExpression(source: string, span?: Span): Parsed<Expression> {
  return read(source, span, (reader) => reader.expression());
}

/** Reads declarations and bare expressions, with or without `;` between them. */
export function readDeclarations(source: string, span?: Span): Parsed<Declaration[]> {
  return read(source, span, (reader) => reader.declarations());
}

function read<T>(source: string, span: Span | undefined, part: (reader: Reader) => T): Parsed<T> {
  try {
    const reader = new Reader(source.slice(0, span?.end), span?.start ?? 0);
    const tree = part(reader);
    reader.finish();
    return { tree, errors: [] };
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    return { tree: undefined, errors: [error.diagnostic] };
  }
}

const ATOM_OPENERS = new Set(["(", "[", "{", "#", "op", "let"]);
const OPEN_ENDED = new Set(["fn", "case", "if", "raise"]);

class Reader extends PatternReader {
  declarations(): Declaration[] {
    const declarations: Declaration[] = [];
    for (;;) {
      while (this.accept(";"));
      if (this.next.kind === "end" || this.mark() === "in") return declarations;
      declarations.push(this.#declaration());
    }
  }

  #declaration(): Declaration {
    const { start } = this.next;
    if (this.accept("open")) {
      const structures = [this.name()];
      while (this.next.kind === "name") structures.push(this.name());
      return { kind: "open", structures, start, end: this.end };
    }
    if (this.accept("fun")) return this.#function(start);
    if (!this.accept("val")) {
      return { kind: "expression", value: this.expression(), start, end: this.end };
    }
    const recursive = this.accept("rec");
    const patterns: Pattern[] = [];
    const values: Expression[] = [];
    do {
      patterns.push(this.pattern());
      this.equals();
      values.push(this.expression());
    } while (!recursive && this.accept("and"));
    const span = { start, end: this.end };
    const joined = <T>(items: T[]): T | (Span & { kind: "tuple"; items: T[] }) =>
      items.length === 1 ? items[0] : { kind: "tuple", items, ...span };
    return { kind: "val", pattern: joined(patterns), value: joined(values), recursive, ...span };
  }

  #function(start: number): Declaration {
    const clauses = [this.#clause()];
    while (this.accept("|")) clauses.push(this.#clause());
    const span = { start, end: this.end };
    const value = functionOf(clauses, span);
    return { kind: "val", pattern: clauses[0].name, value, recursive: true, ...span };
  }

  #clause(): Clause {
    const name = this.atomicPattern();
    const parameters: Pattern[] = [];
    while (!this.atEquals() && this.mark() !== ":") parameters.push(this.atomicPattern());
    this.skipAnnotation();
    this.equals();
    return { name, parameters, body: this.expression() };
  }

  #arms(): Arm[] {
    const arms: Arm[] = [];
    do {
      const pattern = this.pattern();
      this.expect("=>");
      arms.push({ pattern, body: this.expression() });
    } while (this.accept("|"));
    return arms;
  }

  expression(): Expression {
    return this.nested(() => {
      const { start } = this.next;
      const body = this.#joined("orelse", () => this.#joined("andalso", () => this.#chain()));
      if (!this.accept("handle")) return body;
      return { kind: "handle", body, arms: this.#arms(), start, end: this.end };
    });
  }

  #joined(kind: "orelse" | "andalso" | "sequence", item: () => Expression): Expression {
    const { start } = this.next;
    const items = [item()];
    while (this.accept(kind === "sequence" ? ";" : kind)) items.push(item());
    return items.length === 1 ? items[0] : { kind, items, start, end: this.end };
  }

  /** Applications with infix operators between them. */
  #chain(): Expression {
    const waiting: { start: number; left: Expression; operator: Name; infix: Fixity }[] = [];
    for (;;) {
      let { start } = this.next;
      let right = this.#application();
      const infix = this.infix();
      for (let top = waiting.at(-1); top !== undefined; top = waiting.at(-1)) {
        if (infix && infix.level + (infix.rightward ? 1 : 0) > top.infix.level) break;
        const { left, operator } = top;
        start = top.start;
        right = { kind: "infix", operator, left, right, start, end: this.end };
        waiting.pop();
      }
      if (infix === undefined) {
        this.skipAnnotation();
        return right;
      }
      waiting.push({ start, left: right, operator: this.name(), infix });
    }
  }

  #application(): Expression {
    const { start } = this.next;
    const fn = this.#atom();
    const args: Expression[] = [];
    while (this.#atAtom()) args.push(this.#atom());
    return args.length === 0 ? fn : { kind: "apply", fn, args, start, end: this.end };
  }

  #atAtom(): boolean {
    const next = this.next;
    if (next.kind === "mark") return ATOM_OPENERS.has(next.text) || OPEN_ENDED.has(next.text);
    return next.kind !== "end" && this.infix() === undefined;
  }

  #atom(): Expression {
    const next = this.next;
    if (next.kind === "end" || !this.#atAtom()) return this.fail("an expression");
    this.take();
    if (next.kind !== "mark") return next;
    const { start } = next;
    switch (next.text) {
      case "op":
        return this.name();
      case "#":
        return { kind: "selector", label: this.label(), start, end: this.end };
      case "(": {
        const items = this.items(")", () => this.#joined("sequence", () => this.expression()));
        return items.length === 1 ? items[0] : { kind: "tuple", items, start, end: this.end };
      }
      case "[": {
        const items = this.items("]", () => this.expression());
        return { kind: "list", items, start, end: this.end };
      }
      case "{": {
        const fields = this.items("}", () => this.#field());
        return { kind: "record", fields, start, end: this.end };
      }
      default:
        return this.#keywordForm(next.text, start);
    }
  }

  #keywordForm(keyword: string, start: number): Expression {
    switch (keyword) {
      case "fn":
        return { kind: "fn", arms: this.#arms(), start, end: this.end };
      case "case": {
        const args = [this.expression()];
        this.expect("of");
        const fn = { kind: "fn", arms: this.#arms(), start, end: this.end } as const;
        return { kind: "apply", fn, args, start, end: this.end };
      }
      case "if": {
        const condition = this.expression();
        this.expect("then");
        const consequent = this.expression();
        this.expect("else");
        const alternative = this.expression();
        return { kind: "if", condition, consequent, alternative, start, end: this.end };
      }
      case "let": {
        const declarations = this.declarations();
        this.expect("in");
        const body = this.#joined("sequence", () => this.expression());
        this.expect("end");
        return { kind: "let", declarations, body, start, end: this.end };
      }
      default:
        return { kind: "raise", exception: this.expression(), start, end: this.end };
    }
  }

  #field(): Field<Expression> {
    const label = this.label();
    this.equals();
    return { label, value: this.expression() };
  }
}
