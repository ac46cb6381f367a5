import { fileURLToPath } from "node:url";
import { CLI, median, timeNode } from "../measure.js";

const RUNS_EACH = 5;
const SMALL = fileURLToPath(new URL("../../../fixtures/proofs/small.hol", import.meta.url));

/** What it costs to have the bundled theories at hand. */
export function* run({ runs }) {
  const timed = (words) =>
    median(Array.from({ length: RUNS_EACH * runs }, () => timeNode([CLI, ...words])));
  yield { label: "repl: start, and leave", ...timed(["repl"]) };
  yield { label: "check: a small term file, from a cold start", ...timed(["check", SMALL]) };
}
