import { elaborateTerm, elaborateType } from "../../elaborate/elaborate.ts";
import { UnknownAntiquotation, UnknownName, type TermOptions } from "../../elaborate/options.ts";
import type { Environment } from "../../elaborate/scope/scope.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { isType, type Term, type Type } from "../../kernel/index.ts";
import { SourceError, type Diagnostic, type Span } from "../../syntax/diagnostic.ts";
import { parseTerm, parseType, type Parsed } from "../../syntax/parse.ts";
import type { Block } from "../block.ts";
import type { QuotationValue, TopLevel, Value } from "../calls/value.ts";
import type { SourceFile } from "../source-file.ts";
import type { Addition } from "./declarers/declarer.ts";
import { Unknowable, type Gaps } from "./gaps.ts";
import { computed } from "./term-functions.ts";

/** A text that does not parse, with every fault that was found in it. */
export class SyntaxErrors extends SourceError {
  readonly all: readonly Diagnostic[];

  constructor(all: readonly Diagnostic[]) {
    super(all[0].message, all[0], all[0].notes);
    this.all = all;
  }
}

const HANDLER = /\b(?:handle|shouldfail|can|total)\s+[\w({]/;

export type TheoremBlock = Extract<Block, { proof: Span; body: Span } | { code: Span }>;

/** What all the sites of one file share. */
export interface Setting {
  readonly top: TopLevel;
  readonly gaps: Gaps;
  /** An ancestor is read only for what it declares. */
  readonly isAncestor: boolean;
  /** The site of the block in which an offset lies, if that block has been reached. */
  siteAt(offset: number): Site | undefined;
  /** The last theorem of this name that ends before an offset. */
  theorem(name: string, before: number): TheoremBlock | undefined;
}

type Parse<Tree> = (source: string, grammar: Grammar, span: Span) => Parsed<Tree>;
type Elaborate<Tree, Result> = (
  tree: Tree,
  environment: Environment,
  options: TermOptions,
  /** Fills with the names that turn out to be free variables. */
  free: ReadonlySet<string>,
) => Result;

/**
 * A block of a file, as a place to read quotations in. Its methods throw a `SourceError` for a text
 * that is wrong, and `Unknowable` if they cannot tell.
 */
export class Site {
  readonly block: Block;
  readonly setting: Setting;
  readonly warnings: Diagnostic[] = [];
  /** The terms and types that the block's definitions are made of. */
  readonly ingredients: (Term | Type)[] = [];
  /** It moves on with each declaration that the block makes. */
  environment: Environment;
  /** Gives what still stands of the declaration being followed, should it fail from here on. */
  salvage: (() => readonly Addition[]) | undefined;
  readonly #values = new WeakMap<QuotationValue, Term | Type>();

  constructor(block: Block, environment: Environment, setting: Setting) {
    this.block = block;
    this.environment = environment;
    this.setting = setting;
  }

  get file(): SourceFile {
    return this.setting.top.file;
  }

  get theory(): string {
    return this.file.theoryName;
  }

  term(value: Value | undefined, expected?: Type): Term {
    const result = this.meaning(value, expected);
    if (result === undefined || isType(result)) throw this.#notA("term", value);
    return result;
  }

  type(value: Value | undefined): Type {
    const result = this.meaning(value);
    if (result === undefined || !isType(result)) throw this.#notA("type", value);
    return result;
  }

  /** The term or type that an ML value is, if that can be told. */
  meaning(value: Value | undefined, expected?: Type): Term | Type | undefined {
    if (value?.kind !== "quotation") return value && computed(value, this);
    const home = this.#homeOf(value);
    if (home !== this) return home.#earlier(value);
    if (value.form === "type") return this.read(value, parseType, elaborateType);
    return this.read(value, parseTerm, (tree, environment, options) =>
      elaborateTerm(tree, environment, { ...options, expected }),
    );
  }

  read<Tree, Result>(
    quotation: Value | undefined,
    parse: Parse<Tree>,
    elaborate: Elaborate<Tree, Result>,
  ): Result {
    if (quotation?.kind !== "quotation") throw new Unknowable("ML code computes its quotation");
    const { top, locals } = quotation.scope;
    const { environment } = this;
    const isOwn = top.file === this.file;
    const text = top.file.slice(quotation.body);
    const free = new Set<string>();
    try {
      const { tree, errors } = parse(top.file.text, environment.grammar, quotation.body);
      if (tree === undefined) throw new SyntaxErrors(errors);
      const result = elaborate(
        tree,
        environment,
        {
          antiquote: (_, code) => this.meaning(top.valueAt(code, locals)),
          onFree: (name) => free.add(name),
          warn: (warning) => isOwn && this.warnings.push(warning),
        },
        free,
      );
      const reason = this.setting.gaps.behindSuccess(
        text,
        free,
        environment.scope,
        this.block.kind === "overload",
      );
      if (reason !== undefined) throw new Unknowable(reason);
      return result;
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      const reason = isOwn
        ? this.#excuse(error, text, free)
        : `the quotation at ${top.file.placeOf(quotation.body)} could not be read here`;
      throw reason === undefined ? error : new Unknowable(reason);
    }
  }

  #notA(wanted: "term" | "type", value: Value | undefined): Error {
    if (value?.kind !== "quotation" || value.scope.top.file !== this.file) {
      return new Unknowable(`ML code computes its ${wanted}`);
    }
    const given = wanted === "term" ? "a type" : "a term";
    return new SourceError(`this is ${given}, where a ${wanted} is needed`, value.body);
  }

  #excuse(error: SourceError, text: string, free: ReadonlySet<string>): string | undefined {
    if (error instanceof UnknownAntiquotation) return error.message;
    if (this.block.kind === "ml" && HANDLER.test(this.file.slice(this.block))) {
      return `its ML may expect the failure: ${error.message}`;
    }
    const missing =
      error instanceof UnknownName && !free.has(error.missing) ? error.missing : undefined;
    const reason = this.setting.gaps.behindFault(text, free, missing, this.environment);
    const notation = this.environment.grammar.tables.unknowns.at(-1);
    return reason ?? (notation && `its notation is not fully known: ${notation}`);
  }

  /** A term or type is read where it stands, unless that is in a function. Text is read where used. */
  #homeOf({ form, scope, body }: QuotationValue): Site {
    if (form === "text" || scope.top.file !== this.file) return this;
    const home = this.setting.siteAt(body.start) ?? this;
    return this.file.text.startsWith("fun", home.block.start) ? this : home;
  }

  /** A quotation of this block, for a later one. */
  #earlier(value: QuotationValue): Term | Type | undefined {
    try {
      const result = this.#values.get(value) ?? this.meaning(value);
      if (result !== undefined) this.#values.set(value, result);
      return result;
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      throw new Unknowable(
        `the quotation at ${this.file.placeOf(value.body)} has a fault: ${error.message}`,
      );
    }
  }
}
