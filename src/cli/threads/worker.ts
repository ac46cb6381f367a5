// The far end of a `TaskThread`.
import { parentPort, workerData } from "node:worker_threads";
import { failureReport } from "../report.ts";
import type { WorkerData } from "./task-thread.ts";
import { type JobOf, startTask, type TaskContext, type TaskName } from "./tasks.ts";

const { name, setup, interruption } = workerData as WorkerData;
const context: TaskContext = {
  interrupted: () => Atomics.load(interruption, 0) !== 0,
  print: (text) => parentPort?.postMessage(text),
};
let started: ReturnType<typeof startTask<TaskName>> | undefined;

parentPort?.on("message", async ({ job, place }: { job: JobOf<TaskName>; place: string }) => {
  started ??= startTask(name, setup, context);
  const report = await started
    .then((work) => work(job))
    .catch((error) => failureReport(error, place));
  parentPort?.postMessage(report);
});
