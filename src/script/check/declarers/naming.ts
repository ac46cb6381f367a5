// The declarations that give names their meanings.
import { wordType } from "../../../elaborate/index-types.ts";
import type { Monad, ScopeChange } from "../../../elaborate/scope/change.ts";
import { abbreviateType, hide, overload, reveal } from "../../../elaborate/scope/declare.ts";
import { disableMonad, enableMonad } from "../../../elaborate/scope/monads.ts";
import { packConstant, packTerm, type Qualified } from "../../../elaborate/scope/packed.ts";
import { deprecate, prefer, type NumberType } from "../../../elaborate/scope/preferences.ts";
import type { Scope } from "../../../elaborate/scope/scope.ts";
import {
  fieldSelector,
  fieldUpdater,
  MONAD_BIND,
  NUMERAL_INJECTION,
  stringInjection,
} from "../../../elaborate/special-names.ts";
import {
  constructorOf,
  fieldOf,
  first,
  numberOf,
  optionalString,
  second,
  stringField,
  stringOf,
  third,
  type Maybe,
  type Value,
} from "../../calls/value.ts";
import type { Addition, Declarer, Loss } from "./declarer.ts";
import { Unknowable } from "../gaps.ts";
import type { Site } from "../site.ts";

/** Where such a declaration is made: in a script that is being followed, or in code that runs. */
export type Place = Pick<Site, "theory" | "environment" | "term" | "type">;

type Namer = Declarer<Place, ScopeChange>;

const NUMBER_TYPES: readonly NumberType[] = ["num", "int", "real", "rat", "word"];

export const NAMING_FUNCTIONS: Readonly<Record<string, Namer>> = {
  overload_on: overloading(false),
  inferior_overload_on: overloading(true),
  hide: { ...onName((name) => [hide(name)]), isLocal: true },
  reveal: { ...onName(reveal), isLocal: true },
  clear_overloads_on: onName((name, scope) => [hide(name), ...reveal(name, scope)]),
  remove_ovl_mapping: onMeaning("remove-overload"),
  bring_to_front_overload: onMeaning("prefer-overload"),
  send_to_back_overload: onMeaning("demote-overload"),
  gen_remove_ovl_mapping: {
    arity: 2,
    follow: (site, name, term) => removal(stringOf(name), packTerm(site.term(term))),
  },
  permahide: {
    follow(site, value) {
      const term = site.term(value);
      return term.kind === "const" ? removal(term.constant.name, packConstant(term.constant)) : [];
    },
  },
  add_record_field: overloading(false, fieldSelector),
  add_record_fupdate: overloading(false, fieldUpdater),
  unicode_version: { follow: unicodeVersion },
  add_numeral_form: { follow: numeralForm },
  add_strliteral_form: {
    follow(site, record) {
      const delimiter = stringField(record, "ldelim");
      if (delimiter === undefined) return undefined;
      return [overload(stringInjection(delimiter), site.term(fieldOf(record, "inj")))];
    },
  },
  ...Object.fromEntries(
    NUMBER_TYPES.flatMap((type) => [
      [`prefer_${type}`, { follow: () => prefer(type), isLocal: type !== "num" }],
      [`deprecate_${type}`, { follow: () => deprecate(type), isLocal: type !== "num" }],
    ]),
  ),
  guess_lengths: { follow: () => [{ kind: "guess-word-lengths", guesses: true }], isLocal: true },
  dont_guess_lengths: {
    follow: () => [{ kind: "guess-word-lengths", guesses: false }],
    isLocal: true,
  },

  type_abbrev: abbreviating(false),
  type_abbrev_pp: abbreviating(true),
  thytype_abbrev: {
    follow(site, tuple) {
      const name = qualifiedOf(first(tuple));
      const printed = constructorOf(third(tuple))[0] === "true";
      return name && [abbreviateType(name, site.type(second(tuple)), printed)];
    },
  },
  mk_word_size: {
    follow({ theory, environment: { scope } }, value) {
      const size = numberOf(value);
      const word = wordType(scope.signature, size ?? 0);
      return word && [abbreviateType({ theory, name: `word${size}` }, word, true)];
    },
  },
  remove_type_abbrev: onName((name) => [{ kind: "remove-type-name", name }]),
  disable_tyabbrev_printing: onName((name) => [{ kind: "unprint-type-name", name }]),

  declare_monad: { follow: declareMonad },
  enable_monad: onMonad((monad, scope) => enableMonad(monad, scope)),
  weak_enable_monad: onMonad((monad, scope) => enableMonad(monad, scope, true)),
  disable_monad: onMonad(disableMonad),
};

/** `overload_on (name, term)`, which is also what an `Overload` block does. */
function overloading(inferior: boolean, nameFor = (name: string) => name): Namer {
  return {
    follow(site, pair) {
      const name = stringOf(first(pair));
      return name === undefined
        ? undefined
        : [overload(nameFor(name), site.term(second(pair)), inferior)];
    },
    lost: lostName,
  };
}

function abbreviating(printed: boolean): Namer {
  return {
    follow(site, pair) {
      const [name, { theory }] = [stringOf(first(pair)), site];
      if (name === undefined) return undefined;
      return [abbreviateType({ theory, name }, site.type(second(pair)), printed)];
    },
    lost: lostName,
  };
}

function lostName({ reason }: Loss, pair: Maybe): Addition[] {
  const name = stringOf(first(pair));
  if (name === undefined) return [{ kind: "definitions", reason }];
  return [{ kind: "names", names: [name], reason }];
}

function onName(change: (name: string, scope: Scope) => ScopeChange[]): Namer {
  return {
    follow({ environment }, value) {
      const name = stringOf(value);
      return name === undefined ? undefined : change(name, environment.scope);
    },
  };
}

/** A function of a name and a constant that it stands for: `"+" {Name = "int_add", Thy = "integer"}`. */
function onMeaning(kind: "remove-overload" | "prefer-overload" | "demote-overload"): Namer {
  return {
    arity: 2,
    follow(_, value, record) {
      const [name, constant] = [stringOf(value), qualifiedOf(record)];
      if (name === undefined || constant === undefined) return undefined;
      return [{ kind, name, term: packConstant(constant) }];
    },
  };
}

function removal(name: string | undefined, term: string): ScopeChange[] | undefined {
  return name === undefined ? undefined : [{ kind: "remove-overload", name, term }];
}

function qualifiedOf(record: Maybe): Qualified | undefined {
  const [theory, name] = [stringField(record, "Thy"), stringField(record, "Name")];
  return theory === undefined || name === undefined ? undefined : { theory, name };
}

/** `name` gains the meanings that `other` has. */
function alias(name: string, other: string, scope: Scope): ScopeChange[] {
  const meanings = scope.meanings(other).toReversed();
  return meanings.map(({ packed }) => ({ kind: "overload", name, term: packed }));
}

/** A name that has notation gets a second rule, and any other a second name. */
function unicodeVersion({ environment }: Place, record: Value): ScopeChange[] | undefined {
  const [symbol, name] = [stringField(record, "u"), stringField(record, "tmnm")];
  if (symbol === undefined || name === undefined) return undefined;
  const hasRule = environment.grammar.rulesFor(name).some(({ fixity }) => fixity !== "closefix");
  return hasRule ? [] : alias(symbol, name, environment.scope);
}

function numeralForm({ environment }: Place, pair: Value): ScopeChange[] {
  const injection = optionalString(second(pair));
  if (injection === undefined) return [];
  return [NUMERAL_INJECTION, "&"].flatMap((name) => alias(name, injection, environment.scope));
}

function declareMonad(site: Place, pair: Value): ScopeChange[] | undefined {
  const [name, record] = [stringOf(first(pair)), second(pair)];
  if (name === undefined) return undefined;
  const required = (label: string): string => packTerm(site.term(fieldOf(record, label)));
  const optional = (label: string): string | undefined => {
    const [, term] = constructorOf(fieldOf(record, label));
    return term && packTerm(site.term(term));
  };
  const monad = {
    bind: required("bind"),
    unit: required("unit"),
    ignoreBind: optional("ignorebind"),
    fail: optional("fail"),
    choice: optional("choice"),
    guard: optional("guard"),
  };
  return [{ kind: "monad", name, monad }];
}

function onMonad(change: (monad: Monad, scope: Scope) => ScopeChange[]): Namer {
  return {
    follow({ environment: { scope } }, value) {
      const name = stringOf(value);
      const monad = name === undefined ? undefined : scope.monad(name);
      if (monad === undefined) throw new Unknowable("no monad of this name is known");
      return change(monad, scope);
    },
    lost: ({ reason }): Addition[] => [
      { kind: "names", names: ["do", MONAD_BIND, "return"], reason },
    ],
  };
}
