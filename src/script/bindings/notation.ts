// The functions that change how terms are read and printed.
import { hide, reveal } from "../../elaborate/scope/declare.ts";
import type { Placing } from "../../grammar/fixity.ts";
import { HolError } from "../../kernel/index.ts";
import type { Context } from "../../theory/context.ts";
import { abbreviate, changeNotation, overloadOn } from "../../theory/naming.ts";
import { UNKNOWN, type Value as Described } from "../calls/value.ts";
import { placingOf } from "../notation/effects/rule-values.ts";
import { RULE_FUNCTIONS } from "../notation/effects/rules.ts";
import { TYPE_FUNCTIONS } from "../notation/effects/types.ts";
import type { Reading } from "../notation/effects/reading.ts";
import { constructors, withContext, type Binding, type Table } from "../session/binding.ts";
import {
  anything,
  holType,
  misfit,
  string,
  term,
  tuple,
  unit,
  type Input,
} from "../session/kinds.ts";
import { Character, Constructed, MlRecord, Tuple, isList, type Value } from "../session/value.ts";

/** A value as the readers of a script's declarations see it. They know what it does to a grammar. */
function described(value: Value): Described {
  if (typeof value === "string") return { kind: "string", value };
  if (typeof value === "number") return { kind: "number", value };
  if (typeof value === "boolean") return { kind: "named", name: String(value), args: [] };
  if (isList(value)) return { kind: "list", items: value.map(described) };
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

export const fixity: Input<Placing> = {
  name: "fixity",
  from: (value, _, origin) => placingOf(described(value)) ?? misfit(origin, "fixity", value),
};

/** A function, and its `temp_` twin whose changes are not exported. */
export function twins(name: string, make: (local: boolean) => Binding): Table {
  return { [name]: make(false), [`temp_${name}`]: make(true) };
}

function grammarFunction(name: string, help: string, arity = 1): Table {
  const reading: Reading = RULE_FUNCTIONS[name] ?? TYPE_FUNCTIONS[name];
  const change = (context: Context, args: Value[], local: boolean): void => {
    const effect = reading(...args.map(described));
    if (!effect) throw new HolError(name, "the arguments do not describe any notation");
    const grammar = typeof effect === "function" ? effect(context.environment.grammar) : effect;
    changeNotation(context, { grammar }, local);
  };
  return twins(name, (local) =>
    withContext<Value[], unknown>(help, Array(arity).fill(anything), unit, (context, ...args) =>
      change(context, args, local),
    ),
  );
}

const GRAMMAR: Table = {
  ...grammarFunction("set_fixity", 'Gives a name a fixity: set_fixity "<+>" (Infixl 500).', 2),
  ...grammarFunction(
    "set_mapped_fixity",
    "Makes a token stand for a name: {tok, term_name, fixity}.",
  ),
  ...grammarFunction(
    "add_rule",
    "Adds concrete syntax: {term_name, fixity, pp_elements, paren_style, block_style}.",
  ),
  ...grammarFunction(
    "add_listform",
    "Adds a list notation: {leftdelim, rightdelim, separator, cons, nilstr, block_info}.",
  ),
  ...grammarFunction("add_infix", "Makes a name an infix: (name, level, associativity)."),
  ...grammarFunction("add_binder", "Makes a name a binder."),
  ...grammarFunction(
    "add_infix_type",
    "Makes a type operator an infix: {Name, ParseName, Prec, Assoc}.",
  ),
  ...grammarFunction("unicode_version", "Gives a name's notation a second spelling: {u, tmnm}."),
  ...grammarFunction("prefer_form_with_tok", "Prints a name with this token: {term_name, tok}."),
  ...grammarFunction("remove_rules_for_term", "Removes all concrete syntax for a name."),
  ...grammarFunction(
    "remove_termtok",
    "Removes a name's rules that use a token: {term_name, tok}.",
  ),
  ...grammarFunction("enable_monadsyntax", "Adds the notation do … od."),
  ...grammarFunction("disable_monadsyntax", "Removes the notation do … od."),
  ...grammarFunction("enable_pmatch", "Adds the notation pmatch … of …."),
  ...grammarFunction("tight_equality", "Makes = bind as tightly as < does."),
  ...grammarFunction("loose_equality", "Makes = bind as loosely as <=> does."),
};

const NAMES: Table = {
  ...twins("overload_on", (local) =>
    withContext(
      "Makes a term the first meaning of a name.",
      [tuple(string, term)],
      unit,
      (context, [name, meaning]) => overloadOn(context, name, meaning, { local }),
    ),
  ),
  ...twins("inferior_overload_on", (local) =>
    withContext(
      "Makes a term the last meaning of a name.",
      [tuple(string, term)],
      unit,
      (context, [name, meaning]) => overloadOn(context, name, meaning, { local, inferior: true }),
    ),
  ),
  ...twins("clear_overloads_on", (local) =>
    withContext(
      "Leaves a name only the constants that have it.",
      [string],
      unit,
      (context, name) => {
        const scope = [hide(name), ...reveal(name, context.environment.scope)];
        changeNotation(context, { grammar: [{ kind: "overload", name }], scope }, local);
      },
    ),
  ),
  ...twins("type_abbrev", (local) =>
    withContext("Gives a type a name.", [tuple(string, holType)], unit, (context, [name, type]) =>
      abbreviate(context, name, type, { local }),
    ),
  ),
  ...twins("type_abbrev_pp", (local) =>
    withContext(
      "Gives a type a name, which is also printed.",
      [tuple(string, holType)],
      unit,
      (context, [name, type]) => abbreviate(context, name, type, { local, printed: true }),
    ),
  ),
  hide: withContext(
    "Makes a name a variable for the rest of the theory.",
    [string],
    unit,
    (context, name) =>
      changeNotation(context, { grammar: [{ kind: "overload", name }], scope: [hide(name)] }, true),
  ),
  reveal: withContext("Makes a hidden name a constant again.", [string], unit, (context, name) =>
    changeNotation(context, { scope: reveal(name, context.environment.scope) }, true),
  ),
};

const DESCRIPTIONS: Table = {
  "Infixl Infixr Prefix Suffix": constructors("A fixity, at a level.", "fixity", "int"),
  Infix: constructors("An infix's associativity and level.", "fixity", "associativity * int"),
  "Closefix Binder": constructors("A fixity that has no level.", "fixity"),
  "LEFT RIGHT NONASSOC": constructors("How an infix groups.", "associativity"),
  TOK: constructors("A token of a rule.", "pp_element", "string"),
  TM: constructors("A term inside a rule.", "pp_element"),
  "HardSpace BreakSpace PPBlock BeginFinalBlock EndInitialBlock ListForm RE": constructors(
    "Part of a rule's layout.",
    "pp_element",
    "'a",
  ),
  "OnlyIfNecessary ParoundName ParoundPrec Always NotEvenIfRand": constructors(
    "When a rule's terms get parentheses.",
    "paren_style",
  ),
  IfNotTop: constructors(
    "Parentheses everywhere but at the top.",
    "paren_style",
    "{realonly: bool}",
  ),
  "AroundSameName AroundSamePrec AroundEachPhrase NoPhrasing CONSISTENT INCONSISTENT": constructors(
    "How a rule's lines break.",
    "block_style",
  ),
};

export const NOTATION: Table = { ...GRAMMAR, ...NAMES, ...DESCRIPTIONS };
