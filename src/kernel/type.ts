import { HolError } from "./error.ts";
import { checkName, hashName, intern, mix, seal } from "./support.ts";

/** Types are interned, so two are equal exactly when they are `===`. */
export type Type = TypeVariable | TypeApplication;
export type TypeSubstitution = Iterable<readonly [TypeVariable, Type]>;
export type { TypeApplication, TypeVariable };

/** An operator is this object, not its name: one declared again is another operator. */
export interface TypeOperator {
  readonly theory: string;
  readonly name: string;
  readonly arity: number;
}

abstract class Node {
  readonly #genuine = true;

  constructor(
    /** @internal */
    readonly hash: number,
    /** @internal */
    readonly isPolymorphic: boolean,
  ) {}

  static is(value: unknown): value is Type {
    return typeof value === "object" && value !== null && #genuine in value;
  }
}

class TypeVariable extends Node {
  readonly kind = "variable";

  constructor(readonly name: string) {
    super(hashName(name), true);
    Object.freeze(this);
  }
}

class TypeApplication extends Node {
  readonly kind = "application";

  constructor(
    readonly operator: TypeOperator,
    readonly args: readonly Type[],
  ) {
    const hash = args.reduce((sofar, arg) => mix(sofar, arg.hash), hashName(operator.name));
    const isPolymorphic = args.some((arg) => arg.isPolymorphic);
    super(hash, isPolymorphic);
    Object.freeze(this);
  }
}

seal(Node, TypeVariable, TypeApplication);

export const isType = Node.is;

export function checkType(origin: string, type: Type): void {
  if (!isType(type)) throw new HolError(origin, "not a type");
}

/** The applications of one operator, reached by their arguments in turn. */
interface Trie {
  next?: WeakMap<Type, Trie>;
  type?: TypeApplication;
}

/** Has every genuine operator. */
const applications = new WeakMap<TypeOperator, Trie>();

export function newTypeOperator(theory: string, name: string, arity: number): TypeOperator {
  checkName("new_type", theory);
  checkName("new_type", name);
  if (!Number.isInteger(arity) || arity < 0) throw new HolError("new_type", "not an arity");
  const operator = Object.freeze({ theory, name, arity });
  applications.set(operator, {});
  return operator;
}

export function mkType(operator: TypeOperator, given: readonly Type[] = []): TypeApplication {
  let node = applications.get(operator);
  if (!node) throw new HolError("mk_type", "not a type operator");
  const args = [...given];
  if (args.length !== operator.arity) {
    throw new HolError(
      "mk_type",
      `${operator.name} has arity ${operator.arity}, not ${args.length}`,
    );
  }
  for (const arg of args) {
    checkType("mk_type", arg);
    node = intern<Type, Trie>((node.next ??= new WeakMap()), arg, () => ({}));
  }
  return (node.type ??= new TypeApplication(operator, Object.freeze(args)));
}

const variables = new Map<string, TypeVariable>();

export function mkVartype(name: string): TypeVariable {
  checkName("mk_vartype", name);
  return intern(variables, name, () => new TypeVariable(name));
}

export const FUN = newTypeOperator("min", "fun", 2);
export const BOOL = mkType(newTypeOperator("min", "bool", 0));
export const IND = mkType(newTypeOperator("min", "ind", 0));
export const ALPHA_TYPE = mkVartype("'a");

export function mkFunType(domain: Type, range: Type): TypeApplication {
  const known = applications.get(FUN)?.next?.get(domain)?.next?.get(range)?.type;
  return known ?? mkType(FUN, [domain, range]);
}

/** The variables of some types, from left to right. */
export function typeVariables(types: Iterable<Type>): Set<TypeVariable> {
  return new Set([...subtypes(types)].filter((type) => type.kind === "variable"));
}

/** The given types and all their parts, from left to right. */
export function subtypes(types: Iterable<Type>): Set<Type> {
  const seen = new Set<Type>();
  const pending = [...types].reverse();
  for (let type = pending.pop(); type; type = pending.pop()) {
    if (type.kind === "application" && !seen.has(type)) pending.push(...type.args.toReversed());
    seen.add(type);
  }
  return seen;
}

/** Extends `bindings` so that they take `pattern` to `type`, and says whether that was possible. */
export function bindTypes(pattern: Type, type: Type, bindings: Map<TypeVariable, Type>): boolean {
  const pending = [pattern, type];
  for (let special = pending.pop(); special; special = pending.pop()) {
    const general = pending.pop() as Type;
    if (general.kind === "variable") {
      if (intern(bindings, general, () => special) !== special) return false;
    } else if (!general.isPolymorphic) {
      if (general !== special) return false;
    } else {
      if (special.kind === "variable" || special.operator !== general.operator) return false;
      for (let i = 0; i < general.args.length; i++) pending.push(general.args[i], special.args[i]);
    }
  }
  return true;
}

/** The function on types that a substitution stands for. It does no part of a type twice. */
export function typeInstantiator(substitution: TypeSubstitution): (type: Type) => Type {
  const images = new Map<Type, Type>();
  for (const [variable, image] of substitution) {
    if (!isType(variable) || variable.kind !== "variable" || !isType(image)) {
      throw new HolError("inst", "a type substitution takes type variables to types");
    }
    if (!images.has(variable)) images.set(variable, image);
  }
  const known = (type: Type): Type => images.get(type) ?? type;
  const isDue = (type: Type): type is TypeApplication =>
    type.kind === "application" && type.isPolymorphic && !images.has(type);
  return (root) => {
    checkType("inst", root);
    const pending = isDue(root) ? [root] : [];
    for (let type = pending.pop(); type; type = pending.pop()) {
      const first = type.args.find(isDue);
      if (first) pending.push(type, first);
      else images.set(type, mkType(type.operator, type.args.map(known)));
    }
    return known(root);
  };
}
