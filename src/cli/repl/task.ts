import { vt100Backend } from "../../elaborate/back/backends.ts";
import { writerInto } from "../../host/write-theory.ts";
import { completions } from "../../script/repl/complete.ts";
import { answer } from "../../script/repl/repl.ts";
import { isStackOverflow } from "../../syntax/limits.ts";
import { BACKEND, LINE_WIDTH, SYMBOLS } from "../../theory/printing.ts";
import { alphabetOf } from "../alphabet.ts";
import type { ConfiguredInput } from "../configure.ts";
import { colouredLine, proveInput } from "../proving.ts";
import type { Report } from "../report.ts";
import type { TaskContext } from "../threads/tasks.ts";
import { hasColour, painter } from "../terminal.ts";

type Job =
  | { readonly kind: "open" }
  | { readonly kind: "input"; readonly text: string; readonly width?: number }
  | { readonly kind: "complete"; readonly word: string; readonly isQuoted: boolean };

interface Reply extends Report {
  readonly isOpen?: boolean;
  readonly completions?: string[];
}

export function start(setup: ConfiguredInput, task: TaskContext): (job: Job) => Reply {
  const print = (line: string): void => task.print(colouredLine(line));
  const { file, remarks, interpreter } = proveInput(setup, {
    print,
    interrupted: task.interrupted,
    write: writerInto("."),
    statements: false,
  });
  const { settings } = interpreter.context;
  if (hasColour("stdout")) settings.set(BACKEND, vt100Backend);
  settings.set(LINE_WIDTH, setup.layout.width);
  // To keep symbols is to answer in ASCII until the user writes in Unicode.
  const { symbols } = setup.layout;
  settings.set(SYMBOLS, "ascii");
  const noticeAlphabet = (text: string): void => {
    if (alphabetOf(text, symbols) === "unicode") settings.set(SYMBOLS, "unicode");
  };
  noticeAlphabet(file.text);
  let columns: number | undefined;

  return (job) => {
    switch (job.kind) {
      case "open":
        return { ...remarks, isOpen: true };
      case "complete":
        return { completions: completions(interpreter, job.word, job.isQuoted) };
      case "input":
        // A width that the user has set stays until the terminal is resized.
        if (job.width && job.width !== columns) settings.set(LINE_WIDTH, job.width - 1);
        columns = job.width;
        noticeAlphabet(job.text);
        try {
          answer(interpreter, job.text, painter("stdout"));
        } catch (error) {
          if (!isStackOverflow(error)) throw error;
          print("Exception: the stack is used up, by a recursion that is too deep or has no end");
        }
        return {};
    }
  };
}
