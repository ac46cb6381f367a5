// What the page can ask of a worker. Questions and answers are plain data.
import { fileFunctions, type CheckResult, type Remark } from "../library/files.ts";
import { openHol } from "../library/hol.ts";
import type { HolOptions } from "../library/options.ts";
import { Surroundings, type Host, type Opened } from "../library/surroundings.ts";
import { clashesIn } from "../notation/clashes/find.ts";
import { readTable } from "../notation/table-file.ts";
import { declarationOf } from "../notation/wording.ts";
import { grammarsInUse, readWithGrammar } from "../script/notation/walk.ts";
import type { State } from "./state.ts";
import { treeAt, type Tree } from "./tree.ts";
import { typeBlocks, type TypedBlock } from "./typings.ts";

export interface Question extends State {
  readonly cursor: number;
}

export interface Reading {
  readonly formatted: string;
  readonly blocks: readonly TypedBlock[];
  readonly remarks: readonly Remark[];
}

export interface ShownClash {
  readonly kind: string;
  readonly message: string;
  readonly declarations: readonly string[];
  readonly example: string;
}

export interface Answers {
  /** With a faulty table nothing can be read, and the other jobs are not to be asked for. */
  read: Reading | { readonly faults: readonly string[] };
  tree: Tree | undefined;
  clashes: readonly ShownClash[];
  prove: CheckResult;
}

export type Job = keyof Answers;

export const JOBS: { [J in Job]: (host: Host, question: Question) => Answers[J] } = {
  read(host, question) {
    const options = optionsOf(question);
    const table = options.grammar === undefined ? undefined : readTable(question.table, "table");
    if (table && "faults" in table) return table;
    const around = new Surroundings(host, options);
    const { text, remarks } = fileFunctions(around).format(question.text, question);
    const typed = question.depth === "syntax" ? undefined : typeBlocks(around.open(question.text));
    return { formatted: text, blocks: [], remarks, ...typed };
  },

  tree: (host, question) => treeAt(open(host, question), question.cursor),

  clashes(host, question) {
    const { file, workspace } = open(host, question);
    const grammars = grammarsInUse(readWithGrammar(file.text, file.path, workspace));
    return clashesIn(grammars, host.shelf.standard).map(
      ({ kind, message, rule, other, example }) => ({
        kind,
        message,
        declarations: [other, rule].map(declarationOf),
        example,
      }),
    );
  },

  prove: (host, question) => openHol(host, optionsOf(question)).check(question.text),
};

function optionsOf({ table }: State): HolOptions {
  return { grammar: table.trim() === "" ? undefined : table };
}

function open(host: Host, state: State): Opened {
  return new Surroundings(host, optionsOf(state)).open(state.text);
}
