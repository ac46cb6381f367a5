/** A family's recursion theorem. */
import { BETA, INST, REFL, TRANS, mkAbs, mkApp, mkEq, mkVar } from "../../../kernel/index.ts";
import type { Term, Theorem } from "../../../kernel/index.ts";
import { EXISTSL, GENL, LIST_CONJ, SYM } from "../../../proof/rules/index.ts";
import { listMkApp, listMkConj, listMkExists, listMkForall } from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import { byInduction } from "../../recursion/induction.ts";
import { congruence, lookUp, typesOf, zip } from "../../steps.ts";
import { madeBy } from "../family.ts";
import { numbered } from "../names.ts";
import { Fold, component } from "./fold.ts";
import type { Representation } from "./representation.ts";

/**
 * ⊢ ∀f₀ …. ∃fn₀ …. (∀data xs. fn (C data xs) = f data xs (fn xs)) ∧ …
 *
 * Folding the tree of x gives a pair: a copy of x, and `fn x`. By induction the copy is x itself.
 */
export function proveRecursion(
  context: Context,
  representation: Representation,
  induction: Theorem,
): Theorem {
  const { signature } = context;
  const { family } = representation;
  const fold = new Fold(context, representation);
  const equations = new Map(family.constructors.map((each) => [each, fold.equation(each)]));
  const copies = byInduction(context, induction, {
    type: family.members[0].type,
    claim: (value) => mkEq(fold.part("FST", value), value),
    step: (value, hypotheses) => {
      const [constructor, args] = family.analyse(value);
      const equation = INST(zip(constructor.fields, args), lookUp(equations, constructor));
      const parts = args.map((arg) => hypotheses.get(arg) ?? REFL(arg));
      return TRANS(component(context, "FST", equation), congruence(constructor.constant, parts));
    },
  });

  const witnesses = family.members.map(({ type }) => {
    const value = mkVar("x", type);
    return mkAbs(value, fold.part("SND", value));
  });
  const functions = numbered("fn", typesOf(witnesses));
  const call = (heads: readonly Term[], value: Term): Term =>
    mkApp(heads[family.indexOf(value.type)], value);

  const statements = family.constructors.map((constructor, i) => {
    const [data, children] = family.split(constructor.fields);
    const results = children.map((child) => call(functions, child));
    const right = listMkApp(fold.handlers[i], [...data, ...children, ...results]);
    const equation = mkEq(call(functions, madeBy(constructor)), right);
    return listMkForall(signature, constructor.fields, equation);
  });
  const proofs = family.constructors.map((constructor, i) => {
    const [data, children] = family.split(constructor.fields);
    const inputs = congruence(listMkApp(fold.handlers[i], data), [
      ...children.map((child) => lookUp(copies, child.type)(child)),
      ...children.map((child) => SYM(BETA(call(witnesses, child)))),
    ]);
    const result = TRANS(component(context, "SND", lookUp(equations, constructor)), inputs);
    const equation = TRANS(BETA(call(witnesses, madeBy(constructor))), result);
    return GENL(context, constructor.fields, equation);
  });
  const claim = listMkExists(signature, functions, listMkConj(signature, statements));
  const existence = EXISTSL(context, claim, witnesses, LIST_CONJ(context, proofs));
  return GENL(context, fold.handlers, existence);
}
