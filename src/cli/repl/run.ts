import { fstatSync } from "node:fs";
import { isatty } from "node:tty";
import { InputQueue } from "../../script/repl/input.ts";
import { contentsOf, findInput, textInput } from "../inputs.ts";
import { requireProvable, STANDARD_INPUT } from "../options.ts";
import { configure } from "../configure.ts";
import { show } from "../report.ts";
import { Status } from "../status.ts";
import { TaskThread } from "../threads/task-thread.ts";
import type { ArgumentsOf } from "../command.ts";
import type { REPL } from "./command.ts";

export type ReplThread = TaskThread<"repl">;

const LEAVE = /^(quit|exit)\s*(\(\s*\))?\s*;?$/;

export async function run(given: ArgumentsOf<typeof REPL>): Promise<void> {
  requireProvable(given);
  // Unlike a file with no header, the REPL starts without `string`.
  const input = given.file ? await findInput(given.file) : textInput("<repl>", "Theory scratch\n");
  const [start] = await configure([input], given);

  const thread = new TaskThread("repl", start);
  const interrupt = (): void => thread.interrupt();
  const opened = await thread.run({ kind: "open" }, input.name);
  // Faults in the file, as in any later input, are shown but do not fail the run.
  show(opened.isOpen ? { messages: opened.messages } : opened);
  if (opened.isOpen) {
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
  let partial = "";
  for await (const chunk of transcript()) {
    // Half a line could be cut inside a word, so it waits for its other half.
    const text = partial + chunk;
    const cut = text.lastIndexOf("\n") + 1;
    partial = text.slice(cut);
    if (!(await answerAll(thread, queue.take(text.slice(0, cut))))) return;
  }
  await answerAll(thread, queue.take(partial, true));
}

/** A file may have any encoding. A pipe is answered as it comes, and is taken to be UTF-8. */
async function* transcript(): AsyncIterable<string> {
  if (fstatSync(0).isFile()) return yield contentsOf(await findInput(STANDARD_INPUT)).text;
  const decoder = new TextDecoder();
  for await (const bytes of process.stdin) yield decoder.decode(bytes, { stream: true });
}
