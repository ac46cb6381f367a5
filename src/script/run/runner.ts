import { printTerm } from "../../elaborate/back/print.ts";
import { HolError, type Constant, type Ground } from "../../kernel/index.ts";
import type { Diagnostic, Span } from "../../syntax/diagnostic.ts";
import { listMkImp, typeToWire } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { printOptions } from "../../theory/printing.ts";
import type { StoredTheorem } from "../../theory/segment.ts";
import { excuseForProof } from "../../theory/store/lacks.ts";
import { describeDoubts, doubtsOf } from "../../theory/trust.ts";
import type { Block } from "../block.ts";
import { nameOf, reportKindOf, type BlockReport, type ReportKind } from "../report.ts";
import type { Evaluator } from "../interpreter/evaluate.ts";
import type { Interpreter } from "../interpreter/interpreter.ts";
import type { SourceFile } from "../source-file.ts";
import { Additions } from "./additions.ts";
import { runBlock } from "./blocks/index.ts";
import { diagnose, isFailure, statusOf } from "./failure.ts";
import { Losses } from "./losses.ts";
import { Step } from "./step.ts";

export interface RunOptions {
  /** Whether reports give the statements of theorems, which take time to print. */
  readonly statements?: boolean;
  /** The ancestors that could not be loaded. */
  readonly missing?: readonly string[];
  /** The axioms that leave a theorem proved. */
  readonly accepted?: () => readonly Ground[];
  /** Is run after each block, as part of it, with the constants that the block has made. */
  readonly afterwards?: (constants: readonly Constant[]) => void;
}

type Verdict = Pick<BlockReport, "status" | "message" | "diagnostics">;

/** Proves the blocks of one file, in order, and reports on each. */
export class Runner {
  readonly #file: SourceFile;
  readonly #interpreter: Interpreter;
  readonly #evaluator: Evaluator;
  readonly #options: RunOptions;
  readonly #losses: Losses;

  constructor(file: SourceFile, interpreter: Interpreter, options: RunOptions = {}) {
    this.#file = file;
    this.#interpreter = interpreter;
    this.#evaluator = interpreter.evaluatorOf(file.text);
    this.#options = options;
    this.#losses = new Losses(interpreter.context);
  }

  /** Proof search keeps its progress to itself, unless the file asks for it. */
  runAll(): BlockReport[] {
    const { settings } = this.#interpreter.context;
    return settings.withTrace("meson", 0, () => this.#file.blocks.map((block) => this.#run(block)));
  }

  #run(block: Block): BlockReport {
    const { context } = this.#interpreter;
    const added = new Additions(context);
    const failed = this.#attempt(block, added);
    const { theorems, constants } = added;
    const kind = kindOf(block, theorems);
    const { diagnostics, ...verdict } = failed ?? this.#judge(block, theorems);
    const shown = failed || this.#options.statements === false ? [] : theorems;
    return {
      line: this.#file.lines.lineOf(block.start),
      kind,
      name: nameOf(block, this.#file) ?? theorems.at(0)?.name,
      ...verdict,
      constants: constants.map(({ name, type }) => [name, typeToWire(type)]),
      theorems: statementsOf(context, shown),
      diagnostics: [...this.#interpreter.takeWarnings(), ...diagnostics],
    };
  }

  /** The verdict on a block that fails, after what can be kept of it has been. */
  #attempt(block: Block, added: Additions): Verdict | undefined {
    const interpreter = this.#interpreter;
    const step = new Step(this.#evaluator);
    try {
      runBlock(block, step, () => this.#options.afterwards?.(added.constants));
      this.#losses.restore(added.constants);
      return undefined;
    } catch (thrown) {
      if (!isFailure(thrown)) throw thrown;
      const diagnostic = diagnose(thrown, step.context, step.evaluator.code, headOf(block));
      const excuse = this.#excuseFor(thrown, block, step);
      const wasTyped = step.statement !== undefined && !this.#losses.occurIn(step.statement);
      if ("name" in block) interpreter.lose(block.name);
      step.salvage?.();
      this.#losses.record(block, this.#file, added.constants.length > 0);
      for (const stored of added.theorems) interpreter.reveal(stored);
      const status = excuse ? "skipped" : statusOf(thrown);
      const message = excuse ? `${excuse} (${diagnostic.message})` : diagnostic.message;
      const severity = status === "error" ? "error" : "warning";
      return {
        status: status === "skipped" && wasTyped ? "typed" : status,
        message,
        diagnostics: [{ ...diagnostic, message, severity }],
      };
    }
  }

  /** Why a block may be right although it has failed. */
  #excuseFor(failure: Error, block: Block, { statement }: Step): string | undefined {
    const [missing] = this.#options.missing ?? [];
    if (missing !== undefined) return `the ancestor ${missing} is missing`;
    const lost = this.#losses.excuseFor(this.#file.slice(block));
    if (lost !== undefined) return lost;
    const isProof = statement !== undefined && failure instanceof HolError;
    return isProof ? excuseForProof(this.#interpreter.loader, statement) : undefined;
  }

  #judge(block: Block, theorems: readonly StoredTheorem[]): Verdict {
    if (theorems.length === 0) return { status: "typed", diagnostics: [] };
    const accepted = this.#options.accepted?.();
    const doubts = theorems.flatMap(({ theorem }) => doubtsOf(theorem, accepted));
    if (doubts.length === 0) return { status: "proved", diagnostics: [] };
    const message = `not proved: it rests on ${describeDoubts(doubts)}`;
    const diagnostics: Diagnostic[] = [{ severity: "warning", message, ...headOf(block) }];
    return { status: "typed", message, diagnostics };
  }
}

/** Hypotheses are shown as antecedents, lest a conclusion seem to be proved without them. */
export function statementsOf(
  context: Context,
  theorems: readonly StoredTheorem[],
): BlockReport["theorems"] {
  const { symbols } = printOptions(context);
  return theorems.map(({ name, theorem }) => {
    const claim = listMkImp(theorem.hyps, theorem.concl);
    return [name, printTerm(claim, context.environment, { symbols })];
  });
}

/** ML that stores a theorem is held to the standard of a theorem. */
function kindOf(block: Block, theorems: readonly StoredTheorem[]): ReportKind {
  const kind = reportKindOf(block);
  if (kind !== "declaration" || theorems.length === 0) return kind;
  return theorems.some(({ theoremClass }) => theoremClass === "Def") ? "definition" : "theorem";
}

/** Where a remark on a whole block points. */
function headOf(block: Block): Span {
  const { start, end } = "nameSpan" in block ? block.nameSpan : block;
  return { start, end };
}
