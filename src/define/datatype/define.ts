/** HOL4's `Datatype`: defines the types, proves their theorems and makes them known. */
import { HolError, mkVar, type TypeOperator } from "../../kernel/index.ts";
import type { Diagnostic } from "../../syntax/diagnostic.ts";
import type { Context } from "../../theory/context.ts";
import { constantsOf } from "./constants.ts";
import { constructEnumeration } from "./construction/enumeration.ts";
import { constructFamily, type Construction } from "./construction/index.ts";
import { Entry } from "./entry.ts";
import { initialOf } from "./names.ts";
import { defineFields } from "./record/definitions.ts";
import { Fields } from "./record/fields.ts";
import { proveRecordTheorems } from "./record/index.ts";
import { isEnumeration, retyped, type DatatypeSpecification } from "./specification.ts";
import { defineCaseConstants, type CaseConstant } from "./theorems/case-constant.ts";
import { Tests } from "./theorems/freeness.ts";
import { proveNchotomies } from "./theorems/nchotomy.ts";
import { defineEnumerationSize, defineSizes } from "./theorems/size.ts";
import { obstacleTo } from "./unproved.ts";

/** As in HOL4, a longer enumeration has no `_distinct`: its constructors' numbers tell them apart. */
const LONGEST_DISTINCT_ENUMERATION = 15;

type Group = readonly DatatypeSpecification[];
type Warn = (warning: Diagnostic) => void;

/** Defines all the types that `readDatatypes` gave, or throws and changes nothing. */
export function defineDatatypes(context: Context, groups: readonly Group[], warn?: Warn): void {
  const obstacle = obstacleTo(context, groups);
  if (obstacle) throw new HolError("Datatype", obstacle);
  const operators = new Map<TypeOperator, TypeOperator>();
  const actual = (group: Group): Group => group.map((each) => retyped(each, operators));
  context.atomically(() => {
    forgetRobbedTypes(context, groups.flat(), warn);
    for (const group of groups) {
      const construction = isEnumeration(group[0])
        ? constructEnumeration(context, group[0])
        : constructFamily(context, actual(group));
      group.forEach(({ operator }, i) => {
        const { type } = construction.family.members[i];
        if (type.kind === "application") operators.set(operator, type.operator);
      });
      describeFamily(context, actual(group), construction);
    }
  });
}

/** A new constructor replaces a constant of its name, and the theorems about that constant go. */
function forgetRobbedTypes(context: Context, specifications: Group, warn?: Warn): void {
  const declared = new Set(specifications.map(({ operator }) => operator.name));
  for (const { name, span } of specifications.flatMap(({ constructors }) => constructors)) {
    const older = context.signature.constant(context.theory, name);
    const owner = older && context.typeBase.madeBy(older)?.operator;
    if (!owner || declared.has(owner.name)) continue;
    const message = `\`${name}\` was a constructor of \`${owner.name}\`, which loses its theorems`;
    warn?.({ severity: "warning", message, ...span });
    context.typeBase.forget(owner);
  }
}

function describeFamily(context: Context, group: Group, construction: Construction): void {
  const subjects = group.map((each) =>
    mkVar(isEnumeration(each) ? "a" : initialOf(each.type).repeat(2), each.type),
  );
  const nchotomies = proveNchotomies(context, construction, subjects);
  const cases = defineCaseConstants(
    context,
    construction,
    group.map((each) => constantsOf(each, context.signature).caseConstant),
  );
  const sizeDef = isEnumeration(group[0])
    ? defineEnumerationSize(context, group[0])
    : defineSizes(context, group, construction);
  group.forEach((specification, i) => {
    const entry = new Entry(context, specification.operator);
    entry.refer("sizeDef", sizeDef);
    entry.save("axiom", construction.axiom);
    entry.save("induction", construction.induction);
    entry.save("nchotomy", nchotomies[i]);
    describeType(context, specification, cases[i], entry);
  });
}

function describeType(
  context: Context,
  specification: DatatypeSpecification,
  cases: CaseConstant,
  entry: Entry,
): void {
  const { name } = specification.operator;
  const { constructors } = cases.member;
  const nchotomy = entry.theorem("nchotomy");
  entry.save("caseDef", cases.definition(), "Def");
  entry.save("caseCong", cases.congruence(nchotomy));
  entry.save("caseEq", cases.equality(nchotomy));

  if (isEnumeration(specification) && constructors.length > LONGEST_DISTINCT_ENUMERATION) {
    entry.refer("numbering", `${name}_EQ_${name}`);
    entry.refer("numbers", `${name}2num_thm`);
  } else {
    const tests = new Tests(context, cases);
    if (constructors.length > 1) entry.save("distinct", tests.distinct());
    if (!isEnumeration(specification)) entry.save("oneOne", tests.oneOne());
  }

  const fields = defineFields(context, cases, constantsOf(specification, context.signature).fields);
  if (fields.length > 0) {
    const record = new Fields(context, constructors[0], fields, nchotomy);
    proveRecordTheorems(context, name, record, { nchotomy, oneOne: entry.theorem("oneOne") });
    entry.refer("accessors", `${name}_accessors`);
    entry.refer("updates", `${name}_fn_updates`);
  }
  entry.register(
    constructors.map(({ constant }) => constant.constant),
    cases.constant.constant,
    fields,
  );
}
