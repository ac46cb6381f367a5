/** Functions from a recursion theorem: mutual ones too, each recursive in any one argument. */
import { ASSUME, EQ_MP, HolError, INST, INST_TYPE, REFL, TRANS } from "../../kernel/index.ts";
import { bindTypes, isFreeIn, mkApp, mkEq, mkFunType, subst } from "../../kernel/index.ts";
import type { Term, Theorem, Type, TypeVariable, Var } from "../../kernel/index.ts";
import {
  CHOOSEL,
  CONJUNCTS,
  DEPTH_CONV,
  GENL,
  LIST_CONJ,
  PROVE_HYP,
} from "../../proof/rules/index.ts";
import { SIMPLE_EXISTS, SPECL, SYM, unfold } from "../../proof/rules/index.ts";
import { constantAt, destEq, lhs, listMkAbs, listMkApp, listMkFunType } from "../../terms/index.ts";
import { replaceTerms, rhs, stripApp, stripExists, stripForall } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { abbreviation } from "../private-constants.ts";
import { readRecursionAxiom, type AxiomClause } from "./axiom.ts";

/** `∀variables. head before (constructor fields) after = right` */
interface Clause {
  readonly variables: readonly Var[];
  readonly head: Var;
  readonly before: readonly Var[];
  readonly pattern: Term;
  readonly fields: readonly Var[];
  readonly after: readonly Var[];
  readonly right: Term;
}

/** How a function is got from one of the theorem's, which takes the recursive argument first. */
interface Link {
  /** Which of the theorem's functions. */
  readonly index: number;
  readonly position: number;
  /** f = λbefore x. fn x before ⊢ the same */
  readonly definition: Theorem;
}

/** A clause, put in the terms of the theorem. */
interface Solution {
  readonly clause: Clause;
  readonly handler: Term;
  /** ⊢ right = the same with the theorem's functions for the clauses' own */
  readonly calls: Theorem;
}

/**
 * ⊢ ∃functions. clause₁ ∧ … ∧ clauseₙ,  or `undefined` if the clauses are not primitive recursive
 * over `axiom`. A type may go without a function, and a constructor without a clause.
 */
export function tryRecursiveFunctions(
  context: Context,
  axiom: Theorem,
  functions: readonly Var[],
  statements: readonly Term[],
): Theorem | undefined {
  const clauses = statements.flatMap((statement) => readClause(functions, statement) ?? []);
  const leaders = functions.flatMap((head) => clauses.find((each) => each.head === head) ?? []);
  if (clauses.length < statements.length || leaders.length < functions.length) return undefined;
  const fitted = fit(axiom, leaders);
  if (!fitted) return undefined;

  const shape = readRecursionAxiom(fitted.axiom);
  const fns = shape.functions.map(({ type }) => context.genvar(type));
  const fnFor = new Map<Term, Var>(shape.functions.map((fn, i) => [fn, fns[i]]));
  const links = new Map<Term, Link>(
    leaders.map((leader, i) => [leader.head, link(context, leader, fitted.indices[i], fns)]),
  );

  const solutions = new Map<number, Solution>();
  for (const clause of clauses) {
    const at = placeOf(clause, links.get(clause.head), shape.functions, shape.clauses);
    const solution = at >= 0 && solve(context, clause, shape.clauses[at], links, fnFor);
    if (!solution || solutions.has(at)) return undefined;
    solutions.set(at, solution);
  }

  const handlers = new Map(
    [...solutions].map(([at, { handler }]) => [shape.clauses[at].handler, handler]),
  );
  const arbitrary = ({ type }: Var): Term => constantAt(context.signature, "bool", "ARB", type);
  const exist = SPECL(
    context,
    shape.handlers.map((each) => handlers.get(each) ?? arbitrary(each)),
    fitted.axiom,
  );
  const [bound, body] = stripExists(exist.concl);
  const recursion = subst(
    bound.map((fn, i) => [fn, fns[i]]),
    body,
  );
  const short = abbreviation(context, recursion);
  const equations = CONJUNCTS(context, EQ_MP(short, ASSUME(lhs(short.concl))));

  const proved = [...solutions].map(([at, solution]) =>
    proveClause(context, solution, shape.clauses[at], equations[at], links),
  );
  let result = functions.reduceRight(
    (theorem, f) => SIMPLE_EXISTS(context, f, theorem),
    LIST_CONJ(context, proved),
  );
  const witnesses = leaders.map(({ head }): [Var, Term] => [
    head,
    rhs(definitionOf(links, head).concl),
  ]);
  result = witnesses.reduce(
    (theorem, [, witness]) => PROVE_HYP(REFL(witness), theorem),
    INST(witnesses, result),
  );
  result = PROVE_HYP(EQ_MP(SYM(short), ASSUME(recursion)), result);
  return PROVE_HYP(exist, CHOOSEL(context, fns, recursion, result));
}

/** As `tryRecursiveFunctions`, for clauses that are known to be primitive recursive. */
export function proveRecursiveFunctions(
  context: Context,
  axiom: Theorem,
  functions: readonly Var[],
  statements: readonly Term[],
): Theorem {
  const existence = tryRecursiveFunctions(context, axiom, functions, statements);
  if (existence) return existence;
  throw new HolError(
    "prove_rec_fn_exists",
    "the clauses do not fit the recursion theorem",
    axiom.concl,
  );
}

function readClause(functions: readonly Var[], statement: Term): Clause | undefined {
  const [variables, equation] = stripForall(statement);
  const sides = destEq(equation);
  if (!sides) return undefined;
  const [head, args] = stripApp(sides[0]);
  const position = args.findIndex(({ kind }) => kind !== "var");
  if (head.kind !== "var" || !functions.includes(head) || position < 0) return undefined;
  const pattern = args[position];
  const groups = [args.slice(0, position), stripApp(pattern)[1], args.slice(position + 1)];
  const [before, fields, after] = groups.map((group) => group.filter((arg) => arg.kind === "var"));
  if (new Set([...before, ...fields, ...after]).size < groups.flat().length) return undefined;
  return { variables, head, before, pattern, fields, after, right: sides[1] };
}

/** The theorem at the functions' types, and which of its functions stands for each. */
function fit(
  axiom: Theorem,
  leaders: readonly Clause[],
): { axiom: Theorem; indices: number[] } | undefined {
  const { functions } = readRecursionAxiom(axiom);
  let bindings = new Map<TypeVariable, Type>();
  const indices: number[] = [];
  for (const { head, before, pattern } of leaders) {
    const result = listMkApp(head, [...before, pattern]).type;
    const wanted = mkFunType(
      pattern.type,
      listMkFunType(
        before.map(({ type }) => type),
        result,
      ),
    );
    const index = functions.findIndex((fn, i) => {
      const extended = new Map(bindings);
      if (indices.includes(i) || !bindTypes(fn.type, wanted, extended)) return false;
      bindings = extended;
      return true;
    });
    if (index < 0) return undefined;
    indices.push(index);
  }
  return { axiom: INST_TYPE(bindings, axiom), indices };
}

function link(
  context: Context,
  { head, before, pattern }: Clause,
  index: number,
  fns: readonly Var[],
): Link {
  const others = before.map(({ type }) => context.genvar(type));
  const subject = context.genvar(pattern.type);
  const witness = listMkAbs([...others, subject], listMkApp(fns[index], [subject, ...others]));
  return { index, position: before.length, definition: ASSUME(mkEq(head, witness)) };
}

function definitionOf(links: ReadonlyMap<Term, Link>, head: Var): Theorem {
  return links.get(head)?.definition ?? REFL(head);
}

/** Which of the theorem's clauses is about the same function and constructor, or −1. */
function placeOf(
  { before, pattern }: Clause,
  link: Link | undefined,
  functions: readonly Var[],
  models: readonly AxiomClause[],
): number {
  const [constructor] = stripApp(pattern);
  if (link?.position !== before.length || constructor.kind !== "const") return -1;
  return models.findIndex(
    (model) => model.head === functions[link.index] && model.constructor === constructor.constant,
  );
}

/** The handler is the right side, with a variable for the result of each recursive call. */
function solve(
  context: Context,
  clause: Clause,
  model: AxiomClause,
  links: ReadonlyMap<Term, Link>,
  fnFor: ReadonlyMap<Term, Var>,
): Solution | undefined {
  const { before, fields, after, right } = clause;
  const mentions = (term: Term, variables: Iterable<Term>): boolean =>
    [...variables].some((variable) => variable.kind === "var" && isFreeIn(variable, term));
  const reorder = (term: Term): Theorem | undefined => {
    const [head, args] = stripApp(term);
    const called = links.get(head);
    return called?.position === args.length - 1 ? unfold(called.definition, args) : undefined;
  };
  const calls = mentions(right, links.keys()) ? DEPTH_CONV(context, reorder)(right) : REFL(right);

  const fieldFor = (term: Term): Var => fields[model.fields.indexOf(term)];
  const results: [call: Term, result: Var][] = [];
  const inputs = model.inputs.map((input) => {
    if (input.kind !== "app") return fieldFor(input);
    const result = context.genvar(input.type);
    results.push([mkApp(fnFor.get(input.rator) ?? input.rator, fieldFor(input.rand)), result]);
    return result;
  });
  const body = rhs(calls.concl) === right ? right : replaceTerms(results, rhs(calls.concl));
  if (mentions(body, [...links.keys(), ...fnFor.values()])) return undefined;
  return { clause, calls, handler: listMkAbs([...inputs, ...before, ...after], body) };
}

function proveClause(
  context: Context,
  { clause, handler, calls }: Solution,
  model: AxiomClause,
  equation: Theorem,
  links: ReadonlyMap<Term, Link>,
): Theorem {
  const { variables, head, before, pattern, fields, after } = clause;
  context.tick();
  const instance = SPECL(
    context,
    model.variables.map((each) => fields[model.fields.indexOf(each)]),
    equation,
  );
  const inputs = model.inputs.length === 0 ? [] : stripApp(rhs(instance.concl))[1];
  const handled = TRANS(instance, unfold(REFL(handler), inputs));
  const reordered = unfold(definitionOf(links, head), [...before, pattern]);
  const unfolded = unfold(TRANS(reordered, unfold(handled, before)), after);
  return GENL(context, variables, TRANS(unfolded, SYM(calls)));
}
