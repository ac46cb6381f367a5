import type { Change } from "../grammar/change.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { tokensOf, type Rule, type TypeInfix } from "../grammar/rule.ts";
import { piecesOf } from "../grammar/stage.ts";
import { placeOf } from "./wording.ts";

/** The rules that one grammar has and the other lacks. Layout and origin do not count. */
export interface Difference {
  readonly removed: readonly Rule[];
  readonly added: readonly Rule[];
  readonly removedTypeInfixes: readonly TypeInfix[];
  readonly addedTypeInfixes: readonly TypeInfix[];
}

/** What a rule looks like and stands for, whatever its level. */
export function formOf(rule: Rule): string {
  return JSON.stringify([rule.name, rule.fixity, piecesOf(rule), rule.alternatives]);
}

export function differenceBetween(before: Grammar, after: Grammar): Difference {
  const ruleKey = (rule: Rule): string => formOf(rule) + placeOf(rule);
  const infixKey = ({ name, token, level, assoc }: TypeInfix): string =>
    [name, token, level, assoc].join(" ");
  const [old, fresh] = [before.tables.typeInfixes, after.tables.typeInfixes];
  return {
    removed: lacking(before.rules, after.rules, ruleKey),
    added: lacking(after.rules, before.rules, ruleKey),
    removedTypeInfixes: lacking(old, fresh, infixKey),
    addedTypeInfixes: lacking(fresh, old, infixKey),
  };
}

function lacking<T>(items: readonly T[], others: readonly T[], keyOf: (item: T) => string): T[] {
  const keys = new Set(others.map(keyOf));
  return items.filter((item) => !keys.has(keyOf(item)));
}

/** Changes that make any grammar agree with `side`, one of the two, on all that differs. */
export function changesTowards(side: Grammar, difference: Difference): Change[] {
  const disputed = [...difference.removed, ...difference.added].map((rule) => ({
    name: rule.name,
    token: tokensOf(rule)[0],
  }));
  const isDisputed = (rule: Rule): boolean =>
    disputed.some(({ name, token }) => name === rule.name && tokensOf(rule).includes(token));
  const infixes = new Set([...difference.removedTypeInfixes, ...difference.addedTypeInfixes]);
  return [
    ...disputed.map((which): Change => ({ kind: "remove-rule", ...which })),
    ...side.rules.filter(isDisputed).map((rule): Change => ({ kind: "rule", rule })),
    ...side.tables.typeInfixes
      .filter((infix) => infixes.has(infix))
      .map((infix): Change => ({ kind: "type-infix", infix })),
  ];
}
