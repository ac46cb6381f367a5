// A declaration is run by the same code that follows it in a script, so the two cannot differ.
import { packTerm, packType } from "../../elaborate/scope/packed.ts";
import { HolError, isTerm, isType, type Term, type Type } from "../../kernel/index.ts";
import type { Context } from "../../theory/context.ts";
import { changeNotation } from "../../theory/naming.ts";
import type { NotationChanges } from "../../theory/notation.ts";
import { UNKNOWN, type Value as Described } from "../calls/value.ts";
import { Unknowable } from "../check/gaps.ts";
import { NAMING_FUNCTIONS, type Place } from "../check/declarers/naming.ts";
import { withContext, type Binding, type Table } from "../interpreter/binding.ts";
import { unit, type Input } from "../interpreter/kinds.ts";
import { Character, Constructed, MlRecord, Tuple, isList } from "../interpreter/value.ts";
import type { Value } from "../interpreter/value.ts";
import { NOTATION_FUNCTIONS } from "../notation/effects/effects.ts";

/** A value as the readers of a script's declarations see it. */
export function described(value: Value): Described {
  if (typeof value === "string") return { kind: "string", value };
  if (typeof value === "number") return { kind: "number", value };
  if (typeof value === "boolean") return { kind: "named", name: String(value), args: [] };
  if (isList(value)) return { kind: "list", items: value.map(described) };
  if (isTerm(value)) return { kind: "made", value, text: packTerm(value) };
  if (isType(value)) return { kind: "made", value, text: packType(value) };
  if (value instanceof Tuple) return { kind: "tuple", items: value.items.map(described) };
  if (value instanceof Character) return { kind: "character", value: value.text };
  if (value instanceof MlRecord) {
    const fields = Array.from(value.fields, ([label, field]) => [label, described(field)] as const);
    return { kind: "record", fields: new Map(fields) };
  }
  if (!(value instanceof Constructed)) return UNKNOWN;
  const { name, argument } = value;
  return { kind: "named", name, args: argument === undefined ? [] : [described(argument)] };
}

/** One of HOL4's functions on notation and names, and its `temp_` twin, which is not exported. */
export function declaring(name: string, help: string, ...inputs: Input<unknown>[]): Table {
  const binding = (local: boolean): Binding =>
    withContext<Described[], unknown>(help, inputs.map(describing), unit, (context, ...args) =>
      changeNotation(context, changesOf(context, name, args), local),
    );
  return {
    [name]: binding(NAMING_FUNCTIONS[name]?.isLocal ?? false),
    [`temp_${name}`]: binding(true),
  };
}

function describing({ name, from }: Input<unknown>): Input<Described> {
  return {
    name,
    from(value, interpreter, origin) {
      from(value, interpreter, origin);
      return described(value);
    },
  };
}

function changesOf(context: Context, name: string, args: Described[]): NotationChanges {
  const [reading, declarer] = [NOTATION_FUNCTIONS[name], NAMING_FUNCTIONS[name]];
  try {
    const effect = reading ? reading(...args) : [];
    const scope = declarer ? declarer.follow?.(placeIn(context), ...args) : [];
    if (!effect || !scope) throw new Unknowable("the arguments do not describe any notation");
    const grammar = typeof effect === "function" ? effect(context.environment.grammar) : effect;
    return { grammar, scope };
  } catch (error) {
    throw error instanceof Unknowable ? new HolError(name, error.message) : error;
  }
}

function placeIn({ theory, environment }: Context): Place {
  return {
    theory,
    environment,
    term: (given) => made(given, isTerm, "term"),
    type: (given) => made(given, isType, "type"),
  };
}

function made<T extends Term | Type>(
  given: Described | undefined,
  fits: (value: unknown) => value is T,
  wanted: string,
): T {
  if (given?.kind === "made" && fits(given.value)) return given.value;
  throw new Unknowable(`a ${wanted} is needed`);
}
