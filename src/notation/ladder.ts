import type { Grammar } from "../grammar/grammar.ts";
import { ANNOTATION_LEVEL, APPLICATION_LEVEL, tokensOf, type Rule } from "../grammar/rule.ts";
import { ruleLabel } from "../syntax/describe.ts";
import { roleOf, useOf } from "./wording.ts";

/** A row of the table of precedences. */
export interface Rung {
  /** A closefix has none. */
  readonly level?: number;
  readonly role: string;
  readonly syntax: string;
  readonly tokens: readonly string[];
  /** What it stands for, where that is not its token. */
  readonly name: string;
  readonly origin: string;
}

const BUILT_IN: readonly Rung[] = [
  {
    level: ANNOTATION_LEVEL,
    role: "suffix",
    syntax: "_ : type",
    tokens: [":"],
    name: "annotation",
    origin: "built in",
  },
  {
    level: APPLICATION_LEVEL,
    role: "infix left",
    syntax: "_ _",
    tokens: [],
    name: "application",
    origin: "built in",
  },
];

/** The rules for terms, from the loosest to the tightest. */
export function termLadder(grammar: Grammar): Rung[] {
  return [...grammar.rules.map(rungOf), ...BUILT_IN].sort(byLevel);
}

export function typeLadder(grammar: Grammar): Rung[] {
  return grammar.tables.typeInfixes
    .map(({ level, assoc, token, name, origin = "" }) => ({
      level,
      role: `infix ${assoc}`,
      syntax: `_ ${token} _`,
      tokens: [token],
      name,
      origin,
    }))
    .sort(byLevel);
}

function rungOf(rule: Rule): Rung {
  const tokens = tokensOf(rule);
  const name = ruleLabel(rule);
  return {
    level: rule.fixity === "closefix" ? undefined : rule.level,
    role: roleOf(rule),
    syntax: useOf(rule),
    tokens,
    name: name === tokens[0] ? "" : name,
    origin: rule.origin ?? "",
  };
}

function byLevel(a: Rung, b: Rung): number {
  return (a.level ?? Number.MAX_SAFE_INTEGER) - (b.level ?? Number.MAX_SAFE_INTEGER);
}
