import type { Change } from "../../../grammar/change.ts";
import type { Grammar } from "../../../grammar/grammar.ts";
import type { Value } from "../../calls/value.ts";

/** Changes, which may depend on the grammar that they are made to. */
export type Effect = readonly Change[] | ((grammar: Grammar) => readonly Change[]);

/** What an ML function does to notation. Gives `undefined` if the arguments do not tell. */
export type Reading = (...args: Value[]) => Effect | undefined;

/** Readings by the name of their function. */
export type Readings = Readonly<Record<string, Reading>>;
