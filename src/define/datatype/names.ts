/** The names of the variables in a datatype's theorems. They are HOL4's, as proofs depend on them. */
import { mkVar, mkVartype, type Type, type TypeVariable, type Var } from "../../kernel/index.ts";
import { typeArgumentsOf } from "../../terms/index.ts";

/** `f` alone, or `f0`, `f1`, … */
export function numbered(stem: string, types: readonly Type[]): Var[] {
  return types.map((type, i) => mkVar(types.length === 1 ? stem : `${stem}${i}`, type));
}

/** Gives `n`, `n0`, `n1`, … for one stem after another, or from 1: `f`, `f1`, `f2`, … */
export function namer(first: 0 | 1): (stem: string, type: Type) => Var {
  const uses = new Map<string, number>();
  return (stem, type) => {
    const count = uses.get(stem) ?? 0;
    uses.set(stem, count + 1);
    return mkVar(count === 0 ? stem : `${stem}${count - 1 + first}`, type);
  };
}

/** `l` for a list, `s` for a string, `a` for `'a`. */
export function initialOf(type: Type): string {
  if (type.kind === "variable") return [...type.name][1] ?? "x";
  const element = typeArgumentsOf(type, "list", "list")?.[0];
  return element && typeArgumentsOf(element, "string", "char") ? "s" : [...type.operator.name][0];
}

export function suffixed(variable: Var, suffix: string): Var {
  return mkVar(variable.name + suffix, variable.type);
}

export function descending(variables: readonly Var[]): Var[] {
  return variables.toSorted((a, b) => (a.name < b.name ? 1 : -1));
}

/** Gives type variables that differ from each other and from `taken`. */
export function typeNamer(taken: Iterable<TypeVariable>): () => TypeVariable {
  const used = new Set(taken);
  return () => {
    const fresh = variantOf(mkVartype("'a"), [...used]);
    used.add(fresh);
    return fresh;
  };
}

/** The first of `'a`, `'b` … `'z`, `'a0`, `'a1` …, from `variable` on, that is not taken. */
export function variantOf(variable: TypeVariable, taken: readonly TypeVariable[]): TypeVariable {
  while (taken.includes(variable)) variable = mkVartype(successor(variable.name));
  return variable;
}

function successor(name: string): string {
  if (/^'[a-y]$/.test(name)) return `'${String.fromCharCode(name.charCodeAt(1) + 1)}`;
  if (name === "'z") return "'a0";
  return name.replace(/\d*$/, (digits) => String(digits === "" ? 0 : Number(digits) + 1));
}
