import { HolError } from "./error.ts";
import { checkName, hashName, intern, mix, seal } from "./support.ts";

/** Types are interned, so two are equal exactly when they are `===`. */
export type Type = TypeVariable | TypeApplication;
export type TypeSubstitution = Iterable<readonly [TypeVariable, Type]>;
export type { TypeApplication, TypeOperator, TypeVariable };

/** The applications of one operator, reached by their arguments in turn. */
interface Trie {
  next?: WeakMap<Type, Trie>;
  type?: TypeApplication;
}

/** An operator is this object, not its name: one declared again is another operator. */
class TypeOperator {
  readonly #applications: Trie = {};

  constructor(
    readonly theory: string,
    readonly name: string,
    readonly arity: number,
  ) {
    Object.freeze(this);
  }

  static applied(operator: TypeOperator, given: readonly Type[]): TypeApplication {
    if (!(#applications in Object(operator))) throw new HolError("mk_type", "not a type operator");
    const args = [...given];
    if (args.length !== operator.arity) {
      const reason = `${operator.name} has arity ${operator.arity}, not ${args.length}`;
      throw new HolError("mk_type", reason);
    }
    let node = operator.#applications;
    for (const arg of args) {
      checkType("mk_type", arg);
      node = intern((node.next ??= new WeakMap()), arg, emptyTrie);
    }
    return (node.type ??= new TypeApplication(operator, Object.freeze(args)));
  }
}

class TypeVariable {
  readonly #genuine = true;
  readonly kind = "variable";
  readonly isPolymorphic = true;
  readonly hash: number;

  constructor(readonly name: string) {
    this.hash = hashName(name);
    Object.freeze(this);
  }

  static made(value: object): boolean {
    return #genuine in value;
  }
}

class TypeApplication {
  readonly #genuine = true;
  readonly kind = "application";
  readonly isPolymorphic: boolean;
  readonly hash: number;

  constructor(
    readonly operator: TypeOperator,
    readonly args: readonly Type[],
  ) {
    this.isPolymorphic = args.some((arg) => arg.isPolymorphic);
    this.hash = args.reduce((hash, arg) => mix(hash, arg.hash), hashName(operator.name));
    Object.freeze(this);
  }

  static made(value: object): boolean {
    return #genuine in value;
  }
}

seal(TypeOperator, TypeVariable, TypeApplication);

const emptyTrie = (): Trie => ({});
const internedVariables = new Map<string, TypeVariable>();

export function isType(value: unknown): value is Type {
  if (typeof value !== "object" || value === null) return false;
  return TypeApplication.made(value) || TypeVariable.made(value);
}

export function checkType(origin: string, type: Type): void {
  if (!isType(type)) throw new HolError(origin, "not a type");
}

export function newTypeOperator(theory: string, name: string, arity: number): TypeOperator {
  checkName("new_type", theory);
  checkName("new_type", name);
  if (!Number.isInteger(arity) || arity < 0) throw new HolError("new_type", "not an arity");
  return new TypeOperator(theory, name, arity);
}

export function mkVartype(name: string): TypeVariable {
  checkName("mk_vartype", name);
  return intern(internedVariables, name, () => new TypeVariable(name));
}

export function mkType(operator: TypeOperator, args: readonly Type[] = []): TypeApplication {
  return TypeOperator.applied(operator, args);
}

export const FUN = newTypeOperator("min", "fun", 2);
export const BOOL = mkType(newTypeOperator("min", "bool", 0));
export const IND = mkType(newTypeOperator("min", "ind", 0));
export const ALPHA_TYPE = mkVartype("'a");

export function mkFunType(domain: Type, range: Type): TypeApplication {
  return mkType(FUN, [domain, range]);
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
  const pending = [[pattern, type]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [general, special] = pair;
    if (general.kind === "variable") {
      if (intern(bindings, general, () => special) !== special) return false;
    } else if (!general.isPolymorphic) {
      if (general !== special) return false;
    } else {
      if (special.kind === "variable" || special.operator !== general.operator) return false;
      for (let i = 0; i < general.args.length; i++)
        pending.push([general.args[i], special.args[i]]);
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
  return (type) => imageOf(type, images);
}

function imageOf(root: Type, images: Map<Type, Type>): Type {
  checkType("inst", root);
  const pending = [root];
  for (let type = pending.pop(); type; type = pending.pop()) {
    if (!type.isPolymorphic || images.has(type)) continue;
    if (type.kind === "variable") {
      images.set(type, type);
      continue;
    }
    const waiting = type.args.find((arg) => arg.isPolymorphic && !images.has(arg));
    if (waiting) pending.push(type, waiting);
    else
      images.set(
        type,
        mkType(
          type.operator,
          type.args.map((arg) => images.get(arg) ?? arg),
        ),
      );
  }
  return images.get(root) ?? root;
}
