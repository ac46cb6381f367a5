/** The disjoint union of any number of types, as a tree of binary sums. One type alone is itself. */
import { TRANS, mkApp, mkFunType, type Term, type Theorem, type Type } from "../kernel/index.ts";
import { AP_TERM } from "../proof/rules/index.ts";
import { constantAt, rhs, typeNamed } from "../terms/index.ts";
import type { Context } from "../theory/context.ts";
import { law, type Law } from "./laws.ts";

const SIDES = [
  { into: "INL", outOf: "OUTL", cancel: law("sum", "OUTL") },
  { into: "INR", outOf: "OUTR", cancel: law("sum", "OUTR") },
];

/** One level of the way from the whole sum down to an alternative. */
interface Turn {
  readonly inject: Term;
  readonly project: Term;
  /** ⊢ project (inject x) = x */
  readonly cancel: Law;
}

/** Of so many alternatives, how many go to the left. */
type Balance = (count: number) => number;

export class Sum {
  readonly type: Type;
  readonly #context: Context;
  readonly #balance: Balance;
  readonly #paths: Turn[][];

  /** Its injections are as short as they can be. */
  static balanced(context: Context, alternatives: readonly Type[]): Sum {
    return new Sum(context, alternatives, (count) => count >> 1);
  }

  /** `a + b + c`, as a user would write it. */
  static nestedRight(context: Context, alternatives: readonly Type[]): Sum {
    return new Sum(context, alternatives, () => 1);
  }

  private constructor(context: Context, alternatives: readonly Type[], balance: Balance) {
    const { signature } = context;
    this.#context = context;
    this.#balance = balance;
    const leaves = alternatives.map((type) => ({ type, paths: [[]] as Turn[][] }));
    const root = this.gather(leaves, (left, right) => {
      const whole = typeNamed(signature, "sum", "sum", [left.type, right.type]);
      const paths = [left, right].flatMap(({ type, paths }, i) => {
        const { into, outOf, cancel } = SIDES[i];
        const inject = constantAt(signature, "sum", into, mkFunType(type, whole));
        const project = constantAt(signature, "sum", outOf, mkFunType(whole, type));
        return paths.map((path) => [{ inject, project, cancel }, ...path]);
      });
      return { type: whole, paths };
    });
    this.type = root.type;
    this.#paths = root.paths;
  }

  /** Joins an item for each alternative, in the shape of the sum. */
  gather<T>(items: readonly T[], join: (left: T, right: T) => T): T {
    if (items.length === 1) return items[0];
    const middle = this.#balance(items.length);
    return join(this.gather(items.slice(0, middle), join), this.gather(items.slice(middle), join));
  }

  inject(index: number, value: Term): Term {
    return this.#paths[index].reduceRight((inner, { inject }) => mkApp(inject, inner), value);
  }

  project(index: number, value: Term): Term {
    return this.#paths[index].reduce((outer, { project }) => mkApp(project, outer), value);
  }

  /** ⊢ a = b  ⟹  ⊢ inject a = inject b */
  injectBoth(index: number, equation: Theorem): Theorem {
    return this.#paths[index].reduceRight((both, { inject }) => AP_TERM(inject, both), equation);
  }

  /** ⊢ a = b  ⟹  ⊢ project a = project b */
  projectBoth(index: number, equation: Theorem): Theorem {
    return this.#paths[index].reduce((both, { project }) => AP_TERM(project, both), equation);
  }

  /** ⊢ a = inject b  ⟹  ⊢ project a = b */
  cancel(index: number, equation: Theorem): Theorem {
    return this.#paths[index].reduce((both, { project, cancel }) => {
      const projected = AP_TERM(project, both);
      return TRANS(projected, cancel.on(this.#context, rhs(projected.concl)));
    }, equation);
  }
}
