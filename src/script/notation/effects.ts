// What each of HOL4's ML functions does to notation.

import type { Change } from "../../grammar/change.ts";
import { MONAD_SYNTAX, PMATCH_SYNTAX } from "../../grammar/extensions.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import type { Element, Rule } from "../../grammar/rule.ts";
import { Sugar } from "../../grammar/sugar.ts";
import type { Watched } from "../calls/evaluation.ts";
import {
  constructorOf,
  everyItem,
  fieldOf,
  itemsOf,
  numberOf,
  quotedText,
  stringOf,
  type Call,
  type Value,
} from "../calls/value.ts";
import { datatypeNames, definedName } from "./declared-names.ts";
import {
  associativityOf,
  BINDER,
  infixAt,
  listRuleOf,
  placingOf,
  ruleOf,
  tokenRule,
  type Placing,
} from "./rules.ts";

/** Changes, which may depend on the grammar that they are made to. */
export type Effect = readonly Change[] | ((grammar: Grammar) => readonly Change[]);

/** Gives `undefined` if the arguments are not known well enough. */
type Reading = (...args: Value[]) => Effect | undefined;

type Maybe = Value | undefined;

const first = (tuple: Maybe): Maybe => itemsOf(tuple)?.[0];
const second = (tuple: Maybe): Maybe => itemsOf(tuple)?.[1];
const third = (tuple: Maybe): Maybe => itemsOf(tuple)?.[2];
const text = (record: Maybe, label: string): string | undefined => stringOf(fieldOf(record, label));
/** The string of `SOME "…"`. */
const optional = (option: Maybe): string | undefined => stringOf(constructorOf(option)[1]);

function added(rule: Rule | undefined): Change[] | undefined {
  return rule && [{ kind: "rule", rule }];
}

function addToken(name: string | undefined, placing: Placing | undefined): Change[] | undefined {
  return name && placing ? added(tokenRule(name, name, placing)) : undefined;
}

function setFixity(name?: string, placing?: Placing, token = name): Change[] | undefined {
  if (!name || !token || !placing) return undefined;
  return [
    { kind: "remove-rule", token },
    { kind: "rule", rule: tokenRule(name, token, placing) },
  ];
}

function equalityAt(level: number): Reading {
  return () => setFixity("=", { fixity: "infix", level, assoc: "none" });
}

function definitionWith(placingAt: (level: Maybe) => Placing | undefined): Reading {
  return (tuple) =>
    setFixity(definedName(quotedText(second(tuple)) ?? ""), placingAt(third(tuple)));
}

function removal(name?: string, token?: string): Change[] | undefined {
  return name === undefined ? undefined : [{ kind: "remove-rule", name, token }];
}

/** The newest rule for `name` gains a twin with `symbol`. With no rule, `symbol` is an alias. */
function unicodeVersion(symbol?: string, name?: string): Effect | undefined {
  if (!symbol || !name) return undefined;
  return (grammar) => {
    const rule = grammar.rulesFor(name).find(({ fixity }) => fixity !== "closefix");
    if (rule === undefined) return [{ kind: "overload", name: symbol, meaning: name }];
    const elements = rule.elements.map((element) =>
      element.kind === "token" ? { ...element, text: symbol } : element,
    );
    return [{ kind: "rule", rule: { ...rule, elements } }];
  };
}

function preferForm(name?: string, token?: string): Effect | undefined {
  if (!name || !token) return undefined;
  const isToken = (element: Element): boolean => element.kind === "token" && element.text === token;
  return (grammar) =>
    grammar
      .rulesFor(name)
      .flatMap((rule) => (rule.elements.some(isToken) ? [{ kind: "rule", rule }] : []));
}

/** `f⟨k ↦ v⟩`, with brackets of one's own. */
function updateForm(left?: string, right?: string): Change[] | undefined {
  if (!left || !right) return undefined;
  const elements: Element[] = [
    { kind: "token", text: left },
    { kind: "list", separator: ";", cons: "  combinpp.cons", nil: "  combinpp.nil" },
    { kind: "token", text: right },
  ];
  const name = Sugar.updatePrefix + left;
  return added({
    name,
    fixity: "suffix",
    level: 2100,
    assoc: "none",
    elements,
    parens: "if-needed",
  });
}

/** Before HOL4 had the `pmatch` keyword, turning it on renamed the ordinary `case` to `dtcase`. */
function withOlderPmatch(grammar: Grammar): Change[] {
  const rules = grammar
    .rulesFor(Sugar.case)
    .flatMap((rule) => [
      { ...rule, elements: rule.elements.with(0, { kind: "token", text: "dtcase" }) },
      rule,
    ]);
  return [...rules.map((rule): Change => ({ kind: "rule", rule })), ...PMATCH_SYNTAX];
}

function removalOf(changes: readonly Change[]): Change[] {
  return changes.flatMap((change) => (change.kind === "rule" && removal(change.rule.name)) || []);
}

/** `name` gains the meaning that `term` writes, or loses some if there is no `term`. */
export function overload(name: string | undefined, term?: string): Change[] | undefined {
  if (name === undefined) return undefined;
  return [{ kind: "overload", name, meaning: term?.replace(/\s+/g, " ").trim() }];
}

function overloadOn(tuple: Value): Change[] | undefined {
  const name = stringOf(first(tuple));
  return overload(name, quotedText(second(tuple)) ?? `a term for ${name}`);
}

export function types(...names: (string | undefined)[]): Change[] | undefined {
  return names.every((name) => name !== undefined)
    ? names.map((name) => ({ kind: "type", name }))
    : undefined;
}

function typeInfix(record: Value): Change[] | undefined {
  const name = text(record, "Name");
  const level = numberOf(fieldOf(record, "Prec"));
  const assoc = associativityOf(fieldOf(record, "Assoc"));
  if (name === undefined || level === undefined || assoc === undefined) return undefined;
  const token = optional(fieldOf(record, "ParseName")) ?? name;
  return [
    { kind: "type", name },
    { kind: "type-infix", infix: { name, token, level, assoc } },
  ];
}

function datatypes(quotation: Value): Change[] | undefined {
  const body = quotedText(quotation);
  return body === undefined ? undefined : types(...datatypeNames(body));
}

/** A list of types, each with its constructors, whose names may be such as `Add@64`. */
function exportedDatatypes(list: Value): Change[] | undefined {
  return everyItem(list, (type) => {
    const declared = types(stringOf(first(type)));
    const constructors = everyItem(second(type), overloadOn);
    return declared && constructors && [...declared, ...constructors.flat()];
  })?.flat();
}

function quotientTypes(record: Value): Change[] | undefined {
  return everyItem(fieldOf(record, "types"), (type) => types(text(type, "name")))?.flat();
}

function numeralForm(tuple: Value): Change[] | undefined {
  const suffix = stringOf(first(tuple));
  return suffix
    ? [{ kind: "numeral-form", suffix, injection: optional(second(tuple)) }]
    : undefined;
}

function stringForm(record: Value): Change[] | undefined {
  const delimiter = text(record, "ldelim");
  const name = quotedText(fieldOf(record, "inj"))?.trim().split("$").at(-1);
  return delimiter && name ? [{ kind: "string-form", delimiter, name }] : undefined;
}

function restriction(tuple: Value): Change[] | undefined {
  const [binder, name] = everyItem(tuple, stringOf) ?? [];
  if (!binder || !name) return undefined;
  const isLambda = binder === "\\" || binder === "λ";
  return [{ kind: "restricted-binder", binder: isLambda ? Sugar.lambda : binder, name }];
}

const typeOfPair: Reading = (tuple) => types(stringOf(first(tuple)));
const loseMeaning: Reading = (name) => overload(stringOf(name));
const monadSyntax: Reading = () => MONAD_SYNTAX;
const unsupported: Reading = () => undefined;

/** The functions of one argument. */
const UNARY: Readonly<Record<string, Reading>> = {
  set_mapped_fixity: (record) =>
    setFixity(
      text(record, "term_name"),
      placingOf(fieldOf(record, "fixity")),
      text(record, "tok") ?? "",
    ),
  add_rule: (record) => added(ruleOf(record)),
  add_listform: (record) => added(listRuleOf(record)),
  add_infix: (tuple) =>
    addToken(stringOf(first(tuple)), infixAt(second(tuple), associativityOf(third(tuple)))),
  add_binder: (argument) => addToken(stringOf(first(argument) ?? argument), BINDER),
  new_infix: (tuple) => addToken(stringOf(first(tuple)), infixAt(third(tuple), "right")),
  new_binder: (tuple) => setFixity(stringOf(first(tuple)), BINDER),
  new_infixl_definition: definitionWith((level) => infixAt(level, "left")),
  new_infixr_definition: definitionWith((level) => infixAt(level, "right")),
  new_binder_definition: definitionWith(() => BINDER),
  unicode_version: (record) => unicodeVersion(text(record, "u"), text(record, "tmnm")),
  prefer_form_with_tok: (record) => preferForm(text(record, "term_name"), text(record, "tok")),
  new_form: (record) => updateForm(text(record, "left"), text(record, "right")),
  remove_paren_syntax: (left) =>
    removal(left.kind === "string" ? Sugar.updatePrefix + left.value : undefined),
  remove_rules_for_term: (name) => removal(stringOf(name)),
  remove_termtok: (record) => {
    const token = text(record, "tok");
    return token === undefined ? undefined : removal(text(record, "term_name"), token);
  },
  loose_equality: equalityAt(100),
  tight_equality: equalityAt(450),
  enable_monadsyntax: monadSyntax,
  add_monadsyntax: monadSyntax,
  add_option_monadsyntax: monadSyntax,
  disable_monadsyntax: () => removalOf(MONAD_SYNTAX),
  enable_pmatch: () => PMATCH_SYNTAX,
  ENABLE_PMATCH_CASES: () => withOlderPmatch,
  add_numeral_form: numeralForm,
  add_bare_numeral_form: numeralForm,
  add_strliteral_form: stringForm,
  remove_strliteral_form: (record) => {
    const name = text(record, "tmnm");
    return name ? [{ kind: "remove-string-form", name }] : undefined;
  },
  associate_restriction: restriction,

  overload_on: overloadOn,
  inferior_overload_on: overloadOn,
  new_constant: overloadOn,
  clear_overloads_on: loseMeaning,
  hide: loseMeaning,

  Datatype: datatypes,
  Hol_datatype: datatypes,
  new_type: typeOfPair,
  new_type_definition: typeOfPair,
  type_abbrev: typeOfPair,
  type_abbrev_pp: typeOfPair,
  thytype_abbrev: (tuple) => types(text(first(tuple), "Name")),
  add_type: (name) => types(stringOf(name)),
  add_qtype: (record) => types(text(record, "Name")),
  rich_new_type: (record) => types(text(record, "tyname")),
  define_equivalence_type: (record) => types(text(record, "name")),
  define_quotient_types: quotientTypes,
  define_quotient_types_rule: quotientTypes,
  define_quotient_types_full: quotientTypes,
  define_quotient_types_full_rule: quotientTypes,
  define_quotient_types_std: quotientTypes,
  define_quotient_types_std_rule: quotientTypes,
  add_infix_type: typeInfix,
  new_infix_type: typeInfix,

  set_grammars: unsupported,
  set_associativity: unsupported,
  remove_numeral_form: unsupported,
};

/** The functions that take two arguments in turn. */
const BINARY: Readonly<Record<string, Reading>> = {
  set_fixity: (name, fixity) => setFixity(stringOf(name), placingOf(fixity)),
  remove_ovl_mapping: loseMeaning,
  gen_remove_ovl_mapping: loseMeaning,
};

/** The `Import` library, with which specifications exported from L3 declare their types. */
const OF_IMPORT: Readonly<Record<string, Reading>> = {
  Record: typeOfPair,
  Construct: exportedDatatypes,
};

/** The functions that change notation in a file that names these libraries. */
export function notationFunctions(libraries: readonly string[]): Watched {
  const unary = Object.keys({ ...UNARY, ...(libraries.includes("Import") ? OF_IMPORT : {}) });
  return new Map([
    ...unary.map((name) => [name, 1] as const),
    ...Object.keys(BINARY).map((name) => [name, 2] as const),
  ]);
}

/** What a call of one of the `notationFunctions` does, if that can be told. */
export function effectOf({ name, args }: Call): Effect | undefined {
  const reading = UNARY[name] ?? BINARY[name] ?? OF_IMPORT[name];
  // Taking a meaning from a name that is not known cannot change how any text is grouped.
  return (args && reading(...args)) ?? (reading === loseMeaning ? [] : undefined);
}

/** What loading one of HOL4's own libraries does. */
export function effectOfLibrary(name: string): readonly Change[] {
  if (name !== "parmonadsyntax") return [];
  const parallel = tokenRule("monad_par", "|||", { fixity: "infix", level: 90, assoc: "right" });
  return [...MONAD_SYNTAX, { kind: "rule", rule: parallel }];
}
