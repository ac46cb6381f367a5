import { replayArticle } from "../../proof/article/replay.ts";
import { SourceError } from "../../syntax/diagnostic.ts";
import { Lines } from "../../syntax/lines.ts";
import { contentsOf, type Input } from "../inputs.ts";
import { diagnosticsReport, remark, type Report } from "../report.ts";
import { jsonLine } from "../json.ts";
import { outputLines } from "../terminal.ts";

interface ReplayReport extends Report {
  readonly inferences?: number;
  readonly seconds?: number;
}

export function start({ json }: { json: boolean }): (job: { input: Input }) => ReplayReport {
  return ({ input }) => {
    const { text } = contentsOf(input);
    const started = performance.now();
    try {
      const counts = replayArticle(text);
      const seconds = (performance.now() - started) / 1000;
      const summary = Object.entries(counts).map(([what, count]) => `${what} ${count}`);
      const output = json
        ? jsonLine({ file: input.name, ok: true, ...counts })
        : outputLines([`${input.name}: ${summary.join(", ")}`]);
      const warning = text.trim() ? {} : remark(input.name, "warning", "this article is empty");
      return { ...warning, output, inferences: counts.inferences, seconds };
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      const lines = new Lines(text);
      const failure = { line: lines.lineOf(error.diagnostic.start), message: error.message };
      const output = json ? jsonLine({ file: input.name, ok: false, error: failure }) : "";
      return { ...diagnosticsReport([error.diagnostic], input.name, lines), output };
    }
  };
}
