// What a theorem takes on trust, and which of that leaves it proved.
import type { Ground, Theorem } from "../kernel/index.ts";

/** A theorem of the package's own theories, which were proved when it was built. */
export const BUNDLED_MARK = "read from disk (bundled theories)";

/** A theorem of a term file that this very run has proved, in a context of its own. */
export const ANCESTOR_MARK = "proved in an ancestor";

export const HOL_AXIOMS: readonly string[] = [
  "BOOL_CASES_AX",
  "ETA_AX",
  "SELECT_AX",
  "INFINITY_AX",
];

/** A theory's name is an identifier, so this is never the bundled mark. */
export function exportedMark(theory: string): string {
  return `read from disk (${theory})`;
}

/** The mark of a statement that stays in use although its block has failed. */
export function unprovedMark(name: string): string {
  return `unproved ${name}`;
}

/**
 * All that stands between a theorem and being proved. HOL's four axioms are behind the bundled
 * mark, so an axiom that shows is a doubt unless it is among `accepted`.
 */
export function doubtsOf({ restsOn }: Theorem, accepted: readonly Ground[] = []): Ground[] {
  return restsOn.filter((ground) =>
    ground.kind === "axiom"
      ? !accepted.includes(ground)
      : ground.name !== BUNDLED_MARK && ground.name !== ANCESTOR_MARK,
  );
}

export function describeDoubts(doubts: readonly Ground[]): string {
  return [...new Set(doubts.map(describeDoubt))].join(", and on ");
}

function describeDoubt({ kind, name }: Ground): string {
  if (kind === "axiom") return `the axiom ${name}`;
  return name
    .replace(/^read from disk \((.*)\)$/, "theorems read from the exported theory $1")
    .replace(/^unproved (.*)/, "$1, which is not proved");
}
