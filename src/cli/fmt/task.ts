import { resolve } from "pathe";
import { BYTE_ORDER_MARK } from "../../host/encoding.ts";
import { sharedWorkspaces } from "../../host/workspace.ts";
import { formatFile } from "../../script/format-file.ts";
import { Lines } from "../../syntax/lines.ts";
import { contentsOf } from "../inputs.ts";
import type { ConfiguredInput } from "../configure.ts";
import { diagnosticsReport } from "../report.ts";
import type { RewriteReport } from "../rewrite.ts";
import { Status } from "../status.ts";
import { jsonLine } from "../json.ts";
import { outputLines, verbatim } from "../terminal.ts";

interface Mode {
  readonly write: boolean;
  readonly check: boolean;
  readonly diff: boolean;
  readonly json: boolean;
}

export function start(mode: Mode): (job: ConfiguredInput) => Promise<RewriteReport> {
  const workspaceFor = sharedWorkspaces();
  return async ({ input, layout, sources }) => {
    const { text: before, encoding } = contentsOf(input);
    const result = formatFile(before, resolve(input.path), layout, workspaceFor(sources));
    const { text: after, blocks, skipped } = result;
    const changed = after !== before;
    // Standard output is always UTF-8, so only that encoding's mark is passed on.
    const mark = encoding.byteOrderMark && encoding.name === "utf-8" ? BYTE_ORDER_MARK : "";

    const output = async (): Promise<string> => {
      const printsText = !(mode.write || mode.check || mode.diff);
      const patches = mode.diff && changed ? await import("./diff.ts") : undefined;
      const diff = patches?.unifiedDiff(input.name, mark + before, mark + after);
      if (mode.json) {
        const text = printsText ? after : undefined;
        return jsonLine({ file: input.name, changed, blocks, skipped, diff, text });
      }
      if (patches && diff) return patches.coloured(verbatim(diff));
      if (printsText) return verbatim(mark + after);
      return outputLines(changed ? [input.name] : []);
    };

    const { status, messages } = diagnosticsReport(
      result.diagnostics,
      input.name,
      new Lines(before),
    );
    return {
      status: mode.check && changed ? Status.fault : status,
      messages,
      output: await output(),
      rewrite: mode.write && changed ? { before, after } : undefined,
    };
  };
}
