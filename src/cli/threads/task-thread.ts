import { on } from "node:events";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { PACKAGE_ROOT } from "../../host/data.ts";
import { failureReport, type Report } from "../report.ts";
import type { JobOf, ReportOf, SetupOf, TaskName } from "./tasks.ts";
import { print } from "../terminal.ts";

/** The main thread has a stack of under 1 MB, and no say in the matter. */
const RESOURCE_LIMITS = { stackSizeMb: 128, maxYoungGenerationSizeMb: 96, codeRangeSizeMb: 64 };

export interface WorkerData<N extends TaskName = TaskName> {
  readonly name: N;
  readonly setup: SetupOf<N>;
  /** One shared cell, which is not zero while the current job should stop. */
  readonly interruption: Int32Array;
}

/**
 * A task on a thread of its own, which keeps its state from job to job. It has a large stack, it
 * can be interrupted, and running out of memory costs only the job at hand.
 */
export class TaskThread<N extends TaskName> {
  readonly #data: WorkerData<N>;
  #worker: Worker | undefined;

  constructor(name: N, setup: SetupOf<N>) {
    const interruption = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
    this.#data = { name, setup, interruption };
  }

  /** Runs one job at a time. If it fails, the report says why, and blames `place`. */
  async run(job: JobOf<N>, place: string): Promise<ReportOf<N>> {
    this.#worker ??= new Worker(join(PACKAGE_ROOT, "dist", "cli.cjs"), {
      argv: [this.#data.name],
      workerData: this.#data,
      resourceLimits: RESOURCE_LIMITS,
    });
    Atomics.store(this.#data.interruption, 0, 0);
    this.#worker.postMessage({ job, place });
    try {
      return (await reportFrom(this.#worker)) as ReportOf<N>;
    } catch (error) {
      // The thread is gone, and its state with it. The next job starts a new one.
      this.#worker = undefined;
      return failureReport(error, place) as ReportOf<N>;
    }
  }

  /** Makes `context.interrupted()` true for the rest of the current job. */
  interrupt(): void {
    Atomics.store(this.#data.interruption, 0, 1);
  }

  async close(): Promise<void> {
    await this.#worker?.terminate();
  }
}

/** A job sends the texts that it prints, and then its report. */
async function reportFrom(worker: Worker): Promise<Report> {
  for await (const [message] of on(worker, "message")) {
    if (typeof message !== "string") return message;
    print(message);
  }
  throw new Error("the thread has ended without a report");
}
