// A worker, as the page sees it.
import type { Answers, Job, Question } from "../jobs.ts";

export interface Request {
  readonly job: Job;
  readonly question: Question;
}

export type Reply<J extends Job = Job> = { answer: Answers[J] } | { failure: string };

interface Errand extends Request {
  readonly deliver: (reply: Reply) => void;
}

/** The worker's program is part of the page's, since a page opened as a file cannot load another. */
declare const WORKER_SOURCE: string;

/** How long work that is no longer wanted may hold up the next, in milliseconds. */
const GRACE = 1500;
const TIME_LIMIT_SECONDS = 30;

/** Does errands in turn. The worker is replaced when one of them runs away. */
export class Thread {
  readonly #address = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
  readonly #waiting = new Map<Job, Errand>();
  #worker = this.#startWorker();
  #running: { errand: Errand; isWanted: boolean } | undefined;
  #timer: number | undefined;

  /** Takes the place of any earlier question for the same job. */
  ask<J extends Job>(job: J, question: Question, deliver: (reply: Reply<J>) => void): void {
    this.#waiting.set(job, { job, question, deliver: deliver as Errand["deliver"] });
    if (this.#running?.errand.job === job) this.#disown();
    this.#next();
  }

  /** Drops every errand, so that no answer to an earlier question arrives. */
  forget(): void {
    this.#waiting.clear();
    this.#disown();
  }

  #disown(): void {
    if (!this.#running?.isWanted) return;
    this.#running.isWanted = false;
    this.#allow(GRACE);
  }

  #next(): void {
    const [errand] = this.#waiting.values();
    if (this.#running || errand === undefined) return;
    const { job, question } = errand;
    this.#waiting.delete(job);
    this.#running = { errand, isWanted: true };
    this.#worker.postMessage({ job, question } satisfies Request);
    this.#allow(TIME_LIMIT_SECONDS * 1000);
  }

  #allow(milliseconds: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(
      () => this.#restart(`The work was stopped after ${TIME_LIMIT_SECONDS} seconds.`),
      milliseconds,
    );
  }

  #restart(failure: string): void {
    this.#worker.terminate();
    this.#worker = this.#startWorker();
    this.#finish({ failure });
  }

  #finish(reply: Reply): void {
    const running = this.#running;
    clearTimeout(this.#timer);
    this.#running = undefined;
    if (running?.isWanted) running.errand.deliver(reply);
    this.#next();
  }

  #startWorker(): Worker {
    const worker = new Worker(this.#address);
    worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => this.#finish(data));
    worker.addEventListener("error", ({ message }) => this.#finish({ failure: message }));
    return worker;
  }
}
