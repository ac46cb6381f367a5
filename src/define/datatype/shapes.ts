// Whether the recursion in a group of datatypes describes types at all.
import type { Environment } from "../../elaborate/scope/scope.ts";
import { bindTypes, FUN, subtypes, typeInstantiator } from "../../kernel/index.ts";
import type { Type, TypeApplication, TypeVariable } from "../../kernel/index.ts";
import { SourceError } from "../../syntax/diagnostic.ts";
import { stripFunType } from "../../terms/types.ts";
import type { ConstructorSpecification, DatatypeSpecification } from "./specification.ts";

/** For each constructor of a type, the types of its arguments. */
type Shape = readonly (readonly Type[])[];

/** Refuses a group that recurs through anything but datatypes, or has a type without values. */
export function checkRecursion(
  group: readonly DatatypeSpecification[],
  environment: Environment,
): void {
  const shapes = recursiveShapes(group, environment);
  const inhabited = new Set<Type>();
  const hasValue = (type: Type): boolean => inhabited.has(type) || !shapes.has(type);
  for (let known = -1; known < inhabited.size;) {
    known = inhabited.size;
    for (const [type, shape] of shapes) {
      if (shape.some((args) => args.every(hasValue))) inhabited.add(type);
    }
  }
  const empty = group.find(({ type }) => !inhabited.has(type));
  if (empty === undefined) return;
  throw new SourceError(`the type \`${empty.operator.name}\` would have no values`, empty.span, [
    { message: "each of its constructors needs a value that cannot be built first" },
  ]);
}

/** The types of the group, and then those such as `t list` through which they recur. */
export function recursiveShapes(
  group: readonly DatatypeSpecification[],
  environment: Environment,
): Map<Type, Shape> {
  const own = new Set(group.map(({ type }) => type));
  const shapes = new Map<Type, Shape>(
    group.map(({ type, constructors }) => [type, constructors.map(({ args }) => args)]),
  );
  const isRecursive = (type: Type): type is TypeApplication =>
    [...subtypes([type])].some((part) => own.has(part));
  for (const constructor of group.flatMap(({ constructors }) => constructors)) {
    const pending = [...constructor.args];
    for (const type of pending) {
      if (shapes.has(type) || !isRecursive(type)) continue;
      const shape = shapeOf(type, environment);
      if (shape === undefined) throw cannotRecur(type, constructor, isRecursive);
      shapes.set(type, shape);
      pending.push(...shape.flat());
    }
  }
  return shapes;
}

function shapeOf(type: Type, { scope }: Environment): Shape | undefined {
  return scope.datatypeOf(type)?.constructors.map((constructor) => {
    const [args, result] = stripFunType(constructor.type);
    const bindings = new Map<TypeVariable, Type>();
    bindTypes(result, type, bindings);
    return args.map(typeInstantiator(bindings));
  });
}

function cannotRecur(
  { operator, args }: TypeApplication,
  { span }: ConstructorSpecification,
  isRecursive: (type: Type) => boolean,
): Error {
  const allowed = "it may recur through other datatypes, such as lists, pairs and options";
  const refusal = (where: string, note: string): Error =>
    new SourceError(`a datatype cannot recur ${where}`, span, [{ message: note }]);
  if (operator !== FUN) return refusal(`through the type \`${operator.name}\``, allowed);
  if (isRecursive(args[0])) {
    const note = "no type is large enough to hold all the functions on itself";
    return refusal("to the left of an arrow, or in a set", note);
  }
  const note = `such a type exists, but HOL4 does not define it; ${allowed}`;
  return refusal("to the right of an arrow", note);
}
