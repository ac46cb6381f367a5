/** Takes out of an atom what first-order logic has no place for, one piece at a time. */
import { BOOL, INST_TYPE, bindTypes, isFreeIn, mkAbs, mkApp, rebuild } from "../../kernel/index.ts";
import type { Term, Theorem, Type, TypeVariable, Var } from "../../kernel/index.ts";
import { destFunType, headOf, isConstant, isFalse, isNumeral } from "../../terms/index.ts";
import { isTrue, lhs, listMkAbs, rhs, stripApp, stripFunType } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { isLogical } from "../propositional/formulas.ts";
import { branches, truthValues } from "../propositional/introductions.ts";
import { AP_TERM, AP_THM, BETA_CONV, ETA_CONV, GENL } from "../rules/index.ts";
import { ORELSEC, REDEPTH_CONV, SYM, isTrivial } from "../rules/index.ts";
import type { Definitions } from "./definitions.ts";

/** Under `test`, if there is one, the atom equals a simpler formula. */
export interface Case {
  readonly test?: Term;
  readonly equation: Theorem;
}

const UNFOLDED = new Map([
  ["?!", "EXISTS_UNIQUE_DEF"],
  ["LET", "LET_DEF"],
]);

export class AtomReducer {
  readonly #described = new Set<Term>();

  constructor(
    private readonly context: Context,
    private readonly definitions: Definitions,
    /** Is told what each new function does. */
    private readonly assume: (theorem: Theorem) => void,
  ) {}

  /** The cases into which the outermost piece splits `term`, or `undefined` if there is none. */
  cases(term: Term): Case[] | undefined {
    if (isNumeral(term)) return undefined;
    const here = this.#atRoot(term);
    if (here || term.kind !== "app") return here;
    const { rator, rand } = term;
    return (
      within(this.cases(rator), (equation) => AP_THM(equation, rand)) ??
      within(this.#asArgument(rand), (equation) => AP_TERM(rator, equation))
    );
  }

  #atRoot(term: Term): Case[] | undefined {
    const equation = BETA_CONV(term) ?? this.#unfolding(term) ?? this.#withBinder(term);
    return equation ? [{ equation }] : branches(this.context, term);
  }

  #asArgument(term: Term): Case[] | undefined {
    const isValue = isTrue(term) || isFalse(term) || this.definitions.isUnknown(term);
    if (term.type === BOOL && !isValue) return truthValues(this.context, term);
    const isLiftable = term.kind === "abs" || isUnsaturated(term);
    return isLiftable ? [{ equation: this.#lift(term) }] : this.cases(term);
  }

  #unfolding(term: Term): Theorem | undefined {
    if (term.kind !== "const" || !isLogical(term)) return undefined;
    const name = UNFOLDED.get(term.constant.name);
    const definition = name && this.context.findTheorem("bool", name);
    if (!definition) return undefined;
    const types = new Map<TypeVariable, Type>();
    bindTypes(lhs(definition.concl).type, term.type, types);
    return INST_TYPE(types, definition);
  }

  /** ⊢ $∀ P ⇔ ∀x. P x,  and likewise for ∃ */
  #withBinder(term: Term): Theorem | undefined {
    if (term.kind !== "app" || term.rand.kind === "abs") return undefined;
    const isQuantified = ["!", "?"].some((name) => isConstant(term.rator, "bool", name));
    const domain = destFunType(term.rand.type)?.[0];
    if (!isQuantified || !domain) return undefined;
    const x = this.context.genvar(domain);
    const contraction = ETA_CONV(this.context)(mkAbs(x, mkApp(term.rand, x)));
    return contraction && AP_TERM(term.rator, SYM(contraction));
  }

  /**
   * ⊢ (λx. t) = f a₁ … aₙ,  where the as are the largest parts of t that are free of x. So
   * abstractions of one shape get one f, and a lemma's unifies with the goal's.
   */
  #lift(term: Term): Theorem {
    const { context } = this;
    const normal = REDEPTH_CONV(context, ORELSEC(BETA_CONV, ETA_CONV(context)))(term);
    if (!isTrivial(normal)) return normal;
    const parts: Term[] = [];
    const parameters: Var[] = [];
    const abstraction = listMkAbs(parameters, this.#skeleton(term, [], parts, parameters));
    const equation = this.definitions.nameApplied(abstraction, parts);
    const name = headOf(rhs(equation.concl));
    if (!this.#described.has(name)) {
      this.#described.add(name);
      this.assume(this.#pointwise(abstraction, parameters));
    }
    return equation;
  }

  #skeleton(root: Term, bound: readonly Var[], parts: Term[], parameters: Var[]): Term {
    return rebuild(root, (term) => {
      if (isLogical(term)) return term;
      const isClosed = !bound.some((variable) => isFreeIn(variable, term));
      if (isClosed && !isUnsaturated(term) && term.kind !== "abs") {
        parts.push(term);
        return (parameters[parameters.length] = this.context.genvar(term.type));
      }
      if (term.kind !== "abs") return undefined;
      return mkAbs(
        term.bound,
        this.#skeleton(term.body, [...bound, term.bound], parts, parameters),
      );
    });
  }

  /** ⊢ ∀as xs. f as xs = t,  where f names λas xs. t */
  #pointwise(abstraction: Term, parameters: readonly Var[]): Theorem {
    const named = SYM(this.definitions.nameApplied(abstraction, parameters));
    const xs = stripFunType(lhs(named.concl).type)[0].map((type) => this.context.genvar(type));
    const applied = xs.reduce((theorem, x) => AP_THM(theorem, x), named);
    return GENL(this.context, [...parameters, ...xs], applied);
  }
}

/** Whether `term` is a logical constant that lacks some of its operands. */
function isUnsaturated(term: Term): boolean {
  const [head, args] = stripApp(term);
  return (
    head.kind === "const" &&
    isLogical(head) &&
    args.length < stripFunType(head.constant.type)[0].length
  );
}

function within(
  cases: Case[] | undefined,
  lift: (equation: Theorem) => Theorem,
): Case[] | undefined {
  return cases?.map(({ test, equation }) => ({ test, equation: lift(equation) }));
}
