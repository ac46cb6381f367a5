import { basename } from "node:path";
import { sourcesBySize } from "../folder.js";
import { CLI, median, timeNode } from "../measure.js";

const RUNS_EACH = 5;

/** Formats the folder's file of median size in a new process, in turn with an empty program. */
export function* run({ folder, runs }) {
  const files = sourcesBySize(folder);
  const { path, size } = files[Math.floor(files.length / 2)];

  const pairs = Array.from({ length: RUNS_EACH * runs }, () => ({
    empty: timeNode(["-e", "0"]),
    fmt: timeNode([CLI, "fmt", path]),
  }));
  const empty = median(pairs.map((pair) => pair.empty));
  const fmt = median(pairs.map((pair) => pair.fmt));
  const ratio = (fmt.seconds / empty.seconds).toFixed(1);
  yield { label: "node -e 0", ...empty };
  yield {
    label: "fmt: one file, from a cold start",
    ...fmt,
    note: `${ratio} times that, for ${basename(path)} (${Math.round(size / 1024)} KB)`,
  };
}
