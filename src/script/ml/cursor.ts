import { SourceError } from "../../syntax/diagnostic.ts";
import { MOST_NESTING } from "../../syntax/limits.ts";
import { INFIXES, type Fixity } from "./infixes.ts";
import { tokenAt, type Token } from "./lexer.ts";
import type { Name } from "./tree.ts";

const NOT_READ = new Set(
  "while datatype exception infix infixr local structure type and".split(" "),
);

/** A place among the tokens of a text, and the small steps that the readers take from it. */
export class Cursor {
  readonly #text: string;
  protected next: Token;
  /** Where the last token taken ends. */
  protected end: number;
  #nesting = 0;

  constructor(text: string, start: number) {
    this.#text = text;
    this.end = start;
    this.next = tokenAt(text, start);
  }

  finish(): void {
    if (this.next.kind !== "end") this.fail("an operator or the end of the expression");
  }

  protected label(): string {
    const next = this.next;
    if (next.kind !== "number") return this.name("a label").name;
    this.take();
    return String(next.value);
  }

  /** Items with commas between them, up to and with `closer`. */
  protected items<T>(closer: string, item: () => T): T[] {
    const items: T[] = [];
    if (this.accept(closer)) return items;
    do items.push(item());
    while (this.accept(","));
    if (!this.accept(closer)) this.fail(`\`,\` or \`${closer}\``);
    return items;
  }

  protected skipAnnotation(): void {
    if (!this.accept(":")) return;
    for (let depth = 0; this.next.kind !== "end"; this.take()) {
      const mark = this.mark();
      if (mark === "(" || mark === "{") depth++;
      else if (depth > 0) depth -= mark === ")" || mark === "}" ? 1 : 0;
      else if (mark !== "->" && (this.next.kind !== "name" || this.atEquals())) return;
    }
  }

  protected infix(): Fixity | undefined {
    const next = this.next;
    return next.kind === "name" && !next.structure ? INFIXES.get(next.name) : undefined;
  }

  protected name(what = "a name"): Name {
    const next = this.next;
    if (next.kind !== "name") return this.fail(what);
    this.take();
    return next;
  }

  protected atEquals(): boolean {
    return this.next.kind === "name" && this.next.name === "=";
  }

  protected equals(): void {
    if (!this.atEquals()) this.fail("`=`");
    this.take();
  }

  protected mark(): string | undefined {
    return this.next.kind === "mark" ? this.next.text : undefined;
  }

  protected accept(mark: string): boolean {
    if (this.mark() !== mark) return false;
    this.take();
    return true;
  }

  protected expect(mark: string): void {
    if (!this.accept(mark)) this.fail(`\`${mark}\``);
  }

  protected take(): void {
    this.end = this.next.end;
    this.next = tokenAt(this.#text, this.end);
  }

  protected nested<T>(read: () => T): T {
    if (++this.#nesting > MOST_NESTING) {
      throw new SourceError(`this ML is nested more than ${MOST_NESTING} levels deep`, this.next);
    }
    const result = read();
    this.#nesting--;
    return result;
  }

  protected fail(expected: string): never {
    const next = this.next;
    if (next.kind === "end") {
      const place = { start: this.end, end: this.end };
      throw new SourceError(`expected ${expected}, but the text ends here`, place);
    }
    const mark = this.mark() ?? "";
    if (NOT_READ.has(mark)) throw new SourceError(`holterm does not read ML's \`${mark}\``, next);
    const isLong = next.kind === "quotation" || next.kind === "string";
    const found = isLong ? `a ${next.kind}` : `\`${this.#text.slice(next.start, next.end)}\``;
    throw new SourceError(`expected ${expected}, but found ${found}`, next);
  }
}
