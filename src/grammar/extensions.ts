// Notation that no theory holds: a script turns it on by calling ML.
import { listFormName, Sugar } from "./sugar.ts";
import { decodeChanges } from "./table.ts";

const { monadSequence: cons, monadEmpty: nil } = Sugar;

export const MONAD_SYNTAX = decodeChanges(
  [
    {
      kind: "closefix",
      name: listFormName(nil, cons),
      syntax: ["do", "\n", { separator: ";", cons, nil }, "od"],
    },
    { kind: "infix", name: Sugar.monadBind, level: 100, syntax: ["\n", "<-", " "] },
    { kind: "infix", name: Sugar.monadLet, level: 100, syntax: ["\n", "<<-", " "] },
  ],
  "monadsyntax",
);

export const PMATCH_SYNTAX = decodeChanges(
  [
    {
      kind: "prefix",
      name: Sugar.pmatch,
      level: 1,
      syntax: ["pmatch", "\n", null, "\n", "of", "\n"],
      alternatives: "|",
      parens: "always",
    },
    { kind: "infix", name: Sugar.rowVariables, level: 13, token: ".|" },
    { kind: "infix", name: Sugar.guard, level: 14, token: "when" },
  ],
  "patternMatchesSyntax",
);
