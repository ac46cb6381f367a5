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
import { disjunctionRule, lookUp } from "../../steps.ts";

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

/** ⊢ ∀subject. (∃xs. subject = C xs) ∨ …,  for each of the family's first members */
export function proveNchotomies(
  context: Context,
  { family, induction }: Construction,
  subjects: readonly Var[],
): Theorem[] {
  const goals = new Map(
    subjects.map((subject, i) => {
      const member = family.members[i];
      const cases = casesFor(
        context,
        member,
        subject,
        member.constructors.map(({ named }) => named),
      );
      return [
        member.type,
        {
          member,
          subject,
          cases,
          alternatives: disjuncts(cases),
          inject: disjunctionRule(context, cases),
        },
      ];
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
      const [index, made] = [
        goal.member.constructors.indexOf(constructor),
        mkEq(goal.subject, value),
      ];
      return DISCH(
        made,
        goal.inject(index, EXISTSL(context, goal.alternatives[index], args, ASSUME(made))),
      );
    },
  });
  return subjects.map((subject) =>
    GEN(context, subject, MP(lookUp(claims, subject.type)(subject), REFL(subject))),
  );
}
