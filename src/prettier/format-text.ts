import { isStackOverflow } from "../syntax/limits.ts";
import { TaskThread } from "../cli/threads/task-thread.ts";
import { PLAIN_UTF8 } from "../host/encoding.ts";
import type { Settings } from "../host/settings.ts";
import { openWorkspace } from "../host/workspace.ts";
import { formatFile } from "../script/format-file.ts";

/** What `holterm fmt` makes of a file. Ancestors are read afresh, as an editor may live for days. */
export async function formatText(text: string, path: string, settings: Settings): Promise<string> {
  const { include, ...layout } = settings;
  try {
    return formatFile(text, path, layout, openWorkspace({ include })).text;
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
  }
  // Prettier's stack is too small for this text, so the command line's thread takes over.
  const thread = new TaskThread("fmt", { write: false, check: false, diff: false, json: true });
  const input = { name: path, path, size: text.length, contents: { text, encoding: PLAIN_UTF8 } };
  const { output, messages } = await thread.run({ input, layout, sources: { include } }, path);
  await thread.close();
  if (!output) throw new Error(messages);
  return JSON.parse(output).text;
}
