import { HolError, isTheorem, subtypes, walk } from "../kernel/index.ts";
import type { Constant, Term, Theorem, TypeOperator } from "../kernel/index.ts";
import type { Signature } from "../terms/index.ts";

/**
 * A constant or type operator of `theorem`, or of an axiom that it rests on, that its name does
 * not stand for in `signature`. A theorem without one is up to date.
 */
export function findStale(
  signature: Signature,
  theorem: Theorem,
): Constant | TypeOperator | undefined {
  if (!isTheorem(theorem)) throw new HolError("uptodate_thm", "not a theorem");
  const axioms = theorem.restsOn.flatMap((ground) =>
    ground.kind === "axiom" ? ground.statement : [],
  );
  const leaves = leavesOf([theorem.concl, ...theorem.hyps, ...axioms]);
  const constants = leaves.flatMap((leaf) => (leaf.kind === "const" ? leaf.constant : []));
  const operators = [...subtypes(leaves.map(({ type }) => type))].flatMap((type) =>
    type.kind === "application" ? type.operator : [],
  );
  return (
    constants.find((constant) => signature.constant(constant.theory, constant.name) !== constant) ??
    operators.find(
      (operator) => signature.typeOperator(operator.theory, operator.name) !== operator,
    )
  );
}

function leavesOf(terms: readonly Term[]): Term[] {
  const leaves = new Set<Term>();
  for (const root of terms) {
    walk(root, (term) => {
      if (term.size === 1) leaves.add(term);
      return true;
    });
  }
  return [...leaves];
}
