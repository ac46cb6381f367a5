/** A record's accessors and updates, each defined by a case expression. */
import {
  INST,
  INST_TYPE,
  REFL,
  TRANS,
  defineConstant,
  intern,
  mkApp,
  mkVar,
  primed,
} from "../../../kernel/index.ts";
import type { Constant, Term, Theorem, Type, Var } from "../../../kernel/index.ts";
import { GENL, unfold } from "../../../proof/rules/index.ts";
import { applyInstance, lhs, listMkAbs, matchType, stripFunType } from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import type { DatatypeConstants } from "../constants.ts";
import { madeBy } from "../family.ts";
import { zip } from "../../steps.ts";
import type { CaseConstant } from "../theorems/case-constant.ts";

export interface Field {
  readonly name: string;
  readonly index: number;
  readonly select: Constant;
  readonly update: Constant;
  /** ⊢ ∀xs. (mk xs).field = x */
  readonly selectDefinition: Theorem;
  /** ⊢ ∀f xs. mk xs with field updated_by f = mk … (f x) … */
  readonly updateDefinition: Theorem;
}

export function defineFields(
  context: Context,
  cases: CaseConstant,
  fields: DatatypeConstants["fields"],
): Field[] {
  const [maker] = cases.member.constructors;
  const { named } = maker;
  const value = madeBy(maker, named);
  const record = context.genvar(value.type);

  // ⊢ t_CASE (mk xs) arm = arm xs,  at each type of result that is needed
  const general = INST(zip(maker.fields, named), cases.equations[0]);
  const instances = new Map<Type, Theorem>();
  const caseEquation = (type: Type): Theorem =>
    intern(instances, type, () =>
      INST_TYPE(matchType(lhs(general.concl).type, type) ?? [], general),
    );

  const define = (name: string, before: readonly Var[], right: Term): [Constant, Theorem] => {
    context.tick();
    const arm = listMkAbs(named, right);
    const body = applyInstance(cases.constant.constant, [record, arm]);
    const { constant, theorem } = defineConstant(
      context.theory,
      name,
      listMkAbs([...before, record], body),
    );
    context.enterConstant(constant);
    const chosen = INST([[mkVar(cases.arms[0].name, arm.type), arm]], caseEquation(right.type));
    const equation = TRANS(
      TRANS(unfold(theorem, [...before, value]), chosen),
      unfold(REFL(arm), named),
    );
    const definition = GENL(context, [...before, ...named], equation);
    return [
      constant,
      context.save(`${name.replaceAll(".", "_")}_def`, definition, { theoremClass: "Def" }),
    ];
  };

  return fields.map(({ name, ...constants }, index) => {
    const f = primed(mkVar("f", stripFunType(constants.update.type)[0][0]), named);
    const changed = applyInstance(
      maker.constant.constant,
      named.map((each, i) => (i === index ? mkApp(f, each) : each)),
    );
    const [select, selectDefinition] = define(constants.select.name, [], named[index]);
    const [update, updateDefinition] = define(constants.update.name, [f], changed);
    return { name, index, select, update, selectDefinition, updateDefinition };
  });
}
