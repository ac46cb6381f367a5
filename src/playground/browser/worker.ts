// The worker's program. It answers one question at a time.
import { isStackOverflow } from "../../syntax/limits.ts";
import { hostOf, type PackedData } from "../host.ts";
import { JOBS } from "../jobs.ts";
import type { Reply, Request } from "./thread.ts";

declare const PACKED_DATA: PackedData;

const host = hostOf(PACKED_DATA);

addEventListener("message", ({ data: { job, question } }: MessageEvent<Request>) => {
  const reply = (outcome: Reply): void => postMessage(outcome);
  try {
    reply({ answer: JOBS[job](host, question) });
  } catch (error) {
    reply({ failure: isStackOverflow(error) ? "The text is nested too deeply." : String(error) });
  }
});
