/**
 * Functions that call one another, seen as one function of one argument: a sum, with a tuple for
 * each of them. That argument is what a termination relation compares.
 */
import { INST, mkApp, type Term, type Theorem, type Type, type Var } from "../../kernel/index.ts";
import { destPair, listMkAbs, listMkPair, shaped } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { byFunction, type WrittenClause } from "../clause.ts";
import { checkLimits, largest } from "../limits.ts";
import { lookUp, stripAtMost, zip } from "../steps.ts";
import { Sum } from "../sum.ts";
import { equationsOf } from "./match/equations.ts";
import { matchOn, type Match } from "./match/match.ts";

export interface Member {
  readonly index: number;
  readonly head: Var;
  readonly clauses: readonly WrittenClause[];
  /** A variable for each argument that the clauses give it. */
  readonly parameters: readonly Var[];
  /** Which of the union's types of result is its own. */
  readonly resultIndex: number;
}

/** A function on the union's argument, with a body for each member. */
export interface Dispatch {
  readonly match: Match;
  /** ⊢ function (argument member args) = the member's body at `args` */
  at(member: Member, args: readonly Term[]): Theorem;
}

export class Union {
  readonly members: readonly Member[];
  readonly domain: Sum;
  readonly range: Sum;
  readonly #byHead: ReadonlyMap<Term, Member>;
  readonly #widest: number;

  constructor(
    private readonly context: Context,
    clauses: readonly WrittenClause[],
  ) {
    const results = [...new Set<Type>(clauses.map(({ right }) => right.type))];
    this.members = Array.from(byFunction(clauses), ([head, own], index) => ({
      index,
      head,
      clauses: own,
      parameters: own[0].patterns.map(({ type }) => context.genvar(type)),
      resultIndex: results.indexOf(own[0].right.type),
    }));
    checkLimits(clauses[0].span, { "functions defined together": this.members.length });
    this.#byHead = new Map(this.members.map((member) => [member.head, member]));
    this.#widest = largest(this.members.map(({ parameters }) => parameters.length));
    const tuples = this.members.map(({ parameters }) => this.tuple(parameters).type);
    this.domain = Sum.nestedRight(context, tuples);
    this.range = Sum.nestedRight(context, results);
  }

  get heads(): Var[] {
    return this.members.map(({ head }) => head);
  }

  /** The member that `term` applies, if it gives it no more than its arguments, and those. */
  useIn(term: Term): [member: Member, args: Term[]] | undefined {
    const [head, args] = stripAtMost(this.#widest, term);
    const member = this.#byHead.get(head);
    return member && args.length <= member.parameters.length ? [member, args] : undefined;
  }

  /** As `useIn`, if it gives it all of them. */
  callIn(term: Term): [member: Member, args: Term[]] | undefined {
    const use = this.useIn(term);
    return use?.[0].parameters.length === use?.[1].length ? use : undefined;
  }

  tuple(args: readonly Term[]): Term {
    return listMkPair(this.context.signature, args);
  }

  /** The arguments of `member` that `tuple` holds. */
  untuple({ parameters }: Member, tuple: Term): Term[] {
    const args = [tuple];
    while (args.length < parameters.length) {
      args.splice(-1, 1, ...shaped("Define", "a pair", destPair, args[args.length - 1]));
    }
    return args;
  }

  argument(member: Member, args: readonly Term[]): Term {
    return this.domain.inject(member.index, this.tuple(args));
  }

  /** The member as part of a function `whole` from the domain to the range. */
  view(member: Member, whole: Term): Term {
    const { parameters, resultIndex } = member;
    const result = mkApp(whole, this.argument(member, parameters));
    return listMkAbs(parameters, this.range.project(resultIndex, result));
  }

  /** A body may mention the member's parameters, and `free`. */
  dispatch(free: readonly Var[], bodyOf: (member: Member) => Term): Dispatch {
    const rows = this.members.map((member) => ({
      patterns: [this.argument(member, member.parameters)],
      result: bodyOf(member),
    }));
    const match = matchOn(this.context, free, rows);
    const equations = new Map(
      Array.from(equationsOf(this.context, match), ([{ row }, equation]) => [row, equation]),
    );
    return {
      match,
      at: ({ index, parameters }, args) => INST(zip(parameters, args), lookUp(equations, index)),
    };
  }
}
