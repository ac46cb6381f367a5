/** An equation, made ready to be applied to calls of one constant at one type. */
import {
  INST,
  INST_TYPE,
  MK_COMB,
  REFL,
  aconv,
  bindTypes,
  inst,
  typeVariablesIn,
} from "../../kernel/index.ts";
import type { Const, Term, Theorem, Type, TypeVariable, Var } from "../../kernel/index.ts";
import { digitsIn } from "../../proof/arithmetic/digits.ts";
import { INST_MATCH, SYM } from "../../proof/rules/index.ts";
import {
  destNumeral,
  findTerm,
  headOf,
  isConstant,
  matchHigherOrder,
  matchTerm,
  mkNumeral,
  stripApp,
} from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import type { Equation } from "./equations.ts";

export class Rule {
  readonly arity: number;
  /** Whether it applies to any arguments at all, and so may unfold a call on unknown values. */
  readonly isUnfolding: boolean;
  readonly hasSuccessors: boolean;
  /** Of what has to be copied to make an instance. */
  readonly size: number;
  /** For a pattern with binders, or with types that the head's type does not settle. */
  readonly #fullMatching: typeof matchTerm | undefined;
  readonly #pattern: Term;
  #theorem: Theorem | undefined;

  /** The rule for calls of `head`, if the equation is for a type that `head` is an instance of. */
  static at(context: Context, equation: Equation, head: Const): Rule | undefined {
    const types = new Map<TypeVariable, Type>();
    return bindTypes(headOf(equation.left).type, head.type, types)
      ? new Rule(context, equation, types)
      : undefined;
  }

  private constructor(
    private readonly context: Context,
    readonly equation: Equation,
    private readonly types: Map<TypeVariable, Type>,
  ) {
    const { left, right } = equation;
    const [, patterns] = stripApp(left);
    this.arity = patterns.length;
    this.size = right && right.variableBits !== 0 ? right.size : 0;
    this.isUnfolding = patterns.every(({ kind }) => kind === "var");
    this.hasSuccessors = findTerm(isSuccessor, left) !== undefined;
    if (findTerm(({ kind }) => kind === "abs", left)) this.#fullMatching = matchHigherOrder;
    else if (typeVariablesIn(left).size > types.size) this.#fullMatching = matchTerm;
    this.#pattern = this.#fullMatching || types.size === 0 ? left : inst(types, left);
  }

  /** The instance of the equation whose left side is `call`, but perhaps with SUC for numerals. */
  instanceFor(call: Term): Theorem | undefined {
    if (this.#fullMatching) {
      const match = this.#fullMatching(this.#pattern, call);
      return match && INST_MATCH(match, (this.#theorem ??= this.equation.prove()));
    }
    const bindings = this.#match(call);
    return (
      bindings && INST(bindings, (this.#theorem ??= INST_TYPE(this.types, this.equation.prove())))
    );
  }

  /** The types are settled and there are no binders, so this is much less work than `matchTerm`. */
  #match(call: Term): Map<Var, Term> | undefined {
    const bindings = new Map<Var, Term>();
    const pending = [[this.#pattern, call]];
    for (let pair = pending.pop(); pair; pair = pending.pop()) {
      const [pattern, term] = pair;
      if (pattern.kind === "var") {
        const earlier = bindings.get(pattern);
        if (earlier && !aconv(earlier, term)) return undefined;
        bindings.set(pattern, term);
      } else if (pattern.kind === "app" && term.kind === "app") {
        const value = isSuccessor(pattern) ? destNumeral(term) : undefined;
        if (value) pending.push([pattern.rand, mkNumeral(this.context.signature, value - 1n)]);
        else pending.push([pattern.rand, term.rand], [pattern.rator, term.rator]);
      } else if (pattern !== term) return undefined;
    }
    return bindings;
  }
}

function isSuccessor(term: Term): boolean {
  return term.kind === "app" && isConstant(term.rator, "num", "SUC");
}

/** ⊢ a = b,  where b has SUC n in some places at which a has the numeral for n + 1 */
export function bySuccessors(context: Context, a: Term, b: Term): Theorem {
  if (a === b || a.kind !== "app" || b.kind !== "app") return REFL(a);
  if (isSuccessor(b) && !isSuccessor(a)) return SYM(digitsIn(context).calculate(b));
  return MK_COMB(bySuccessors(context, a.rator, b.rator), bySuccessors(context, a.rand, b.rand));
}
