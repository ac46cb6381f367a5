import { HolError, bindTypes, mkConst, typeInstantiator } from "../kernel/index.ts";
import type { Const, Constant, Term, Type, TypeVariable } from "../kernel/index.ts";
import { listMkApp, mkBinop, type Operands } from "./basic.ts";
import type { Signature } from "./signature.ts";
import { destFunType } from "./types.ts";

export function qualifiedName({ theory, name }: { theory: string; name: string }): string {
  return `${theory}$${name}`;
}

/** A qualified name splits at its first `$`. */
export function splitQualifiedName(qualified: string): [theory: string, name: string] | undefined {
  const at = qualified.indexOf("$");
  return at < 0 ? undefined : [qualified.slice(0, at), qualified.slice(at + 1)];
}

/** The constant `theory$name` at `type`, or else at its declared type. */
export function constantAt(signature: Signature, theory: string, name: string, type?: Type): Const {
  const constant = signature.constant(theory, name);
  if (!constant) throw new HolError("mk_thy_const", `${theory}$${name} not found`);
  return mkConst(constant, type);
}

/** The constants called `name`, from the newest theory to the oldest. */
export function constantsNamed(signature: Signature, name: string): Constant[] {
  return signature.theories.flatMap((theory) => signature.constant(theory, name) ?? []).reverse();
}

/** The newest constant called `name`, with a warning if there are others. */
export function constantNamed(
  signature: Signature,
  name: string,
  warn: (message: string) => void,
): Constant {
  const found = constantsNamed(signature, name);
  if (found.length === 0) throw new HolError("mk_const", `${name} not found`);
  if (found.length > 1) {
    const theories = found.map(({ theory }) => theory).join(", ");
    warn(`${name} is declared by the theories ${theories}; taking ${qualifiedName(found[0])}`);
  }
  return found[0];
}

/** `constant` applied to `args`, at the most general type that fits them. */
export function applyInstance(constant: Constant, args: readonly Term[]): Term {
  if (!constant.type.isPolymorphic) return listMkApp(mkConst(constant), args);
  const bindings = new Map<TypeVariable, Type>();
  let rest = constant.type;
  for (const arg of args) {
    const parts = destFunType(rest);
    if (!parts) break;
    if (!bindTypes(parts[0], arg.type, bindings)) {
      throw new HolError("mk_comb", `an argument does not fit ${constant.name}`, arg, parts[0]);
    }
    rest = parts[1];
  }
  return listMkApp(mkConst(constant, typeInstantiator(bindings)(constant.type)), args);
}

export function applyConstant(
  signature: Signature,
  theory: string,
  name: string,
  args: readonly Term[],
): Term {
  return applyInstance(constantAt(signature, theory, name).constant, args);
}

export function isConstant(term: Term, theory: string, name: string): boolean {
  return term.kind === "const" && term.constant.name === name && term.constant.theory === theory;
}

/** The arguments of `term`, if it is `theory$name` applied to just `count` of them. */
export function argumentsOf(
  term: Term,
  theory: string,
  name: string,
  count: 2,
): Operands | undefined;
export function argumentsOf(
  term: Term,
  theory: string,
  name: string,
  count: number,
): Term[] | undefined;
export function argumentsOf(
  term: Term,
  theory: string,
  name: string,
  count: number,
): Term[] | undefined {
  const args: Term[] = [];
  let head = term;
  for (; head.kind === "app" && args.length < count; head = head.rator) args.push(head.rand);
  return args.length === count && isConstant(head, theory, name) ? args.reverse() : undefined;
}

/** Applies `constant` at its declared type, and never instantiates it. */
export function mkBinary(constant: Constant, left: Term, right: Term): Term {
  const declared = destFunType(constant.type);
  if (declared?.[0] !== left.type || destFunType(declared[1])?.[0] !== right.type) {
    const reason = `the operands do not have the types that ${constant.name} is declared with`;
    throw new HolError("mk_binary", reason, constant.type, left.type, right.type);
  }
  return mkBinop(mkConst(constant), left, right);
}

/** The operands of `term`, if it is a constant called `name`, of any theory, applied to two. */
export function destBinary(name: string, term: Term): Operands | undefined {
  if (term.kind !== "app" || term.rator.kind !== "app") return undefined;
  const { rator: head, rand: left } = term.rator;
  return head.kind === "const" && head.constant.name === name ? [left, term.rand] : undefined;
}
