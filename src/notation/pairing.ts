// Flat runs as nested pairs, grouped the way their operators associate.
import type { Associativity } from "../grammar/rule.ts";
import type { Infix, Term, TypeChain, TypeTree } from "../syntax/tree.ts";

function nested<T>(
  operands: readonly T[],
  assoc: Associativity,
  pair: (both: T[], i: number) => T,
): T {
  return assoc === "left"
    ? operands.reduce((left, right, i) => pair([left, right], i - 1))
    : operands.reduceRight((right, left, i) => pair([left, right], i));
}

export function paired(run: Infix): Term {
  const { operators } = run;
  return nested(run.operands, operators[0].rule.assoc, (operands, i) => ({
    ...run,
    operands,
    operators: [operators[i]],
  }));
}

export function pairedTypes(run: TypeChain): TypeTree {
  const { operators } = run;
  return nested(run.operands, operators[0].infix.assoc, (operands, i) => ({
    ...run,
    operands,
    operators: [operators[i]],
  }));
}
