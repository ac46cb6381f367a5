/** Names of rules that stand for no constant: elaboration expands them. They are HOL4's names. */
export const Sugar = {
  lambda: " _ lambda",
  apply: "_ fnapp",
  let: " _ let",
  and: " _ and",
  case: "case_arg",
  pmatch: "pmatch_arg",
  arrow: "case_arrow",
  guard: "pmatch_when",
  rowVariables: "pmatch_endbinding",
  select: " _ record select",
  with: " _ record with",
  assign: " _ record update",
  updatedBy: " _ record fupdate",
  recordCons: " _ record cons",
  recordNil: " _ record nil",
  comprehension: "gspec special",
  boundComprehension: "gspec2 special",
  mapsTo: "  combinpp.leftarrow",
  /** Followed by the opening bracket, as in `f⦇a ↦ b⦈`. */
  updatePrefix: "  combinpp.top",
  monadSequence: "__monad_sequence",
  monadEmpty: "__monad_emptyseq",
  monadBind: "__monad_assign",
  monadLet: "__monad_mlet",
} as const;

/** The name of the rule that joins the clauses of a definition. */
export const CONJUNCTION = "/\\";

/** The update brackets of functions. Unlike those of lists and maps, they cannot look up a key. */
export const UPDATE_ONLY: readonly string[] = ["(|", "⦇"].map((left) => Sugar.updatePrefix + left);

/** A rule of this name stands for its list alone: `[a; b]` is `CONS a (CONS b NIL)`. */
export function listFormName(nil: string, cons: string): string {
  return `ListForm<${nil},${cons}>`;
}

export function isListForm(name: string): boolean {
  return name.startsWith("ListForm<");
}
