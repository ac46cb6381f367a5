/** Record literals, and equality between records. A literal is `ARB` with every field updated. */
import {
  ASSUME,
  BOOL,
  DEDUCT_ANTISYM,
  EQ_MP,
  TRANS,
  mkApp,
  mkEq,
  mkFunType,
  mkVar,
  primed,
} from "../../../kernel/index.ts";
import type { Term, Theorem, Var } from "../../../kernel/index.ts";
import {
  AP_TERM,
  CHOOSE,
  EXISTS,
  EXISTS_EQ,
  GEN,
  GENL,
  MK_BINOP,
  SPEC,
  SPECL,
  SYM,
} from "../../../proof/rules/index.ts";
import {
  constantAt,
  headOf,
  lhs,
  listMkExists,
  listMkForall,
  listMkFunType,
  mkExists,
  mkForall,
  rator,
  rhs,
} from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import { law } from "../../laws.ts";
import { byCases, congruence, witnessed } from "../../steps.ts";
import { suffixed } from "../names.ts";
import { componentsOf, type Fields } from "./fields.ts";

const CONSTANT = law("combin", "K_THM");

export class Literals {
  readonly #values: readonly Var[];
  /** ⊢ <| field := value; … |> = mk values */
  readonly #literal: Theorem;
  readonly #predicate: Var;

  constructor(
    private readonly context: Context,
    private readonly fields: Fields,
    private readonly oneOne: Theorem,
  ) {
    this.#values = fields.maker.named;
    this.#literal = this.#spell(this.#values);
    this.#predicate = primed(mkVar("P", mkFunType(fields.type, BOOL)), this.#values);
  }

  /** ⊢ ∀r1 r2. r1 = r2 ⇔ r1.a = r2.a ∧ … */
  componentEquality(): Theorem {
    const records = ["1", "2"].map((suffix) => suffixed(this.fields.record, suffix));
    const [first, second] = records.map((record) => this.fields.spell(record));
    return GENL(this.context, records, this.#equality(first, second));
  }

  /** ⊢ ∀xs ys. <| a := x; … |> = <| a := y; … |> ⇔ x = y ∧ … */
  injective(): Theorem {
    const [xs, ys] = ["1", "2"].map((suffix) =>
      this.#values.map((value) => suffixed(value, suffix)),
    );
    return GENL(this.context, [...xs, ...ys], this.#equality(this.#spell(xs), this.#spell(ys)));
  }

  /** ⊢ ∀r xs. r with <| a := x; … |> = <| a := x; … |> */
  updatesAll(): Theorem {
    const { record } = this.fields;
    return GENL(
      this.context,
      [record, ...this.#values],
      TRANS(this.#spell(this.#values, record), SYM(this.#literal)),
    );
  }

  /** ⊢ ∀r. ∃xs. r = <| a := x; … |> */
  nchotomy(plain: Theorem): Theorem {
    const { context } = this;
    const { record } = this.fields;
    const same = AP_TERM(rator(mkEq(record, record)), SYM(this.#literal));
    const quantified = this.#values.reduceRight(
      (inner, value) => EXISTS_EQ(context, value, inner),
      same,
    );
    return GEN(context, record, EQ_MP(quantified, SPEC(context, record, plain)));
  }

  /** ⊢ ∀P. (∀r. P r) ⇔ ∀xs. P <| a := x; … |> */
  forall(nchotomy: Theorem): Theorem {
    const { context } = this;
    const [P, { record }, literal] = [this.#predicate, this.fields, lhs(this.#literal.concl)];
    const always = ASSUME(mkForall(context.signature, record, mkApp(P, record)));
    const ofLiterals = ASSUME(listMkForall(context.signature, this.#values, mkApp(P, literal)));
    const holds = byCases(context, SPEC(context, record, nchotomy), (_, made, values) =>
      EQ_MP(SYM(AP_TERM(P, made)), SPECL(context, values, ofLiterals)),
    );
    const special = GENL(context, this.#values, SPEC(context, literal, always));
    return GEN(context, P, DEDUCT_ANTISYM(GEN(context, record, holds), special));
  }

  /** ⊢ ∀P. (∃r. P r) ⇔ ∃xs. P <| a := x; … |> */
  exists(nchotomy: Theorem): Theorem {
    const { context } = this;
    const [P, { record }, literal] = [this.#predicate, this.fields, lhs(this.#literal.concl)];
    const some = mkExists(context.signature, record, mkApp(P, record));
    const someLiteral = listMkExists(context.signature, this.#values, mkApp(P, literal));
    const forward = byCases(context, SPEC(context, record, nchotomy), (_, made, values) =>
      witnessed(context, values, EQ_MP(AP_TERM(P, made), ASSUME(mkApp(P, record)))),
    );
    const backward = byCases(context, ASSUME(someLiteral), (_, holds) =>
      EXISTS(context, some, literal, holds),
    );
    return GEN(
      context,
      P,
      DEDUCT_ANTISYM(backward, CHOOSE(context, record, ASSUME(some), forward)),
    );
  }

  /** ⊢ base with <| a := x; … |> = mk xs */
  #spell(values: readonly Term[], base?: Term): Theorem {
    const { context, fields } = this;
    const { signature } = context;
    const start = fields.spell(base ?? constantAt(signature, "bool", "ARB", fields.type));
    const old = componentsOf(start);
    const updated = fields.all.reduceRight((spelling, field, i) => {
      const type = listMkFunType([values[i].type, old[i].type], values[i].type);
      const always = mkApp(constantAt(signature, "combin", "K", type), values[i]);
      return fields.updated(field, always, spelling);
    }, start);
    const parts = componentsOf(updated).map((part) => CONSTANT.on(context, part));
    return TRANS(updated, congruence(headOf(rhs(updated.concl)), parts));
  }

  /** ⊢ r = mk xs,  ⊢ s = mk ys  ⟹  ⊢ r = s ⇔ x = y ∧ … */
  #equality(first: Theorem, second: Theorem): Theorem {
    const pairwise = SPECL(
      this.context,
      [...componentsOf(first), ...componentsOf(second)],
      this.oneOne,
    );
    return TRANS(MK_BINOP(headOf(first.concl), first, second), pairwise);
  }
}
