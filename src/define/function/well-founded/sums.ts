/** Several types as one, by a sum that nests to the right. One type alone is itself. */
import { TRANS, mkApp, mkFunType } from "../../../kernel/index.ts";
import type { Term, Theorem, Type } from "../../../kernel/index.ts";
import { REWR_CONV } from "../../../proof/rewrite/index.ts";
import { AP_TERM, convert } from "../../../proof/rules/index.ts";
import { constantAt, joinRight, rhs, typeNamed } from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";

/** The way into and out of one side of one sum. */
interface Side {
  readonly name: "L" | "R";
  readonly inject: Term;
  readonly project: Term;
}

export class Sum {
  readonly type: Type;
  /** For each summand, the way from it to the whole. */
  readonly #paths: Side[][];

  constructor(
    private readonly context: Context,
    summands: readonly Type[],
  ) {
    const { signature } = context;
    const sumFrom = (start: number): Type =>
      joinRight("Define", summands.slice(start), (a, b) =>
        typeNamed(signature, "sum", "sum", [a, b]),
      );
    const side = (name: Side["name"], part: Type, whole: Type): Side => ({
      name,
      inject: constantAt(signature, "sum", `IN${name}`, mkFunType(part, whole)),
      project: constantAt(signature, "sum", `OUT${name}`, mkFunType(whole, part)),
    });
    this.type = sumFrom(0);
    let outer: Side[] = [];
    this.#paths = summands.map((summand, i) => {
      if (i > 0) outer = [side("R", sumFrom(i), sumFrom(i - 1)), ...outer];
      return i === summands.length - 1 ? outer : [side("L", summand, sumFrom(i)), ...outer];
    });
  }

  inject(index: number, value: Term): Term {
    return this.#paths[index].reduce((term, { inject }) => mkApp(inject, term), value);
  }

  project(index: number, value: Term): Term {
    return this.#paths[index].reduceRight((term, { project }) => mkApp(project, term), value);
  }

  /** ⊢ a = b  ⟹  ⊢ project a = project b */
  projectBoth(index: number, equation: Theorem): Theorem {
    return this.#paths[index].reduceRight((both, { project }) => AP_TERM(project, both), equation);
  }

  /** ⊢ a = inject b  ⟹  ⊢ project a = b */
  cancel(index: number, equation: Theorem): Theorem {
    const { context } = this;
    return this.#paths[index].reduceRight((both, { name, project }) => {
      const projected = AP_TERM(project, both);
      const undo = REWR_CONV(context, context.theorem("sum", `OUT${name}`));
      return TRANS(projected, convert("Define", undo, rhs(projected.concl)));
    }, equation);
  }

  /** ⊢ a = b  ⟹  ⊢ inject a = inject b */
  injectBoth(index: number, equation: Theorem): Theorem {
    return this.#paths[index].reduce((both, { inject }) => AP_TERM(inject, both), equation);
  }
}
