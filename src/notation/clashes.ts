// Pairs of rules that get in each other's way.
import type { Grammar } from "../grammar/grammar.ts";
import { followsOperand, PARENTHESES } from "../grammar/keywords.ts";
import { ANNOTATION_LEVEL, APPLICATION_LEVEL, tokensOf, type Rule } from "../grammar/rule.ts";
import { piecesOf } from "../grammar/stage.ts";
import type { StandardTheories } from "../grammar/standard.ts";
import { splitClash } from "./splitting.ts";
import { declarationOf, exampleOf, placeOf, roleOf, useOf } from "./wording.ts";

export interface Clash {
  readonly kind: "mixed level" | "two roles" | "indistinct" | "splitting";
  readonly message: string;
  /** The newer declaration, which brought the clash. */
  readonly rule: Rule;
  readonly other: Rule;
  /** A short term that shows it. */
  readonly example: string;
}

type Finding = Pick<Clash, "kind" | "message" | "example">;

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
    const clashes = [mixedLevel, twoRoles, indistinct].flatMap((check) => {
      const found = (check === twoRoles ? [...older, rule] : older).flatMap((other) => {
        const finding = check(rule, other);
        // HOL Light's own sets take the comma from its pairs.
        const isSetComma = !isHol4 && check === twoRoles && rule.name === ",";
        return finding === undefined || isSetComma ? [] : { ...finding, rule, other };
      });
      return found.sort((a, b) => a.example.length - b.example.length).slice(0, 1);
    });
    const split = isSettled(rule) || !isHol4 ? undefined : splitClash(rule, grammar);
    return split === undefined ? clashes : [...clashes, split];
  });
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

/** The tokens that end one of the rule's terms. */
function closingTokens(rule: Rule): string[] {
  const pieces = piecesOf(rule);
  const closing = pieces.flatMap((piece, i) => {
    if (piece.kind === "list") return [piece.separator];
    return piece.kind === "token" && i > 0 && pieces[i - 1].kind !== "token" ? [piece.text] : [];
  });
  return rule.alternatives === undefined ? closing : [...closing, rule.alternatives];
}

function twoRoles(rule: Rule, other: Rule): Finding | undefined {
  const found = (token: string, roles: string, example: string): Finding => ({
    kind: "two roles",
    message: `\`${token}\` has two roles: ${roles}`,
    example,
  });
  const [tokens, others] = [tokensOf(rule), tokensOf(other)];
  if (
    other.name === PARENTHESES.name &&
    rule.fixity === "binder" &&
    [",", ".", "::"].includes(tokens[0])
  ) {
    return found(tokens[0], "it is a binder, and it stands among bound variables", exampleOf(rule));
  }
  const separator = rule.elements.find((element) => element.kind === "list")?.separator;
  if (rule === other && separator !== undefined && tokens.slice(1).includes(separator)) {
    return found(
      separator,
      "it separates the items of a list, and it ends a term",
      exampleOf(rule),
    );
  }
  if (tokens[0] === others[0] && areRivals(rule, other)) {
    const roles = `${placeOf(other)}, and ${placeOf(rule)}`;
    // An older prefix loses its use after a function. Two that follow an operand fight over it.
    const example = followsOperand(other)
      ? exampleOf(rule, exampleOf(other))
      : `f ${exampleOf(other)}`;
    return found(tokens[0], roles, example);
  }
  for (const [starter, encloser] of [
    [rule, other],
    [other, rule],
  ]) {
    const [token] = tokensOf(starter);
    if (!closingTokens(encloser).includes(token)) continue;
    const roles = `it begins \`${useOf(starter)}\`, and it ends a term inside \`${useOf(encloser)}\``;
    const inner = followsOperand(starter)
      ? exampleOf(starter, "x")
      : `f ${exampleOf(starter, "x")}`;
    return found(
      token,
      roles,
      useOf(encloser, followsOperand(encloser) ? ["p", inner, ..."qrst"] : [inner, ..."pqrst"]),
    );
  }
  const endsAlike = tokens.at(-1) === others.at(-1) && rule.fixity === other.fixity;
  if (endsAlike && ["infix", "prefix"].includes(rule.fixity) && placeOf(rule) !== placeOf(other)) {
    const roles = `it ends ${placeOf(other)}, and ${placeOf(rule)}`;
    return found(tokens[tokens.length - 1], roles, `${exampleOf(rule)} = z`);
  }
  return undefined;
}

/** For two rules with one first token. A prefix may join an older infix, as `-` does. */
function areRivals(rule: Rule, other: Rule): boolean {
  if (other.name === "annotation") return true;
  if (followsOperand(other) && !followsOperand(rule)) return rule.fixity === "binder";
  return placeOf(rule) !== placeOf(other);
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
