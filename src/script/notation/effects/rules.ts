// The ML functions that add and remove rules.

import type { Change } from "../../../grammar/change.ts";
import { MONAD_SYNTAX, PMATCH_SYNTAX } from "../../../grammar/extensions.ts";
import { fixityChanges, tokenRule, type Placing } from "../../../grammar/fixity.ts";
import type { Grammar } from "../../../grammar/grammar.ts";
import type { Element, Rule } from "../../../grammar/rule.ts";
import { Sugar } from "../../../grammar/sugar.ts";
import {
  fieldOf,
  first,
  quotedText,
  second,
  stringField,
  stringOf,
  third,
  type Maybe,
} from "../../calls/value.ts";
import { definedName } from "../declared-names.ts";
import type { Effect, Reading, Readings } from "./reading.ts";
import { associativityOf, BINDER, infixAt, listRuleOf, placingOf, ruleOf } from "./rule-values.ts";

export const RULE_FUNCTIONS: Readings = {
  set_fixity: (name, fixity) => setFixity(stringOf(name), placingOf(fixity)),
  set_mapped_fixity: (record) =>
    setFixity(
      stringField(record, "term_name"),
      placingOf(fieldOf(record, "fixity")),
      stringField(record, "tok") ?? "",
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
  unicode_version: (record) =>
    unicodeVersion(stringField(record, "u"), stringField(record, "tmnm")),
  prefer_form_with_tok: (record) =>
    preferForm(stringField(record, "term_name"), stringField(record, "tok")),
  new_form: (record) => updateForm(stringField(record, "left"), stringField(record, "right")),
  remove_paren_syntax: (left) =>
    removal(left.kind === "string" ? Sugar.updatePrefix + left.value : undefined),
  remove_rules_for_term: (name) => removal(stringOf(name)),
  remove_termtok: (record) => {
    const token = stringField(record, "tok");
    return token === undefined ? undefined : removal(stringField(record, "term_name"), token);
  },
  loose_equality: equalityAt(100),
  tight_equality: equalityAt(450),
  enable_monadsyntax: () => MONAD_SYNTAX,
  add_monadsyntax: () => MONAD_SYNTAX,
  add_option_monadsyntax: () => MONAD_SYNTAX,
  disable_monadsyntax: () => removalOf(MONAD_SYNTAX),
  enable_pmatch: () => PMATCH_SYNTAX,
  ENABLE_PMATCH_CASES: () => withOlderPmatch,
  set_grammars: () => undefined,
  set_associativity: () => undefined,
};

/** What loading one of HOL4's own libraries does. */
export function effectOfLibrary(name: string): readonly Change[] {
  if (name !== "parmonadsyntax") return [];
  const parallel = tokenRule("monad_par", "|||", { fixity: "infix", level: 90, assoc: "right" });
  return [...MONAD_SYNTAX, { kind: "rule", rule: parallel }];
}

function added(rule: Rule | undefined): Change[] | undefined {
  return rule && [{ kind: "rule", rule }];
}

function addToken(name: string | undefined, placing: Placing | undefined): Change[] | undefined {
  return name && placing ? added(tokenRule(name, name, placing)) : undefined;
}

function setFixity(name?: string, placing?: Placing, token = name): Change[] | undefined {
  return name && token && placing ? fixityChanges(name, placing, token) : undefined;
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
