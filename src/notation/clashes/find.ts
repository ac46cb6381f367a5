// Pairs of rules that get in each other's way.
import type { Grammar } from "../../grammar/grammar.ts";
import { followsOperand, PARENTHESES } from "../../grammar/keywords.ts";
import { ANNOTATION_LEVEL, APPLICATION_LEVEL, type Rule } from "../../grammar/rule.ts";
import { piecesOf } from "../../grammar/stage.ts";
import type { StandardTheories } from "../../grammar/standard.ts";
import type { Clash, Finding } from "./clash.ts";
import { splitClash } from "./splitting.ts";
import { twoRoles } from "./two-roles.ts";
import { declarationOf, exampleOf, placeOf, roleOf, useOf } from "../wording.ts";

type Check = (rule: Rule, other: Rule) => Finding | undefined;

/** The clashes in any of these grammars, other than those that a standard theory has by itself. */
export function clashesIn(grammars: readonly Grammar[], standard: StandardTheories): Clash[] {
  const isShipped = ({ origin = "" }: Rule): boolean => standard.has(origin);
  const shipsWith = ({ rule, other }: Clash): boolean =>
    isShipped(rule) &&
    isShipped(other) &&
    standard.names.some((theory) => {
      const { rules } = standard.grammar(["hol", theory]);
      return rules.includes(rule) && rules.includes(other);
    });
  const distinct = new Map(grammars.map((grammar) => [grammar.rules, grammar]));
  const clashes = new Map<string, Clash>();
  for (const grammar of distinct.values()) {
    for (const clash of findClashes(grammar, isShipped)) {
      clashes.set(clash.message + declarationOf(clash.rule), clash);
    }
  }
  return [...clashes.values()].filter((clash) => !shipsWith(clash));
}

/** Each rule's plainest clash of each kind. A settled rule is not blamed for how its tokens split. */
function findClashes(grammar: Grammar, isSettled: (rule: Rule) => boolean): Clash[] {
  const isHol4 = grammar.tables.lexicon === "hol4";
  return grammar.rules.flatMap((rule, i) => {
    const older = [...grammar.rules.slice(0, i), ...BUILT_IN];
    // HOL Light's own sets take the comma from its pairs.
    const isSetComma = !isHol4 && rule.name === ",";
    return [
      plainest(mixedLevel, rule, older),
      isSetComma ? undefined : plainest(twoRoles, rule, [...older, rule]),
      plainest(indistinct, rule, older),
      isHol4 && !isSettled(rule) ? splitClash(rule, grammar) : undefined,
    ].filter((clash) => clash !== undefined);
  });
}

function plainest(check: Check, rule: Rule, others: readonly Rule[]): Clash | undefined {
  const clashes = others.flatMap((other) => {
    const finding = check(rule, other);
    return finding ? { ...finding, rule, other } : [];
  });
  return clashes.sort((a, b) => a.example.length - b.example.length).at(0);
}

function builtIn(
  name: string,
  fixity: Rule["fixity"],
  level: number,
  ...elements: Rule["elements"]
): Rule {
  const assoc = fixity === "infix" ? "left" : "none";
  return { name, fixity, level, assoc, elements, parens: "if-needed", origin: "the parser itself" };
}

const BUILT_IN = [
  { ...PARENTHESES, origin: "the parser itself" },
  builtIn("application", "infix", APPLICATION_LEVEL),
  builtIn("annotation", "suffix", ANNOTATION_LEVEL, { kind: "token", text: ":" }, { kind: "term" }),
];

function mixedLevel(rule: Rule, other: Rule): Finding | undefined {
  // A binder groups as a prefix does.
  const sortOf = (one: Rule): string => roleOf(one).replace("binder", "prefix");
  if (rule.fixity === "closefix" || other.fixity === "closefix") return undefined;
  if (rule.level !== other.level || sortOf(rule) === sortOf(other)) return undefined;
  const [first, second] =
    followsOperand(rule) && other.fixity !== "suffix" ? [other, rule] : [rule, other];
  const example = exampleOf(second, exampleOf(first)).replaceAll("  ", " ");
  const what = rule.fixity === other.fixity ? "associativity" : "kinds of operator";
  const message = `level ${rule.level} has mixed ${what}, so the table does not say how to group`;
  return { kind: "mixed level", message, example };
}

function indistinct(rule: Rule, other: Rule): Finding | undefined {
  if (followsOperand(rule) !== followsOperand(other) || other.elements.length === 0)
    return undefined;
  // A list of one looks like a term.
  const [mine, theirs] = [rule, other].map((one) =>
    piecesOf(one).map((piece) => (piece.kind === "token" ? piece.text : " ")),
  );
  const [shorter, longer] = mine.length <= theirs.length ? [mine, theirs] : [theirs, mine];
  if (!shorter.every((piece, i) => piece === longer[i])) return undefined;
  if (shorter.length < longer.length) {
    const [short, long] = shorter === mine ? [rule, other] : [other, rule];
    const message = `\`${useOf(short)}\` is the start of \`${useOf(long)}\`, so where it ends is in doubt`;
    return { kind: "indistinct", message, example: exampleOf(long) };
  }
  if (rule.name === other.name || placeOf(rule) !== placeOf(other)) return undefined;
  const message = `two rules look the same, so the one for \`${rule.name}\` is never read`;
  return { kind: "indistinct", message, example: exampleOf(rule) };
}
