// The types of ML, each as a way to check a value on its way in and to make one on its way out.
import { isTerm, isTheorem, isType } from "../../kernel/index.ts";
import type { Term, Theorem, Type, Var } from "../../kernel/index.ts";
import { HolError } from "../../kernel/index.ts";
import type { Quotation } from "../../proof/tactics/quotation.ts";
import type { Goal, Reduction, Tactic } from "../../proof/tactics/tactic.ts";
import { Quoted } from "./quoted.ts";
import type { Interpreter } from "./interpreter.ts";
import { Constructed, Foreign, MlError, MlRecord, Tuple, UNIT, isList, sortOf } from "./value.ts";
import type { Species, Value } from "./value.ts";

/** `origin` is the function whose argument or result it is, for messages. */
export interface Input<T> {
  /** As ML writes the type. */
  readonly name: string;
  readonly from: (value: Value, interpreter: Interpreter, origin: string) => T;
}

export interface Output<T> {
  readonly name: string;
  readonly to: (inner: T, interpreter: Interpreter, origin: string) => Value;
}

export type Kind<T> = Input<T> & Output<T>;

export function misfit(origin: string, wanted: string, value: Value): never {
  throw new MlError(
    `${origin} needs a value of type ${wanted} here, but is given ${sortOf(value)}`,
  );
}

function plain<T extends Value>(name: string, fits: (value: Value) => value is T): Kind<T> {
  return {
    name,
    from: (value, _, origin) => (fits(value) ? value : misfit(origin, name, value)),
    to: (inner) => inner,
  };
}

export const anything: Kind<Value> = { name: "'a", from: (value) => value, to: (value) => value };
export const string = plain("string", (value) => typeof value === "string");
export const int = plain("int", (value): value is number => Number.isInteger(value));
export const bool = plain("bool", (value) => typeof value === "boolean");
export const term: Kind<Term> = plain("term", isTerm);
export const holType: Kind<Type> = plain("hol_type", isType);
export const theorem: Kind<Theorem> = plain("thm", isTheorem);
export const constructed = plain("constructor", (value) => value instanceof Constructed);

/** A quotation with its place, for a function that reads it in a way of its own. */
export const quoted = plain("quotation", (value) => value instanceof Quoted);

export const unit: Kind<unknown> = {
  name: "unit",
  from: (value, _, origin) =>
    value instanceof Tuple && value.items.length === 0 ? undefined : misfit(origin, "unit", value),
  to: () => UNIT,
};

/** A kind that is `base` to ML and something else to TypeScript. */
export function mapped<A, B>(
  base: Kind<A>,
  from: (outer: A, origin: string) => B,
  to: (inner: B) => A,
): Kind<B> {
  return {
    name: base.name,
    from: (value, interpreter, origin) => from(base.from(value, interpreter, origin), origin),
    to: (inner, interpreter, origin) => base.to(to(inner), interpreter, origin),
  };
}

export const variable: Kind<Var> = mapped(
  term,
  (given, origin) => {
    if (given.kind !== "var") throw new HolError(origin, "not a variable", given);
    return given;
  },
  (inner) => inner,
);

/** As tactics take one. A term will do as well. */
export const quotation: Input<Quotation> = {
  name: "quotation",
  from: (value, interpreter, origin) => {
    if (isTerm(value)) return () => value;
    const text = quoted.from(value, interpreter, origin);
    return (options) => text.term(interpreter.context, options);
  },
};

const operand = ({ name }: { name: string }): string => (/->|\*/.test(name) ? `(${name})` : name);
const domain = ({ name }: { name: string }): string => (name.includes("->") ? `(${name})` : name);

export function arrowName(inputs: readonly { name: string }[], output: { name: string }): string {
  return [...inputs.map(domain), output.name].join(" -> ");
}

// A compound kind goes in whichever directions all its parts go.

type Side<T> = Input<T> | Output<T>;
type Inner<K> = K extends Input<infer T> ? T : K extends Output<infer T> ? T : never;
type Like<Parts, In, Out = In> = ([Parts] extends [Input<unknown>] ? Input<In> : unknown) &
  ([Parts] extends [Output<never>] ? Output<Out> : unknown);
type AnySide = Side<never> | Side<unknown>;

export function list<K extends AnySide>(item: K): Like<K, Inner<K>[], Iterable<Inner<K>>>;
export function list<T>(item: Kind<T>): Input<T[]> & Output<Iterable<T>> {
  const name = `${operand(item)} list`;
  return {
    name,
    from: (value, interpreter, origin) =>
      isList(value)
        ? value.map((each) => item.from(each, interpreter, origin))
        : misfit(origin, name, value),
    to: (items, interpreter, origin) =>
      Array.from(items, (each) => item.to(each, interpreter, origin)),
  };
}

export function option<K extends AnySide>(item: K): Like<K, Inner<K> | undefined>;
export function option<T>(item: Kind<T>): Kind<T | undefined> {
  const name = `${operand(item)} option`;
  return {
    name,
    from: (value, interpreter, origin) => {
      const { name: constructor, argument } = value instanceof Constructed ? value : NOT_AN_OPTION;
      if (constructor === "NONE") return undefined;
      if (constructor !== "SOME" || argument === undefined) return misfit(origin, name, value);
      return item.from(argument, interpreter, origin);
    },
    to: (inner, interpreter, origin) =>
      inner === undefined
        ? new Constructed("NONE")
        : new Constructed("SOME", item.to(inner, interpreter, origin)),
  };
}

const NOT_AN_OPTION = new Constructed("");

export function tuple<Ks extends AnySide[]>(
  ...parts: Ks
): Like<Ks[number], { [I in keyof Ks]: Inner<Ks[I]> }, { readonly [I in keyof Ks]: Inner<Ks[I]> }>;
export function tuple(...parts: Kind<unknown>[]): Kind<readonly unknown[]> {
  const name = parts.map(operand).join(" * ");
  return {
    name,
    from: (value, interpreter, origin) =>
      value instanceof Tuple && value.items.length === parts.length
        ? parts.map((part, i) => part.from(value.items[i], interpreter, origin))
        : misfit(origin, name, value),
    to: (items, interpreter, origin) =>
      new Tuple(parts.map((part, i) => part.to(items[i], interpreter, origin))),
  };
}

export function record<Ks extends Record<string, AnySide>>(
  fields: Ks,
): Like<Ks[keyof Ks], { [Label in keyof Ks]: Inner<Ks[Label]> }>;
export function record(fields: Record<string, Kind<unknown>>): Kind<Record<string, unknown>> {
  const entries = Object.entries(fields);
  const name = `{${entries.map(([label, kind]) => `${label}: ${kind.name}`).join(", ")}}`;
  return {
    name,
    from: (value, interpreter, origin) => {
      if (!(value instanceof MlRecord)) return misfit(origin, name, value);
      const field = (label: string): Value =>
        value.fields.get(label) ?? misfit(origin, name, value);
      return Object.fromEntries(
        entries.map(([label, kind]) => [label, kind.from(field(label), interpreter, origin)]),
      );
    },
    to: (inner, interpreter, origin) =>
      new MlRecord(
        new Map(
          entries.map(([label, kind]) => [label, kind.to(inner[label], interpreter, origin)]),
        ),
      ),
  };
}

/** A list of `redex |-> residue`, as pairs. */
export function substitution<A, B>(
  redex: Kind<A>,
  residue: Kind<B>,
): Input<[A, B][]> & Output<Iterable<readonly [A, B]>> {
  const binding = record({ redex, residue }) as Kind<{ redex: A; residue: B }>;
  const name = `(${redex.name}, ${residue.name}) subst`;
  return {
    name,
    from: (value, interpreter, origin) =>
      list(binding)
        .from(value, interpreter, origin)
        .map((each) => [each.redex, each.residue]),
    to: (pairs, interpreter, origin) =>
      Array.from(pairs, ([a, b]) => binding.to({ redex: a, residue: b }, interpreter, origin)),
  };
}

/** A function that is passed to a binding, or that one returns. */
export function fn<A, B>(
  argument: Kind<A>,
  result: Kind<B>,
  name = arrowName([argument], result),
): Kind<(argument: A) => B> {
  return {
    name,
    from: (value, interpreter, origin) => {
      const call = interpreter.callable(value) ?? misfit(origin, name, value);
      return (inner) =>
        result.from(call(argument.to(inner, interpreter, origin)), interpreter, origin);
    },
    to: (inner, interpreter, origin) => (value) =>
      result.to(inner(argument.from(value, interpreter, origin)), interpreter, origin),
  };
}

/** Values that ML only passes along. `coerce` may make one of a value of another sort. */
export function opaque<T>(
  species: Species<T>,
  coerce?: (value: Value, interpreter: Interpreter, origin: string) => T | undefined,
): Kind<T> & { readonly species: Species<T> } {
  return {
    name: species.name,
    species,
    from: (value, interpreter, origin) =>
      value instanceof Foreign && value.species === species
        ? (value.inner as T)
        : (coerce?.(value, interpreter, origin) ?? misfit(origin, species.name, value)),
    to: (inner, _, origin) => new Foreign(species, inner, origin),
  };
}

export const goal: Kind<Goal> = mapped<[Term[], Term], Goal>(
  tuple(list(term), term),
  ([assumptions, conclusion]) => ({ assumptions, conclusion }),
  ({ assumptions, conclusion }) => [[...assumptions], conclusion],
);

const reduction: Kind<Reduction> = mapped<[Goal[], (theorems: Theorem[]) => Theorem], Reduction>(
  tuple(list(goal), fn<Theorem[], Theorem>(list(theorem), theorem)),
  ([subgoals, justify]) => ({ subgoals, justify: (theorems) => justify([...theorems]) }),
  ({ subgoals, justify }) => [[...subgoals], justify],
);

/** As in ML it is also a function of a goal, so `fn g => tac g` is one. */
export const tactic = opaque<Tactic>(
  {
    name: "tactic",
    call: (inner, argument, interpreter) => {
      const reduced = inner(goal.from(argument, interpreter, "a tactic"), interpreter.context);
      return reduction.to(reduced, interpreter, "a tactic");
    },
  },
  (value, interpreter, origin) =>
    typeof value === "function" && !interpreter.isUnfinished(value)
      ? fn(goal, reduction).from(value, interpreter, origin)
      : undefined,
);
