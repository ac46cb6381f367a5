/** HOL4's principles of definition. Each enters its names and stores its theorem, or changes nothing. */
import { HolError, defineConstant, newAxiom, type Term, type Theorem } from "../../kernel/index.ts";
import { destEq, listMkAbs, shaped, stripApp, stripForall } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { unfold } from "./equality.ts";
import { GENL } from "./quantifiers.ts";
import { specifyConstants } from "./specification.ts";

/** HOL4's `new_axiom`. */
export function postulate(context: Context, name: string, statement: Term): Theorem {
  return context.save(name, newAxiom(name, statement), { theoremClass: "Axm" });
}

/** From `c x₁ … xₙ = t`, where c names the new constant:  ⊢ ∀x₁ … xₙ. c x₁ … xₙ = t */
export function newDefinition(
  context: Context,
  name: string,
  equation: Term,
  attributes?: readonly string[],
): Theorem {
  const origin = "new_definition";
  const [quantified, body] = stripForall(equation);
  const [left, right] = shaped(origin, "an equation", destEq, body);
  const [head, args] = stripApp(left);
  if (head.kind === "abs" || head.kind === "app")
    throw new HolError(origin, "the left side names nothing", left);
  const parameters = args.filter((arg) => arg.kind === "var");
  if (new Set(parameters).size < args.length) {
    throw new HolError(origin, "the arguments must be distinct variables", left);
  }
  const constantName = head.kind === "var" ? head.name : head.constant.name;
  const { constant, theorem } = defineConstant(
    context.theory,
    constantName,
    listMkAbs(parameters, right),
  );
  return context.atomically(() => {
    context.enterConstant(constant);
    const general = GENL(
      context,
      [...new Set([...quantified, ...parameters])],
      unfold(theorem, parameters),
    );
    return context.save(name, general, { theoremClass: "Def", attributes });
  });
}

/** ⊢ ∃x₁ … xₙ. p  ⟹  ⊢ p[c₁/x₁ … cₙ/xₙ],  for new constants with these names */
export function newSpecification(
  context: Context,
  name: string,
  constantNames: readonly string[],
  existence: Theorem,
  attributes?: readonly string[],
): Theorem {
  const repeated = constantNames.find((each, i) => constantNames.indexOf(each) < i);
  if (repeated !== undefined)
    throw new HolError("new_specification", `the name ${repeated} is given twice`);
  const { constants, theorem } = specifyConstants(context, constantNames, existence);
  return context.atomically(() => {
    for (const constant of constants) context.enterConstant(constant);
    return context.save(name, theorem, { theoremClass: "Def", attributes });
  });
}
