import type { Report } from "../report.ts";

/**
 * The work that can run on another thread. A task's module exports `start(setup, context)`, which
 * is called once on each thread and returns the function that turns a job into a report. Setups,
 * jobs and reports are plain data.
 */
const TASKS = {
  check: () => import("../check/task.ts"),
  eval: () => import("../eval/task.ts"),
  explain: () => import("../grammar/explain-task.ts"),
  fmt: () => import("../fmt/task.ts"),
  inspect: () => import("../theory/inspect-task.ts"),
  migrate: () => import("../grammar/diff-task.ts"),
  parse: () => import("../parse/task.ts"),
  repl: () => import("../repl/task.ts"),
  replay: () => import("../theory/replay-task.ts"),
  verify: () => import("../theory/verify-task.ts"),
};

export interface TaskContext {
  /** Whether the user has asked the current job to stop. Cheap enough for an inner loop. */
  readonly interrupted: () => boolean;
  /** Writes to standard output at once, ahead of the job's report. */
  readonly print: (text: string) => void;
}

export type TaskName = keyof typeof TASKS;
type Start<N extends TaskName> = Awaited<ReturnType<(typeof TASKS)[N]>>["start"];
type Work<N extends TaskName> = Awaited<ReturnType<Start<N>>>;
export type SetupOf<N extends TaskName> = Parameters<Start<N>>[0];
export type JobOf<N extends TaskName> = Parameters<Work<N>>[0];
/** A job that fails gives a plain report, so a task's further fields are optional. */
export type ReportOf<N extends TaskName> = Report & Partial<Awaited<ReturnType<Work<N>>>>;

/** Starts a task on the current thread. */
export async function startTask<N extends TaskName>(
  name: N,
  setup: SetupOf<N>,
  context: TaskContext,
): Promise<(job: JobOf<N>) => ReportOf<N> | Promise<ReportOf<N>>> {
  // The compiler cannot see that one `N` picks both the module and its arguments.
  const { start } = (await TASKS[name]()) as unknown as {
    start: (setup: SetupOf<N>, context: TaskContext) => ReturnType<typeof startTask<N>>;
  };
  return start(setup, context);
}
