import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { CLI } from "../../test/support/cli.js";

export { CLI };

const USAGE_HOOK = fileURLToPath(new URL("report-usage.cjs", import.meta.url));

/** One run of Node: its wall time, and what it wrote to descriptors 1 and 3. */
export function timeNode(args) {
  // Extra certificates slow Node's start, which would flatter every ratio.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const stdio = ["ignore", "pipe", "pipe", "pipe"];
  const start = performance.now();
  const run = spawnSync(process.execPath, args, {
    env,
    stdio,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  const seconds = (performance.now() - start) / 1000;
  if (run.status !== 0 && run.status !== 1) {
    throw new Error(`node ${args.join(" ")} failed:\n${run.error ?? run.stderr.slice(-2000)}`);
  }
  return { seconds, status: run.status, stdout: run.stdout, usage: run.output[3] };
}

/** The median run of holterm: wall `seconds`, `cpu` seconds, peak `megabytes`, `status`, `stdout`. */
export function measure(args, runs) {
  const { usage, ...run } = median(
    items(runs, () => timeNode(["--require", USAGE_HOOK, CLI, ...args])),
  );
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(usage);
  return { ...run, cpu: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 };
}

export function items(count, item) {
  return Array.from({ length: count }, (_, index) => item(index));
}

export function median(runs) {
  return runs.toSorted((a, b) => a.seconds - b.seconds)[Math.floor(runs.length / 2)];
}
