// `if`, `let`, `case` and rules of their shapes. Each ends in a term that may be another of them,
// and such a run is a ladder. It is walked by a loop, and laid out without a staircase.
import { builders } from "prettier/doc";
import { columnsOf } from "../../syntax/columns.ts";
import type { Case, Operator, Prefix, Term, Token } from "../../syntax/tree.ts";
import { firstToken } from "../../syntax/walk.ts";
import type { Doc, Writer } from "../writer.ts";
import { lastResultOf, printCase } from "./case.ts";
import { printStatements } from "./items.ts";
import { printPart } from "./mixfix.ts";
import { isKeywordForm } from "./shape.ts";
import { printTerm } from "./term.ts";

const { align, group, indent } = builders;

type Step = Prefix | Case;

/** A ladder that would be indented more often than this is not indented at all. */
const MOST_STAIRS = 2;

/** A `case` with more arms is a real choice, and not a guard on the way to its last arm. */
const MOST_ARMS_OF_GUARD = 2;

export function printLadder(w: Writer, first: Step): Doc {
  const steps = stepsFrom(first);
  const stairs = steps.filter((step, i) => i > 0 && !continues(steps[i - 1], step)).length;
  const isFlat = stairs > MOST_STAIRS;
  const docs: Doc[] = [];
  let i = 0;
  for (; i + 1 < steps.length && (isFlat || continues(steps[i], steps[i + 1])); i++) {
    docs.push(printLeadingTo(w, steps[i], steps[i + 1], columnOf(steps, i)));
  }
  return group([docs, printWhole(w, steps[i], columnOf(steps, i))]);
}

function stepsFrom(first: Step): Step[] {
  const steps = [first];
  for (let next = tailOf(first); next && isStep(next); next = tailOf(next)) steps.push(next);
  return steps;
}

export function isStep(term: Term): term is Step {
  return term.kind === "case" || (term.kind === "prefix" && isKeywordForm(term.operator));
}

function tailOf(step: Step): Term | undefined {
  if (step.kind === "prefix") return step.operand;
  return step.arms.length <= MOST_ARMS_OF_GUARD ? lastResultOf(step) : undefined;
}

/** `else if`, or one `let` after another. */
function continues(step: Step, next: Step): boolean {
  return step.kind === "prefix" && step.operator.rule.name === next.operator.rule.name;
}

function hasBranches({ parts }: Operator): boolean {
  return parts.length > 3;
}

/** How far into its line a step starts. The `if` of `else if` does not start at the margin. */
function columnOf(steps: readonly Step[], i: number): number {
  if (i === 0 || !continues(steps[i - 1], steps[i])) return 0;
  const { operator } = steps[i - 1];
  return hasBranches(operator) ? columnsOf(lastWordOf(operator).text) + 1 : 0;
}

/** The step with its last term indented below it. */
function printWhole(w: Writer, step: Step, column: number): Doc {
  if (step.kind === "case") return printCase(w, step, "whole");
  const { operator, operand } = step;
  const hang = (): Doc => indent([w.gap("line"), printTerm(w, operand)]);
  if (!hasBranches(operator)) return [printHead(w, operator), hang()];
  return [
    printBranches(w, operator, column),
    w.gap("line"),
    group([w.token(lastWordOf(operator)), hang()]),
  ];
}

/** The step up to its last term, which is `next` and is not indented. */
function printLeadingTo(w: Writer, step: Step, next: Step, column: number): Doc {
  if (step.kind === "case") return [printCase(w, step, "open"), w.paragraph("line")];
  const { operator } = step;
  if (!hasBranches(operator)) return [printHead(w, operator), w.paragraph("line")];
  const upToLastWord = [
    printBranches(w, operator, column),
    w.gap("line"),
    w.token(lastWordOf(operator)),
  ];
  if (continues(step, next)) return [upToLastWord, w.gap("space")];
  return [group(upToLastWord), w.paragraph("line")];
}

/** `if c then`, `let b in` or `case x of`. After several lines, the second word starts its own. */
export function printHead(w: Writer, { parts: [open, slot, close] }: Operator, column = 0): Doc {
  return group([
    printPart(w, open),
    align(column + columnsOf(firstToken(open).text) + 1, [
      w.gap("space"),
      slot.kind === "items" ? printStatements(w, slot) : printPart(w, slot),
    ]),
    w.gap("line"),
    printPart(w, close),
  ]);
}

/** `if c then a`, and any further word with its branch, short of the last word. */
function printBranches(w: Writer, operator: Operator, column: number): Doc {
  const { parts } = operator;
  const branch = (at: number): Doc => group(indent([w.gap("line"), printPart(w, parts[at])]));
  const docs = [printHead(w, operator, column), branch(3)];
  for (let at = 4; at < parts.length - 1; at += 2) {
    docs.push(w.gap("line"), printPart(w, parts[at]), branch(at + 1));
  }
  return docs;
}

function lastWordOf({ parts }: Operator): Token {
  return firstToken(parts[parts.length - 1]);
}
