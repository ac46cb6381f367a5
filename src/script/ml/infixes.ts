export interface Fixity {
  readonly level: number;
  readonly rightward: boolean;
}

/** ML's own infixes, and those that HOL4 declares for every script. */
const DECLARED: readonly (readonly [level: number, side: "left" | "right", names: string])[] = [
  [0, "left", "THEN THEN1 THENL THEN_LT THENC THEN_TCL ORELSE ORELSE_LT ORELSEC ORELSE_TCL"],
  [0, "left", ">> \\\\ >- >| >>> >>- ?? >~ >>~ >>~- ++ && |-> |> |>> ||> ||-> ?> ~~ !~ before"],
  [0, "right", "## ?"],
  [1, "right", "$"],
  [3, "left", "o :="],
  [3, "right", "-->"],
  [4, "left", "= <> < <= > >="],
  [5, "right", ":: @"],
  [6, "left", "+ - ^"],
  [7, "left", "* / div mod"],
  [8, "left", "by suffices_by via"],
  [9, "left", "using"],
];

export const INFIXES: ReadonlyMap<string, Fixity> = new Map(
  DECLARED.flatMap(([level, side, names]) =>
    names.split(" ").map((name) => [name, { level, rightward: side === "right" }] as const),
  ),
);
