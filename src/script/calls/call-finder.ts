import type { Span } from "../../syntax/diagnostic.ts";
import type { Block } from "../block.ts";
import { memoized } from "../memo.ts";
import { matchAt } from "../ml/lexer.ts";
import { readDeclarations, readExpression } from "../ml/read.ts";
import { withoutComments } from "../ml/skip.ts";
import type { Name } from "../ml/tree.ts";
import { Variables } from "../ml/variables.ts";
import type { SourceFile } from "../source-file.ts";
import { Timeline } from "../timeline.ts";
import { Evaluation } from "./evaluation.ts";
import { callBehind } from "./keywords.ts";
import { knownStringsIn } from "./known-strings.ts";
import { UNKNOWN, type Call, type Scope, type TopLevel, type Value } from "./value.ts";
import type { Watch } from "./watch.ts";

/** A top-level `val name` or `fun name`. It is evaluated only if something needs its value. */
interface Binding extends Span {
  readonly name: string;
  readonly isFunction: boolean;
  value?: Value;
}

const BINDER = /(val|fun)\s+(?:rec\s+|op\s+)?([A-Za-z][\w']*)/y;
const LITERAL = /"(?:[^"\\\n]|\\.)*"|“[^”]*”|‘[^’]*’|``[^`]*``|`[^`]*`/g;
const WORD = /[A-Za-z][\w']*/g;
const NAME = /[A-Za-z][\w'.]*/g;
const MAX_ABBREVIATIONS = 20;

/**
 * Finds the calls that a file's ML makes of some functions, and works out their arguments. It sees
 * through the abbreviations of the file and of its `libraries`. Only declarations that name such a
 * function or abbreviation are read at all.
 */
export class CallFinder implements TopLevel {
  readonly file: SourceFile;
  readonly #watch: Watch;
  readonly #libraries: readonly CallFinder[];
  /** Each holds from the offset at which its declaration ends. */
  readonly #bindings = new Timeline<Binding>();
  /** The abbreviations that may make watched calls, each with the functions that it reaches. */
  readonly #abbreviations: Map<string, readonly string[]>;
  readonly #calls = new Map<Block, readonly Call[]>();
  readonly #knownString: (name: Name) => string | undefined;
  readonly #libraryWith = memoized((name: string): CallFinder | undefined =>
    this.#libraries.findLast((library) => library.#bindings.get(name)),
  );
  readonly #hasStructure = memoized((name: string) => this.file.text.includes(`structure ${name}`));
  readonly #reached = memoized((code: Span) => this.#search(code));
  #depth = 0;

  constructor(file: SourceFile, watch: Watch, libraries: readonly CallFinder[]) {
    this.file = file;
    this.#watch = watch;
    this.#knownString = knownStringsIn(file.text);
    this.#libraries = libraries;
    this.#abbreviations = new Map(libraries.flatMap((library) => [...library.#abbreviations]));
    for (const block of file.blocks) {
      if (block.kind === "ml") this.#follow(block, block, this.#bindingOf(block));
      if (block.kind === "malformed" && !block.keyword) this.#follow(block, block);
      if (block.kind === "derived-theorem") this.#follow(block, block.code);
    }
  }

  /** The watched calls that a block makes, or that its keyword stands for. */
  callsIn(block: Block): readonly Call[] {
    const call = callBehind(block, this);
    if (call !== undefined) return this.#watch.has(call.name) ? [call] : [];
    return this.#calls.get(block) ?? [];
  }

  lookUp(written: Name): Value | undefined {
    const { name, structure, start } = written;
    const own = structure ? undefined : this.#valueBefore(name, start);
    if (own !== undefined || this.#watch.has(name)) return own;
    const library = this.#libraryWith(name);
    if (library !== undefined && (!structure || library.#hasStructure(structure.split(".")[0]))) {
      return library.#valueBefore(name, Infinity);
    }
    const value = this.#knownString(written);
    return value === undefined ? undefined : { kind: "string", value };
  }

  valueAt(code: Span, locals: Scope["locals"] = new Variables()): Value {
    const { tree } = readExpression(this.file.text, code);
    return tree ? new Evaluation(this.#watch).evaluate(tree, { top: this, locals }) : UNKNOWN;
  }

  reachedBy(code: Span): readonly string[] {
    return this.#reached(code);
  }

  #search(code: Span): string[] {
    const text = this.file.slice(code);
    if (!this.#watch.mayBeNamedIn(text) && !this.#mayAbbreviate(text)) return [];
    const names = new Set(withoutComments(text.replace(LITERAL, " ")).match(NAME));
    const reached = [...names].flatMap((written) => {
      const name = written.slice(written.lastIndexOf(".") + 1);
      const isOwn = this.#bindings.get(written, code.start) !== undefined;
      return this.#abbreviations.get(name) ?? (this.#watch.has(name) && !isOwn ? [name] : []);
    });
    return [...new Set(reached)];
  }

  #mayAbbreviate(text: string): boolean {
    const words = this.#abbreviations.size > 0 ? text.match(WORD) : null;
    return words?.some((word) => this.#abbreviations.has(word)) ?? false;
  }

  #bindingOf({ start, end }: Span): Binding | undefined {
    const match = matchAt(BINDER, this.file.text, start);
    if (match === undefined) return undefined;
    const [, keyword, name] = match;
    const binding = { name, isFunction: keyword === "fun", start, end };
    this.#bindings.add(name, end, binding);
    return binding;
  }

  #follow(block: Block, code: Span, binding?: Binding): void {
    const reached = this.#search(code);
    if (reached.length === 0 || this.file.text.startsWith("open", code.start)) return;
    const { value, calls } = this.#run(code, binding, reached);
    this.#calls.set(block, calls);
    if (binding === undefined) return;
    binding.value = value;
    const probe = new Evaluation(this.#watch);
    probe.lose(value);
    if (probe.calls.length > 0) this.#abbreviations.set(binding.name, reached);
  }

  #run(
    code: Span,
    binding: Binding | undefined,
    reached: string[],
  ): { value: Value; calls: Call[] } {
    const evaluation = new Evaluation(this.#watch);
    const { calls } = evaluation;
    const { tree } = readDeclarations(this.file.text, code);
    if (tree !== undefined) {
      return { value: evaluation.run(tree, this).get(binding?.name ?? "") ?? UNKNOWN, calls };
    }
    if (binding?.isFunction) return { value: { kind: "opaque", reaches: reached }, calls };
    return { value: evaluation.giveUp(reached), calls };
  }

  #valueBefore(name: string, offset: number): Value | undefined {
    const binding = this.#bindings.get(name, offset);
    if (binding === undefined || binding.value !== undefined) return binding?.value;
    if (this.#depth >= MAX_ABBREVIATIONS) return UNKNOWN;
    this.#depth++;
    binding.value = this.#run(binding, binding, []).value;
    this.#depth--;
    return binding.value;
  }
}
