/** HOL4's `Datatype`: defines the types, proves their theorems and makes them known. */
import type { TypeOptions } from "../../elaborate/elaborate.ts";
import { declareDatatype } from "../../elaborate/scope/declare.ts";
import { mkVar, type Theorem, type TypeOperator } from "../../kernel/index.ts";
import type { Datatypes } from "../../syntax/tree.ts";
import type { Context } from "../../theory/context.ts";
import type { TheoremClass, TheoremName } from "../../theory/segment.ts";
import type { Fact } from "../../theory/type-base.ts";
import { constantsOf } from "./constants.ts";
import { constructEnumeration } from "./construction/enumeration.ts";
import { constructFamily, type Construction } from "./construction/index.ts";
import type { Member } from "./family.ts";
import { initialOf } from "./names.ts";
import { defineFields } from "./record/index.ts";
import { readDatatypes, retyped, type DatatypeSpecification } from "./specification.ts";
import { CaseConstant } from "./theorems/case-constant.ts";
import { Tests } from "./theorems/freeness.ts";
import { proveNchotomy } from "./theorems/nchotomy.ts";
import { defineEnumerationSize, defineSizes } from "./theorems/size.ts";

/** As in HOL4, a longer enumeration has no `_distinct`: its constructors' numbers tell them apart. */
const LONGEST_DISTINCT_ENUMERATION = 15;

/** Defines all the types of a declaration, or throws and changes nothing. */
export function defineDatatypes(context: Context, tree: Datatypes, options?: TypeOptions): void {
  const groups = readDatatypes(tree, context.environment, context.theory, options);
  const operators = new Map<TypeOperator, TypeOperator>();
  context.atomically(() => {
    for (const group of groups) {
      const actual = (): DatatypeSpecification[] => group.map((each) => retyped(each, operators));
      const construction = isEnumeration(group[0])
        ? constructEnumeration(context, group[0])
        : constructFamily(context, actual());
      const { members } = construction.family;
      group.forEach(({ operator }, i) => {
        const { type } = members[i];
        if (type.kind === "application") operators.set(operator, type.operator);
      });
      describeFamily(context, actual(), construction);
    }
  });
}

function isEnumeration({ constructors }: DatatypeSpecification): boolean {
  return constructors.every(({ args }) => args.length === 0);
}

function describeFamily(
  context: Context,
  group: readonly DatatypeSpecification[],
  construction: Construction,
): void {
  const sizeDef = isEnumeration(group[0])
    ? defineEnumerationSize(context, group[0])
    : defineSizes(context, group, construction);
  group.forEach((specification, i) =>
    describeType(context, specification, construction.family.members[i], construction, sizeDef),
  );
}

function describeType(
  context: Context,
  specification: DatatypeSpecification,
  member: Member,
  construction: Construction,
  sizeDef: string,
): void {
  const { theory } = context;
  const { operator, type } = specification;
  const { axiom, induction } = construction;
  const { constructors } = member;
  const constants = constantsOf(specification, context.signature);
  const facts: Partial<Record<Fact, TheoremName>> = { sizeDef: { theory, name: sizeDef } };
  const refer = (fact: Fact, suffix: string): string =>
    (facts[fact] = { theory, name: `${operator.name}_${suffix}` }).name;
  const save = (
    fact: Fact,
    suffix: string,
    theorem: Theorem,
    theoremClass?: TheoremClass,
  ): Theorem => context.save(refer(fact, suffix), theorem, { theoremClass });

  save("axiom", "Axiom", axiom);
  save("induction", "induction", induction);
  const subject = mkVar(isEnumeration(specification) ? "a" : initialOf(type).repeat(2), type);
  const nchotomy = save(
    "nchotomy",
    "nchotomy",
    proveNchotomy(context, construction, member, subject),
  );
  const cases = new CaseConstant(context, member, constants.caseConstant, axiom);
  save("caseDef", "case_def", cases.definition(), "Def");
  save("caseCong", "case_cong", cases.congruence(nchotomy));
  save("caseEq", "case_eq", cases.equality(nchotomy));

  const isLongEnumeration =
    isEnumeration(specification) && constructors.length > LONGEST_DISTINCT_ENUMERATION;
  const tests = isLongEnumeration ? undefined : new Tests(context, member, cases);
  if (tests && constructors.length > 1) save("distinct", "distinct", tests.distinct());
  const oneOne = tests && !isEnumeration(specification) && save("oneOne", "11", tests.oneOne());

  const isRecord = constants.fields.length > 0;
  const fields =
    oneOne && isRecord
      ? defineFields(context, operator.name, constructors[0], constants.fields, {
          axiom,
          nchotomy,
          oneOne,
        })
      : [];
  if (isRecord) {
    refer("accessors", "accessors");
    refer("updates", "fn_updates");
  }

  const datatype = {
    operator,
    constructors: constructors.map(({ constant }) => constant.constant),
    caseConstant: cases.constant.constant,
    fields,
  };
  context.notation.change({ scope: declareDatatype(datatype) });
  const named = ({ name }: { name: string }): TheoremName => ({ theory, name });
  context.typeBase.register({
    type: named(operator),
    constructors: datatype.constructors.map(named),
    caseConstant: named(datatype.caseConstant),
    size: constants.size && named(constants.size),
    fields: fields.map(({ name, select, update }) => ({
      name,
      select: named(select),
      update: named(update),
    })),
    facts,
  });
}
