/** Every value is made by a constructor. */
import {
  ASSUME,
  DISCH,
  MP,
  REFL,
  mkEq,
  mkImp,
  type Term,
  type Theorem,
  type Var,
} from "../../../kernel/index.ts";
import { EXISTSL, GEN, TRUTH } from "../../../proof/rules/index.ts";
import { disjuncts, listMkDisj, listMkExists, mkBool } from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import { byInduction } from "../../recursion/induction.ts";
import type { Construction } from "../construction/index.ts";
import { valueOf, type Member } from "../family.ts";
import { disjunctionRule, lookUp } from "../steps.ts";

/** `(∃xs. subject = C xs) ∨ …`, with these names for each constructor's arguments. */
export function casesFor(
  { signature }: Context,
  { constructors }: Member,
  subject: Var,
  names: readonly (readonly Var[])[],
): Term {
  const made = constructors.map((each, i) =>
    listMkExists(signature, names[i], mkEq(subject, valueOf(each, names[i]))),
  );
  return listMkDisj(signature, made);
}

/** ⊢ ∀subject. (∃xs. subject = C xs) ∨ … */
export function proveNchotomy(
  context: Context,
  { family, induction }: Construction,
  member: Member,
  subject: Var,
): Theorem {
  const { type, constructors } = member;
  const cases = casesFor(
    context,
    member,
    subject,
    constructors.map(({ named }) => named),
  );
  const alternatives = disjuncts(cases);
  const inject = disjunctionRule(context, cases);
  const claims = byInduction(context, induction, {
    type,
    claim: (value) =>
      value.type === type ? mkImp(mkEq(subject, value), cases) : mkBool(context.signature, true),
    step: (value) => {
      if (value.type !== type) return TRUTH(context);
      const [constructor, args] = family.analyse(value);
      const [index, made] = [constructors.indexOf(constructor), mkEq(subject, value)];
      return DISCH(made, inject(index, EXISTSL(context, alternatives[index], args, ASSUME(made))));
    },
  });
  return GEN(context, subject, MP(lookUp(claims, type)(subject), REFL(subject)));
}
