// The REPL on a terminal: line editing, history and completion.
import type { CompleterResult } from "node:readline";
import { createInterface } from "node:readline/promises";
import manifest from "../../../package.json" with { type: "json" };
import { InputQueue } from "../../script/repl/input.ts";
import { isInteractive, print } from "../terminal.ts";
import { HISTORY_SIZE, readHistory, writeHistory } from "./history.ts";
import { answerAll, type ReplThread } from "./run.ts";

const BANNER = `holterm ${manifest.version}. End an input with ";". For help, type help (); Ctrl-D leaves.\n`;

export async function converse(thread: ReplThread): Promise<void> {
  const queue = new InputQueue();
  let isBusy = false;
  let isStopped = false;

  async function completer(line: string): Promise<CompleterResult> {
    const word = /[\w'.]*$/.exec(line)?.[0].replace(/^.*(?<!Theory|DB|Q|TypeBase)\./, "") ?? "";
    if (isBusy || word === "") return [[], word];
    const isQuoted = (line.match(/``?|[‘’“”]/g) ?? []).length % 2 === 1;
    const { completions = [] } = await thread.run({ kind: "complete", word, isQuoted }, "<repl>");
    return [completions, word];
  }

  const terminal = createInterface({
    input: process.stdin,
    output: process.stdout,
    completer,
    history: readHistory(),
    historySize: HISTORY_SIZE,
    removeHistoryDuplicates: true,
  });
  let isClosed = false;
  const prompt = (): void => {
    terminal.setPrompt(queue.isWaiting ? "# " : "> ");
    if (!isClosed) terminal.prompt(true);
  };
  terminal.on("close", () => (isClosed = true));
  terminal.on("history", writeHistory);
  terminal.on("SIGINT", () => {
    if (isBusy && isStopped) process.exit(130);
    if (isBusy) {
      isStopped = true;
      return thread.interrupt();
    }
    queue.clear();
    terminal.write("", { ctrl: true, name: "e" });
    print("^C\n");
    terminal.setPrompt("");
    terminal.write("", { ctrl: true, name: "u" });
    prompt();
  });

  print(BANNER);
  prompt();
  let goesOn = true;
  for await (const line of terminal) {
    [isBusy, isStopped] = [true, false];
    // Pasted lines are echoed before they are answered, so a prompt may stand where answers go.
    if (isInteractive("stdout")) print("\r\x1b[K");
    goesOn = await answerAll(thread, queue.take(`${line}\n`));
    isBusy = false;
    if (!goesOn) break;
    prompt();
  }
  terminal.close();
  if (!goesOn) return;
  print("\n");
  await answerAll(thread, queue.take("", true));
}
