import { FUN, HolError, bindTypes, mkFunType, mkType } from "../kernel/index.ts";
import type { Type, TypeVariable } from "../kernel/index.ts";
import type { Signature } from "./signature.ts";

/** The operator `theory$name` applied to `args`. */
export function typeNamed(
  signature: Signature,
  theory: string,
  name: string,
  args: readonly Type[] = [],
): Type {
  const operator = signature.typeOperator(theory, name);
  if (!operator) throw new HolError("mk_thy_type", `${theory}$${name} not found`);
  return mkType(operator, args);
}

/** The arguments of `type`, if its operator is `theory$name`. */
export function typeArgumentsOf(
  type: Type,
  theory: string,
  name: string,
): readonly Type[] | undefined {
  if (type.kind === "variable") return undefined;
  return type.operator.name === name && type.operator.theory === theory ? type.args : undefined;
}

export function argumentTypes(type: Type): readonly Type[] {
  return type.kind === "variable" ? [] : type.args;
}

export function destFunType(type: Type): [domain: Type, range: Type] | undefined {
  if (type.kind === "variable" || type.operator !== FUN) return undefined;
  return [type.args[0], type.args[1]];
}

export function listMkFunType(domains: readonly Type[], range: Type): Type {
  return domains.reduceRight((result, domain) => mkFunType(domain, result), range);
}

export function stripFunType(type: Type): [domains: Type[], range: Type] {
  const domains: Type[] = [];
  let range = type;
  for (let parts = destFunType(range); parts; parts = destFunType(range)) {
    domains.push(parts[0]);
    range = parts[1];
  }
  return [domains, range];
}

/** The least substitution that takes `pattern` to `type`. */
export function matchType(pattern: Type, type: Type): Map<TypeVariable, Type> | undefined {
  const bindings = new Map<TypeVariable, Type>();
  return bindTypes(pattern, type, bindings) ? withoutIdentities(bindings) : undefined;
}

export function withoutIdentities<K extends V, V>(bindings: Map<K, V>): Map<K, V> {
  for (const [key, value] of bindings) if (key === value) bindings.delete(key);
  return bindings;
}
