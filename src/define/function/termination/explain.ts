/** What to tell the user about a search for termination. */
import { mkImp, mkVar, type Term } from "../../../kernel/index.ts";
import { SourceError, type Diagnostic } from "../../../syntax/diagnostic.ts";
import { listMkApp, replaceTerms } from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import { callGroups } from "../../clause.ts";
import type { Member, Union } from "../union.ts";
import { show } from "../warnings.ts";
import type { Call } from "../well-founded/recursion.ts";
import type { Column, Comparisons } from "./comparisons.ts";
import { namesIn } from "./measures.ts";

/** Shows a call at which the measures of `column` do not fall. */
export function notTerminating(
  context: Context,
  comparisons: Comparisons,
  call: Call,
  column: Column,
): SourceError {
  const { caller, patterns, callee, args, condition } = call;
  const [from, to] = [listMkApp(caller.head, patterns), listMkApp(callee.head, args)];
  const decrease = comparisons.decrease(call, column);
  const left = show(context, condition ? mkImp(condition, decrease) : decrease);
  const hasMeasure = column[caller.index].kind !== "constant";
  const notes = [
    `\`${show(context, from)}\` calls \`${show(context, to)}\``,
    hasMeasure ? `the condition left is \`${left}\`` : "none of its arguments has a size",
    "if some measure does go down, give it: Termination WF_REL_TAC ‘measure …’",
  ];
  return new SourceError(
    `could not prove that \`${caller.head.name}\` terminates`,
    call.clause.span,
    notes.map((message) => ({ message })),
  );
}

/** A warning if the order has a measure of a kind that HOL4 does not try. */
export function beyondHol4(
  context: Context,
  union: Union,
  columns: readonly Column[],
): Diagnostic[] {
  // Functions that HOL4 would have defined apart need no ranks there.
  const isMutual = callGroups(union.members.flatMap(({ clauses }) => clauses)).length === 1;
  const reasonFor = (member: Member, column: Column): string | undefined => {
    const { kind, term } = column[member.index];
    if (kind === "difference")
      return `\`${show(context, inOwnWords(context, member, term))}\` goes down`;
    const isRanking = column.every((each) => each.kind === "constant") && term !== column[0].term;
    if (isRanking && isMutual) return "the calls that leave every size as it is form no cycle";
    return undefined;
  };
  for (const member of union.members) {
    const reason = columns.map((column) => reasonFor(member, column)).find(Boolean);
    if (reason === undefined) continue;
    const message = `HOL4 would need a Termination proof for \`${member.head.name}\``;
    const notes = [{ message: `it terminates because ${reason}` }];
    return [{ severity: "warning", message, notes, ...member.clauses[0].span }];
  }
  return [];
}

export function leftAssumed({ caller, clause }: Call): Diagnostic {
  const message = `the theorems about \`${caller.head.name}\` have its termination as their hypotheses`;
  return { severity: "warning", message, ...clause.span };
}

/** A measure, with the names that the clauses give to the arguments. */
function inOwnWords(context: Context, { parameters, clauses }: Member, term: Term): Term {
  const names = parameters.flatMap((parameter, i) => {
    const own = clauses.flatMap(({ patterns }) => namesIn(context, patterns[i], parameter));
    return [...own, [mkVar(`x${i + 1}`, parameter.type), parameter]];
  });
  return replaceTerms(
    names.map(([name, part]) => [part, name] as const),
    term,
  );
}
