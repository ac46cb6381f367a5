/** Mutually recursive functions, from the recursion theorem of a family of types. */
import { fixityChanges, type Placing } from "../../grammar/fixity.ts";
import { freeVariables, mkVar, type Term, type Theorem } from "../../kernel/index.ts";
import {
  conjuncts,
  destEq,
  findTerm,
  headOf,
  replaceTerms,
  stripApp,
  stripForall,
} from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { lackedTypeVariable, leftOf, readClause, variablesOf, type Clause } from "../clause.ts";
import { readRecursionAxiom } from "../recursion/axiom.ts";
import { tryRecursiveFunctions } from "../recursion/functions.ts";
import { storeFunctions } from "../recursion/store.ts";
import { firstRepeated } from "../steps.ts";
import { placeFunctions, refusal, type Placed } from "./family.ts";

export interface MutualFunctions {
  /** What to store the clauses as. */
  readonly name: string;
  readonly attributes?: readonly string[];
  /** The recursion theorem of the family. */
  readonly recAxiom: Theorem;
  /** A conjunction of clauses `f (C x₁ … xₙ) = …` and `f allelse = …`. */
  readonly def: Term;
  /** One for each function, in the order of their types in the recursion theorem. */
  readonly fixities?: readonly Placing[];
}

/** Gives the clauses, closed and in the order written. A failure changes nothing. */
export function defineMutualFunctions(
  context: Context,
  { name, attributes, recAxiom, def, fixities }: MutualFunctions,
): Theorem {
  const written = clausesIn(def);
  const functions = placeFunctions(context, readRecursionAxiom(recAxiom), written);
  if (fixities && fixities.length !== functions.length) {
    throw refusal(
      `the number of fixities is ${fixities.length}, but that of functions is ${functions.length}`,
    );
  }
  const clauses = written.flatMap((clause) =>
    functions.flatMap((each) => each.clauses.get(clause) ?? []),
  );
  for (const clause of clauses) checkVariables(clause, functions);

  const heads = functions.map(({ head }) => head);
  const namesake = firstRepeated(heads.map((head) => head.name));
  if (namesake) throw refusal(`the name ${namesake} is given to two functions`);
  const lack = lackedTypeVariable(heads);
  if (lack) throw refusal(lack);
  const recursive = tryRecursiveFunctions(context, recAxiom, clauses);
  if (!recursive) throw notPrimitive(clauses, functions);
  return context.atomically(() => {
    const theorem = storeFunctions(context, recursive, clauses, { name, attributes });
    const inOrder = functions.toSorted((a, b) => a.index - b.index);
    const grammar = fixities?.flatMap((fixity, i) => fixityChanges(inOrder[i].head.name, fixity));
    if (grammar) context.notation.change({ grammar });
    return theorem;
  });
}

/** A function whose name was read as that of an older constant is a new function all the same. */
function clausesIn(def: Term): Clause[] {
  const older = conjuncts(def).flatMap((conjunct): [Term, Term][] => {
    const sides = destEq(stripForall(conjunct)[1]);
    const head = sides && headOf(sides[0]);
    return head?.kind === "const" ? [[head, mkVar(head.constant.name, head.type)]] : [];
  });
  return conjuncts(replaceTerms(older, def)).map((conjunct) => {
    const clause = readClause(conjunct);
    if (!clause) throw refusal("a clause is not of the form f (C x1 … xn) = …", conjunct);
    return clause;
  });
}

function checkVariables(clause: Clause, functions: readonly Placed[]): void {
  const { head, patterns, right } = clause;
  const parameters = patterns.flatMap((each) => (each.kind === "var" ? each : stripApp(each)[1]));
  const twice = firstRepeated(parameters);
  if (twice?.kind === "var")
    throw refusal(`${twice.name} occurs twice on the left of a clause`, leftOf(clause));
  const known = new Set([...variablesOf(clause), ...functions.map((each) => each.head)]);
  const stray = [...freeVariables([right])].find((variable) => !known.has(variable));
  if (stray)
    throw refusal(
      `${stray.name} is neither a constant nor a parameter of ${head.name}`,
      leftOf(clause),
    );
}

/** Names a call that is not on an argument of its clause's constructor. */
function notPrimitive(clauses: readonly Clause[], functions: readonly Placed[]): Error {
  const positionOf = (head: Term): number | undefined =>
    functions.find((each) => each.head === head)?.position;
  for (const { head, patterns, right } of clauses) {
    const [, fields] = stripApp(patterns[positionOf(head) ?? 0]);
    const call = findTerm((term) => {
      const [callee, args] = stripApp(term);
      return positionOf(callee) === args.length - 1 && !fields.includes(args[args.length - 1]);
    }, right);
    if (call)
      return refusal(
        `a recursive call in ${head.name} is not on an argument of the clause's constructor`,
        call,
      );
  }
  return refusal("each function may only be applied to an argument of the clause's constructor");
}
