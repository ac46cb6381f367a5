/** Functions by pattern matching and well-founded recursion. */
import {
  ASSUME,
  EQ_MP,
  INST,
  defineConstant,
  freeVariables,
  subst,
} from "../../../kernel/index.ts";
import type { Constant, Term, Theorem, Var } from "../../../kernel/index.ts";
import {
  CONJUNCTS,
  GENL,
  LIST_CONJ,
  PROVE_HYPS,
  SELECT_RULE,
  SYM,
  unfold,
} from "../../../proof/rules/index.ts";
import { lhs, listMkAbs, rand, rhs } from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import { compareAsHol4 } from "../../hol4-order.ts";
import { inductionOf } from "./induction.ts";
import type { Recursion } from "./recursion.ts";

export interface Functions {
  /** They are in no signature yet. */
  readonly constants: readonly Constant[];
  /** One for each case that has a clause, with its variables free. */
  readonly equations: readonly Theorem[];
  readonly induction: () => Theorem;
}

/** From  ⊢ ∃R. WF R ∧ obligations,  in which the functions are spelt out. */
export function defineByRecursion(
  context: Context,
  recursion: Recursion,
  termination: Theorem,
): Functions {
  const { union, schematics, relation } = recursion;
  const chosen = SELECT_RULE(context, termination);
  const [wellFounded, ...conditions] = CONJUNCTS(context, chosen);
  const witness = rand(wellFounded.concl);

  const defined = recursion.definitions.map(({ concl }, i) => {
    const value = listMkAbs(schematics, subst([[relation, witness]], rhs(concl)));
    const { constant, theorem } = defineConstant(context.theory, union.heads[i].name, value);
    return { constant, definition: unfold(theorem, schematics) };
  });
  const meanings = defined.map(({ definition }, i): [Var, Term] => [
    union.heads[i],
    lhs(definition.concl),
  ]);

  const obligations = recursion.cases
    .flatMap(({ calls }) => calls)
    .map((call) => recursion.withoutFunctions(recursion.obligation(call)))
    .map((spelt) => EQ_MP(SYM(spelt), ASSUME(rhs(spelt.concl))));
  const facts = [wellFounded, ...conditions, ...defined.map(({ definition }) => definition)];
  const discharged = (theorem: Theorem): Theorem =>
    PROVE_HYPS(facts, INST([[relation, witness], ...meanings], PROVE_HYPS(obligations, theorem)));

  const equations = LIST_CONJ(
    context,
    recursion.cases.flatMap(({ equation }) => equation ?? []),
  );
  return {
    constants: defined.map(({ constant }) => constant),
    equations: CONJUNCTS(context, discharged(equations)),
    induction: () => generalized(context, discharged(inductionOf(context, recursion))),
  };
}

/** Quantifies the free variables that no hypothesis has, by their names from last to first. */
export function generalized(context: Context, theorem: Theorem): Theorem {
  const fixed = freeVariables(theorem.hyps);
  const free = [...freeVariables([theorem.concl])].filter((variable) => !fixed.has(variable));
  return GENL(context, free.sort(compareAsHol4).reverse(), theorem);
}
