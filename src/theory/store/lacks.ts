// What a context knows by signature only, and so what may fail here although HOL4 accepts it.
import { grammarOrder } from "../../grammar/ancestry.ts";
import type { Constant, Term } from "../../kernel/index.ts";
import { findTerm, qualifiedName } from "../../terms/index.ts";
import type { Loader } from "./loader.ts";

/** Why a theorem that is not to be found, in `theory` or in any, may exist all the same. */
export function excuseForName(
  { context, shelf }: Loader,
  theory: string | undefined,
): string | undefined {
  const { standard } = shelf;
  const isSignatureOnly = (name: string): boolean =>
    context.theories.segment(name)?.isSignatureOnly ?? (standard.has(name) && !shelf.bundled(name));
  // What every file stands on is no excuse, or no misspelt name would ever be an error.
  const defaults = grammarOrder(["hol", "string"], (name) => standard.parents(name));
  const chosen = context.theories.all
    .map(({ name }) => name)
    .filter((name) => !defaults.includes(name));
  const lacking = (theory === undefined ? chosen : [theory]).findLast(isSignatureOnly);
  return lacking && `the theory ${lacking} is known by signature only`;
}

/** Why a proof of `statement` may fail for want of theorems. */
export function excuseForProof(loader: Loader, statement: Term): string | undefined {
  const lacking = findTerm(
    (term) => term.kind === "const" && isUndefined(loader, term.constant),
    statement,
  );
  if (lacking?.kind !== "const") return undefined;
  const { name, theory } = lacking.constant;
  return `${name}, of the theory ${theory}, is known by signature only`;
}

/** Whether a constant is known from a table alone, so that no theorem says what it is. */
function isUndefined({ context }: Loader, constant: Constant): boolean {
  const { theory } = constant;
  if (theory === "min" || theory === context.theory) return false;
  const name = qualifiedName(constant);
  const { isSignatureOnly = true, scopeChanges = [] } = context.theories.segment(theory) ?? {};
  return (
    isSignatureOnly ||
    !scopeChanges.some((change) => change.kind === "constant" && change.name === name)
  );
}
