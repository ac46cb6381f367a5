/** Between the terms of the logic and first-order trees. */
import { BOOL, EQUALS, intern, mkApp, mkConst } from "../../kernel/index.ts";
import type { Term, Type, Var } from "../../kernel/index.ts";
import { TermMap, destEq, destNeg, isNumeral } from "../../terms/index.ts";
import { listMkApp, listMkFunType, mkNeg, stripApp } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import type { Contradiction } from "./clausify.ts";
import type { Definitions } from "./definitions.ts";
import type { Clause, Literal } from "./first-order/clause.ts";
import { compound } from "./first-order/term.ts";
import type { Compound, Functor, Tree, Unknown } from "./first-order/term.ts";
import type { Trail } from "./first-order/trail.ts";

/**
 * A function is applied directly to its arguments until what results has a type that also occurs
 * as a value. From there on it is applied by a functor for that type, so that `f x` has one
 * translation whether `f` is a constant, a partial application or an unknown.
 */
export class Translation {
  readonly #valueTypes = new Set<Type>();
  readonly #functors = new TermMap<Functor>();
  readonly #applications = new Map<Type, Functor>();
  readonly #unknowns = new Map<Var, Unknown>();
  readonly #variables = new Map<Unknown, Var>();

  constructor(
    private readonly context: Context,
    private readonly definitions: Definitions,
    private readonly trail: Trail,
    problem: readonly Contradiction[],
  ) {
    const pending = problem.flatMap(({ literals }) =>
      literals.map((literal) => destNeg(literal) ?? literal),
    );
    for (let term = pending.pop(); term; term = pending.pop()) {
      const [head, args] = split(term);
      if (definitions.isUnknown(head)) this.#valueTypes.add(head.type);
      for (const arg of args) this.#valueTypes.add(arg.type);
      pending.push(...args);
    }
  }

  clause({ absurdity, literals }: Contradiction, fromGoal: boolean): Clause {
    return {
      literals: literals.map((hypothesis) => {
        const denied = destNeg(hypothesis);
        return {
          positive: denied !== undefined,
          atom: this.#tree(denied ?? hypothesis) as Compound,
        };
      }),
      derivation: { rule: "given", theorem: absurdity },
      fromGoal,
    };
  }

  /** The hypothesis that stands for `literal`, which is its opposite. */
  hypothesis({ positive, atom }: Literal): Term {
    return positive ? mkNeg(this.context.signature, this.term(atom)) : this.term(atom);
  }

  term(tree: Tree): Term {
    if (!tree.functor) return this.variable(tree);
    const args = tree.args.map((arg) => this.term(arg));
    return tree.functor.head ? listMkApp(tree.functor.head, args) : mkApp(args[0], args[1]);
  }

  variable(unknown: Unknown): Var {
    return intern(this.#variables, unknown, () => this.context.genvar(unknown.sort));
  }

  equalityAt(sort: Type): Functor {
    const head = mkConst(EQUALS, listMkFunType([sort, sort], BOOL));
    return intern(this.#functors, head, () => this.#functor(head, [sort, sort], BOOL));
  }

  #tree(term: Term): Tree {
    const [head, args] = split(term);
    const trees = args.map((arg) => this.#tree(arg));
    // The types of the head applied to none, one, … all of the arguments.
    const types = [head.type];
    for (let i = 0; i < args.length; i++) types.push(rangeOf(types[i]));
    const firstValue = destEq(term) ? -1 : types.findIndex((type) => this.#valueTypes.has(type));
    const arity = firstValue < 0 ? args.length : firstValue;

    let tree: Tree = this.definitions.isUnknown(head)
      ? this.#unknown(head)
      : compound(
          intern(this.#functors, head, () =>
            this.#functor(
              head,
              args.slice(0, arity).map(({ type }) => type),
              types[arity],
            ),
          ),
          trees.slice(0, arity),
        );
    for (let i = arity; i < args.length; i++) {
      const apply = intern(this.#applications, types[i], () =>
        this.#functor(undefined, [types[i], args[i].type], types[i + 1]),
      );
      tree = compound(apply, [tree, trees[i]]);
    }
    return tree;
  }

  #functor(head: Term | undefined, argumentSorts: readonly Type[], sort: Type): Functor {
    const isEquality = head?.kind === "const" && head.constant === EQUALS;
    return {
      id: this.#functors.size + this.#applications.size,
      head,
      argumentSorts,
      sort,
      isEquality,
    };
  }

  #unknown(variable: Var): Unknown {
    return intern(this.#unknowns, variable, () => {
      const unknown = this.trail.fresh(variable.type);
      this.#variables.set(unknown, variable);
      return unknown;
    });
  }
}

/** A numeral is a constant to the search. */
function split(term: Term): [head: Term, args: Term[]] {
  return isNumeral(term) ? [term, []] : stripApp(term);
}

function rangeOf(type: Type): Type {
  return type.kind === "application" ? type.args[1] : type;
}
