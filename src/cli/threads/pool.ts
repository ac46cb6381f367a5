import { availableParallelism } from "node:os";
import type { Input } from "../inputs.ts";
import { Progress } from "./progress.ts";
import { isStackOverflow } from "../../syntax/limits.ts";
import { failureReport, type Report, show } from "../report.ts";
import { type JobOf, type ReportOf, type SetupOf, startTask, type TaskName } from "./tasks.ts";
import { print } from "../terminal.ts";

type InputJob<N extends TaskName> = JobOf<N> & { readonly input: Input };

interface Runner<N extends TaskName> {
  run(job: JobOf<N>, place: string): Promise<ReportOf<N>>;
  close(): Promise<void>;
}

interface PoolOptions<N extends TaskName> {
  /** How much input the task gets through in the time that a thread takes to warm up. */
  readonly warmUpBytes?: number;
  /** Runs on the main thread, in the order of the jobs, and gives the report to show. */
  readonly finish?: (report: ReportOf<N>, job: InputJob<N>) => Report;
}

/** Runs a job for each input, on as many cores as pay, and shows the reports in order. */
export async function runJobs<N extends TaskName>(
  name: N,
  setup: SetupOf<N>,
  jobs: readonly InputJob<N>[],
  { warmUpBytes = 512 * 1024, finish = (report) => report }: PoolOptions<N> = {},
): Promise<void> {
  // Each further thread costs as much as the last and saves less, hence the square root.
  const work = jobs.reduce((sum, { input }) => sum + input.size, 0) / warmUpBytes;
  const threads = Math.min(Math.ceil(Math.sqrt(work)), availableParallelism(), jobs.length);
  const runners =
    work <= 1
      ? [onMainThread(name, setup)]
      : await Promise.all(Array.from({ length: threads }, () => newThread(name, setup)));

  const progress = new Progress(jobs.length);
  const waiting = new Map<number, ReportOf<N>>();
  let started = 0;
  let shown = 0;
  const showThoseDue = (): void => {
    for (let due; (due = waiting.get(shown)); waiting.delete(shown++)) {
      const report = finish(due, jobs[shown]);
      if (report.output || report.messages) progress.clear();
      show(report);
    }
    progress.advance();
  };
  const serve = async (runner: Runner<N>): Promise<void> => {
    while (started < jobs.length) {
      const index = started++;
      waiting.set(index, await runner.run(jobs[index], jobs[index].input.name));
      // The runner gets its next job first, so that it works while the main thread writes.
      setImmediate(showThoseDue);
    }
    await runner.close();
  };
  await Promise.all(runners.map(serve));
  await new Promise(setImmediate);
  progress.clear();
}

async function newThread<N extends TaskName>(name: N, setup: SetupOf<N>): Promise<Runner<N>> {
  const { TaskThread } = await import("./task-thread.ts");
  return new TaskThread(name, setup);
}

/** Spares a small run the cost of a thread, unless a job turns out to need the larger stack. */
function onMainThread<N extends TaskName>(name: N, setup: SetupOf<N>): Runner<N> {
  let started: ReturnType<typeof startTask<N>> | undefined;
  let thread: Runner<N> | undefined;
  return {
    async run(job, place) {
      // Signals and finished reports get their turn between jobs.
      await new Promise(setImmediate);
      if (thread !== undefined) return thread.run(job, place);
      try {
        started ??= startTask(name, setup, { interrupted: () => false, print });
        const work = await started;
        return await work(job);
      } catch (error) {
        if (!isStackOverflow(error)) return failureReport(error, place) as ReportOf<N>;
        thread = await newThread(name, setup);
        return thread.run(job, place);
      }
    },
    close: async () => thread?.close(),
  };
}
