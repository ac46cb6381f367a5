// The functions that change how terms are read and printed.
import type { Placing } from "../../grammar/fixity.ts";
import { constructors, type Table } from "../interpreter/binding.ts";
import { anything, holType, misfit, option } from "../interpreter/kinds.ts";
import { record, string, term, tuple, unit } from "../interpreter/kinds.ts";
import type { Input } from "../interpreter/kinds.ts";
import { placingOf } from "../notation/effects/rule-values.ts";
import { declaring, described } from "./declaring.ts";

export const fixity: Input<Placing> = {
  name: "fixity",
  from: (value, _, origin) => placingOf(described(value)) ?? misfit(origin, "fixity", value),
};

/** An argument that only the function's own reader can check. */
const written = (name: string): Input<unknown> => ({ ...anything, name });

const constantName = record({ Name: string, Thy: string });
const namedTerm = tuple(string, term);
const namedType = tuple(string, holType);
const nameAndToken = record({ term_name: string, tok: string });
const numeralForm = tuple(written("char"), option(string));

const GRAMMAR: Table = {
  ...declaring(
    "set_fixity",
    'Gives a name a fixity: set_fixity "<+>" (Infixl 500).',
    string,
    fixity,
  ),
  ...declaring(
    "set_mapped_fixity",
    "Makes a token stand for a name.",
    record({ tok: string, term_name: string, fixity }),
  ),
  ...declaring(
    "add_rule",
    "Adds concrete syntax.",
    written("{term_name, fixity, pp_elements, paren_style, block_style}"),
  ),
  ...declaring(
    "add_listform",
    "Adds a list notation.",
    written("{leftdelim, rightdelim, separator, cons, nilstr, block_info}"),
  ),
  ...declaring("add_infix", "Makes a name an infix.", written("string * int * associativity")),
  ...declaring("add_binder", "Makes a name a binder.", written("string")),
  ...declaring(
    "add_infix_type",
    "Makes a type operator an infix.",
    written("{Name, ParseName, Prec, Assoc}"),
  ),
  ...declaring(
    "associate_restriction",
    "Names the constant behind a binder with `x::s`.",
    tuple(string, string),
  ),
  ...declaring(
    "unicode_version",
    "Gives a name a second spelling.",
    record({ u: string, tmnm: string }),
  ),
  ...declaring("prefer_form_with_tok", "Prints a name with this token.", nameAndToken),
  ...declaring("remove_rules_for_term", "Removes all concrete syntax for a name.", string),
  ...declaring("remove_termtok", "Removes a name's rules that use a token.", nameAndToken),
  ...declaring("enable_monadsyntax", "Adds the notation do … od.", unit),
  ...declaring("disable_monadsyntax", "Removes the notation do … od.", unit),
  ...declaring("enable_pmatch", "Adds the notation pmatch … of ….", unit),
  ...declaring("tight_equality", "Makes = bind as tightly as < does.", unit),
  ...declaring("loose_equality", "Makes = bind as loosely as <=> does.", unit),
};

const NAMES: Table = {
  ...declaring("overload_on", "Makes a term the first meaning of a name.", namedTerm),
  ...declaring("inferior_overload_on", "Makes a term the last meaning of a name.", namedTerm),
  ...declaring("clear_overloads_on", "Leaves a name only the constants that have it.", string),
  ...declaring("hide", "Makes a name a variable for the rest of the theory.", string),
  ...declaring("reveal", "Makes a hidden name a constant again.", string),
  ...declaring("permahide", "Hides a constant, from the theory's descendants too.", term),
  ...declaring(
    "remove_ovl_mapping",
    "Takes a constant from the meanings of a name.",
    string,
    constantName,
  ),
  ...declaring("gen_remove_ovl_mapping", "Takes a term from the meanings of a name.", string, term),
  ...declaring(
    "bring_to_front_overload",
    "Makes a constant a name's first meaning.",
    string,
    constantName,
  ),
  ...declaring(
    "send_to_back_overload",
    "Makes a constant a name's last meaning.",
    string,
    constantName,
  ),
  ...declaring("type_abbrev", "Gives a type a name.", namedType),
  ...declaring("type_abbrev_pp", "Gives a type a name, which is also printed.", namedType),
  ...declaring("remove_type_abbrev", "Takes a name from a type.", string),
  ...declaring("disable_tyabbrev_printing", "Stops a type's name from being printed.", string),
  ...declaring(
    "declare_monad",
    "Names a monad's operations.",
    written("string * {bind, unit, ignorebind, fail, choice, guard}"),
  ),
  ...declaring("enable_monad", "Lets do … od and return stand for a monad's operations.", string),
  ...declaring("weak_enable_monad", "As enable_monad, but behind the monads in force.", string),
  ...declaring("disable_monad", "Undoes enable_monad.", string),
};

function onNumbers(type: string): Table {
  return {
    ...declaring(`prefer_${type}`, `Reads numerals and operators as those of ${type} first.`, unit),
    ...declaring(`deprecate_${type}`, `Puts the operators of ${type} behind all others.`, unit),
  };
}

const LITERALS: Table = {
  ...declaring(
    "add_numeral_form",
    "Lets numerals, with a suffix or without, stand for a function's values.",
    numeralForm,
  ),
  ...declaring(
    "add_bare_numeral_form",
    "As add_numeral_form, but only with the suffix.",
    numeralForm,
  ),
  ...declaring(
    "add_strliteral_form",
    "Lets string literals stand for a function's values.",
    record({ ldelim: string, inj: term }),
  ),
  ...declaring("guess_lengths", "Works out the lengths of words where it can.", unit),
  ...declaring("dont_guess_lengths", "Undoes guess_lengths.", unit),
  ...onNumbers("num"),
  ...onNumbers("int"),
  ...onNumbers("rat"),
  ...onNumbers("real"),
  ...onNumbers("word"),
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

export const NOTATION: Table = { ...GRAMMAR, ...NAMES, ...LITERALS, ...DESCRIPTIONS };
