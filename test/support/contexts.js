import { Scope } from "../../src/elaborate/scope/scope.ts";
import { StandardSignatures } from "../../src/elaborate/scope/standard.ts";
import { readData } from "../../src/host/data.ts";
import { ALPHA_TYPE, BOOL, IND, SELECT } from "../../src/kernel/index.ts";
import { Signature } from "../../src/terms/index.ts";
import { mkAbs, mkApp, mkEq, mkFunType, mkImp, mkVar, mkVartype } from "../../src/kernel/index.ts";
import { newDefinition, postulate } from "../../src/proof/rules/index.ts";
import * as terms from "../../src/terms/index.ts";
import { Context } from "../../src/theory/context.ts";
import { standard } from "./grammars.js";

const signatures = new StandardSignatures(readData, standard);

/** A context with the constants and notation of these standard theories, and no theorems. */
export function standardContext(theories) {
  return new Context({ environment: signatures.environment(theories) });
}

/** A context on a theory `bool` that has only HOL4's basic definitions and its four axioms. */
export function boolContext(options = {}) {
  const environment = {
    grammar: standard.grammar(["bool"]),
    scope: Scope.primitive(new Signature()),
  };
  const context = new Context({ environment, theory: "bool", ...options });
  defineLogic(context);
  const declarations = ["min", "bool"].flatMap((theory) => signatures.declarations(theory));
  const namings = ["min", "bool"].flatMap((theory) => signatures.namings(theory));
  context.notation.changeLocally({ scope: [...declarations, ...namings] });
  context.theories.begin("scratch");
  return context;
}

function defineLogic(context) {
  const define = (name, constant, body) =>
    newDefinition(context, name, mkEq(mkVar(constant, body.type), body));
  const use = (name, ...args) => terms.applyConstant(context.signature, "bool", name, args);
  const all = (variables, body) => terms.listMkForall(context.signature, variables, body);
  const some = (variable, body) => use("?", mkAbs(variable, body));
  const { listMkAbs: lambda, listMkImp: implies } = terms;

  const BETA_TYPE = mkVartype("'b");
  const variables = (names, type) => names.split(" ").map((name) => mkVar(name, type));
  const [t, t1, t2, truth] = variables("t t1 t2 x", BOOL);
  const [x, y, x1, x2, a1, a2] = variables("x y x1 x2 t1 t2", ALPHA_TYPE);
  const [b, b1, b2] = variables("y x' x''", BETA_TYPE);
  const P = mkVar("P", mkFunType(ALPHA_TYPE, BOOL));
  const [f, g] = variables("f t", mkFunType(ALPHA_TYPE, BETA_TYPE));
  const rep = mkVar("rep", mkFunType(BETA_TYPE, ALPHA_TYPE));
  const chosen = mkApp(P, terms.applyInstance(SELECT, [P]));
  const injective = (h, u, v) => all([u, v], mkImp(mkEq(mkApp(h, u), mkApp(h, v)), mkEq(u, v)));

  define("T_DEF", "T", mkEq(mkAbs(truth, truth), mkAbs(truth, truth)));
  define("FORALL_DEF", "!", mkAbs(P, mkEq(P, mkAbs(x, use("T")))));
  define("EXISTS_DEF", "?", mkAbs(P, chosen));
  define("AND_DEF", "/\\", lambda([t1, t2], all([t], mkImp(implies([t1, t2], t), t))));
  define("OR_DEF", "\\/", lambda([t1, t2], all([t], implies([mkImp(t1, t), mkImp(t2, t)], t))));
  define("F_DEF", "F", all([t], t));
  define("NOT_DEF", "~", mkAbs(t, mkImp(t, use("F"))));
  const unique = all([x, y], mkImp(use("/\\", mkApp(P, x), mkApp(P, y)), mkEq(x, y)));
  define("EXISTS_UNIQUE_DEF", "?!", mkAbs(P, use("/\\", use("?", P), unique)));
  define("LET_DEF", "LET", lambda([f, x], mkApp(f, x)));
  const branch = (value, result) => mkImp(mkEq(t, use(value)), mkEq(x, result));
  const conditional = terms.mkSelect(x, use("/\\", branch("T", a1), branch("F", a2)));
  define("COND_DEF", "COND", lambda([t, a1, a2], conditional));
  define("ONE_ONE_DEF", "ONE_ONE", mkAbs(f, injective(f, x1, x2)));
  define("ONTO_DEF", "ONTO", mkAbs(f, all([b], some(x, mkEq(b, mkApp(f, x))))));
  const range = all([x], mkEq(mkApp(P, x), some(b1, mkEq(x, mkApp(rep, b1)))));
  define(
    "TYPE_DEFINITION",
    "TYPE_DEFINITION",
    lambda([P, rep], use("/\\", injective(rep, b1, b2), range)),
  );

  const successor = mkVar("f", mkFunType(IND, IND));
  const endless = use("/\\", use("ONE_ONE", successor), use("~", use("ONTO", successor)));
  postulate(context, "BOOL_CASES_AX", all([t], use("\\/", mkEq(t, use("T")), mkEq(t, use("F")))));
  postulate(context, "ETA_AX", all([g], mkEq(mkAbs(x, mkApp(g, x)), g)));
  postulate(context, "SELECT_AX", all([P, x], mkImp(mkApp(P, x), chosen)));
  postulate(context, "INFINITY_AX", some(successor, endless));
}
