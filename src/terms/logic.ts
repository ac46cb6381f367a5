/** The connectives and quantifiers of the theory bool. */
import { BOOL, SELECT, mkAbs, mkApp, mkConst, mkFunType } from "../kernel/index.ts";
import type { Term, Var } from "../kernel/index.ts";
import { destAbs, flatten, joinRight, mkBinop, stripRight } from "./basic.ts";
import type { Binding, Operands } from "./basic.ts";
import { applyConstant, argumentsOf, constantAt, isConstant } from "./constants.ts";
import type { Signature } from "./signature.ts";

export function mkBool(signature: Signature, value: boolean): Term {
  return constantAt(signature, "bool", value ? "T" : "F");
}

export function isTrue(term: Term): boolean {
  return isConstant(term, "bool", "T");
}

export function isFalse(term: Term): boolean {
  return isConstant(term, "bool", "F");
}

export function mkNeg(signature: Signature, term: Term): Term {
  return mkApp(constantAt(signature, "bool", "~"), term);
}

export function destNeg(term: Term): Term | undefined {
  return term.kind === "app" && isConstant(term.rator, "bool", "~") ? term.rand : undefined;
}

export function isNeg(term: Term): boolean {
  return destNeg(term) !== undefined;
}

export function mkConj(signature: Signature, left: Term, right: Term): Term {
  return mkBinop(constantAt(signature, "bool", "/\\"), left, right);
}

export function destConj(term: Term): Operands | undefined {
  return argumentsOf(term, "bool", "/\\", 2);
}

export function isConj(term: Term): boolean {
  return destConj(term) !== undefined;
}

export function listMkConj(signature: Signature, terms: readonly Term[]): Term {
  return joinRight("list_mk_conj", terms, (left, right) => mkConj(signature, left, right));
}

export function conjuncts(term: Term): Term[] {
  return flatten(destConj, term);
}

export function mkDisj(signature: Signature, left: Term, right: Term): Term {
  return mkBinop(constantAt(signature, "bool", "\\/"), left, right);
}

export function destDisj(term: Term): Operands | undefined {
  return argumentsOf(term, "bool", "\\/", 2);
}

export function isDisj(term: Term): boolean {
  return destDisj(term) !== undefined;
}

export function listMkDisj(signature: Signature, terms: readonly Term[]): Term {
  return joinRight("list_mk_disj", terms, (left, right) => mkDisj(signature, left, right));
}

export function disjuncts(term: Term): Term[] {
  return flatten(destDisj, term);
}

export function mkForall(signature: Signature, variable: Var, body: Term): Term {
  return mkQuantifier(signature, "!", variable, body);
}

export function destForall(term: Term): Binding | undefined {
  return destBinder(term, "bool", "!");
}

export function isForall(term: Term): boolean {
  return destForall(term) !== undefined;
}

export function listMkForall(signature: Signature, variables: readonly Var[], body: Term): Term {
  return variables.reduceRight((term, variable) => mkForall(signature, variable, term), body);
}

export function stripForall(term: Term): [variables: Var[], body: Term] {
  return stripRight(destForall, term);
}

export function mkExists(signature: Signature, variable: Var, body: Term): Term {
  return mkQuantifier(signature, "?", variable, body);
}

export function destExists(term: Term): Binding | undefined {
  return destBinder(term, "bool", "?");
}

export function isExists(term: Term): boolean {
  return destExists(term) !== undefined;
}

export function listMkExists(signature: Signature, variables: readonly Var[], body: Term): Term {
  return variables.reduceRight((term, variable) => mkExists(signature, variable, term), body);
}

export function stripExists(term: Term): [variables: Var[], body: Term] {
  return stripRight(destExists, term);
}

export function mkExistsUnique(signature: Signature, variable: Var, body: Term): Term {
  return mkQuantifier(signature, "?!", variable, body);
}

export function destExistsUnique(term: Term): Binding | undefined {
  return destBinder(term, "bool", "?!");
}

export function mkSelect(variable: Var, body: Term): Term {
  const predicate = mkAbs(variable, body);
  return mkApp(mkConst(SELECT, mkFunType(predicate.type, variable.type)), predicate);
}

export function destSelect(term: Term): Binding | undefined {
  return destBinder(term, "min", "@");
}

export function mkCond(signature: Signature, test: Term, ifTrue: Term, ifFalse: Term): Term {
  return applyConstant(signature, "bool", "COND", [test, ifTrue, ifFalse]);
}

export function destCond(term: Term): [test: Term, ifTrue: Term, ifFalse: Term] | undefined {
  const args = argumentsOf(term, "bool", "COND", 3);
  return args && [args[0], args[1], args[2]];
}

export function mkLet(signature: Signature, abstraction: Term, value: Term): Term {
  return applyConstant(signature, "bool", "LET", [abstraction, value]);
}

export function destLet(term: Term): [abstraction: Term, value: Term] | undefined {
  return argumentsOf(term, "bool", "LET", 2);
}

function mkQuantifier(signature: Signature, name: string, variable: Var, body: Term): Term {
  const predicate = mkAbs(variable, body);
  return mkApp(constantAt(signature, "bool", name, mkFunType(predicate.type, BOOL)), predicate);
}

function destBinder(term: Term, theory: string, name: string): Binding | undefined {
  return term.kind === "app" && isConstant(term.rator, theory, name)
    ? destAbs(term.rand)
    : undefined;
}
