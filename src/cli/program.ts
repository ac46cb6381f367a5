// Where the bundle starts, on every thread.
import { isMainThread } from "node:worker_threads";

void (isMainThread ? import("./main.ts") : import("./threads/worker.ts"));
