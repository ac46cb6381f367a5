/** Makes a family's types and constructors, and says how each constructor is encoded. */
import {
  EQ_MP,
  INST,
  TRANS,
  defineConstant,
  defineType,
  mkApp,
  mkConst,
  mkFunType,
  mkVar,
} from "../../../kernel/index.ts";
import type { Const, Term, Theorem, Type, TypeOperator } from "../../../kernel/index.ts";
import { AP_TERM, SYM, unfold } from "../../../proof/rules/index.ts";
import { listMkAbs, rand, stripApp } from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import { recursiveFunctions } from "../../recursion/functions.ts";
import { byInduction } from "../../recursion/induction.ts";
import { lookUp, zip } from "../../steps.ts";
import { Family, fieldsOf, madeBy, type Constructor } from "../family.ts";
import { numbered } from "../names.ts";
import { retyper, type DatatypeSpecification } from "../specification.ts";
import { Encoding } from "./encoding.ts";
import type { Nesting, Outline } from "./outline.ts";

/** A new type, in bijection with the trees that encode it. */
type Bijection = ReturnType<typeof defineType>;

/**
 * Each member has a function `rep` to trees, with  rep (C data xs) = code data (rep xs).
 * For a new type it comes with the type. For a nested one it is defined by that type's recursion,
 * so no copy of the nested type is ever made.
 */
export class Representation {
  readonly encoding: Encoding;
  readonly family: Family;
  readonly operators: readonly TypeOperator[];
  readonly #bijections: readonly Bijection[];
  readonly #reps = new Map<Type, Term>();
  /** x ↦ ⊢ encodes (rep x) */
  readonly #encodes = new Map<Type, (value: Term) => Theorem>();
  /** ⊢ rep (C a0 …) = code … */
  readonly #equations = new Map<Term, Theorem>();

  constructor(
    private readonly context: Context,
    group: readonly DatatypeSpecification[],
    readonly outline: Outline,
  ) {
    this.encoding = new Encoding(context, outline);
    const examples = this.encoding.examples();
    this.#bijections = group.map(({ operator, parameters }, i) =>
      defineType(
        context.theory,
        { type: operator.name, abs: "abs", rep: "rep" },
        parameters,
        lookUp(examples, i),
      ),
    );
    this.operators = this.#bijections.map(({ operator }) => operator);
    const actual = retyper(new Map(group.map(({ operator }, i) => [operator, this.operators[i]])));
    const types = outline.types.map(actual);
    this.#bijections.forEach((bijection, i) => this.#representNew(types[i], bijection));

    const constants = types.map((type) => context.typeBase.of(type)?.constructorsAt(type) ?? []);
    const firstIndex = (member: number): number =>
      outline.variants.findIndex((each) => each.member === member);
    for (const nesting of outline.nestings) {
      const members = nesting.members.map((i) => ({
        type: types[i],
        constants: constants[i],
        first: firstIndex(i),
      }));
      this.#representNested(nesting, members);
    }
    group.forEach(({ constructors }, i) => {
      constants[i] = constructors.map(({ name, args }, k) =>
        this.#defineConstructor(name, args.map(actual), firstIndex(i) + k, this.#bijections[i]),
      );
    });
    this.family = new Family(new Map(types.map((type, i) => [type, constants[i]])));
  }

  rep(value: Term): Term {
    return mkApp(lookUp(this.#reps, value.type), value);
  }

  /** ⊢ encodes (rep value) */
  encodes(value: Term): Theorem {
    return lookUp(this.#encodes, value.type)(value);
  }

  /** ⊢ rep (C data xs) = code data (rep xs) */
  equation(
    { constant, fields }: Pick<Constructor, "constant" | "fields">,
    args: readonly Term[],
  ): Theorem {
    return INST(zip(fields, args), lookUp(this.#equations, constant));
  }

  /** ⊢ rep x = rep y  ⟹  ⊢ x = y,  for a new type */
  injective(member: number, x: Term, y: Term, equation: Theorem): Theorem {
    const bijection = this.#bijections[member];
    return TRANS(
      TRANS(SYM(absRep(bijection, x)), AP_TERM(mkConst(bijection.abs), equation)),
      absRep(bijection, y),
    );
  }

  #representNew(type: Type, bijection: Bijection): void {
    const rep = mkConst(bijection.rep);
    this.#reps.set(type, rep);
    this.#encodes.set(type, (value) =>
      EQ_MP(SYM(repAbs(bijection, mkApp(rep, value))), AP_TERM(rep, absRep(bijection, value))),
    );
  }

  #representNested(
    { members: places, axiom, induction }: Nesting,
    members: readonly { type: Type; constants: readonly Const[]; first: number }[],
  ): void {
    const { context, encoding } = this;
    const functions = numbered(
      "rep",
      members.map(({ type }) => mkFunType(type, encoding.tree)),
    );
    const constructors = members.flatMap(({ constants, first }, member) =>
      constants.map((constant, k) => {
        return { constant, fields: fieldsOf(constant), member, index: first + k };
      }),
    );
    members.forEach(({ type }, i) => this.#reps.set(type, functions[i]));
    const clauses = constructors.map((each) => ({
      head: functions[each.member],
      patterns: [madeBy(each)],
      right: this.#code(each.index, each.fields),
    }));
    const { constants, equations } = recursiveFunctions(context, axiom, clauses);
    members.forEach(({ type }, i) => this.#reps.set(type, mkConst(constants[i])));
    constructors.forEach(({ constant }, i) => this.#equations.set(constant, equations[i]));

    const byConstant = new Map<Term, (typeof constructors)[number]>(
      constructors.map((each) => [each.constant, each]),
    );
    const predicates = new Map(members.map(({ type }, i) => [type, encoding.predicate(places[i])]));
    const predicate = (type: Type): Term => lookUp(predicates, type);
    const proofs = byInduction(context, induction, {
      type: members[0].type,
      claim: (value) => mkApp(predicate(value.type), this.rep(value)),
      step: (value, hypotheses) => {
        const [head, args] = stripApp(value);
        const constructor = lookUp(byConstant, head);
        const encoded = this.#encoded(constructor.index, args, hypotheses);
        return EQ_MP(
          AP_TERM(predicate(value.type), SYM(this.equation(constructor, args))),
          encoded,
        );
      },
    });
    for (const [type, proof] of proofs) this.#encodes.set(type, proof);
  }

  /** C = λdata xs. abs (code data (rep xs)) */
  #defineConstructor(
    name: string,
    args: readonly Type[],
    index: number,
    bijection: Bijection,
  ): Const {
    this.context.tick();
    const fields = numbered("a", args);
    const encoded = this.#encoded(index, fields, new Map());
    const code = rand(encoded.concl);
    const body = listMkAbs(fields, mkApp(mkConst(bijection.abs), code));
    const { constant, theorem } = defineConstant(this.context.theory, name, body);
    const returns = EQ_MP(repAbs(bijection, code), encoded);
    this.#equations.set(
      mkConst(constant),
      TRANS(AP_TERM(mkConst(bijection.rep), unfold(theorem, fields)), returns),
    );
    return mkConst(constant);
  }

  #split(args: readonly Term[]): [data: Term[], children: Term[]] {
    return [
      args.filter(({ type }) => !this.#reps.has(type)),
      args.filter(({ type }) => this.#reps.has(type)),
    ];
  }

  #code(index: number, args: readonly Term[]): Term {
    const [data, children] = this.#split(args);
    return this.encoding.code(
      index,
      data,
      children.map((child) => this.rep(child)),
    );
  }

  /** ⊢ encodes (code data (rep xs)) */
  #encoded(index: number, args: readonly Term[], known: ReadonlyMap<Term, Theorem>): Theorem {
    const [data, children] = this.#split(args);
    return this.encoding.encodes(
      index,
      data,
      children.map((child) => known.get(child) ?? this.encodes(child)),
    );
  }
}

/** ⊢ abs (rep value) = value */
function absRep(bijection: Bijection, value: Term): Theorem {
  return INST([[mkVar("a", value.type), value]], bijection.absRep);
}

/** ⊢ encodes tree ⇔ rep (abs tree) = tree */
function repAbs(bijection: Bijection, tree: Term): Theorem {
  return INST([[mkVar("r", tree.type), tree]], bijection.repAbs);
}
