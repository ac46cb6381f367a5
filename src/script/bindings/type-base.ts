// The facts about datatypes.
import { HolError, type Constant, type Term, type Type } from "../../kernel/index.ts";
import { conjuncts, lhs, stripApp, stripForall } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import type { TheoremName } from "../../theory/segment.ts";
import type { DatatypeFacts, Fact } from "../../theory/type-base.ts";
import { withContext, type Binding, type Table } from "../interpreter/binding.ts";
import { bool, holType, list, string, term, theorem, tuple, unit } from "../interpreter/kinds.ts";

/** By the names that HOL4 gives them. */
const FACTS: Readonly<Record<string, Fact>> = {
  axiom: "axiom",
  induction: "induction",
  nchotomy: "nchotomy",
  case_def: "caseDef",
  case_cong: "caseCong",
  case_eq: "caseEq",
  one_one: "oneOne",
  distinct: "distinct",
  size_def: "sizeDef",
};

function factsOf(context: Context, type: Type): DatatypeFacts {
  const facts = context.typeBase.of(type);
  if (!facts) throw new HolError("TypeBase", "not a datatype", type);
  return facts;
}

function constantOf(given: Term): TheoremName {
  if (given.kind !== "const") throw new HolError("TypeBase.register", "not a constant", given);
  return namesOf(given.constant);
}

function namesOf({ theory, name }: Pick<Constant, "theory" | "name">): TheoremName {
  return { theory, name };
}

function register(
  context: Context,
  type: Type,
  constructors: Term[],
  named: [string, string][],
): void {
  const origin = "TypeBase.register";
  if (type.kind === "variable") throw new HolError(origin, "not a datatype", type);
  const facts = { ...context.typeBase.of(type)?.record.facts };
  for (const [fact, name] of named) {
    const stored = context.theories.findNewest(name);
    if (!stored) throw new HolError(origin, `there is no stored theorem ${name}`);
    if (!Object.hasOwn(FACTS, fact)) {
      throw new HolError(origin, `${fact} is none of ${Object.keys(FACTS).join(", ")}`);
    }
    facts[FACTS[fact]] = namesOf(stored);
  }
  const definedBy = (stored?: TheoremName): TheoremName | undefined => {
    if (!stored) return undefined;
    const [clause] = conjuncts(stripForall(context.theorem(stored.theory, stored.name).concl)[1]);
    return constantOf(stripApp(lhs(stripForall(clause)[1]))[0]);
  };
  const { theory, name } = type.operator;
  context.typeBase.register({
    type: { theory, name },
    constructors: constructors.map(constantOf),
    caseConstant: definedBy(facts.caseDef) ?? { theory, name: `${name}_CASE` },
    size: definedBy(facts.sizeDef),
    facts,
  });
}

function factBinding(name: string, fact: Fact): [string, Binding] {
  const help = `The ${name} theorem of a datatype.`;
  const find = withContext(help, [holType], theorem, (context, type) =>
    factsOf(context, type).theorem(fact),
  );
  return [`TypeBase.${name}_of ${name}_of`, find];
}

export const TYPE_BASE: Table = {
  ...Object.fromEntries(Object.entries(FACTS).map(([name, fact]) => factBinding(name, fact))),
  constructors_of: withContext(
    "The constructors of a datatype.",
    [holType],
    list(term),
    (context, type) => factsOf(context, type).constructorsAt(type),
  ),
  is_constructor: withContext(
    "Whether a term is a constructor of a datatype.",
    [term],
    bool,
    (context, given) =>
      given.kind === "const" && context.typeBase.madeBy(given.constant) !== undefined,
  ),
  "TypeBase.register": withContext(
    'Makes a type a datatype, given its constructors and stored theorems: [("induction", "name"), …].',
    [holType, list(term), list(tuple(string, string))],
    unit,
    register,
  ),
};
