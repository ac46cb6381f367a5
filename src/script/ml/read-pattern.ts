import { Cursor } from "./cursor.ts";
import type { Field, Pattern } from "./tree.ts";

const OPENERS = new Set(["(", "[", "{"]);

export class PatternReader extends Cursor {
  protected pattern(): Pattern {
    const head = this.#applied();
    if (head.kind === "variable" && this.accept("as")) {
      const pattern = this.nested(() => this.pattern());
      return { kind: "layered", name: head.name, pattern, start: head.start, end: pattern.end };
    }
    if (this.next.kind !== "name" || this.next.name !== "::") {
      this.skipAnnotation();
      return head;
    }
    this.take();
    const tail = this.nested(() => this.pattern());
    return { kind: "cons", head, tail, start: head.start, end: tail.end };
  }

  /** One that needs no parentheses as a function's parameter. */
  protected atomicPattern(): Pattern {
    const { next } = this;
    const { start } = next;
    if (this.accept("_")) return { kind: "wildcard", start, end: this.end };
    if (OPENERS.has(this.mark() ?? "")) return this.nested(() => this.#bracketedPattern(start));
    if (next.kind === "string" || next.kind === "character" || next.kind === "number") {
      this.take();
      return next;
    }
    if (!this.accept("op") && this.infix()) this.fail("a pattern");
    return { kind: "variable", name: this.name("a pattern").name, start, end: this.end };
  }

  protected atPattern(): boolean {
    const { next } = this;
    if (next.kind === "mark") return next.text === "_" || OPENERS.has(next.text);
    return next.kind !== "end" && next.kind !== "quotation" && this.infix() === undefined;
  }

  #applied(): Pattern {
    const head = this.atomicPattern();
    if (head.kind !== "variable" || !this.atPattern()) return head;
    const argument = this.atomicPattern();
    return { kind: "constructed", name: head.name, argument, start: head.start, end: this.end };
  }

  #bracketedPattern(start: number): Pattern {
    if (this.accept("{")) {
      const fields = this.items("}", () => this.#fieldPattern()).flat();
      return { kind: "record", fields, start, end: this.end };
    }
    const kind = this.mark() === "(" ? "tuple" : "list";
    this.take();
    const items = this.items(kind === "tuple" ? ")" : "]", () => this.pattern());
    return kind === "tuple" && items.length === 1
      ? items[0]
      : { kind, items, start, end: this.end };
  }

  #fieldPattern(): Field<Pattern>[] {
    if (this.accept("...")) return [];
    const { start, end } = this.next;
    const label = this.label();
    this.skipAnnotation();
    if (!this.atEquals()) return [{ label, value: { kind: "variable", name: label, start, end } }];
    this.take();
    return [{ label, value: this.pattern() }];
  }
}
