/** The constant behind `case`, and the theorems about it. */
import {
  ASSUME,
  DEDUCT_ANTISYM,
  DISCH,
  INST,
  MP,
  TRANS,
  mkConst,
  mkEq,
  mkImp,
  mkVar,
  primed,
} from "../../../kernel/index.ts";
import type { Const, Term, Theorem, Var } from "../../../kernel/index.ts";
import {
  AP_TERM,
  CONJ,
  CONJUNCTS,
  CONJ_PAIR,
  GENL,
  LIST_CONJ,
  PROVE_HYP,
  SPEC,
  SPECL,
  SYM,
  restated,
  sidesOf,
  unfold,
} from "../../../proof/rules/index.ts";
import {
  listMkAbs,
  listMkApp,
  listMkConj,
  listMkDisj,
  listMkExists,
  listMkForall,
  mkConj,
  stripFunType,
} from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import { recursiveFunctions } from "../../recursion/functions.ts";
import { appliedTo, byCases, disjunctionRule, witnessed, zip } from "../../steps.ts";
import type { TypedName } from "../constants.ts";
import type { Construction } from "../construction/index.ts";
import { madeBy, type Member } from "../family.ts";
import { namer, suffixed } from "../names.ts";
import { casesFor } from "./nchotomy.ts";

/** Defines and enters a constant for each of the family's first members, by one recursion. */
export function defineCaseConstants(
  context: Context,
  { family, axiom }: Construction,
  names: readonly TypedName[],
): CaseConstant[] {
  const heads = names.map(({ name, type }) => mkVar(name, type));
  const arms = heads.map((head, i) => armsOf(family.members[i], head));
  const clauses = heads.flatMap((head, i) =>
    family.members[i].constructors.map((each, k) => ({
      head,
      patterns: [madeBy(each)],
      right: listMkAbs(arms[i], listMkApp(arms[i][k], each.fields)),
    })),
  );
  const { constants, equations } = recursiveFunctions(context, axiom, clauses);
  return constants.map((constant, i) => {
    const entered = mkConst(context.enterConstant(constant));
    const own = equations.filter((_, k) => clauses[k].head === heads[i]);
    const applied = own.map((equation) => unfold(equation, arms[i]));
    return new CaseConstant(context, family.members[i], entered, arms[i], applied);
  });
}

function armsOf({ constructors }: Member, head: Var): Var[] {
  const [, ...types] = stripFunType(head.type)[0];
  if (constructors.every(({ fields }) => fields.length === 0))
    return types.map((type, i) => mkVar(`v${i}`, type));
  const fresh = namer(1);
  return constructors.map(({ fields }, i) => fresh(fields.length === 0 ? "v" : "f", types[i]));
}

export class CaseConstant {
  #substitution: Theorem | undefined;

  constructor(
    private readonly context: Context,
    readonly member: Member,
    readonly constant: Const,
    /** A variable for each arm. */
    readonly arms: readonly Var[],
    /** ⊢ t_CASE (C a0 …) arms = arm a0 …,  for each constructor */
    readonly equations: readonly Theorem[],
  ) {}

  /** `t_CASE subject arms` */
  on(subject: Term, arms: readonly Term[] = this.arms): Term {
    return listMkApp(this.constant, [subject, ...arms]);
  }

  /** ⊢ (∀a0 … arms. t_CASE (C a0 …) arms = arm a0 …) ∧ … */
  definition(): Theorem {
    const { context, member } = this;
    const close = (equation: Theorem, i: number): Theorem =>
      GENL(context, [...member.constructors[i].fields, ...this.arms], equation);
    return LIST_CONJ(context, this.equations.map(close));
  }

  /** ⊢ ∀M M' arms. M = M' ∧ (∀xs. M' = C xs ⇒ arm xs = arm' xs) ∧ … ⇒ t_CASE M arms = t_CASE M' arms' */
  congruence(nchotomy: Theorem): Theorem {
    const { context, arms } = this;
    const { signature } = context;
    const { type, constructors } = this.member;
    const [before, after] = [mkVar("M", type), mkVar("M'", type)];
    const changed = arms.map((arm) => suffixed(arm, "'"));
    const agreements = constructors.map((each, i) => {
      const agree = mkEq(listMkApp(arms[i], each.fields), listMkApp(changed[i], each.fields));
      return listMkForall(signature, each.fields, mkImp(mkEq(after, madeBy(each)), agree));
    });
    const premise = listMkConj(signature, [mkEq(before, after), ...agreements]);
    const [same, ...agree] = CONJUNCTS(context, ASSUME(premise));

    const cases = this.#cases(
      nchotomy,
      after,
      constructors.map(({ fields }) => fields),
    );
    const sameArms = byCases(context, cases, (i, made, args) => {
      const chosen = this.#chosen(i, args, made);
      const assumed = MP(SPECL(context, args, ASSUME(agreements[i])), made);
      return PROVE_HYP(
        agree[i],
        TRANS(TRANS(chosen, assumed), SYM(INST(zip(arms, changed), chosen))),
      );
    });
    const proof = TRANS(this.#sameSubject(same), sameArms);
    return GENL(context, [before, after, ...arms], DISCH(premise, proof));
  }

  /** ⊢ t_CASE x arms = v ⇔ (∃xs. x = C xs ∧ arm xs = v) ∨ … */
  equality(nchotomy: Theorem): Theorem {
    const { context, arms } = this;
    const { signature } = context;
    const { type, constructors } = this.member;
    const x = mkVar("x", type);
    const v = primed(mkVar("v", this.on(x).type), arms);
    const renamed = constructors.map(({ named }) =>
      named.map((each) => primed(each, [x, v, ...arms])),
    );
    const alternatives = constructors.map((each, i) => {
      const both = mkConj(
        signature,
        mkEq(x, madeBy(each, renamed[i])),
        mkEq(listMkApp(arms[i], renamed[i]), v),
      );
      return listMkExists(signature, renamed[i], both);
    });
    const [left, right] = [mkEq(this.on(x), v), listMkDisj(signature, alternatives)];
    const inject = disjunctionRule(context, right);

    const chosen = constructors.map((each, i) =>
      this.#chosen(i, renamed[i], ASSUME(mkEq(x, madeBy(each, renamed[i])))),
    );
    const forward = byCases(context, this.#cases(nchotomy, x, renamed), (i, made, args) =>
      inject(i, witnessed(context, args, CONJ(context, made, TRANS(SYM(chosen[i]), ASSUME(left))))),
    );
    const backward = byCases(context, ASSUME(right), (i, both) => {
      const [made, result] = CONJ_PAIR(context, both);
      return TRANS(PROVE_HYP(made, chosen[i]), result);
    });
    return DEDUCT_ANTISYM(backward, forward);
  }

  /** ⊢ (∃xs. subject = C xs) ∨ …,  with these names for each constructor's arguments */
  #cases(nchotomy: Theorem, subject: Var, names: readonly (readonly Var[])[]): Theorem {
    const { context } = this;
    return restated(
      casesFor(context, this.member, subject, names),
      SPEC(context, subject, nchotomy),
    );
  }

  /** ⊢ x = C args  ⟹  ⊢ t_CASE x arms = arm args */
  #chosen(index: number, args: readonly Term[], made: Theorem): Theorem {
    const equation = INST(zip(this.member.constructors[index].fields, args), this.equations[index]);
    return TRANS(this.#sameSubject(made), equation);
  }

  /** ⊢ x = y  ⟹  ⊢ t_CASE x arms = t_CASE y arms */
  #sameSubject(same: Theorem): Theorem {
    const [x, y] = ["x", "y"].map((name) => mkVar(name, this.member.type));
    this.#substitution ??= DISCH(
      mkEq(x, y),
      appliedTo(AP_TERM(this.constant, ASSUME(mkEq(x, y))), this.arms),
    );
    return MP(INST(zip([x, y], sidesOf("case", same)), this.#substitution), same);
  }
}
