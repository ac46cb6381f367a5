import { effectOfChange } from "../notation/migrate.ts";
import type { Diagnostic } from "../syntax/diagnostic.ts";
import type { FileWithGrammar } from "./notation/walk.ts";
import { quotationsOf, type QuotedText } from "./quotations.ts";

export interface Migration {
  /** The text with parentheses wherever they keep a meaning. */
  readonly text: string;
  /** A warning for each term that they repair, and an error for each that they cannot. */
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * What becomes of the terms of `target` when each is read as in `after` and no longer as in
 * `before`. The three may differ in their declarations: a term is found in each by its text.
 */
export function migrateFile(
  target: FileWithGrammar,
  before: FileWithGrammar,
  after: FileWithGrammar,
): Migration {
  const source = target.file.text;
  const [inBefore, inAfter] = [before, after].map(finderIn);
  const diagnostics: Diagnostic[] = [];
  let text = "";
  let copied = 0;
  for (const quotation of quotationsOf(target)) {
    const [old, fresh] = [inBefore(quotation), inAfter(quotation)];
    const effect =
      old && fresh && effectOfChange(quotation.text, quotation.parse, old.grammar, fresh.grammar);
    if (effect === undefined) continue;
    const { refusal, repair } = effect;
    const message =
      refusal === undefined ? "this would read differently" : `this would not parse: ${refusal}`;
    const span = {
      start: quotation.end - quotation.text.trimStart().length,
      end: quotation.start + quotation.text.trimEnd().length,
    };
    if ("obstacle" in repair) {
      diagnostics.push({
        severity: "error",
        message,
        ...span,
        notes: [{ message: repair.obstacle }],
      });
      continue;
    }
    const note = `to keep its meaning: ${repair.text.trim().replace(/\s+/g, " ")}`;
    diagnostics.push({ severity: "warning", message, ...span, notes: [{ message: note }] });
    text += source.slice(copied, quotation.start) + repair.text;
    copied = quotation.end;
  }
  return { text: text + source.slice(copied), diagnostics };
}

/** Gives a file's quotations by their text. Equal texts come in turn. */
function finderIn(file: FileWithGrammar): (wanted: QuotedText) => QuotedText | undefined {
  const byText = new Map<string, QuotedText[]>();
  for (const quotation of quotationsOf(file).reverse()) {
    const equal = byText.get(quotation.text);
    if (equal === undefined) byText.set(quotation.text, [quotation]);
    else equal.push(quotation);
  }
  return ({ text }) => byText.get(text)?.pop();
}
