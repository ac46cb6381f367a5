/** The whole interface of the kernel. */
export { HolError } from "./error.ts";
export { intern } from "./support.ts";

export type {
  Type,
  TypeApplication,
  TypeOperator,
  TypeSubstitution,
  TypeVariable,
} from "./type.ts";
export { ALPHA_TYPE, BOOL, FUN, IND, isType, mkFunType, mkType, mkVartype } from "./type.ts";
export { bindTypes, subtypes, typeInstantiator, typeVariables } from "./type.ts";

export type { Abs, App, Const, Constant, Term, Var } from "./term.ts";
export { EQUALS, IMPLIES, SELECT, checkVar, isTerm, operandsOf } from "./term.ts";
export { mkAbs, mkApp, mkConst, mkEq, mkImp, mkVar } from "./term.ts";
export { aconv, freeVariables, isFreeIn, primed, typeVariablesIn, walk } from "./variables.ts";
export {
  inst,
  instantiator,
  rebuild,
  subst,
  substituter,
  type Substitution,
} from "./substitution.ts";

export { newTypeOperator } from "./type.ts";
export { newConstant } from "./term.ts";

export { isTheorem, type Ground, type Theorem } from "./theorem.ts";
export { ABS, ASSUME, BETA, DEDUCT_ANTISYM, DISCH, EQ_MP } from "./theorem.ts";
export { INST, INST_TYPE, MK_COMB, MP, REFL, TRANS } from "./theorem.ts";
export { defineConstant, defineType, specifyConstants } from "./theorem.ts";
export { markedTheorem, newAxiom } from "./theorem.ts";
