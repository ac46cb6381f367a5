import type { Span } from "../../syntax/diagnostic.ts";
import type { Block } from "../block.ts";
import { matchAt } from "../ml/lexer.ts";
import { readDeclarations, readExpression } from "../ml/read.ts";
import { withoutComments } from "../ml/skip.ts";
import type { Name } from "../ml/tree.ts";
import type { SourceFile } from "../source-file.ts";
import { Evaluation, permanent, type Watched } from "./evaluation.ts";
import { UNKNOWN, type Call, type Scope, type TopLevel, type Value } from "./value.ts";

/** A top-level `val name` or `fun name`. It is evaluated only if something needs its value. */
interface Binding extends Span {
  readonly name: string;
  readonly isFunction: boolean;
  value?: Value;
}

const BINDER = /(val|fun)\s+(?:rec\s+|op\s+)?([A-Za-z][\w']*)/y;
const LITERAL = /"(?:[^"\\\n]|\\.)*"|“[^”]*”|‘[^’]*’|``[^`]*``|`[^`]*`/g;
const WORD = /[A-Za-z][\w']*(?![\w'.])/g;
const MAX_ABBREVIATIONS = 20;

/**
 * Finds the calls that a file's ML makes of some functions, and works out their arguments. It sees
 * through the abbreviations of the file and of its `libraries`. Only declarations that name such a
 * function or abbreviation are read at all.
 */
export class CallFinder implements TopLevel {
  readonly file: SourceFile;
  readonly #watched: Watched;
  readonly #libraries: readonly CallFinder[];
  readonly #bindings = new Map<string, Binding[]>();
  /** The abbreviations that may make watched calls, each with the functions that it reaches. */
  readonly #abbreviations: Map<string, readonly string[]>;
  readonly #calls = new Map<Span, readonly Call[]>();
  readonly #mention: RegExp;
  #depth = 0;

  constructor(file: SourceFile, watched: Watched, libraries: readonly CallFinder[] = []) {
    this.file = file;
    this.#watched = watched;
    this.#libraries = libraries;
    this.#abbreviations = new Map(libraries.flatMap((library) => [...library.#abbreviations]));
    this.#mention = new RegExp(`(?:${[...watched.keys()].join("|")})\\b`);
    for (const block of file.blocks) {
      if (block.kind === "ml") this.#follow(block, this.#bindingOf(block));
      if (block.kind === "malformed" && !block.keyword) this.#follow(block, undefined);
      if (block.kind === "derived-theorem") this.#follow(block, undefined, block.code);
    }
  }

  callsIn(block: Block): readonly Call[] {
    return this.#calls.get(block) ?? [];
  }

  lookUp({ name, structure, start }: Name): Value | undefined {
    const own = structure ? undefined : this.#valueBefore(name, start);
    if (own !== undefined || this.#watched.has(name)) return own;
    const library = this.#libraries.findLast((finder) => finder.#bindings.has(name));
    const isThere =
      !structure || library?.file.text.includes(`structure ${structure.split(".")[0]}`);
    return library !== undefined && isThere ? library.#valueBefore(name, Infinity) : undefined;
  }

  valueAt(code: Span, locals: Scope["locals"] = new Map()): Value {
    const { tree } = readExpression(this.file.text, code);
    return tree ? new Evaluation(this.#watched).evaluate(tree, { top: this, locals }) : UNKNOWN;
  }

  reachedBy(code: Span): string[] {
    const text = this.file.slice(code);
    const isAbbreviated = (name: string): boolean => text.includes(name);
    if (!this.#mention.test(text) && ![...this.#abbreviations.keys()].some(isAbbreviated))
      return [];
    const words = new Set(withoutComments(text.replace(LITERAL, " ")).match(WORD));
    const reached = [...words].flatMap(
      (word) => this.#abbreviations.get(word) ?? (this.#watched.has(permanent(word)) ? [word] : []),
    );
    return [...new Set(reached)];
  }

  #bindingOf({ start, end }: Span): Binding | undefined {
    const match = matchAt(BINDER, this.file.text, start);
    if (match === undefined) return undefined;
    const [, keyword, name] = match;
    const binding = { name, isFunction: keyword === "fun", start, end };
    const earlier = this.#bindings.get(name);
    if (earlier === undefined) this.#bindings.set(name, [binding]);
    else earlier.push(binding);
    return binding;
  }

  #follow(block: Span, binding: Binding | undefined, code = block): void {
    const reached = this.reachedBy(code);
    if (reached.length === 0 || this.file.text.startsWith("open", code.start)) return;
    const { value, calls } = this.#run(code, binding, reached);
    this.#calls.set(block, calls);
    if (binding === undefined) return;
    binding.value = value;
    const probe = new Evaluation(this.#watched);
    probe.lose(value);
    if (probe.calls.length === 0) return;
    this.#abbreviations.set(binding.name, reached);
  }

  #run(
    code: Span,
    binding: Binding | undefined,
    reached: string[],
  ): { value: Value; calls: Call[] } {
    const evaluation = new Evaluation(this.#watched);
    const { calls } = evaluation;
    const { tree } = readDeclarations(this.file.text, code);
    if (tree !== undefined) {
      return { value: evaluation.run(tree, this).get(binding?.name ?? "") ?? UNKNOWN, calls };
    }
    if (binding?.isFunction) return { value: { kind: "opaque", reaches: reached }, calls };
    return { value: evaluation.giveUp(reached), calls };
  }

  #valueBefore(name: string, offset: number): Value | undefined {
    const binding = this.#bindings.get(name)?.findLast(({ end }) => end <= offset);
    if (binding === undefined || binding.value !== undefined) return binding?.value;
    if (this.#depth >= MAX_ABBREVIATIONS) return UNKNOWN;
    this.#depth++;
    binding.value = this.#run(binding, binding, []).value;
    this.#depth--;
    return binding.value;
  }
}
