import { bundledSources, openShelf } from "../../host/shelf.ts";
import { verifyBundle } from "../../script/run/verify.ts";
import { combined, diagnosticsReport, remark, type Report } from "../report.ts";
import { Status } from "../status.ts";
import { outputLines } from "../terminal.ts";

export function start(): (job: undefined) => Report {
  return () => {
    const { theories, axioms } = verifyBundle(bundledSources(), openShelf());
    const reports = theories.map(({ source, theorems, diagnostics, faults }) =>
      combined([
        diagnosticsReport(diagnostics, source.path, source.lines),
        ...faults.map((fault) => remark(source.path, "error", fault)),
        {
          output: `${source.theoryName}: ${theorems} theorems${faults.length > 0 ? ", NOT verified" : ""}\n`,
        },
      ]),
    );
    const total = theories.reduce((sum, { theorems }) => sum + theorems, 0);
    const all = combined(reports);
    const verdict = outputLines([
      `All ${total} theorems were proved afresh, and rest on no mark and only these axioms:`,
      ...axioms.map((axiom) => `  ${axiom}`),
    ]);
    return all.status === Status.fine ? { ...all, output: all.output + verdict } : all;
  };
}
