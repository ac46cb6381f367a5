// Proving what a script defines. Its tactics are never run, so the rest is left to the type checker.
import type { ScopeChange } from "../../elaborate/scope/change.ts";
import { unqualify } from "../../elaborate/scope/packed.ts";
import { HolError } from "../../kernel/index.ts";
import { typeToWire } from "../../terms/index.ts";
import { Interrupt } from "../../theory/interrupt.ts";
import { SYMBOLS } from "../../theory/printing.ts";
import { Loader } from "../../theory/store/loader.ts";
import type { Shelf } from "../../theory/store/shelf.ts";
import { describeDoubts, doubtsOf } from "../../theory/trust.ts";
import { startOf } from "../check/ancestors.ts";
import { checkTypes } from "../check/check-file.ts";
import type { Followed } from "../check/follower.ts";
import type { PlacedBlock } from "../notation/walk.ts";
import { ancestryOf } from "../project/ancestry.ts";
import type { BlockReport, FileReport } from "../report.ts";
import { isFailure } from "../run/failure.ts";
import { openInterpreter } from "../run/open.ts";
import type { ProveOptions } from "../run/prover.ts";
import { Additions } from "../run/additions.ts";
import { statementsOf } from "../run/runner.ts";
import type { Evaluator } from "../interpreter/evaluate.ts";
import { OutOfReach } from "../interpreter/value.ts";
import type { SourceFile } from "../source-file.ts";
import type { Workspace } from "../workspace.ts";
import { definerOf, ScriptStep, type Definer } from "./definers.ts";
import { Unproved } from "./unproved.ts";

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
  const isProvable = ancestors.includes("hol") && !ancestors.includes(file.theoryName);
  if (!isProvable) return checkTypes(file.text, file.path, workspace);
  const prover = new ScriptProver(file, workspace, shelf, ancestors, options);
  return checkTypes(file.text, file.path, workspace, (...typed) => prover.follow(...typed));
}

/** Keeps a context in step with the type checker: by proof where it can, and else by signature. */
class ScriptProver {
  readonly #file: SourceFile;
  readonly #loader: Loader;
  readonly #evaluator: Evaluator;
  readonly #unproved: Unproved;
  readonly #options: ProveOptions;
  #polls = 0;

  constructor(
    file: SourceFile,
    workspace: Workspace,
    shelf: Shelf,
    ancestors: readonly string[],
    options: ProveOptions,
  ) {
    this.#file = file;
    this.#options = options;
    this.#loader = new Loader(shelf, {
      theory: file.theoryName,
      ancestors,
      scope: startOf(file, workspace).scope,
      interrupted: () => ++this.#polls > POLLS_PER_BLOCK || options.interrupted?.() === true,
    });
    this.#loader.context.settings.set(SYMBOLS, options.symbols ?? "unicode");
    this.#evaluator = openInterpreter(this.#loader).evaluatorOf(file.text);
    this.#unproved = new Unproved(this.#loader);
  }

  follow(
    { block, grammar }: PlacedBlock,
    followed: Followed,
    typed?: BlockReport,
  ): BlockReport | undefined {
    this.#loader.context.notation.useGrammar(grammar);
    this.#unproved.forget(followed.changes);
    const definer = typed?.status === "typed" ? definerOf(followed) : undefined;
    const report = typed && definer ? this.#attempt(definer, followed, typed) : typed;
    if (report?.status !== "proved") {
      this.#declare(followed.changes);
      this.#unproved.record(followed.changes, this.#file.lines.lineOf(block.start));
    }
    return report;
  }

  /** HOL4 may well manage what holterm does not, so a block that fails here stays `typed`. */
  #attempt(definer: Definer, followed: Followed, typed: BlockReport): BlockReport {
    const notProved = (reason: string): BlockReport => ({
      ...typed,
      message: `not proved: ${reason}`,
    });
    const lack = this.#unproved.lackIn(followed.site.ingredients);
    if (lack !== undefined) return notProved(lack);
    this.#polls = 0;
    try {
      return this.#loader.context.atomically(() => this.#prove(definer, followed, typed));
    } catch (thrown) {
      if (thrown instanceof Interrupt && this.#polls > POLLS_PER_BLOCK) {
        return notProved("it takes more steps than one block of a script is given");
      }
      if (!isFailure(thrown)) throw thrown;
      const reason = thrown instanceof HolError ? thrown.reason : thrown.message;
      return notProved(
        definer.hasProof ? `its termination proof is not run, and ${reason}` : reason,
      );
    }
  }

  /** A proof counts only if it gives the constants that the type checker found. */
  #prove(definer: Definer, { site }: Followed, typed: BlockReport): BlockReport {
    const { context } = this.#loader;
    const added = new Additions(context);
    definer.run(new ScriptStep(this.#evaluator, site));
    const made = new Map(
      added.constants.map(({ name, type }) => [name, JSON.stringify(typeToWire(type))]),
    );
    const other = typed.constants.find(([name, type]) => made.get(name) !== JSON.stringify(type));
    if (other)
      throw new OutOfReach(
        "typed",
        `its proof does not give \`${other[0]}\` the type that HOL4 does`,
      );
    const doubts = added.theorems.flatMap(({ theorem }) => doubtsOf(theorem));
    if (doubts.length > 0) throw new OutOfReach("typed", `it rests on ${describeDoubts(doubts)}`);
    const shown = this.#options.statements === false ? [] : added.theorems;
    return { ...typed, status: "proved", theorems: statementsOf(context, shown) };
  }

  #declare(changes: readonly ScopeChange[]): void {
    const { context } = this.#loader;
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
  }
}
