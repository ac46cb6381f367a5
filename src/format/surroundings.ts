// What stands around a term, and whether it would take a piece of the term for itself.
import type { Grammar } from "../grammar/grammar.ts";
import { Keywords } from "../grammar/keywords.ts";
import { ANNOTATION, APPLICATION, BINDER, winner, type Grip } from "../grammar/precedence.ts";
import { Sugar } from "../grammar/sugar.ts";
import type { Node, Operator, Term, Token } from "../syntax/tree.ts";
import { extendsType, typeToken } from "../syntax/type-tokens.ts";
import { firstToken } from "../syntax/walk.ts";

export interface Before {
  readonly grip?: Grip;
  /** Tokens that would be read as more of the operator before, and not as the start of a term. */
  readonly adjacent?: ReadonlySet<string>;
}

export interface After {
  readonly grip?: Grip;
  readonly next?: Token | Term;
}

export interface Enclosure {
  /** Tokens that would end the term, or go on with an operator before it. */
  readonly awaited: ReadonlySet<string>;
  /** The term is a binder's restriction, which a dot would end. */
  readonly atDot: boolean;
}

/** Only the term's own operator counts. Its operands are asked in turn, each in its own place. */
export function needsPair(
  term: Term,
  before: Before,
  after: After,
  within: Enclosure,
  grammar: Grammar,
): boolean {
  switch (term.kind) {
    case "application":
      return losesLeft(APPLICATION, before) || losesRight(APPLICATION, after);
    case "infix":
      return (
        losesLeft(gripOf(term.operators[0], grammar), before) ||
        runsOn(term.operators[term.operators.length - 1], after, grammar) ||
        term.operators.some((operator) => isCutShort(operator, within))
      );
    case "suffix":
      return losesLeft(gripOf(term.operator, grammar), before) || isCutShort(term.operator, within);
    case "prefix":
      return cannotStart(term, before, within, grammar) || runsOn(term.operator, after, grammar);
    case "case":
      return (
        cannotStart(term, before, within, grammar) ||
        runsOn(term.operator, after, grammar) ||
        leadsTo(term.arms.at(-1)?.bar, after, grammar)
      );
    case "closefix":
      return cannotStart(term, before, within, grammar);
    case "binder":
      return cannotStart(term, before, within, grammar) || losesRight(BINDER, after);
    case "annotated":
      return losesLeft(ANNOTATION, before) || swallows(after.next, grammar);
    default:
      return false;
  }
}

export function gripOf({ rule }: Operator, grammar: Grammar): Grip {
  return Keywords.of(grammar).habitsOf(rule).grip;
}

function losesLeft(grip: Grip, before: Before): boolean {
  return before.grip !== undefined && winner(before.grip, grip) !== "second";
}

function losesRight(grip: Grip, after: After): boolean {
  return after.grip !== undefined && winner(grip, after.grip) !== "first";
}

/** Whether the operator would take more than its last operand, as `case` takes a `|` after it. */
function runsOn({ rule, parts }: Operator, after: After, grammar: Grammar): boolean {
  const { grip, captures } = Keywords.of(grammar).habitsOf(rule);
  if (losesRight(grip, after) || leadsTo(firstToken(parts[parts.length - 1]), after, grammar))
    return true;
  return captures.size > 0 && after.next !== undefined && captures.has(firstToken(after.next).text);
}

/** Whether some rule has `token`, a term, and then the closing token that follows here. */
function leadsTo(token: Token | undefined, { grip, next }: After, grammar: Grammar): boolean {
  if (token === undefined || grip !== undefined || next?.kind !== "token") return false;
  return Keywords.of(grammar).get(token.text)?.leadsTo.has(next.text) ?? false;
}

/** Whether the enclosing rule would take the first token of this infix or suffix for its own. */
function isCutShort({ rule, parts }: Operator, { awaited, atDot }: Enclosure): boolean {
  return (atDot && rule.name === Sugar.select) || awaited.has(firstToken(parts[0]).text);
}

/** Whether the term's first token would be given another of its roles: `f -x` subtracts. */
function cannotStart(term: Term, before: Before, within: Enclosure, grammar: Grammar): boolean {
  if (before.grip !== APPLICATION && !before.adjacent?.size) return false;
  const { text } = firstToken(term);
  if (before.adjacent !== undefined) return before.adjacent.has(text);
  return within.awaited.has(text) || (Keywords.of(grammar).get(text)?.follows.length ?? 0) > 0;
}

/** Whether a type just before `next` would go on into it, as in `x:num + y`. */
export function swallows(next: Node | Token | undefined, grammar: Grammar): boolean {
  return (
    next !== undefined && extendsType(typeToken(firstToken(next).text, 0, 0, grammar), grammar)
  );
}
