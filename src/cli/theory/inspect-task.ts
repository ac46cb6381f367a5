import { dirname, join } from "pathe";
import { putFile } from "../../host/write-file.ts";
import { HolError } from "../../kernel/index.ts";
import type { Interpreter } from "../../script/interpreter/interpreter.ts";
import { ancestorsOf, parentsOf } from "../../theory/database.ts";
import { listTheory } from "../../theory/listing.ts";
import { BACKEND, LINE_WIDTH } from "../../theory/printing.ts";
import { vt100Backend } from "../../elaborate/back/backends.ts";
import { exportTheory } from "../../theory/store/export.ts";
import { THEORY_EXTENSION } from "../../theory/store/theory-file.ts";
import { listingAlphabet } from "../alphabet.ts";
import type { ConfiguredInput } from "../configure.ts";
import { colouredLine, proveInput } from "../proving.ts";
import { combined, remark, type Report } from "../report.ts";
import { Status } from "../status.ts";
import { hasColour } from "../terminal.ts";

export type Action = "parents" | "show" | "export";

interface Setup {
  readonly action: Action;
  /** The theory to load, if it is not that of the input itself. */
  readonly name?: string;
  readonly all?: boolean;
  readonly out?: string;
}

export function start(setup: Setup): (job: ConfiguredInput) => Report {
  return (job) => {
    const { input, layout } = job;
    const symbols = listingAlphabet(layout.symbols);
    const { remarks, report, interpreter } = proveInput(job, { symbols, statements: false });
    const refusal = (reason: string): Report =>
      combined([remarks, remark(input.name, "error", reason)]);
    const isWhole =
      remarks.status === Status.fine && report.blocks.every(({ status }) => status !== "skipped");
    if (setup.action === "export" && !isWhole) return refusal("nothing was exported");

    interpreter.context.settings.set(LINE_WIDTH, layout.width - 2);
    if (hasColour("stdout")) interpreter.context.settings.set(BACKEND, vt100Backend);
    try {
      if (setup.name !== undefined) interpreter.loader.load(setup.name);
      const lines = linesFor(setup, interpreter, dirname(input.path));
      return { ...remarks, output: lines.map(colouredLine).join("") };
    } catch (error) {
      if (!(error instanceof HolError)) throw error;
      return refusal(error.reason);
    }
  };
}

function linesFor(
  { action, name = "-", all, out }: Setup,
  { context, loader }: Interpreter,
  folder: string,
): string[] {
  switch (action) {
    case "parents":
      return (all ? ancestorsOf : parentsOf)(context, name);
    case "show":
      return [listTheory(context, loader.shelf, name)];
    case "export": {
      const { data, text } = exportTheory(context);
      const path = join(out ?? folder, data.name + THEORY_EXTENSION);
      putFile(path, Buffer.from(text));
      return [path];
    }
  }
}
