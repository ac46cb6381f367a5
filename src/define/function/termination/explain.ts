/** What to tell the user about a search for termination. */
import { mkImp, mkVar, subst, type Term } from "../../../kernel/index.ts";
import { SourceError, type Diagnostic } from "../../../syntax/diagnostic.ts";
import { listMkApp } from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import { zip } from "../../datatype/steps.ts";
import { show } from "../coverage.ts";
import type { Call } from "../well-founded/recursion.ts";
import type { Member, Union } from "../well-founded/union.ts";
import type { Column, Comparisons } from "./comparisons.ts";
import type { Measure } from "./measures.ts";

/** Shows a call at which the most promising measure does not fall. */
export function notTerminating(
  context: Context,
  comparisons: Comparisons,
  measures: readonly (readonly Measure[])[],
  stuck: readonly Call[],
): SourceError {
  const width = Math.max(...measures.map(({ length }) => length));
  const attempts = Array.from({ length: width }, (_, i) => {
    const column = measures.map((own) => own[Math.min(i, own.length - 1)]);
    return { column, failures: stuck.filter((call) => !comparisons.falls(call, column)) };
  });
  const { column, failures } = attempts.reduce((best, next) =>
    next.failures.length < best.failures.length ? next : best,
  );
  const [call] = failures;
  const { caller, patterns, callee, args, condition } = call;
  const [from, to] = [listMkApp(caller.head, patterns), listMkApp(callee.head, args)];
  const decrease = comparisons.decrease(call, column);
  const left = show(context, condition ? mkImp(condition, decrease) : decrease);
  const hasMeasure = column[caller.index].kind !== "constant";
  return new SourceError(
    `could not prove that \`${caller.head.name}\` terminates`,
    call.clause.span,
    [
      { message: `\`${show(context, from)}\` calls \`${show(context, to)}\`` },
      {
        message: hasMeasure
          ? `the condition left is \`${left}\``
          : "none of its arguments has a size",
      },
      { message: "if some measure does go down, give it: Termination WF_REL_TAC ‘measure …’" },
    ],
  );
}

/** A warning if the order has a measure of a kind that HOL4 does not try. */
export function beyondHol4(
  context: Context,
  union: Union,
  columns: readonly Column[],
): Diagnostic[] {
  const reasonFor = (member: Member, column: Column): string | undefined => {
    const { kind, term } = column[member.index];
    if (kind === "difference") return `\`${show(context, inOwnWords(member, term))}\` goes down`;
    const isRanking = column.every((each) => each.kind === "constant") && term !== column[0].term;
    return isRanking
      ? "some calls go from one function to another and never back unchanged"
      : undefined;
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
function inOwnWords({ parameters, clauses }: Member, term: Term): Term {
  const names = parameters.map(({ type }, i) => {
    const own = clauses.map(({ patterns }) => patterns[i]).find(({ kind }) => kind === "var");
    return own ?? mkVar(`x${i + 1}`, type);
  });
  return subst(zip(parameters, names), term);
}
