/** A family's recursion theorem. */
import {
  BETA,
  BOOL,
  INST,
  REFL,
  TRANS,
  mkAbs,
  mkApp,
  mkEq,
  mkFunType,
  mkVar,
  typeVariables,
} from "../../../kernel/index.ts";
import type { Term, Theorem, Type, Var } from "../../../kernel/index.ts";
import {
  AP_TERM,
  AP_THM,
  BETA_CONV,
  EXISTSL,
  GENL,
  LIST_CONJ,
  ORELSEC,
  RATOR_CONV,
} from "../../../proof/rules/index.ts";
import { REPEATC, SYM, lemma, type Conv } from "../../../proof/rules/index.ts";
import {
  applyConstant,
  lhs,
  listMkApp,
  listMkConj,
  listMkExists,
  listMkForall,
  listMkFunType,
} from "../../../terms/index.ts";
import { mkPair, mkPairType, numType, rand, rator, rhs } from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import { abbreviation } from "../../private-constants.ts";
import { byInduction } from "../../recursion/induction.ts";
import { valueOf, type Constructor, type Family } from "../family.ts";
import { apply, equation, law } from "../lemmas.ts";
import { numbered, typeNamer } from "../names.ts";
import { congruence, lookUp, zip } from "../../steps.ts";
import type { Representation } from "./representation.ts";
import { Sum } from "./sum.ts";

const FOLD = law("ind_type", "FOLD_NODE");
const FST = law("pair", "FST");
const SND = law("pair", "SND");
const DISPATCH = [
  equation("ind_type", "EITHER_INL"),
  equation("ind_type", "EITHER_INR"),
  equation("pair", "UNCURRY_DEF"),
  equation("ind_type", "UNCONS_FCONS"),
];

/** Takes a label to its constructor's step, and hands that the data and the children's results. */
const dispatch = lemma((context) => {
  const here = ORELSEC(BETA_CONV, ...DISPATCH.map((each) => each(context)));
  const step: Conv = ORELSEC(
    here,
    RATOR_CONV((operator) => step(operator)),
  );
  return REPEATC(context, step);
});

/**
 * ⊢ ∀f₀ …. ∃fn₀ …. (∀data xs. fn (C data xs) = f data xs (fn xs)) ∧ …
 *
 * Folding the tree of x gives a pair: a copy of x, and `fn x`. By induction the copy is x itself.
 */
export function proveRecursion(
  context: Context,
  representation: Representation,
  induction: Theorem,
): Theorem {
  const { signature } = context;
  const { family } = representation;
  const fold = new Fold(context, representation);
  const equations = new Map(family.constructors.map((each) => [each, fold.equation(each)]));
  const copies = byInduction(context, induction, {
    type: family.members[0].type,
    claim: (value) => mkEq(fold.part("FST", value), value),
    step: (value, hypotheses) => {
      const [constructor, args] = family.analyse(value);
      const copy = component(
        context,
        "FST",
        INST(zip(constructor.fields, args), lookUp(equations, constructor)),
      );
      return TRANS(
        copy,
        congruence(
          constructor.constant,
          args.map((arg) => hypotheses.get(arg) ?? REFL(arg)),
        ),
      );
    },
  });

  const witnesses = family.members.map(({ type }) => {
    const value = mkVar("x", type);
    return mkAbs(value, fold.part("SND", value));
  });
  const functions = numbered(
    "fn",
    witnesses.map(({ type }) => type),
  );
  const call = (heads: readonly Term[], value: Term): Term =>
    mkApp(heads[family.indexOf(value.type)], value);
  const clauses = family.constructors.map((constructor, i) => {
    const { fields } = constructor;
    const [data, children] = family.split(fields);
    const inputs = congruence(listMkApp(fold.handlers[i], data), [
      ...children.map((child) => lookUp(copies, child.type)(child)),
      ...children.map((child) => SYM(BETA(call(witnesses, child)))),
    ]);
    const result = TRANS(component(context, "SND", lookUp(equations, constructor)), inputs);
    const right = listMkApp(fold.handlers[i], [
      ...data,
      ...children,
      ...children.map((child) => call(functions, child)),
    ]);
    return {
      statement: listMkForall(
        signature,
        fields,
        mkEq(call(functions, valueOf(constructor)), right),
      ),
      proof: GENL(context, fields, TRANS(BETA(call(witnesses, valueOf(constructor))), result)),
    };
  });
  const claim = listMkExists(
    signature,
    functions,
    listMkConj(
      signature,
      clauses.map(({ statement }) => statement),
    ),
  );
  const proof = EXISTSL(
    context,
    claim,
    witnesses,
    LIST_CONJ(
      context,
      clauses.map(({ proof }) => proof),
    ),
  );
  return GENL(context, fold.handlers, proof);
}

class Fold {
  /** The theorem's `f0`, `f1`, …: one for each constructor. */
  readonly handlers: readonly Var[];
  readonly #family: Family;
  /** An alternative for each member: the pair of a copy and a result. */
  readonly #pairs: Sum;
  /** ⊢ step = λlabel results. …,  written with combinators */
  readonly #step: Theorem;
  readonly #fold: Term;

  constructor(
    private readonly context: Context,
    private readonly representation: Representation,
  ) {
    const { family, encoding } = representation;
    this.#family = family;
    const fresh = typeNamer(typeVariables([family.members[0].type]));
    const results = family.members.map(() => fresh());
    const resultOf = ({ type }: Term): Type => results[family.indexOf(type)];
    this.handlers = numbered(
      "f",
      family.constructors.map((constructor) => {
        const [data, children] = family.split(constructor.fields);
        const inputs = [...data, ...children].map(({ type }) => type);
        return listMkFunType(
          [...inputs, ...children.map(resultOf)],
          resultOf(valueOf(constructor)),
        );
      }),
    );
    this.#pairs = new Sum(
      context,
      family.members.map(({ type }, i) => mkPairType(context.signature, type, results[i])),
    );
    this.#step = abbreviation(
      context,
      encoding.labels.either(family.constructors.map((each, i) => this.#stepFor(each, i))),
    );
    this.#fold = apply(context, "FOLD", lhs(this.#step.concl));
  }

  /** The copy of `value`, or the result for it. */
  part(name: "FST" | "SND", value: Term): Term {
    return this.#part(name, value.type, mkApp(this.#fold, this.representation.rep(value)));
  }

  /** ⊢ pair for (C data xs) = (C data copies, f data copies results) */
  equation(constructor: Constructor): Theorem {
    const { context } = this;
    const folded = AP_TERM(
      this.#fold,
      this.representation.equation(constructor, constructor.fields),
    );
    const stepped = TRANS(folded, FOLD(context, rhs(folded.concl)));
    const call = rhs(stepped.concl);
    const opened = TRANS(stepped, AP_THM(AP_THM(this.#step, rand(rator(call))), rand(call)));
    const member = this.#family.indexOf(valueOf(constructor).type);
    return this.#pairs.projected(member, TRANS(opened, dispatch(context)(rhs(opened.concl))));
  }

  #part(name: "FST" | "SND", type: Type, folded: Term): Term {
    return applyConstant(this.context.signature, "pair", name, [
      this.#pairs.project(this.#family.indexOf(type), folded),
    ]);
  }

  #stepFor(constructor: Constructor, index: number): Term {
    const { context } = this;
    const { signature } = context;
    const [data, children] = this.#family.split(constructor.fields);
    const folded = numbered(
      "r",
      children.map(() => this.#pairs.type),
    );
    const [copies, results] = (["FST", "SND"] as const).map((name) =>
      children.map(({ type }, i) => this.#part(name, type, folded[i])),
    );
    const copy = valueOf(
      constructor,
      constructor.fields.map((field) => copies[children.indexOf(field)] ?? field),
    );
    const pair = mkPair(
      signature,
      copy,
      listMkApp(this.handlers[index], [...data, ...copies, ...results]),
    );
    const body = this.#pairs.inject(this.#family.indexOf(copy.type), pair);

    const rest = mkVar("rest", mkFunType(numType(signature), this.#pairs.type));
    const ofResults = folded.reduceRight<Term>(
      (inner, each) => apply(context, "UNCONS", mkAbs(each, inner)),
      mkAbs(rest, body),
    );
    return data.reduceRight<Term>(
      (inner, each) => applyConstant(signature, "pair", "UNCURRY", [mkAbs(each, inner)]),
      mkAbs(mkVar("end", BOOL), ofResults),
    );
  }
}

/** ⊢ p = (x, y)  ⟹  ⊢ FST p = x,  or  ⊢ SND p = y */
function component(context: Context, name: "FST" | "SND", equation: Theorem): Theorem {
  const selected = applyConstant(context.signature, "pair", name, [rhs(equation.concl)]);
  return TRANS(AP_TERM(rator(selected), equation), (name === "FST" ? FST : SND)(context, selected));
}
