import { HolError } from "./error.ts";
import { checkName, hashName, intern, mix, seal } from "./support.ts";
import { ALPHA_TYPE, BOOL, FUN, bindTypes, checkType, mkFunType, type Type } from "./type.ts";

/**
 * Binders are named, so making and opening one costs nothing. Variables and constants are
 * interned, and can be compared by `===` and used as keys; compare other terms by `aconv`.
 */
export type Term = Var | Const | App | Abs;
export type { Abs, App, Const, Var };

/** A constant is this object, not its name: one declared again is another constant. */
export interface Constant {
  readonly theory: string;
  readonly name: string;
  /** The most general type. */
  readonly type: Type;
}

const MOST_NODES = 2 ** 29;

/** What every term knows about itself, worked out from its parts when it is made. */
abstract class Node {
  readonly #genuine = true;

  constructor(
    readonly type: Type,
    /** @internal The same for alpha-equivalent terms. */
    readonly hash: number,
    /** @internal A hash that ignores the names of variables, and so can be used under a binder. */
    readonly shape: number,
    /** @internal One of 30 bits for each variable, chosen by its name. A clear bit proves absence. */
    readonly variableBits: number,
    /** @internal Whether a type variable occurs anywhere in the term. */
    readonly isPolymorphic: boolean,
    /** @internal The number of nodes, counting shared ones each time, up to `MOST_NODES`. */
    readonly size: number,
  ) {}

  static is(value: unknown): value is Term {
    return typeof value === "object" && value !== null && #genuine in value;
  }
}

class Var extends Node {
  readonly kind = "var";

  constructor(
    readonly name: string,
    type: Type,
  ) {
    const named = hashName(name);
    super(type, mix(named, type.hash), type.hash, 1 << (named % 30), type.isPolymorphic, 1);
    Object.freeze(this);
  }
}

class Const extends Node {
  readonly kind = "const";

  constructor(
    readonly constant: Constant,
    type: Type,
  ) {
    const hash = mix(type.hash, hashName(constant.name));
    super(type, hash, hash, 0, type.isPolymorphic, 1);
    Object.freeze(this);
  }
}

class App extends Node {
  readonly kind = "app";

  constructor(
    readonly rator: Term,
    readonly rand: Term,
    type: Type,
  ) {
    const hash = mix(rator.hash, rand.hash);
    const bits = rator.variableBits | rand.variableBits;
    const isPolymorphic = rator.isPolymorphic || rand.isPolymorphic;
    const size = Math.min(rator.size + rand.size + 1, MOST_NODES);
    super(type, hash, mix(rator.shape, rand.shape), bits, isPolymorphic, size);
    Object.freeze(this);
  }
}

class Abs extends Node {
  readonly kind = "abs";

  constructor(
    readonly bound: Var,
    readonly body: Term,
  ) {
    const hash = mix(body.shape, ~bound.shape);
    const isPolymorphic = bound.isPolymorphic || body.isPolymorphic;
    const size = Math.min(body.size + 1, MOST_NODES);
    super(mkFunType(bound.type, body.type), hash, hash, body.variableBits, isPolymorphic, size);
    Object.freeze(this);
  }
}

seal(Node, Var, Const, App, Abs);

export const isTerm = Node.is;

export function checkTerm(origin: string, term: Term): void {
  if (!isTerm(term)) throw new HolError(origin, "not a term");
}

export function checkVar(origin: string, term: Term): asserts term is Var {
  checkTerm(origin, term);
  if (term.kind !== "var") throw new HolError(origin, "not a variable", term);
}

/** Has every genuine constant. */
const instances = new WeakMap<Constant, WeakMap<Type, Const>>();

export function newConstant(theory: string, name: string, type: Type): Constant {
  checkName("new_constant", theory);
  checkName("new_constant", name);
  checkType("new_constant", type);
  const constant = Object.freeze({ theory, name, type });
  instances.set(constant, new WeakMap());
  return constant;
}

export function mkConst(constant: Constant, type: Type = constant.type): Const {
  const byType = instances.get(constant);
  if (!byType) throw new HolError("mk_const", "not a constant");
  return intern(byType, type, () => {
    checkType("mk_const", type);
    if (bindTypes(constant.type, type, new Map())) return new Const(constant, type);
    const reason = `the type is not an instance of the type of ${constant.name}`;
    throw new HolError("mk_const", reason, type, constant.type);
  });
}

const variables = new WeakMap<Type, Map<string, Var>>();

export function mkVar(name: string, type: Type): Var {
  return variables.get(type)?.get(name) ?? newVariable(name, type);
}

function newVariable(name: string, type: Type): Var {
  checkName("mk_var", name);
  checkType("mk_var", type);
  const byName = intern(variables, type, () => new Map<string, Var>());
  return intern(byName, name, () => new Var(name, type));
}

export function mkApp(rator: Term, rand: Term): App {
  checkTerm("mk_comb", rator);
  checkTerm("mk_comb", rand);
  const { type } = rator;
  if (type.kind === "variable" || type.operator !== FUN) {
    throw new HolError("mk_comb", "the operator is not a function", rator, type);
  }
  if (type.args[0] !== rand.type) {
    throw new HolError("mk_comb", "the function takes another type", type.args[0], rand.type);
  }
  return new App(rator, rand, type.args[1]);
}

export function mkAbs(bound: Var, body: Term): Abs {
  checkVar("mk_abs", bound);
  checkTerm("mk_abs", body);
  return new Abs(bound, body);
}

const relationOn = (type: Type): Type => mkFunType(type, mkFunType(type, BOOL));

export const EQUALS = newConstant("min", "=", relationOn(ALPHA_TYPE));
export const IMPLIES = newConstant("min", "==>", relationOn(BOOL));
export const SELECT = newConstant("min", "@", mkFunType(mkFunType(ALPHA_TYPE, BOOL), ALPHA_TYPE));

const equalities = new WeakMap<Type, Const>();
const implies = mkConst(IMPLIES);

export function mkEq(left: Term, right: Term): App {
  checkTerm("mk_eq", left);
  const equals = intern(equalities, left.type, () => mkConst(EQUALS, relationOn(left.type)));
  return mkApp(mkApp(equals, left), right);
}

export function mkImp(antecedent: Term, consequent: Term): App {
  return mkApp(mkApp(implies, antecedent), consequent);
}

/** The operands of `term`, if it is `constant` applied to two. */
export function operandsOf(constant: Constant, term: Term): [Term, Term] | undefined {
  if (term.kind !== "app" || term.rator.kind !== "app") return undefined;
  const { rator: head, rand: left } = term.rator;
  return head.kind === "const" && head.constant === constant ? [left, term.rand] : undefined;
}
