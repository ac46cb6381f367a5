import { freeVariables, type Constant, type Term } from "../../kernel/index.ts";
import { hide } from "../../elaborate/scope/declare.ts";
import type { Context } from "../../theory/context.ts";
import type { Block } from "../block.ts";
import { wordsOf } from "../check/gaps.ts";
import { headsIn } from "../check/heads.ts";
import { constructorNames, datatypeNames, fieldNames } from "../notation/declared-names.ts";
import type { SourceFile } from "../source-file.ts";

const DERIVED_THEOREM = /^(.+?)_(?:ind|strongind|coind|rules|cases|def_compute)$/;

/** The names that failed blocks would have given meanings to. A block that uses one is not to blame. */
export class Losses {
  /** Each with the line of its block. */
  readonly #names = new Map<string, number>();
  /** Blocks whose further theorems, such as `f_ind`, are not there. */
  readonly #stems = new Map<string, number>();

  constructor(readonly context: Context) {}

  /** If the block `isDeclared` all the same, its constants and its statement are there. */
  record(block: Block, file: SourceFile, isDeclared: boolean): void {
    const line = file.lines.lineOf(block.start);
    const text = "body" in block ? file.slice(block.body) : "";
    const lose = (names: readonly string[]): void =>
      names.forEach((name) => this.#names.set(name, line));
    switch (block.kind) {
      case "datatype":
        // Nothing can be proved of a type without its theorems, whether or not it is declared.
        return lose([...datatypeNames(text), ...constructorNames(text), ...fieldNames(text)]);
      case "overload":
      case "type":
        return lose([block.name]);
      case "definition":
      case "inductive":
      case "coinductive": {
        this.#stems.set(block.name.replace(/_(def|DEF)$/, ""), line);
        if (isDeclared) return;
        const form = block.kind === "definition" ? "clauses" : "rules";
        const heads = headsIn(file, block.body, form, this.context.environment.grammar);
        // Or else later blocks would be read with any older meanings of these names.
        this.context.notation.changeLocally({ scope: heads.map(hide) });
        return lose(heads);
      }
    }
  }

  restore(constants: readonly Constant[]): void {
    for (const { name } of constants) this.#names.delete(name);
  }

  /** A lost constant reads as a variable, so a statement that has one is not really typed. */
  occurIn(statement: Term): boolean {
    return [...freeVariables([statement])].some(({ name }) => this.#names.has(name));
  }

  excuseFor(text: string): string | undefined {
    if (this.#names.size + this.#stems.size === 0) return undefined;
    for (const word of wordsOf(text)) {
      const line =
        this.#names.get(word) ??
        this.#names.get(
          word.replace(/_(?:11|distinct|nchotomy|induction|case_eq|size(?:_def)?)$/, ""),
        ) ??
        this.#stems.get(DERIVED_THEOREM.exec(word)?.[1] ?? "");
      if (line !== undefined) return `it uses ${word}, from the block at line ${line} that failed`;
    }
    return undefined;
  }
}
