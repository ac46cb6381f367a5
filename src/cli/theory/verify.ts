import { bundledSources, openShelf } from "../../host/shelf.ts";
import { verifyBundle } from "../../script/run/verify.ts";
import { diagnosticsReport, combined, type Report } from "../report.ts";
import { Status } from "../status.ts";
import { message } from "../terminal.ts";

export function start(): (job: undefined) => Report {
  return () => {
    const { theories, axioms } = verifyBundle(bundledSources(), openShelf());
    const reports = theories.map(({ source, theorems, diagnostics, faults }) =>
      combined([
        diagnosticsReport(diagnostics, source.path, source.lines),
        {
          status: faults.length > 0 ? Status.fault : Status.fine,
          output: `${source.theoryName}: ${theorems} theorems${faults.length > 0 ? ", NOT verified" : ""}\n`,
          messages: faults.map((fault) => message(source.path, "error", fault)).join(""),
        },
      ]),
    );
    const total = theories.reduce((sum, { theorems }) => sum + theorems, 0);
    const all = combined(reports);
    const verdict = `All ${total} theorems were proved afresh, and rest on no mark and only these axioms:\n${axioms.map((axiom) => `  ${axiom}\n`).join("")}`;
    return all.status === Status.fine ? { ...all, output: all.output + verdict } : all;
  };
}
