// `Inductive` and `CoInductive` blocks.
import type { Token } from "../../../syntax/tree.ts";
import { declareRelations } from "../../bindings/relations.ts";
import { hasAttribute, type BlockOf, type Label } from "../../block.ts";
import { attributesAt } from "../../split/label.ts";
import { attributesOf, type Step } from "../step.ts";

export function runRelations(block: BlockOf<"inductive" | "coinductive">, step: Step): void {
  const extreme = block.kind === "inductive" ? "least" : "greatest";
  const choices = { extreme, stem: block.name, local: hasAttribute(block, "local") } as const;
  const { labelled } = declareRelations(step.interpreter, step.quote(block.body), choices);
  for (const [token, rule] of labelled) {
    const label = labelOf(token, block.name);
    if (label === undefined) continue;
    step.checkIsNew(label);
    step.context.save(label.name, rule, { attributes: attributesOf(label) });
  }
}

/** `[name[simp]:]` names a theorem, and `[~name:]` names `stem_name`. `[∧]` only separates rules. */
function labelOf(token: Token, stem: string): Label | undefined {
  const match = /^\[\s*(~?)([\w']+)/.exec(token.text);
  if (!match) return undefined;
  const [{ length }, tilde, name] = match;
  const { attributes } = attributesAt(token.text, length);
  return { name: tilde ? `${stem}_${name}` : name, nameSpan: token, attributes };
}
