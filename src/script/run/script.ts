// Proving what a script defines. Its tactics are never run, so the rest is left to the type checker.
import type { ScopeChange } from "../../elaborate/scope/change.ts";
import { unqualify } from "../../elaborate/scope/packed.ts";
import { Interrupt } from "../../theory/interrupt.ts";
import { SYMBOLS } from "../../theory/printing.ts";
import { Loader } from "../../theory/store/loader.ts";
import type { Shelf } from "../../theory/store/shelf.ts";
import type { Block } from "../block.ts";
import { startOf } from "../check/ancestors.ts";
import { checkTypes } from "../check/check-file.ts";
import type { PlacedBlock } from "../notation/walk.ts";
import { ancestryOf } from "../project/ancestry.ts";
import type { BlockReport, FileReport } from "../report.ts";
import type { SourceFile } from "../source-file.ts";
import type { Workspace } from "../workspace.ts";
import { openSession } from "./open.ts";
import type { ProveOptions } from "./prover.ts";
import { Runner } from "./runner.ts";

/** How long one block may take, in polls for an interrupt, so that every machine answers alike. */
const POLLS_PER_BLOCK = 200;

export function checkScript(
  file: SourceFile,
  workspace: Workspace,
  shelf: Shelf,
  options: ProveOptions,
): FileReport {
  const ancestors = ancestryOf(file, "constants", workspace).theories.filter(
    (theory) => typeof theory === "string",
  );
  // The definers stand on `hol`, which HOL4's own first theories come before.
  const isProvable =
    ancestors.includes("hol") &&
    !ancestors.includes(file.theoryName) &&
    file.blocks.some(needsNoTactic);
  if (!isProvable) return checkTypes(file.text, file.path, workspace);
  const prover = new ScriptProver(file, workspace, shelf, ancestors, options);
  return checkTypes(file.text, file.path, workspace, (placed, { changes }, report) =>
    prover.follow(placed, changes, report),
  );
}

function needsNoTactic(block: Block): boolean {
  if (block.kind === "definition") return block.termination === undefined;
  return block.kind === "datatype" || block.kind === "inductive" || block.kind === "coinductive";
}

/** Keeps a context in step with the type checker: by proof where it can, and else by signature. */
class ScriptProver {
  readonly #loader: Loader;
  readonly #runner: Runner;
  #polls = 0;

  constructor(
    file: SourceFile,
    workspace: Workspace,
    shelf: Shelf,
    ancestors: readonly string[],
    { symbols = "unicode", statements }: ProveOptions,
  ) {
    this.#loader = new Loader(shelf, {
      theory: file.theoryName,
      ancestors,
      scope: startOf(file, workspace).scope,
      interrupted: () => ++this.#polls > POLLS_PER_BLOCK,
    });
    this.#loader.context.settings.set(SYMBOLS, symbols);
    this.#runner = new Runner(file, openSession(this.#loader), { statements });
  }

  follow(
    { block, grammar }: PlacedBlock,
    changes: readonly ScopeChange[],
    typed?: BlockReport,
  ): BlockReport | undefined {
    const { context } = this.#loader;
    context.notation.useGrammar(grammar);
    const proved =
      typed?.status === "typed" && needsNoTactic(block) ? this.#prove(block, typed) : undefined;
    if (proved) return proved;
    for (const change of changes) {
      if (change.kind !== "constant" && change.kind !== "type-operator") continue;
      const { theory, name } = unqualify(change.name);
      // A name that is declared again must not keep the theorems of its last definition.
      if (theory !== context.theory) continue;
      if (change.kind === "constant" && context.signature.constant(theory, name))
        context.deleteConstant(name);
      if (change.kind !== "constant" && context.signature.typeOperator(theory, name))
        context.deleteType(name);
    }
    context.notation.changeLocally({ scope: changes });
    return typed;
  }

  /** A proof counts only if it gives the constants that the type checker found. */
  #prove(block: Block, typed: BlockReport): BlockReport | undefined {
    this.#polls = 0;
    try {
      return this.#loader.context.atomically(() => {
        const { status, constants, theorems } = this.#runner.run(block);
        const made = new Set(constants.map((constant) => JSON.stringify(constant)));
        const agrees = typed.constants.every((constant) => made.has(JSON.stringify(constant)));
        if (status !== "proved" || !agrees) throw new Interrupt();
        return { ...typed, status, theorems };
      });
    } catch (thrown) {
      if (thrown instanceof Interrupt) return undefined;
      throw thrown;
    }
  }
}
