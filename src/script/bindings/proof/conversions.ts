import { HO_REWR_CONV, REWR_CONV } from "../../../proof/rewrite/index.ts";
import * as R from "../../../proof/rules/index.ts";
import type { Context } from "../../../theory/context.ts";
import { constant, pure, withContext } from "../../interpreter/binding.ts";
import type { Binding, Table } from "../../interpreter/binding.ts";
import { list, string, theorem, tuple, variable } from "../../interpreter/kinds.ts";
import { conv } from "./kinds.ts";

const two = tuple(conv, conv);
const lifting = (help: string, lift: (inner: R.Conv) => R.Conv): Binding =>
  pure(help, [conv], conv, lift);
const sweeping = (help: string, sweep: (context: Context, inner: R.Conv) => R.Conv): Binding =>
  withContext(help, [conv], conv, sweep);

/** The conversion that rewrites by one theorem of `bool`. */
const by = (help: string, name: string): Binding =>
  withContext(help, [], conv, (context) => HO_REWR_CONV(context, context.theorem("bool", name)));

export const CONVERSIONS: Table = {
  ALL_CONV: constant("Changes nothing.", conv, R.ALL_CONV),
  NO_CONV: constant("Fails.", conv, R.NO_CONV),
  BETA_CONV: constant("Contracts a beta-redex.", conv, R.BETA_CONV),
  LIST_BETA_CONV: constant(
    "Contracts an abstraction applied to several terms.",
    conv,
    R.LIST_BETA_CONV,
  ),
  ETA_CONV: withContext("Contracts λx. f x to f.", [], conv, R.ETA_CONV),
  SYM_CONV: constant("Turns an equation round.", conv, R.SYM_CONV),
  "ALPHA_CONV GEN_ALPHA_CONV": pure("Renames a bound variable.", [variable], conv, R.ALPHA_CONV),
  FUN_EQ_CONV: by("Turns f = g into ∀x. f x = g x.", "FUN_EQ_THM"),
  NOT_FORALL_CONV: by("Turns ¬∀x. p into ∃x. ¬p.", "NOT_FORALL_THM"),
  NOT_EXISTS_CONV: by("Turns ¬∃x. p into ∀x. ¬p.", "NOT_EXISTS_THM"),
  FORALL_AND_CONV: by("Distributes ∀ over a conjunction.", "FORALL_AND_THM"),
  EXISTS_OR_CONV: by("Distributes ∃ over a disjunction.", "EXISTS_OR_THM"),
  EXISTS_UNIQUE_CONV: by("Turns ∃! into existence and uniqueness.", "EXISTS_UNIQUE_THM"),
  SWAP_FORALL_CONV: by("Exchanges two ∀s.", "SWAP_FORALL_THM"),
  SWAP_EXISTS_CONV: by("Exchanges two ∃s.", "SWAP_EXISTS_THM"),
  SKOLEM_CONV: by("Turns ∀x. ∃y. P x y into ∃f. ∀x. P x (f x).", "SKOLEM_THM"),
  CONTRAPOS_CONV: withContext("Turns p ⇒ q into ¬q ⇒ ¬p.", [], conv, (context) =>
    REWR_CONV(context, R.GSYM(context, context.theorem("bool", "CONTRAPOS_THM"))),
  ),

  THENC: pure("One conversion, and then another.", [two], conv, (both) => R.THENC(...both)),
  ORELSEC: pure("Tries the second conversion if the first fails.", [two], conv, (both) =>
    R.ORELSEC(...both),
  ),
  EVERY_CONV: pure("Applies the conversions in turn.", [list(conv)], conv, (all) =>
    R.THENC(...all),
  ),
  FIRST_CONV: pure("Applies the first conversion that does not fail.", [list(conv)], conv, (all) =>
    R.ORELSEC(...all),
  ),
  TRY_CONV: lifting("Changes nothing where the conversion fails.", R.TRY_CONV),
  QCONV: lifting(
    "The same conversion: here one that changes nothing gives ⊢ t = t anyway.",
    (inner) => inner,
  ),
  CHANGED_CONV: lifting("Fails unless the conversion changes the term.", R.CHANGED_CONV),
  REPEATC: sweeping("Applies a conversion for as long as it changes the term.", R.REPEATC),
  "RAND_CONV RHS_CONV": lifting("Converts the operand, or the right side.", R.RAND_CONV),
  "LAND_CONV LHS_CONV": lifting("Converts the left operand, or the left side.", R.LAND_CONV),
  RATOR_CONV: lifting("Converts the operator.", R.RATOR_CONV),
  ABS_CONV: lifting("Converts the body of an abstraction.", R.ABS_CONV),
  "QUANT_CONV BINDER_CONV": lifting("Converts the body of a quantifier.", R.QUANT_CONV),
  STRIP_QUANT_CONV: lifting("Converts the body under a run of quantifiers.", R.STRIP_QUANT_CONV),
  BINOP_CONV: lifting("Converts both operands.", R.BINOP_CONV),
  FORK_CONV: pure("Converts each operand by its own conversion.", [two], conv, (both) =>
    R.FORK_CONV(...both),
  ),
  COMB2_CONV: pure(
    "Converts the operator and the operand, each by its own conversion.",
    [two],
    conv,
    (both) => R.COMB2_CONV(...both),
  ),
  SUB_CONV: lifting("Converts the immediate subterms.", R.SUB_CONV),
  PATH_CONV: pure(
    "Converts the subterm at a path from find_path.",
    [string, conv],
    conv,
    R.PATH_CONV,
  ),
  DEPTH_CONV: sweeping("Converts from the bottom up, in one sweep.", R.DEPTH_CONV),
  REDEPTH_CONV: sweeping(
    "Converts from the bottom up, and again over whatever changes.",
    R.REDEPTH_CONV,
  ),
  TOP_DEPTH_CONV: sweeping("Converts from the top down, until nothing changes.", R.TOP_DEPTH_CONV),
  TOP_SWEEP_CONV: sweeping("Converts from the top down, in one sweep.", R.TOP_SWEEP_CONV),
  ONCE_DEPTH_CONV: sweeping(
    "Converts the outermost subterms that it can, once each.",
    R.ONCE_DEPTH_CONV,
  ),
  CONV_RULE: pure("Converts the conclusion of a theorem.", [conv, theorem], theorem, R.CONV_RULE),
};
