// From the text of a `Datatype` to the types that it asks for.
import { elaborateType, type TypeOptions } from "../../elaborate/elaborate.ts";
import type { Environment } from "../../elaborate/scope/scope.ts";
import { mkType, newTypeOperator, typeVariables } from "../../kernel/index.ts";
import type { Type, TypeOperator, TypeVariable } from "../../kernel/index.ts";
import { SourceError, type Span } from "../../syntax/diagnostic.ts";
import type { DatatypeDeclaration, Datatypes, Name, TypeTree } from "../../syntax/tree.ts";
import { spanOf, walk } from "../../syntax/walk.ts";
import { stronglyConnected } from "../components.ts";
import { checkRecursion } from "./shapes.ts";

export interface DatatypeSpecification {
  /** It stands in for the type's operator, and is in no signature. */
  readonly operator: TypeOperator;
  /** In alphabetical order. The types of one group have the same. */
  readonly parameters: readonly TypeVariable[];
  /** The operator at its parameters. */
  readonly type: Type;
  /** A record has one, named `recordtype.NAME`, with an argument for each field. */
  readonly constructors: readonly ConstructorSpecification[];
  /** Empty unless the type is a record. */
  readonly fields: readonly { readonly name: string; readonly type: Type }[];
  readonly span: Span;
}

export interface ConstructorSpecification {
  readonly name: string;
  readonly args: readonly Type[];
  readonly span: Span;
}

/**
 * The types of a declaration, in groups that are defined together, each after those that it uses.
 * Throws a `SourceError` for what HOL4 would refuse.
 */
export function readDatatypes(
  { declarations }: Datatypes,
  environment: Environment,
  theory: string,
  options: TypeOptions = {},
): DatatypeSpecification[][] {
  checkNames(declarations);
  const byName = new Map(declarations.map((declaration) => [declaration.name.name, declaration]));
  const types = new Map<string, Type>();
  const typeNamed: TypeOptions["typeNamed"] = (name, _, qualifier = theory) =>
    qualifier === theory ? types.get(name) : undefined;
  const read = (tree: TypeTree): Type =>
    elaborateType(tree, environment, { ...options, typeNamed });

  function readGroup(group: readonly DatatypeDeclaration[]): DatatypeSpecification[] {
    const enter = (parameters: readonly TypeVariable[]): TypeOperator[] =>
      group.map(({ name: { name } }) => {
        const operator = newTypeOperator(theory, name, parameters.length);
        types.set(name, mkType(operator, parameters));
        return operator;
      });
    // The parameters are not written, so the group is read once without them to find them.
    enter([]);
    const mentioned = typeVariables(group.flatMap(argumentsOf).map(read));
    const parameters = [...mentioned].sort((a, b) => (a.name < b.name ? -1 : 1));
    return enter(parameters).map((operator, i) => specify(group[i], operator, parameters, read));
  }

  const groups = stronglyConnected(declarations, (one) => usedBy(one, byName, theory)).map(
    readGroup,
  );
  for (const group of groups) checkRecursion(group, environment);
  return groups;
}

function specify(
  { name, form }: DatatypeDeclaration,
  operator: TypeOperator,
  parameters: readonly TypeVariable[],
  read: (tree: TypeTree) => Type,
): DatatypeSpecification {
  const span = spanOf(name);
  const common = { operator, parameters, type: mkType(operator, parameters), span };
  if (form.kind === "constructors") {
    const constructors = form.constructors.map((constructor) => ({
      name: constructor.name.name,
      args: constructor.args.map(read),
      span: { start: spanOf(constructor.name).start, end: spanOf(constructor).end },
    }));
    return { ...common, constructors, fields: [] };
  }
  const fields = form.fields.map((field) => ({ name: field.name.name, type: read(field.type) }));
  return { ...common, ...recordOf(name.name, fields, span) };
}

export function recordOf(
  name: string,
  fields: DatatypeSpecification["fields"],
  span: Span,
): Pick<DatatypeSpecification, "constructors" | "fields"> {
  const args = fields.map(({ type }) => type);
  return { constructors: [{ name: `recordtype.${name}`, args, span }], fields };
}

function argumentsOf({ form }: DatatypeDeclaration): TypeTree[] {
  return form.kind === "constructors"
    ? form.constructors.flatMap(({ args }) => args)
    : form.fields.map(({ type }) => type);
}

/** The types being declared that `declaration` names. */
function usedBy(
  declaration: DatatypeDeclaration,
  byName: ReadonlyMap<string, DatatypeDeclaration>,
  theory: string,
): Set<DatatypeDeclaration> {
  const used = new Set<DatatypeDeclaration>();
  walk(declaration, (node) => {
    if (node.kind !== "type-application" || (node.theory ?? theory) !== theory) return;
    const other = byName.get(node.name);
    if (other === undefined) return;
    if (node.argument !== undefined) {
      const message = `\`${node.name}\` is being declared, so it is written without arguments`;
      throw new SourceError(message, spanOf(node));
    }
    used.add(other);
  });
  return used;
}

function checkNames(declarations: readonly DatatypeDeclaration[]): void {
  const names = (named: readonly { name: Name }[]): Name[] => named.map(({ name }) => name);
  checkDistinct("type", names(declarations));
  checkDistinct(
    "constructor",
    declarations.flatMap(({ name, form }) =>
      form.kind === "constructors" ? names(form.constructors) : [name],
    ),
  );
  for (const { form } of declarations) {
    if (form.kind === "record-type") checkDistinct("field", names(form.fields));
  }
}

function checkDistinct(what: string, names: readonly Name[]): void {
  const seen = new Map<string, Name>();
  for (const name of names) {
    const first = seen.get(name.name);
    if (first !== undefined) {
      throw new SourceError(`the ${what} \`${name.name}\` is declared twice`, spanOf(name), [
        { message: "it is first declared here", span: spanOf(first) },
      ]);
    }
    seen.set(name.name, name);
  }
}

export function isEnumeration({ constructors }: DatatypeSpecification): boolean {
  return constructors.every(({ args }) => args.length === 0);
}

/** Puts defined operators in the place of their stand-ins. */
export function retyper(operators: ReadonlyMap<TypeOperator, TypeOperator>): (type: Type) => Type {
  const retype = (type: Type): Type =>
    type.kind === "variable"
      ? type
      : mkType(operators.get(type.operator) ?? type.operator, type.args.map(retype));
  return retype;
}

export function retyped(
  specification: DatatypeSpecification,
  operators: ReadonlyMap<TypeOperator, TypeOperator>,
): DatatypeSpecification {
  const { operator, type, constructors, fields } = specification;
  const retype = retyper(operators);
  return {
    ...specification,
    operator: operators.get(operator) ?? operator,
    type: retype(type),
    constructors: constructors.map((each) => ({ ...each, args: each.args.map(retype) })),
    fields: fields.map((field) => ({ ...field, type: retype(field.type) })),
  };
}
