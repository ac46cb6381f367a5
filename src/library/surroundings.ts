// What a `Hol` has around it. The host is all that differs between Node and a browser.
import { withTable, type UserTable } from "../grammar/table.ts";
import { HolError } from "../kernel/index.ts";
import { dialectTables, readTable } from "../notation/table-file.ts";
import type { FileSystem } from "../script/file-system.ts";
import type { Interpreter } from "../script/interpreter/interpreter.ts";
import type { FileReport } from "../script/report.ts";
import { Prover, type Channels } from "../script/run/prover.ts";
import type { SourceFile } from "../script/source-file.ts";
import { Workspace } from "../script/workspace.ts";
import type { Shelf } from "../theory/store/shelf.ts";
import type { TheoryFile } from "../theory/store/theory-file.ts";
import { checkChoice } from "./arguments.ts";
import type { HolOptions } from "./options.ts";

export interface Host {
  readonly files: FileSystem;
  readonly shelf: Shelf;
  /** The absolute path that some paths lead to, one after the other. */
  readonly resolve: (...paths: string[]) => string;
  /** Without it, to export a theory is only to check that one could. */
  readonly writerInto?: (folder: string) => (file: TheoryFile) => string;
}

/** A text as a file, among the other files as they are now. */
export interface Opened {
  readonly file: SourceFile;
  readonly workspace: Workspace;
}

export class Surroundings {
  readonly #host: Host;
  readonly #options: HolOptions;
  readonly #folder: string;
  readonly #tables: readonly UserTable[];

  constructor(host: Host, options: HolOptions) {
    const { dialect = "hol4", grammar, folder = ".", ancestors = [], include = [] } = options;
    if (!Array.isArray(ancestors) || !Array.isArray(include))
      throw new HolError("Hol", "ancestors and include are arrays of strings");
    checkChoice("Hol", "dialect", dialect, ["hol4", "hol-light"]);
    this.#host = host;
    this.#options = options;
    this.#folder = host.resolve(folder);
    const own = grammar === undefined ? [] : [tableFrom(grammar)];
    this.#tables = [...dialectTables(dialect, host.shelf.standard.read), ...own];
  }

  open(text: string, path = "scratch.hol"): Opened {
    const { files, shelf, resolve } = this.#host;
    const { ancestors, include = [] } = this.#options;
    const workspace = new Workspace({
      files,
      standard: shelf.standard,
      includes: include.map((folder) => resolve(folder)),
      ancestors,
      adjust: (start) => this.#tables.reduce(withTable, start),
    });
    return { file: workspace.open(resolve(this.#folder, path), text), workspace };
  }

  check({ file, workspace }: Opened): FileReport {
    return new Prover(workspace, this.#host.shelf).check(file, this.#channels);
  }

  /** Like the REPL's, it starts on `hol` alone. */
  startInterpreter(): Interpreter {
    const { file, workspace } = this.open("Theory scratch\n");
    const options = { ...this.#channels, write: this.#host.writerInto?.(this.#folder) };
    const { report, interpreter } = new Prover(workspace, this.#host.shelf).prove(file, options);
    const [fault] = report.diagnostics;
    if (fault) throw new HolError("Hol", fault.message);
    return interpreter;
  }

  get #channels(): Channels {
    const { print = console.log, warn = console.warn, interrupted } = this.#options;
    return { print, warn, interrupted };
  }
}

function tableFrom(grammar: string | object): UserTable {
  const table = readTable(typeof grammar === "string" ? grammar : JSON.stringify(grammar), "table");
  if ("faults" in table) throw new HolError("Hol", `in the grammar, ${table.faults.join("; ")}`);
  return table;
}
