// The changes that HOL4's declarations make to a scope.
import { mkConst, mkVar } from "../../kernel/index.ts";
import type { Constant, Term, Type, TypeOperator } from "../../kernel/index.ts";
import { qualifiedName, constantsNamed } from "../../terms/constants.ts";
import { listMkAbs, listMkApp } from "../../terms/basic.ts";
import { stripFunType } from "../../terms/types.ts";
import { fieldSelector, fieldUpdater } from "../special-names.ts";
import type { Naming, ScopeChange } from "./change.ts";
import { packConstant, packOperator, packTerm, packType } from "./packed.ts";
import type { Qualified } from "./packed.ts";
import type { Datatype, Scope } from "./scope.ts";

export function nameTypeOperator(operator: Qualified & { readonly arity: number }): ScopeChange {
  // Padding keeps the parameters in alphabetical order.
  const parameters = Array.from({ length: operator.arity }, (_, i) =>
    i < 26 ? `'${String.fromCharCode(97 + i)}` : `'z${String(i).padStart(6, "0")}`,
  );
  const head = packOperator(operator);
  const type = parameters.length === 0 ? head : `(${head} ${parameters.join(" ")})`;
  return { kind: "type-name", name: qualifiedName(operator), type, printed: true };
}

export function nameConstant(constant: Qualified): Naming {
  return { kind: "overload", name: constant.name, term: packConstant(constant) };
}

/** A new type operator under its own name. It need not be in the signature yet. */
export function declareTypeOperator(
  operator: Pick<TypeOperator, "theory" | "name" | "arity">,
): ScopeChange[] {
  const { arity } = operator;
  return [
    { kind: "type-operator", name: qualifiedName(operator), arity },
    nameTypeOperator(operator),
  ];
}

/** A new constant under its own name. It need not be in the signature yet. */
export function declareConstant(
  constant: Pick<Constant, "theory" | "name" | "type">,
): ScopeChange[] {
  const type = packType(constant.type);
  return [{ kind: "constant", name: qualifiedName(constant), type }, nameConstant(constant)];
}

/** Lets `case`, patterns and record syntax use a type whose constants have been declared. */
export function declareDatatype({
  operator,
  constructors,
  caseConstant,
  fields,
}: Datatype): ScopeChange[] {
  const alias = (name: string, constant: Constant): ScopeChange =>
    overload(name, mkConst(constant));
  return [
    {
      kind: "datatype",
      type: qualifiedName(operator),
      constructors: constructors.map(qualifiedName),
      case: qualifiedName(caseConstant),
      fields: fields.map(({ name, select, update }) => {
        return { name, select: qualifiedName(select), update: qualifiedName(update) };
      }),
    },
    alias("case", caseConstant),
    ...fields.flatMap(({ name, select, update }) => [
      alias(`${operator.name}_${name}`, select),
      overload(fieldSelector(name), expanded(select, ["rcd"])),
      alias(`${operator.name}_${name}_fupd`, update),
      alias(`${name}_fupd`, update),
      overload(fieldUpdater(name), expanded(update, ["f", "x"])),
    ]),
    ...(fields.length > 0 ? [alias(operator.name, constructors[0])] : []),
  ];
}

/** `λx y. constant x y`, so that the notation is printed only when it has all its operands. */
function expanded(constant: Constant, names: readonly string[]): Term {
  const [domains] = stripFunType(constant.type);
  const variables = names.map((name, i) => mkVar(name, domains[i]));
  return listMkAbs(variables, listMkApp(mkConst(constant), variables));
}

export function overload(name: string, term: Term, inferior = false): ScopeChange {
  return { kind: "overload", name, term: packTerm(term), inferior };
}

export function abbreviateType(name: Qualified, type: Type, printed: boolean): ScopeChange {
  return { kind: "type-name", name: qualifiedName(name), type: packType(type), printed };
}

export function hide(name: string): ScopeChange {
  return { kind: "remove-overload", name };
}

/** Lets `name` stand again for each constant that has it. */
export function reveal(name: string, { signature }: Scope): ScopeChange[] {
  return constantsNamed(signature, name).map(nameConstant);
}
