/** The whole interface of the kernel. */
export { HolError } from "./error.ts";
export { intern } from "./support.ts";

export type { Type, TypeApplication, TypeOperator, TypeVariable } from "./type.ts";
export { isType, mkFunType, mkType, mkVartype, newTypeOperator } from "./type.ts";
export { ALPHA_TYPE, BOOL, FUN, IND, bindTypes, subtypes, typeVariables } from "./type.ts";
export { typeInstantiator, type TypeSubstitution } from "./type.ts";

export type { Abs, App, Const, Constant, Term, Var } from "./term.ts";
export { checkVar, isTerm, mkAbs, mkApp, mkConst, mkVar, newConstant } from "./term.ts";
export { EQUALS, IMPLIES, SELECT, mkEq, mkImp, operandsOf } from "./term.ts";
export { aconv, freeVariables, isFreeIn, primed, typeVariablesIn, walk } from "./variables.ts";
export { inst, rebuild, subst, substituter, type Substitution } from "./substitution.ts";

export { isTheorem, type Ground, type Theorem } from "./theorem.ts";
export { ABS, ASSUME, BETA, DEDUCT_ANTISYM, DISCH, EQ_MP } from "./theorem.ts";
export { INST, INST_TYPE, MK_COMB, MP, REFL, TRANS } from "./theorem.ts";
export { defineConstant, defineType, markedTheorem, newAxiom } from "./theorem.ts";
