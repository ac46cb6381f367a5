import { builders, printer } from "prettier/doc";
import type { Doc } from "./writer.ts";

const { align } = builders;

/** Breaks the doc into lines, each of which starts `margin` columns in. */
export function render(doc: Doc, width: number, margin: number): string {
  const options = { printWidth: width, tabWidth: 2, useTabs: false };
  return printer.printDocToString(align(margin, [" ".repeat(margin), doc]), options).formatted;
}
