import { basename } from "pathe";
import { type Diagnostic, type Span } from "../syntax/diagnostic.ts";
import { Lines } from "../syntax/lines.ts";
import type { Block, FileKind, Header } from "./block.ts";
import { splitHolLight } from "./split/hol-light.ts";
import { splitFile } from "./split/split.ts";

/** A term file, a script or an ML library, cut into blocks. */
export class SourceFile {
  readonly path: string;
  readonly text: string;
  readonly kind: FileKind;
  /** OCaml with backquoted terms. */
  readonly isHolLight: boolean;
  readonly header: Header;
  readonly blocks: readonly Block[];
  #lines: Lines | undefined;

  constructor(path: string, text: string) {
    this.path = path;
    this.text = text;
    this.isHolLight = path.endsWith(".ml");
    this.kind = this.isHolLight || /\.sml$/i.test(path) ? "script" : "terms";
    const split = this.isHolLight ? splitHolLight(text) : splitFile(text, this.kind);
    ({ header: this.header, blocks: this.blocks } = split);
  }

  get theoryName(): string {
    return this.header.name ?? /^(.+)Script\.sml$/.exec(basename(this.path))?.[1] ?? "scratch";
  }

  /** The ML libraries that it lists or opens. */
  get libraryNames(): string[] {
    const { listed, opened } = this.header;
    return [...listed, ...opened].filter(({ kind }) => kind === "library").map(({ name }) => name);
  }

  /** What is wrong with its malformed blocks. */
  get faults(): Diagnostic[] {
    return this.blocks.filter((block) => block.kind === "malformed").map(({ error }) => error);
  }

  get lines(): Lines {
    return (this.#lines ??= new Lines(this.text));
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /** `file:line`, as a grammar names the origin of a rule. */
  placeOf({ start }: Span): string {
    return `${basename(this.path)}:${this.lines.lineOf(start)}`;
  }
}
