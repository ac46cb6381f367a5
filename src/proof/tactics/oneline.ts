/** A function's clauses as one equation. */
import { compileCase } from "../../elaborate/match/compile.ts";
import { HolError, INST_TYPE, mkEq, mkVar, subst } from "../../kernel/index.ts";
import type { Term, Theorem, Type, Var } from "../../kernel/index.ts";
import { allVariables, headOf, lhs, listMkApp } from "../../terms/index.ts";
import { listMkPair, matchType, rhs, stripApp, variant } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { REWR_CONV } from "../rewrite/index.ts";
import { asEquation } from "../rewrite/rule.ts";
import { BODY_CONJUNCTS, ISPEC, LIST_BETA_CONV } from "../rules/index.ts";
import { ORELSEC, RAND_CONV, THENC, TRY_CONV } from "../rules/index.ts";
import { MATCH_ACCEPT_TAC } from "./backward.ts";
import { STRUCT_CASES_TAC } from "./case-splits.ts";
import { CONV_TAC } from "./equality.ts";
import { TAC_PROOF } from "./prove.ts";
import { given, unlessFailed, type Tactic } from "./tactic.ts";
import { NO_TAC, ORELSE, THEN } from "./tacticals.ts";

/** ⊢ f x C₁ = a ∧ f x (C₂ y) = b  ⟹  ⊢ f x v = case v of C₁ => a | C₂ y => b */
export function oneline(context: Context, definition: Theorem): Theorem {
  const clauses = clausesOf(context, definition);
  const goal = { assumptions: definition.hyps, conclusion: statementOf(context, clauses) };
  const proof = unlessFailed(() => TAC_PROOF(context, goal, byCases(clauses)));
  if (proof) return proof;
  throw new HolError(
    "oneline",
    "the clauses must cover every case, by constructors",
    definition.concl,
  );
}

/** Each clause may have type variables of its own, and is given those of the first. */
function clausesOf(context: Context, definition: Theorem): Theorem[] {
  const clauses = BODY_CONJUNCTS(context, definition).map((clause) => asEquation(context, clause));
  const typeOfHead = ({ concl }: Theorem): Type => headOf(lhs(concl)).type;
  return clauses.map((clause) =>
    INST_TYPE(matchType(typeOfHead(clause), typeOfHead(clauses[0])) ?? [], clause),
  );
}

function statementOf(context: Context, clauses: readonly Theorem[]): Term {
  const { signature, environment } = context;
  const calls = clauses.map(({ concl }) => stripApp(lhs(concl)));
  const [[head, firstArgs]] = calls;
  if (calls.some(([other, args]) => other !== head || args.length !== firstArgs.length)) {
    throw new HolError("oneline", "the clauses are not those of one function", head);
  }
  const isSplit = firstArgs.map((_, i) => calls.some(([, args]) => args[i].kind !== "var"));
  if (!isSplit.includes(true)) return clauses[0].concl;
  const split = (args: readonly Term[]): Term =>
    listMkPair(
      signature,
      args.filter((_, i) => isSplit[i]),
    );

  // A parameter keeps the first clause's name, unless another clause has that for something else.
  const taken = allVariables(clauses.map(({ concl }) => concl));
  const parameters = firstArgs.map((arg, i): Var => {
    if (arg.kind === "var" && calls.every(([, args]) => args[i] === arg) && !isSplit[i]) return arg;
    const fresh = variant(signature, taken, mkVar("v", arg.type));
    taken.add(fresh);
    return fresh;
  });
  const rows = calls.map(([, args], row) => {
    const renaming = args.flatMap((arg, i) =>
      arg.kind === "var" && !isSplit[i] ? [[arg, parameters[i]] as const] : [],
    );
    return { patterns: [split(args)], result: subst(renaming, rhs(clauses[row].concl)) };
  });
  const { term } = compileCase(environment.scope, split(parameters), rows);
  return mkEq(listMkApp(head, parameters), term);
}

/** Takes apart the `case` on the right of an equation, until one of the clauses is left. */
function byCases(clauses: readonly Theorem[]): Tactic {
  const takeApart = given(({ conclusion }, context) => {
    const [head, [subject]] = stripApp(rhs(conclusion));
    const datatype = subject && context.typeBase.of(subject.type);
    if (!datatype || head.kind !== "const" || head.constant !== datatype.caseConstant)
      return NO_TAC;
    if (subject.kind === "var") {
      return THEN(STRUCT_CASES_TAC(ISPEC(context, subject, datatype.theorem("nchotomy"))), step);
    }
    const branches = BODY_CONJUNCTS(context, datatype.theorem("caseDef"));
    const choose = ORELSEC(...branches.map((branch) => REWR_CONV(context, branch)));
    return THEN(CONV_TAC(RAND_CONV(THENC(choose, TRY_CONV(LIST_BETA_CONV)))), step);
  });
  const step: Tactic = ORELSE(...clauses.map(MATCH_ACCEPT_TAC), takeApart);
  return step;
}
