import { isatty } from "node:tty";
import { FileError } from "../../host/file-error.ts";
import { nodeFileSystem } from "../../host/file-system.ts";
import { InputQueue } from "../../script/repl/input.ts";
import { findInputs, textInput } from "../inputs.ts";
import { requireProvable } from "../options.ts";
import { configure } from "../project.ts";
import { show } from "../report.ts";
import { raiseStatus, Status } from "../status.ts";
import { TaskThread } from "../task-thread.ts";
import type { ReplArguments } from "./command.ts";

export type ReplThread = TaskThread<"repl">;

const LEAVE = /^(quit|exit)\s*(\(\s*\))?\s*;?$/;

export async function run(given: ReplArguments): Promise<void> {
  requireProvable(given);
  const paths = given.file === undefined ? [] : [given.file];
  if (paths.some((path) => nodeFileSystem.kind(path) === "folder")) {
    throw new FileError(paths[0], "the REPL starts from a term file, not from a folder");
  }
  // Unlike a file with no header, the REPL starts without `string`.
  const inputs =
    paths.length > 0 ? await findInputs(paths) : [textInput("<repl>", "Theory scratch\n")];
  const [start] = await configure(inputs, { ...given, paths });
  if (start === undefined) return;

  const thread = new TaskThread("repl", start);
  const interrupt = (): void => thread.interrupt();
  const opened = await thread.run({ kind: "open" }, start.input.name);
  show({ ...opened, status: Status.fine });
  if (!opened.isOpen) raiseStatus(opened.status);
  else {
    process.on("SIGINT", interrupt);
    if (isatty(0)) await (await import("./prompt.ts")).converse(thread);
    else await readTranscript(thread);
    process.off("SIGINT", interrupt);
  }
  await thread.close();
}

/** Answers inputs in turn. Says whether to go on. */
export async function answerAll(thread: ReplThread, inputs: Iterable<string>): Promise<boolean> {
  for (const text of inputs) {
    if (LEAVE.test(text)) return false;
    const width = process.stdout.isTTY ? process.stdout.columns : undefined;
    show({ ...(await thread.run({ kind: "input", text, width }, "<repl>")), status: Status.fine });
  }
  return true;
}

async function readTranscript(thread: ReplThread): Promise<void> {
  const queue = new InputQueue();
  const decoder = new TextDecoder();
  let partial = "";
  for await (const chunk of process.stdin) {
    // Half a line could be cut inside a word, so it waits for its other half.
    const text = partial + decoder.decode(chunk, { stream: true });
    const cut = text.lastIndexOf("\n") + 1;
    partial = text.slice(cut);
    if (!(await answerAll(thread, queue.take(text.slice(0, cut))))) return;
  }
  await answerAll(thread, queue.take(partial, true));
}
