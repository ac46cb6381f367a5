/** Constructors are injective, and different ones make different values. */
import {
  ASSUME,
  BOOL,
  DEDUCT_ANTISYM,
  DISCH,
  EQ_MP,
  INST,
  INST_TYPE,
  MP,
  REFL,
  TRANS,
  inst,
  mkApp,
  mkEq,
  mkVar,
  primed,
  typeInstantiator,
} from "../../../kernel/index.ts";
import type { Term, Theorem, Type, Var } from "../../../kernel/index.ts";
import {
  AP_TERM,
  CONJUNCTS,
  DISCHL,
  EQT_ELIM,
  GENL,
  LIST_CONJ,
  NOT_INTRO,
  SYM,
  unfold,
} from "../../../proof/rules/index.ts";
import {
  lhs,
  listMkAbs,
  listMkApp,
  listMkConj,
  mkBool,
  rand,
  rator,
} from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import { abbreviation } from "../../abbreviation.ts";
import { appliedTo, congruence, zip } from "../../steps.ts";
import { madeBy, type Constructor, type Member } from "../family.ts";
import { descending, suffixed } from "../names.ts";
import type { CaseConstant } from "./case-constant.ts";

interface Test {
  /** ⊢ test (C a0 …) ⇔ T or F,  for each constructor */
  readonly answers: readonly Theorem[];
  /** ⊢ test x ⇔ F,  ⊢ test y ⇔ T  ⟹  ⊢ x ≠ y */
  readonly separate: (fails: Theorem, holds: Theorem) => Theorem;
}

/** Case analysis with a truth value for its result. */
export class Tests {
  readonly #member: Member;
  readonly #constant: Term;
  readonly #arms: readonly Var[];
  readonly #equations: readonly Theorem[];

  constructor(
    private readonly context: Context,
    { member, constant, arms, equations }: CaseConstant,
  ) {
    this.#member = member;
    const result = lhs(equations[0].concl).type;
    const types = result.kind === "variable" ? [[result, BOOL] as const] : [];
    this.#constant = inst(types, constant);
    this.#arms = arms.map(({ name, type }) => mkVar(name, typeInstantiator(types)(type)));
    this.#equations = equations.map((equation) => INST_TYPE(types, equation));
  }

  /** ⊢ (∀xs ys. C xs = C ys ⇔ x₁ = y₁ ∧ …) ∧ …,  for the constructors that take arguments */
  oneOne(): Theorem {
    const clauses = this.#member.constructors.flatMap((each, i) =>
      each.fields.length > 0 ? this.#injective(each, i) : [],
    );
    return LIST_CONJ(this.context, clauses);
  }

  /**
   * ⊢ (∀xs ys. C xs ≠ D ys) ∧ …,  for each pair of constructors. There is a test for each bit of a
   * constructor's position, and any two constructors differ in one of these.
   */
  distinct(): Theorem {
    const { context } = this;
    const { constructors } = this.#member;
    const bits = Array.from((constructors.length - 1).toString(2), (_, bit) => this.#bit(bit));
    const clauses = constructors.flatMap((first, i) =>
      constructors.slice(i + 1).map((second, offset) => {
        context.tick();
        const j = i + 1 + offset;
        const others = second.fields.map((field) => primed(field, first.fields));
        // In the highest bit in which they differ, i has F and j has T.
        const { answers, separate } = bits[31 - Math.clz32(i ^ j)];
        const differ = separate(answers[i], INST(zip(second.fields, others), answers[j]));
        return GENL(context, descending([...first.fields, ...others]), differ);
      }),
    );
    return LIST_CONJ(context, clauses);
  }

  #injective(constructor: Constructor, index: number): Theorem {
    const { context } = this;
    const { constant, fields } = constructor;
    const others = fields.map((field) => suffixed(field, "'"));
    const pairwise = listMkConj(
      context.signature,
      fields.map((field, i) => mkEq(field, others[i])),
    );
    const same = ASSUME(mkEq(madeBy(constructor), madeBy(constructor, others)));

    // The arm asks whether its arguments are `fields`.
    const arms = this.#arms.map((arm, i) => (i === index ? listMkAbs(others, pairwise) : arm));
    const ask = (args: readonly Term[]): Theorem => this.#reduced(index, arms, args);
    const answers = TRANS(
      TRANS(SYM(ask(fields)), appliedTo(AP_TERM(this.#constant, same), arms)),
      ask(others),
    );
    const forward = EQ_MP(answers, LIST_CONJ(context, fields.map(REFL)));
    const backward = congruence(constant, CONJUNCTS(context, ASSUME(pairwise)));
    return GENL(context, [...fields, ...others], DEDUCT_ANTISYM(backward, forward));
  }

  #bit(bit: number): Test {
    const { context } = this;
    const { type, constructors } = this.#member;
    const arms = constructors.map(({ fields }, i) =>
      listMkAbs(fields, mkBool(context.signature, ((i >> bit) & 1) === 1)),
    );
    const x = mkVar("x", type);
    const test = abbreviation(context, listMkApp(this.#constant, [x, ...arms]));
    const answers = constructors.map((each, i) =>
      TRANS(INST([[x, madeBy(each)]], test), this.#reduced(i, arms, each.fields)),
    );
    return { answers, separate: separationBy(context, rator(lhs(test.concl)), type) };
  }

  /** ⊢ t_CASE (C args) arms = the body of C's arm, for `args` */
  #reduced(index: number, arms: readonly Term[], args: readonly Term[]): Theorem {
    const { fields } = this.#member.constructors[index];
    const equation = INST([...zip(this.#arms, arms), ...zip(fields, args)], this.#equations[index]);
    return TRANS(equation, unfold(REFL(arms[index]), args));
  }
}

function separationBy(context: Context, test: Term, type: Type): Test["separate"] {
  const [x, y] = ["x", "y"].map((name) => mkVar(name, type));
  const answer = (value: Var, truth: boolean): Theorem =>
    ASSUME(mkEq(mkApp(test, value), mkBool(context.signature, truth)));
  const [no, yes, same] = [answer(x, false), answer(y, true), ASSUME(mkEq(x, y))];
  const absurd = EQ_MP(no, EQT_ELIM(context, TRANS(AP_TERM(test, same), yes)));
  const general = DISCHL([no.concl, yes.concl], NOT_INTRO(context, DISCH(same.concl, absurd)));
  return (fails, holds) => {
    const values = [fails, holds].map(({ concl }) => rand(lhs(concl)));
    return MP(MP(INST(zip([x, y], values), general), fails), holds);
  };
}
