/** The disjoint union of any number of types, as a balanced tree of binary sums. */
import {
  TRANS,
  mkApp,
  mkFunType,
  type Term,
  type Theorem,
  type Type,
} from "../../../kernel/index.ts";
import { AP_TERM } from "../../../proof/rules/index.ts";
import { constantAt, rhs, typeNamed } from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import { apply, law } from "../lemmas.ts";

const SIDES = [
  { into: "INL", outOf: "OUTL", cancel: law("sum", "OUTL") },
  { into: "INR", outOf: "OUTR", cancel: law("sum", "OUTR") },
];

/** One level of the way from the whole sum down to an alternative. */
interface Turn {
  readonly side: (typeof SIDES)[number];
  readonly whole: Type;
  readonly part: Type;
}

export class Sum {
  readonly type: Type;
  readonly #paths: Turn[][];

  constructor(
    private readonly context: Context,
    alternatives: readonly Type[],
  ) {
    const leaves = alternatives.map((type) => ({ type, paths: [[]] as Turn[][] }));
    const root = balanced(leaves, (...halves) => {
      const whole = typeNamed(
        context.signature,
        "sum",
        "sum",
        halves.map(({ type }) => type),
      );
      const paths = halves.flatMap(({ type: part, paths }, i) =>
        paths.map((path) => [{ side: SIDES[i], whole, part }, ...path]),
      );
      return { type: whole, paths };
    });
    this.type = root.type;
    this.#paths = root.paths;
  }

  inject(index: number, term: Term): Term {
    const wrap = (inner: Term, { side, whole, part }: Turn): Term =>
      mkApp(constantAt(this.context.signature, "sum", side.into, mkFunType(part, whole)), inner);
    return this.#paths[index].reduceRight(wrap, term);
  }

  project(index: number, term: Term): Term {
    return this.#paths[index].reduce((outer, turn) => mkApp(this.#projection(turn), outer), term);
  }

  /** ⊢ s = inject i x  ⟹  ⊢ project i s = x */
  projected(index: number, equation: Theorem): Theorem {
    return this.#paths[index].reduce((outer, turn) => {
      const applied = AP_TERM(this.#projection(turn), outer);
      return TRANS(applied, turn.side.cancel(this.context, rhs(applied.concl)));
    }, equation);
  }

  /** The function on the sum that is `functions[i]` on alternative i. */
  either(functions: readonly Term[]): Term {
    return balanced(functions, (left, right) => apply(this.context, "EITHER", left, right));
  }

  #projection({ side, whole, part }: Turn): Term {
    return constantAt(this.context.signature, "sum", side.outOf, mkFunType(whole, part));
  }
}

function balanced<T>(items: readonly T[], join: (left: T, right: T) => T): T {
  if (items.length === 1) return items[0];
  const middle = items.length >> 1;
  return join(balanced(items.slice(0, middle), join), balanced(items.slice(middle), join));
}
