/** The fold of a value's tree that gives a pair: a copy of the value, and the result for it. */
import {
  BOOL,
  TRANS,
  mkAbs,
  mkApp,
  mkFunType,
  mkVar,
  typeVariables,
} from "../../../kernel/index.ts";
import type { Term, Theorem, Type, Var } from "../../../kernel/index.ts";
import { AP_TERM, AP_THM, BETA_CONV, REPEATC, type Conv } from "../../../proof/rules/index.ts";
import {
  applyConstant,
  headOf,
  lhs,
  listMkApp,
  listMkFunType,
  mkPair,
  mkPairType,
  numType,
  rand,
  rator,
  rhs,
} from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import { abbreviation } from "../../abbreviation.ts";
import { firstInstance, law } from "../../laws.ts";
import { atHead } from "../../steps.ts";
import { Sum } from "../../sum.ts";
import { madeBy, type Family, type Constructor } from "../family.ts";
import { numbered, typeNamer } from "../names.ts";
import { combinator } from "./combinators.ts";
import type { Representation } from "./representation.ts";

const FOLD = law("ind_type", "FOLD_NODE");
const PROJECTIONS = { FST: law("pair", "FST"), SND: law("pair", "SND") };

/** These take a label to its constructor's step, and hand that the data and the children's results. */
const DISPATCH = new Map([
  ["EITHER", [law("ind_type", "EITHER_INL"), law("ind_type", "EITHER_INR")]],
  ["UNCURRY", [law("pair", "UNCURRY_DEF")]],
  ["UNCONS", [law("ind_type", "UNCONS_FCONS")]],
]);

type Part = keyof typeof PROJECTIONS;

export class Fold {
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
        return listMkFunType([...inputs, ...children.map(resultOf)], resultOf(madeBy(constructor)));
      }),
    );
    this.#pairs = Sum.balanced(
      context,
      family.members.map(({ type }, i) => mkPairType(context.signature, type, results[i])),
    );
    const steps = family.constructors.map((each, i) => this.#stepFor(each, i));
    const either = (left: Term, right: Term): Term => combinator(context, "EITHER", left, right);
    this.#step = abbreviation(context, encoding.labels.gather(steps, either), this.handlers);
    this.#fold = combinator(context, "FOLD", lhs(this.#step.concl));
  }

  /** The copy of `value`, or the result for it. */
  part(name: Part, value: Term): Term {
    return this.#part(name, value.type, mkApp(this.#fold, this.representation.rep(value)));
  }

  /** ⊢ pair for (C data xs) = (C data copies, f data copies results) */
  equation(constructor: Constructor): Theorem {
    const { context } = this;
    const folded = AP_TERM(
      this.#fold,
      this.representation.equation(constructor, constructor.fields),
    );
    const stepped = TRANS(folded, FOLD.on(context, rhs(folded.concl)));
    const call = rhs(stepped.concl);
    const opened = TRANS(stepped, AP_THM(AP_THM(this.#step, rand(rator(call))), rand(call)));
    const member = this.#family.indexOf(madeBy(constructor).type);
    return this.#pairs.cancel(member, TRANS(opened, dispatched(context, rhs(opened.concl))));
  }

  #part(name: Part, type: Type, folded: Term): Term {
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
    const copy = madeBy(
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
      (inner, each) => combinator(context, "UNCONS", mkAbs(each, inner)),
      mkAbs(rest, body),
    );
    return data.reduceRight<Term>(
      (inner, each) => applyConstant(signature, "pair", "UNCURRY", [mkAbs(each, inner)]),
      mkAbs(mkVar("end", BOOL), ofResults),
    );
  }
}

/** ⊢ p = (x, y)  ⟹  ⊢ FST p = x,  or  ⊢ SND p = y */
export function component(context: Context, name: Part, equation: Theorem): Theorem {
  const selected = applyConstant(context.signature, "pair", name, [rhs(equation.concl)]);
  return TRANS(AP_TERM(rator(selected), equation), PROJECTIONS[name].on(context, selected));
}

/** Reduces at the head of `term` for as long as that is an abstraction or a combinator. */
function dispatched(context: Context, term: Term): Theorem {
  const here: Conv = (call) => {
    const head = headOf(call);
    if (head.kind !== "const") return BETA_CONV(call);
    return firstInstance(context, DISPATCH.get(head.constant.name) ?? [], call);
  };
  return REPEATC(context, atHead(here))(term);
}
