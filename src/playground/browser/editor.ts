import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, syntaxHighlighting } from "@codemirror/language";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import type { Remark } from "../../library/files.ts";

interface Listeners {
  readonly onEdit: () => void;
  readonly onMove?: () => void;
}

/** A text in CodeMirror. The Tab key is left to move between the page's controls. */
export class Editor {
  readonly #view: EditorView;

  /** With no listeners the text cannot be edited. */
  constructor(parent: HTMLElement, label: string, language: Extension, listeners?: Listeners) {
    const extensions = [
      language,
      syntaxHighlighting(classHighlighter),
      highlightSpecialChars(),
      EditorView.contentAttributes.of({ "aria-label": label }),
      listeners ? editing(listeners) : EditorState.readOnly.of(true),
    ];
    this.#view = new EditorView({ parent, extensions });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Only the part that differs is replaced, so the view and the cursor stay where they are. */
  set text(text: string) {
    const old = this.text;
    if (text === old) return;
    const shorter = Math.min(old.length, text.length);
    let [from, tail] = [0, 0];
    while (from < shorter && old[from] === text[from]) from++;
    while (from + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
    const insert = text.slice(from, text.length - tail);
    this.#view.dispatch({ changes: { from, to: old.length - tail, insert } });
  }

  get cursor(): number {
    return this.#view.state.selection.main.head;
  }

  moveToLine(line: number): void {
    const { doc } = this.#view.state;
    const anchor = doc.line(Math.min(line, doc.lines)).from;
    this.#view.dispatch({ selection: { anchor }, scrollIntoView: true });
  }

  focus(): void {
    this.#view.focus();
  }

  underline(remarks: readonly Remark[]): void {
    const { state } = this.#view;
    const diagnostics = remarks.map(({ severity, message, notes, start, end }) => ({
      severity,
      message: [message, ...notes].join("\n"),
      from: Math.min(start, state.doc.length),
      to: Math.min(end, state.doc.length),
    }));
    this.#view.dispatch(setDiagnostics(state, diagnostics));
  }
}

function editing({ onEdit, onMove }: Listeners): Extension {
  return [
    lineNumbers(),
    EditorView.lineWrapping,
    history(),
    bracketMatching(),
    keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
    EditorView.updateListener.of(({ docChanged, selectionSet }) => {
      if (docChanged) onEdit();
      else if (selectionSet) onMove?.();
    }),
  ];
}
