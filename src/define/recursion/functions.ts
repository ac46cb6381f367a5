/** Functions from a recursion theorem: mutual ones too, each recursive in any one argument. */
import {
  HolError,
  INST_TYPE,
  REFL,
  TRANS,
  bindTypes,
  defineConstant,
  freeVariables,
  intern,
  mkApp,
  mkConst,
  mkFunType,
  typeVariablesIn,
} from "../../kernel/index.ts";
import type { Constant, Term, Theorem, Type, TypeVariable, Var } from "../../kernel/index.ts";
import { CONJUNCTS, SPECL, SYM, specifyConstants, unfold } from "../../proof/rules/index.ts";
import { constantAt, headOf, listMkAbs, listMkApp, replaceTerms, rhs } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { byFunction, type Clause } from "../clause.ts";
import { lookUp, stripAtMost } from "../steps.ts";
import { readRecursionAxiom, type AxiomClause, type RecursionAxiom } from "./axiom.ts";
import { asPrimitive, functionFor, reordering } from "./links.ts";
import type { Link, Links, PrimitiveClause } from "./links.ts";

export interface RecursiveFunctions {
  /** In order of their first clauses. They are in no signature yet. */
  readonly constants: readonly Constant[];
  /** The clauses, with their variables free. */
  readonly equations: readonly Theorem[];
}

/** A clause, put in the terms of the theorem. */
interface Solution {
  readonly clause: PrimitiveClause;
  /** The theorem's clause for the same function and constructor. */
  readonly model: AxiomClause;
  readonly handler: Term;
}

/**
 * The functions, or `undefined` if the clauses are not primitive recursive over `axiom`. A type may
 * go without a function, and a constructor without a clause.
 */
export function tryRecursiveFunctions(
  context: Context,
  axiom: Theorem,
  given: readonly Clause[],
): RecursiveFunctions | undefined {
  const clauses = given.flatMap((clause) => asPrimitive(clause) ?? []);
  if (clauses.length < given.length) return undefined;
  const leaders = Array.from(byFunction(clauses).values(), ([first]) => first);
  const fitted = fit(axiom, leaders);
  if (!fitted) return undefined;
  const { instance, indices } = fitted;
  const shape = readRecursionAxiom(instance);
  const links = new Map(leaders.map((leader, i) => [leader.head, { leader, index: indices[i] }]));
  const handlerFor = handlerMaker(context, shape, links);

  const solutions = new Map<Var, Solution>();
  for (const clause of clauses) {
    const model = modelOf(clause, lookUp(links, clause.head), shape);
    const handler = model && handlerFor(clause, model);
    if (!handler || solutions.has(model.handler)) return undefined;
    solutions.set(model.handler, { clause, model, handler });
  }
  return define(context, instance, shape, links, solutions);
}

/** As `tryRecursiveFunctions`, for clauses that are known to be primitive recursive. */
export function recursiveFunctions(
  context: Context,
  axiom: Theorem,
  clauses: readonly Clause[],
): RecursiveFunctions {
  const functions = tryRecursiveFunctions(context, axiom, clauses);
  if (functions) return functions;
  throw new HolError("Datatype", "the clauses do not fit the recursion theorem", axiom.concl);
}

/** The theorem at the functions' types, and which of its functions stands for each. */
function fit(
  axiom: Theorem,
  leaders: readonly PrimitiveClause[],
): { instance: Theorem; indices: number[] } | undefined {
  const { functions } = readRecursionAxiom(axiom);
  const results = leaders.map(
    ({ head, before, pattern }) => listMkAbs(before, listMkApp(head, [...before, pattern])).type,
  );
  const bindings = new Map<TypeVariable, Type>();
  const indices: number[] = [];
  for (const [i, { pattern }] of leaders.entries()) {
    const wanted = mkFunType(pattern.type, results[i]);
    const index = functions.findIndex(
      ({ type }, k) => !indices.includes(k) && bindTypes(type, wanted, new Map(bindings)),
    );
    if (index < 0) return undefined;
    bindTypes(functions[index].type, wanted, bindings);
    indices.push(index);
  }
  // A function that is not wanted is defined all the same, so it too must show all type variables.
  for (const variable of typeVariablesIn(axiom.concl)) intern(bindings, variable, () => results[0]);
  return { instance: INST_TYPE(bindings, axiom), indices };
}

function modelOf(
  { before, pattern }: PrimitiveClause,
  { leader, index }: Link,
  { functions, clauses }: RecursionAxiom,
): AxiomClause | undefined {
  const made = headOf(pattern);
  if (before.length !== leader.before.length || made.kind !== "const") return undefined;
  return clauses.find(
    ({ head, constructor }) => head === functions[index] && constructor === made.constant,
  );
}

/** A handler is the right side, with a variable for the result of each call that may be made. */
function handlerMaker(
  context: Context,
  { functions }: RecursionAxiom,
  links: Links,
): (clause: PrimitiveClause, model: AxiomClause) => Term | undefined {
  const fns = functions.map(({ type }) => context.genvar(type));
  const fnFor = new Map<Term, Var>(functions.map((each, i) => [each, fns[i]]));
  const reorder = reordering(context, links, (link) => REFL(functionFor(context, link, fns)));
  return ({ before, fields, after, right }, model) => {
    const fieldFor = (term: Term): Var => fields[model.fields.indexOf(term)];
    const results: [call: Term, result: Var][] = [];
    const inputs = model.inputs.map((input) => {
      if (input.kind !== "app") return fieldFor(input);
      const result = context.genvar(input.type);
      results.push([mkApp(lookUp(fnFor, input.rator), fieldFor(input.rand)), result]);
      return result;
    });
    const calling = rhs(reorder(right).concl);
    const body = calling === right ? right : replaceTerms(results, calling);
    const hasOtherCalls = [...freeVariables([body])].some((each) => fns.includes(each));
    return hasOtherCalls ? undefined : listMkAbs([...inputs, ...before, ...after], body);
  };
}

/** `solutions` are by the variable that the theorem has for each handler. */
function define(
  context: Context,
  axiom: Theorem,
  shape: RecursionAxiom,
  links: Links,
  solutions: ReadonlyMap<Var, Solution>,
): RecursiveFunctions {
  const arbitrary = ({ type }: Var): Term => constantAt(context.signature, "bool", "ARB", type);
  const handlers = shape.handlers.map((each) => solutions.get(each)?.handler ?? arbitrary(each));
  const names = shape.functions.map(({ name }) => name);
  for (const [{ name }, { index }] of links) names[index] = name;
  const specified = specifyConstants(context, names, SPECL(context, handlers, axiom));
  const fns = specified.constants.map((each) => mkConst(each));
  const laws = new Map(
    CONJUNCTS(context, specified.theorem).map((each, i) => [shape.clauses[i], each]),
  );

  const constants: Constant[] = [];
  const reorder = reordering(context, links, (link) => {
    const value = functionFor(context, link, fns);
    const { constant, theorem } =
      value.kind === "const"
        ? { constant: value.constant, theorem: REFL(value) }
        : defineConstant(context.theory, link.leader.head.name, value);
    constants.push(constant);
    return theorem;
  });

  const equations = Array.from(solutions.values(), ({ clause, model, handler }) => {
    context.tick();
    const { head, before, pattern, fields, after, right } = clause;
    const values = model.variables.map((each) => fields[model.fields.indexOf(each)]);
    const law = SPECL(context, values, lookUp(laws, model));
    const [, inputs] = stripAtMost(model.inputs.length, rhs(law.concl));
    const handled = unfold(TRANS(law, unfold(REFL(handler), inputs)), before);
    const left = reorder(listMkApp(head, [...before, pattern]));
    return TRANS(unfold(TRANS(left, handled), after), SYM(reorder(right)));
  });
  return { constants, equations };
}
