import type { Change } from "../../../grammar/change.ts";
import type { Grammar } from "../../../grammar/grammar.ts";
import { constructorOf, fieldOf, itemsOf, stringOf, type Value } from "../../calls/value.ts";

/** Changes, which may depend on the grammar that they are made to. */
export type Effect = readonly Change[] | ((grammar: Grammar) => readonly Change[]);

/** What an ML function does to notation. Gives `undefined` if the arguments do not tell. */
export type Reading = (...args: Value[]) => Effect | undefined;

/** Readings by the name of their function. */
export type Readings = Readonly<Record<string, Reading>>;

export type Maybe = Value | undefined;

export const first = (tuple: Maybe): Maybe => itemsOf(tuple)?.[0];
export const second = (tuple: Maybe): Maybe => itemsOf(tuple)?.[1];
export const third = (tuple: Maybe): Maybe => itemsOf(tuple)?.[2];

export function stringField(record: Maybe, label: string): string | undefined {
  return stringOf(fieldOf(record, label));
}

/** The string of `SOME "…"`. */
export function optionalString(option: Maybe): string | undefined {
  return stringOf(constructorOf(option)[1]);
}
