/** The commands of an article that define constants and types. */
import { ABS, INST, defineConstant } from "../../kernel/index.ts";
import { defineType, freeVariables, mkConst } from "../../kernel/index.ts";
import type { Var } from "../../kernel/index.ts";
import { destEq, rhs } from "../../terms/index.ts";
import { PROVE_HYP, SYM } from "../rules/index.ts";
import { THEORY, type Machine } from "./machine.ts";
import { itemsOf, pairOf, refuse, typeVariable, type Cell } from "./stack.ts";

/** ⊢ c = t */
export function defineConst(machine: Machine): void {
  const { stack } = machine;
  const term = stack.pop("term");
  const { constant, theorem } = defineConstant(THEORY, stack.pop("name"), term);
  machine.enter([constant]);
  stack.push("constant", constant);
  stack.push("theorem", theorem);
}

/** v₁ = t₁, …, vₙ = tₙ ⊢ p  ⟹  ⊢ p[c₁/v₁ … cₙ/vₙ] */
export function defineConstList(machine: Machine): void {
  const { stack } = machine;
  const theorem = stack.pop("theorem");
  const witnesses = new Map(
    theorem.hyps.map((hyp) => destEq(hyp) ?? refuse("a hypothesis is no equation")),
  );
  const definitions = itemsOf(stack.pop("list")).map((item) => {
    const [name, variable] = pairOf("name", "variable", item);
    const witness = witnesses.get(variable) ?? refuse(`no hypothesis gives ${variable.name}`);
    return { variable, ...defineConstant(THEORY, name, witness) };
  });
  let result = INST(
    definitions.map(({ variable, constant }) => [variable, mkConst(constant)]),
    theorem,
  );
  let constants: Cell | undefined;
  for (const { constant, theorem: definition } of definitions.toReversed()) {
    machine.enter([constant]);
    result = PROVE_HYP(definition, result);
    constants = { head: { sort: "constant", value: constant }, tail: constants };
  }
  if (result.hyps.length > 0) refuse("a hypothesis is left that defines none of the constants");
  if (freeVariables([result.concl]).size > 0) refuse("the conclusion has another free variable");
  stack.push("list", constants);
  stack.push("theorem", result);
}

/** ⊢ P t  ⟹  ⊢ (λa. abs (rep a)) = λa. a  and  ⊢ (λr. rep (abs r) = r) = λr. P r */
export function defineTypeOp(machine: Machine): void {
  const { stack } = machine;
  const inhabited = stack.pop("theorem");
  const parameters = stack.popAll("name").map(typeVariable);
  const names = { rep: stack.pop("name"), abs: stack.pop("name"), type: stack.pop("name") };
  const { operator, abs, rep, absRep, repAbs } = defineType(THEORY, names, parameters, inhabited);
  machine.enter([abs, rep], operator);
  stack.push("type operator", () => operator);
  stack.push("constant", abs);
  stack.push("constant", rep);
  // Version 5 states both as the kernel does, with no λ.
  const [a, r] = [rhs(absRep.concl), rhs(rhs(repAbs.concl))] as Var[];
  stack.push("theorem", machine.version === 5 ? absRep : ABS(a, absRep));
  stack.push("theorem", machine.version === 5 ? repAbs : ABS(r, SYM(repAbs)));
}
