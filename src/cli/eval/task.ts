import { EVAL } from "../../define/evaluate/index.ts";
import { printTerm } from "../../elaborate/back/print.ts";
import type { Symbols } from "../../format/symbols.ts";
import { HolError } from "../../kernel/index.ts";
import { SourceError, type Diagnostic } from "../../syntax/diagnostic.ts";
import { Lines } from "../../syntax/lines.ts";
import { printable } from "../../syntax/render-diagnostic.ts";
import { rhs } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { describeDoubts, doubtsOf } from "../../theory/trust.ts";
import { alphabetOf } from "../alphabet.ts";
import type { ConfiguredInput } from "../configure.ts";
import { TERM_NAME } from "../inputs.ts";
import { proveInput } from "../proving.ts";
import { combined, diagnosticsReport, type Report } from "../report.ts";
import type { TaskContext } from "../threads/tasks.ts";

interface Setup {
  readonly terms: readonly string[];
  readonly steps?: number;
}

export function start(
  { terms, steps }: Setup,
  { interrupted }: TaskContext,
): (job: ConfiguredInput) => Report {
  return (job) => {
    const { remarks, interpreter } = proveInput(job, { interrupted, statements: false });
    const values = terms.map((text) =>
      reportOn(interpreter.context, text, job.layout.symbols, steps),
    );
    return combined([remarks, ...values]);
  };
}

function reportOn(
  context: Context,
  text: string,
  symbols: Symbols,
  steps: number | undefined,
): Report {
  const whole = { start: 0, end: text.length };
  const diagnostics: Diagnostic[] = [];
  let output = "";
  try {
    const theorem = EVAL(context, context.term(text), steps);
    const value = printTerm(rhs(theorem.concl), context.environment, {
      symbols: alphabetOf(text, symbols),
    });
    output = `${printable(value)}\n`;
    const doubts = doubtsOf(theorem);
    if (doubts.length > 0) {
      diagnostics.push({
        severity: "warning",
        message: `the value is not proved: it rests on ${describeDoubts(doubts)}`,
        ...whole,
      });
    }
  } catch (error) {
    if (error instanceof SourceError) diagnostics.push(error.diagnostic);
    else if (error instanceof HolError)
      diagnostics.push({ severity: "error", message: error.reason, ...whole });
    else throw error;
  }
  return { ...diagnosticsReport(diagnostics, TERM_NAME, new Lines(text)), output };
}
