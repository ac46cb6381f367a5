// What ML expressions evaluate to. Where JavaScript has the right kind of value, it is used as it is.
import { aconv, HolError, isTerm, isTheorem, isType } from "../../kernel/index.ts";
import type { Term, Theorem, Type } from "../../kernel/index.ts";
import type { Quoted } from "./quoted.ts";
import type { Interpreter } from "./interpreter.ts";

export type Value =
  | string
  | number
  | boolean
  | readonly Value[]
  | MlFunction
  | Tuple
  | MlRecord
  | Constructed
  | Character
  | Quoted
  | Foreign
  | Term
  | Type
  | Theorem;

export type MlFunction = (argument: Value) => Value;

export class Tuple {
  constructor(readonly items: readonly Value[]) {}
}

export class MlRecord {
  constructor(readonly fields: ReadonlyMap<string, Value>) {}
}

/** A constructor, with its argument if it takes one: `NONE`, `SOME 1`, `Fail "why"`. */
export class Constructed {
  constructor(
    readonly name: string,
    readonly argument?: Value,
  ) {}
}

export class Character {
  constructor(readonly text: string) {}
}

/** What the values of one opaque kind have in common. */
export interface Species<T = unknown> {
  readonly name: string;
  /** Whether one is only for reading, and so is shown without a name or a type. */
  readonly isReport?: boolean;
  /** How the REPL shows one. */
  show?(inner: T, interpreter: Interpreter): string;
  /** Lets ML apply one as a function. */
  call?(inner: T, argument: Value, interpreter: Interpreter, origin: string): Value;
}

/** Something that ML can only pass along, such as a tactic or a simpset. */
export class Foreign {
  constructor(
    readonly species: Species,
    readonly inner: unknown,
    /** The built-in name that gave it, for messages. */
    readonly origin = species.name,
  ) {}
}

export const UNIT = new Tuple([]);

/** An exception that ML code raised. Whatever handles the failure of a rule handles this too. */
export class Raised extends HolError {
  constructor(readonly exception: Constructed) {
    super(exception.name, typeof exception.argument === "string" ? exception.argument : "raised");
  }
}

/** A mistake that ML's type checker would have caught. No tactical or handler hides one. */
export class MlError extends Error {}

/** The work may well be right, but it needs something that holterm does not have. */
export class OutOfReach extends Error {
  constructor(
    readonly status: "typed" | "skipped",
    message: string,
  ) {
    super(message);
  }
}

export function isList(value: Value): value is readonly Value[] {
  return Array.isArray(value);
}

/** The sort of a value, for a message: "a term", "a list". */
export function sortOf(value: Value): string {
  if (typeof value !== "object") return `a ${typeof value}`;
  if (isList(value)) return "a list";
  if (isTerm(value)) return "a term";
  if (isType(value)) return "a type";
  if (isTheorem(value)) return "a theorem";
  if (value instanceof Tuple) return value.items.length ? `a tuple of ${value.items.length}` : "()";
  if (value instanceof MlRecord) return `a record of ${[...value.fields.keys()].join(", ")}`;
  if (value instanceof Constructed) return value.name;
  if (value instanceof Foreign) return `a value of type ${value.species.name}`;
  return value instanceof Character ? "a character" : "a quotation ‘…’";
}

export function fieldOf(value: Value, label: string): Value {
  const field =
    value instanceof Tuple
      ? value.items[Number(label) - 1]
      : value instanceof MlRecord
        ? value.fields.get(label)
        : undefined;
  if (field === undefined) throw new MlError(`${sortOf(value)} has no field ${label}`);
  return field;
}

function partsOf(value: Value | undefined): readonly (Value | undefined)[] | undefined {
  if (value instanceof Tuple) return value.items;
  if (value instanceof Constructed) return [value.name, value.argument];
  if (value instanceof Character) return [value.text];
  if (value instanceof MlRecord)
    return [...value.fields].sort(([a], [b]) => (a < b ? -1 : 1)).flat();
  return value !== undefined && isList(value) ? value : undefined;
}

/** Terms are compared up to the names of their bound variables. */
export function equal(a: Value | undefined, b: Value | undefined): boolean {
  if (isTerm(a) && isTerm(b)) return aconv(a, b);
  const [left, right] = [partsOf(a), partsOf(b)];
  if (!left || !right) return a === b;
  return left.length === right.length && left.every((part, i) => equal(part, right[i]));
}
