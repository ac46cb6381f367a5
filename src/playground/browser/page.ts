// The page's program: its controls, and the link that follows them.
import { jsonLanguage } from "@codemirror/lang-json";
import { BLANK, fragmentOf, stateFrom, stateIn, type State } from "../state.ts";
import { byId } from "./dom.ts";
import { Editor } from "./editor.ts";
import { holLanguage } from "./highlight.ts";
import { Views } from "./views.ts";

/** The files of `../examples`, which the build packs in. The cursor starts on `line`. */
declare const EXAMPLES: readonly {
  readonly title: string;
  readonly line: number;
  readonly state: Partial<State>;
}[];

/** How long typing must pause before the address is brought up to date, in milliseconds. */
const PAUSE = 400;

class Page {
  readonly #source = new Editor(byId("source", HTMLElement), "Source", holLanguage, {
    onEdit: () => this.#changed(),
    onMove: () => this.#views.followCursor({ ...this.#state, cursor: this.#source.cursor }),
  });
  readonly #table = new Editor(byId("table", HTMLElement), "Grammar table", jsonLanguage, {
    onEdit: () => this.#changed(),
  });
  readonly #views: Views = new Views(this.#source);
  readonly #examples = byId("examples", HTMLSelectElement);
  readonly #width = byId("width", HTMLInputElement);
  readonly #symbols = byId("symbols", HTMLSelectElement);
  readonly #parens = byId("parens", HTMLSelectElement);
  readonly #depth = byId("depth", HTMLSelectElement);
  #pause: number | undefined;

  async start(): Promise<void> {
    this.#examples.append(...EXAMPLES.map(({ title }, i) => new Option(title, String(i))));
    this.#examples.addEventListener("change", () =>
      this.#showExample(Number(this.#examples.value)),
    );
    for (const control of [this.#width, this.#symbols, this.#parens, this.#depth])
      control.addEventListener("input", () => this.#changed());
    byId("apply", HTMLElement).addEventListener("click", () => {
      this.#source.text = this.#views.formatted ?? this.#source.text;
    });
    byId("share", HTMLElement).addEventListener("click", () => void this.#share());
    byId("dismiss", HTMLElement).addEventListener("click", () => notify(""));
    addEventListener("hashchange", () => void this.#openLink());
    if (!(await this.#openLink())) this.#showExample(0);
  }

  get #state(): State {
    const state = stateFrom({
      text: this.#source.text,
      table: this.#table.text,
      width: this.#width.valueAsNumber,
      symbols: this.#symbols.value,
      parens: this.#parens.value,
      depth: this.#depth.value,
    });
    if (state === undefined) throw new Error("a control offers a value that no state can hold");
    return state;
  }

  #show({ text, table, width, symbols, parens, depth }: State, line = 1): void {
    this.#width.valueAsNumber = width;
    this.#symbols.value = symbols;
    this.#parens.value = parens;
    this.#depth.value = depth;
    this.#table.text = table;
    this.#source.text = text;
    this.#source.moveToLine(line);
    this.#changed();
  }

  #showExample(index: number): void {
    const { state, line } = EXAMPLES[index];
    this.#show({ ...BLANK, ...state }, line);
    this.#examples.value = String(index);
  }

  #changed(): void {
    const state = this.#state;
    byId("columns", HTMLElement).textContent = String(state.width);
    this.#examples.value = "";
    this.#views.update({ ...state, cursor: this.#source.cursor });
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => void this.#updateAddress(), PAUSE);
  }

  /** Whether the address holds a state. */
  async #openLink(): Promise<boolean> {
    if (location.hash === "") return false;
    const state = await stateIn(location.hash);
    notify(
      state ? "" : "This link is damaged, perhaps cut short, so what it held cannot be shown.",
    );
    if (state) this.#show(state);
    return state !== undefined;
  }

  async #updateAddress(): Promise<void> {
    history.replaceState(null, "", await fragmentOf(this.#state));
  }

  async #share(): Promise<void> {
    await this.#updateAddress();
    // A page that is served without TLS from another machine has no clipboard.
    const isCopied = await navigator.clipboard?.writeText(location.href).then(
      () => true,
      () => false,
    );
    notify(isCopied ? "The link is copied." : "The link is in the address bar.");
  }
}

function notify(message: string): void {
  byId("message", HTMLElement).textContent = message;
  byId("notice", HTMLElement).hidden = message === "";
}

void new Page().start();
