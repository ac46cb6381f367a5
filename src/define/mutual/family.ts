/** Checks that clauses fit the family of types of a recursion theorem, and spells out `allelse`. */
import { HolError, bindTypes, mkConst, typeInstantiator } from "../../kernel/index.ts";
import type { Const, Term, Type, TypeVariable, Var } from "../../kernel/index.ts";
import { headOf, listMkFunType, matchType } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { isFlatAt, placeOfAllelse, spellOut, unmentioned } from "../allelse.ts";
import { byFunction, leftOf, type Clause } from "../clause.ts";
import type { RecursionAxiom } from "../recursion/axiom.ts";
import { typesOf } from "../steps.ts";

/** A function, in its place in the family. */
export interface Placed {
  readonly head: Var;
  /** Which of the family's types it is for. */
  readonly index: number;
  /** Which of its arguments has that type. */
  readonly position: number;
  /** For each clause as written, those that it stands for. */
  readonly clauses: ReadonlyMap<Clause, readonly Clause[]>;
}

export function refusal(reason: string, ...culprits: (Term | Type)[]): HolError {
  return new HolError("define_mutual_functions", reason, ...culprits);
}

export function placeFunctions(
  context: Context,
  axiom: RecursionAxiom,
  clauses: readonly Clause[],
): Placed[] {
  const { types } = axiom;
  const placed: Placed[] = [];
  const bindings = new Map<TypeVariable, Type>();
  for (const [head, own] of byFunction(clauses)) {
    const position = positionIn(own);
    const pattern = own[0].patterns[position];
    const fitting = [...types.keys()].filter((i) =>
      bindTypes(types[i], pattern.type, new Map(bindings)),
    );
    if (fitting.length === 0) throw notOfTheFamily(head, pattern, types);
    const index = fitting.find((i) => !placed.some((other) => other.index === i));
    if (index === undefined) {
      const rival = placed.find((other) => other.index === fitting[0])?.head.name;
      throw refusal(
        `two functions, ${rival} and ${head.name}, are given for one type`,
        pattern.type,
      );
    }
    bindTypes(types[index], pattern.type, bindings);
    const constructors = constructorsOf(axiom, index, pattern.type);
    placed.push({
      head,
      index,
      position,
      clauses: completed(context, own, position, constructors),
    });
  }
  return placed;
}

/** Where the clauses of one function have their constructors. */
function positionIn(clauses: readonly Clause[]): number {
  const placeIn = (clause: Clause): number => {
    const constructed = clause.patterns.findIndex(({ kind }) => kind !== "var");
    return constructed < 0 ? placeOfAllelse(clause) : constructed;
  };
  const position = clauses.map(placeIn).find((place) => place >= 0) ?? 0;
  for (const clause of clauses) {
    const { head, patterns } = clause;
    const pattern = patterns.at(position);
    if (!pattern) throw refusal(`a clause gives ${head.name} too few arguments`, leftOf(clause));
    if (pattern.kind === "var" && pattern.name !== "allelse") {
      const reason = `the variable ${pattern.name} stands in a constructor's place in a clause for ${head.name}`;
      throw refusal(`${reason}; only allelse may`, leftOf(clause));
    }
  }
  return position;
}

function constructorsOf(axiom: RecursionAxiom, index: number, type: Type): Const[] {
  const general = axiom.types[index];
  const instantiate = typeInstantiator(matchType(general, type) ?? []);
  return axiom.clauses
    .filter(({ head }) => head === axiom.functions[index])
    .map(({ constructor, fields }) => {
      const made = listMkFunType(typesOf(fields), general);
      return mkConst(constructor, instantiate(made));
    });
}

/** The clauses of one function, which must come to just one for each of `constructors`. */
function completed(
  context: Context,
  clauses: readonly Clause[],
  position: number,
  constructors: readonly Const[],
): Map<Clause, Clause[]> {
  const [{ head }] = clauses;
  const isAllelse = ({ patterns }: Clause): boolean => patterns[position].kind === "var";
  const [allelse, repeated] = clauses.filter(isAllelse);
  if (repeated) throw refusal(`allelse is repeated for ${head.name}`);
  if (allelse && allelse !== clauses.at(-1)) {
    throw refusal(`allelse comes too early: it must follow the other clauses for ${head.name}`);
  }

  const explicit = clauses.filter((clause) => clause !== allelse);
  const seen = new Set<Term>();
  for (const clause of explicit) {
    const constructor = constructors.find((each) => each === headOf(clause.patterns[position]));
    if (!constructor) throw notOfTheFamily(head, clause.patterns[position], []);
    const { name } = constructor.constant;
    if (seen.has(constructor))
      throw refusal(`the constructor ${name} appears more than once for ${head.name}`);
    if (!isFlatAt(clause, position)) {
      throw refusal(
        `the clause of ${head.name} for ${name} has a pattern where a variable must be`,
        leftOf(clause),
      );
    }
    seen.add(constructor);
  }

  const rest = unmentioned(constructors, explicit, position);
  if (!allelse && rest.length > 0) {
    const names = rest.map(({ constant }) => constant.name).join(", ");
    throw refusal(`only some cases of ${head.name} are given: there is no clause for ${names}`);
  }
  return new Map(
    clauses.map((clause) => [
      clause,
      clause === allelse ? spellOut(context, clause, rest) : [clause],
    ]),
  );
}

function notOfTheFamily(head: Var, pattern: Term, types: readonly Type[]): HolError {
  if (types.some((type) => matchType(type, pattern.type))) {
    return refusal(
      `${head.name} is for another instance of the family than the functions before it`,
      pattern.type,
    );
  }
  if (pattern.kind === "var") {
    const reason = `the type of allelse in the clause for ${head.name} is not of the family`;
    return refusal(reason, pattern.type);
  }
  const culprit = nameOf(headOf(pattern));
  return refusal(
    `${culprit}, in a clause for ${head.name}, is not a constructor of the family`,
    pattern,
  );
}

function nameOf(head: Term): string {
  if (head.kind === "const") return head.constant.name;
  return head.kind === "var" ? head.name : "λ";
}
