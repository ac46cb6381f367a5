import { show } from "../report.ts";
import { TaskThread } from "../threads/task-thread.ts";

export async function run(): Promise<void> {
  const thread = new TaskThread("verify", undefined);
  show(await thread.run(undefined, "holterm"));
  await thread.close();
}
