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
import { madeBy, type Member } from "../family.ts";
import { disjunctionRule, lookUp } from "../../steps.ts";

/** `(∃xs. subject = C xs) ∨ …`, with these names for each constructor's arguments. */
export function casesFor(
  { signature }: Context,
  { constructors }: Member,
  subject: Var,
  names: readonly (readonly Var[])[],
): Term {
  const made = constructors.map((each, i) =>
    listMkExists(signature, names[i], mkEq(subject, madeBy(each, names[i]))),
  );
  return listMkDisj(signature, made);
}

/** ⊢ ∀subject. (∃xs. subject = C xs) ∨ …,  for each of the family's first members */
export function proveNchotomies(
  context: Context,
  { family, induction }: Construction,
  subjects: readonly Var[],
): Theorem[] {
  const goals = new Map(
    subjects.map((subject, i) => {
      const member = family.members[i];
      const names = member.constructors.map(({ named }) => named);
      const cases = casesFor(context, member, subject, names);
      const inject = disjunctionRule(context, cases);
      return [member.type, { member, subject, cases, alternatives: disjuncts(cases), inject }];
    }),
  );
  const claims = byInduction(context, induction, {
    type: subjects[0].type,
    claim: (value) => {
      const goal = goals.get(value.type);
      return goal ? mkImp(mkEq(goal.subject, value), goal.cases) : mkBool(context.signature, true);
    },
    step: (value) => {
      const goal = goals.get(value.type);
      if (!goal) return TRUTH(context);
      const [constructor, args] = family.analyse(value);
      const index = goal.member.constructors.indexOf(constructor);
      const made = mkEq(goal.subject, value);
      const some = EXISTSL(context, goal.alternatives[index], args, ASSUME(made));
      return DISCH(made, goal.inject(index, some));
    },
  });
  return subjects.map((subject) =>
    GEN(context, subject, MP(lookUp(claims, subject.type)(subject), REFL(subject))),
  );
}
