// Keeps the views in step with the text. One worker reads and types it, and another proves it.
import type { CheckResult } from "../../library/files.ts";
import type { Answers, Job, Question, Reading } from "../jobs.ts";
import { BlocksView } from "./blocks-view.ts";
import { byId, element } from "./dom.ts";
import { Editor } from "./editor.ts";
import { holLanguage } from "./highlight.ts";
import { clashesView, treeView } from "./notation-views.ts";
import { Thread } from "./thread.ts";

/** How long typing must pause before the slow work starts, in milliseconds. */
const PAUSE = 250;

const pane = (id: string): HTMLElement => byId(id, HTMLElement);

export class Views {
  readonly #source: Editor;
  readonly #formatted = new Editor(pane("formatted"), "Formatted text", holLanguage);
  readonly #blocks = new BlocksView(pane("blocks"), (line) => this.#goTo(line));
  readonly #quick = new Thread();
  readonly #slow = new Thread();
  #pause: number | undefined;
  /** Whether the table of the latest question is known to be sound, and its text formatted. */
  #isRead = false;
  #proofs: CheckResult | undefined;

  constructor(source: Editor) {
    this.#source = source;
  }

  get formatted(): string | undefined {
    return this.#isRead ? this.#formatted.text : undefined;
  }

  update(question: Question): void {
    this.#isRead = false;
    clearTimeout(this.#pause);
    this.#quick.forget();
    this.#slow.forget();
    this.#ask(this.#quick, "read", question, "blocks", (answer) => {
      const faults = "faults" in answer ? answer.faults : [];
      pane("faults").replaceChildren(...faults.map((fault) => element("li", "", fault)));
      document.body.classList.toggle("stale", faults.length > 0);
      if ("faults" in answer) this.#progress("waiting for the table");
      else this.#showReading(answer, { ...question, cursor: this.#source.cursor });
    });
  }

  followCursor(question: Question): void {
    if (!this.#isRead) return;
    this.#ask(this.#quick, "tree", question, "tree", (tree) => {
      pane("tree-line").textContent = tree ? `line ${tree.line}` : "";
      pane("tree").replaceChildren(...treeView(tree));
    });
  }

  #showReading(reading: Reading, question: Question): void {
    const proves = question.depth === "proofs";
    this.#isRead = true;
    this.#formatted.text = reading.formatted;
    pane("formatted").style.setProperty("--width", String(question.width));
    this.#source.underline(reading.remarks);
    this.#blocks.showTypes(reading, proves ? this.#proofs : undefined);
    this.#showProving(proves);
    this.followCursor(question);
    this.#pause = setTimeout(() => {
      this.#ask(this.#slow, "clashes", question, "clashes", (clashes) => {
        pane("clash-count").textContent = clashes.length > 0 ? String(clashes.length) : "";
        pane("clashes").replaceChildren(...clashesView(clashes));
      });
      if (proves) this.#prove(reading, question);
    }, PAUSE);
  }

  #prove(reading: Reading, question: Question): void {
    this.#ask(this.#slow, "prove", question, "blocks", (proofs) => {
      this.#proofs = proofs;
      this.#source.underline(proofs.remarks);
      this.#blocks.showProofs(reading, proofs);
      this.#showProving(false);
    });
  }

  #showProving(isProving: boolean): void {
    pane("blocks").classList.toggle("unproved", isProving);
    this.#progress(isProving ? "proving…" : "");
  }

  #progress(text: string): void {
    pane("progress").textContent = text;
  }

  #goTo(line: number): void {
    this.#source.moveToLine(line);
    this.#source.focus();
  }

  /** A job that fails says so at the top of the pane called `id`. */
  #ask<J extends Job>(
    thread: Thread,
    job: J,
    question: Question,
    id: string,
    show: (answer: Answers[J]) => void,
  ): void {
    thread.ask(job, question, (reply) => {
      if ("answer" in reply) return show(reply.answer);
      pane(id).querySelector(".failure")?.remove();
      pane(id).prepend(element("p", "failure remark error", reply.failure));
      if (id === "blocks") this.#progress("stopped");
    });
  }
}
