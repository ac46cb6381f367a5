/** Sorting the operands of an associative and commutative operator by ordered rewriting. */
import { HolError, mkVar, type Theorem } from "../../kernel/index.ts";
import { lhs, mkBinop, rand, rator } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { REWR_CONV } from "../rewrite/index.ts";
import { RuleSet } from "../rewrite/rule-set.ts";
import { sourceOf } from "../rewrite/rule.ts";
import { LAND_CONV, SPEC_ALL, SYM, THENC } from "../rules/index.ts";
import { CONDITIONAL } from "./reading.ts";
import { fragment, type Fragment } from "./simpset.ts";

/** The two laws may come in either order, and associativity either way round. */
export function AC(first: Theorem, second: Theorem): Fragment {
  return fragment("AC", {
    rules: (context) =>
      new RuleSet(context, CONDITIONAL, sortingLaws(context, first, second).map(sourceOf)),
  });
}

/** ⊢ x ∘ y = y ∘ x,  ⊢ (x ∘ y) ∘ z = x ∘ (y ∘ z)  and  ⊢ x ∘ (y ∘ z) = y ∘ (x ∘ z) */
function sortingLaws(context: Context, ...laws: Theorem[]): Theorem[] {
  const [commute, associate] = laws
    .map((law) => SPEC_ALL(context, law))
    .sort((a, b) => a.concl.size - b.concl.size);
  const toRight = rand(lhs(associate.concl)).kind === "var" ? associate : SYM(associate);
  const operator = rator(rator(lhs(commute.concl)));
  const [x, y, z] = ["x", "y", "z"].map((name) => mkVar(name, lhs(commute.concl).type));
  const swap = THENC(
    REWR_CONV(context, SYM(toRight)),
    LAND_CONV(REWR_CONV(context, commute)),
    REWR_CONV(context, toRight),
  );
  const swapped = swap(mkBinop(operator, x, mkBinop(operator, y, z)));
  if (!swapped)
    throw new HolError(
      "AC",
      "not the associativity and commutativity of one operator",
      ...laws.map(({ concl }) => concl),
    );
  return [commute, toRight, swapped];
}
