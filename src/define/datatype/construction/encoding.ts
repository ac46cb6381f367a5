/**
 * A value is encoded as a tree, `NODE label children`. The label says which constructor made the
 * value and holds its data. The trees that encode a member are the least set closed under the rules.
 */
import {
  ASSUME,
  BOOL,
  DISCH,
  EQ_MP,
  INST,
  MP,
  REFL,
  defineConstant,
  mkAbs,
  mkApp,
  mkFunType,
  mkVar,
} from "../../../kernel/index.ts";
import type { Term, Theorem, Type, Var } from "../../../kernel/index.ts";
import {
  AP_TERM,
  CONJUNCTS,
  GENL,
  MK_BINOP,
  SPECL,
  SYM,
  UNDISCH,
  unfold,
} from "../../../proof/rules/index.ts";
import {
  lhs,
  listMkConj,
  listMkForall,
  listMkImp,
  listMkPair,
  mkBool,
  mkPairType,
  rand,
  rator,
  typeNamed,
} from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import { abbreviation } from "../../abbreviation.ts";
import { Sum } from "../../sum.ts";
import { numbered } from "../names.ts";
import { combinator, sequenceOf } from "./combinators.ts";
import type { Outline } from "./outline.ts";

export class Encoding {
  /** An alternative for each constructor: the tuple of its data, which ends in `T`. */
  readonly labels: Sum;
  readonly tree: Type;
  /** A variable for a set of trees, for each member. */
  readonly sets: readonly Var[];
  /** ⊢ closed sets ⇔ ⋀ ∀data trees. set tree₁ ⇒ … ⇒ set (code data trees) */
  readonly closure: Theorem;
  /** closed sets ⊢ one of those rules */
  readonly #rules: readonly Theorem[];
  /** ⊢ encodesᵢ = λtree. ∀sets. closed sets ⇒ setᵢ tree */
  readonly #definitions: readonly Theorem[];
  /** closed sets ⊢ encodesᵢ tree ⇒ setᵢ tree */
  readonly #inSets: readonly Theorem[];

  constructor(
    private readonly context: Context,
    private readonly outline: Outline,
  ) {
    const { signature } = context;
    const tupleType = (types: readonly Type[]): Type =>
      types.reduceRight((rest, type) => mkPairType(signature, type, rest), BOOL);
    this.labels = Sum.balanced(
      context,
      outline.variants.map(({ data }) => tupleType(data)),
    );
    this.tree = typeNamed(signature, "ind_type", "recspace", [this.labels.type]);
    this.sets = numbered(
      "set",
      outline.types.map(() => mkFunType(this.tree, BOOL)),
    );

    const rules = outline.variants.map(({ member, data, children }, index) => {
      const [fields, trees] = [numbered("a", data), this.treeVariables(children.length)];
      const premises = children.map((child, i) => mkApp(this.sets[child], trees[i]));
      const conclusion = mkApp(this.sets[member], this.code(index, fields, trees));
      return listMkForall(signature, [...fields, ...trees], listMkImp(premises, conclusion));
    });
    this.closure = abbreviation(context, listMkConj(signature, rules));
    const closed = lhs(this.closure.concl);
    this.#rules = CONJUNCTS(context, EQ_MP(this.closure, ASSUME(closed)));

    const tree = mkVar("tree", this.tree);
    this.#definitions = this.sets.map((set) => {
      const least = listMkForall(signature, this.sets, listMkImp([closed], mkApp(set, tree)));
      return defineConstant(context.theory, "encodes", mkAbs(tree, least)).theorem;
    });
    this.#inSets = this.sets.map((_, member) => {
      const encodes = mkApp(this.predicate(member), tree);
      return DISCH(encodes, UNDISCH(this.least(member, ASSUME(encodes), this.sets)));
    });
  }

  treeVariables(count: number): Var[] {
    return numbered("tree", Array<Type>(count).fill(this.tree));
  }

  /** The set of the trees that encode a member. */
  predicate(member: number): Term {
    return lhs(this.#definitions[member].concl);
  }

  /** The tree for a constructor's data and its children's trees. */
  code(index: number, data: readonly Term[], trees: readonly Term[]): Term {
    return mkApp(this.#node(index, data), sequenceOf(this.context, trees, this.tree));
  }

  /** ⊢ s₁ = t₁, …  ⟹  ⊢ code data [s₁, …] = code data [t₁, …] */
  codeCongruence(index: number, data: readonly Term[], equations: readonly Theorem[]): Theorem {
    const { context } = this;
    const children = equations.reduceRight(
      (rest, first) => MK_BINOP(rator(combinator(context, "FCONS", lhs(first.concl))), first, rest),
      REFL(sequenceOf(context, [], this.tree)),
    );
    return AP_TERM(this.#node(index, data), children);
  }

  /** ⊢ encodes tree₁, …  ⟹  ⊢ encodes (code data trees) */
  encodes(index: number, data: readonly Term[], children: readonly Theorem[]): Theorem {
    const { context, sets } = this;
    const variant = this.outline.variants[index];
    const rule = SPECL(
      context,
      [...data, ...children.map(({ concl }) => rand(concl))],
      this.#rules[index],
    );
    const inSet = children.reduce((rest, child, i) => {
      const lemma = INST(
        [[mkVar("tree", this.tree), rand(child.concl)]],
        this.#inSets[variant.children[i]],
      );
      return MP(rest, MP(lemma, child));
    }, rule);
    const definition = unfold(this.#definitions[variant.member], [rand(inSet.concl)]);
    return EQ_MP(SYM(definition), GENL(context, sets, DISCH(lhs(this.closure.concl), inSet)));
  }

  /** ⊢ encodesᵢ tree  ⟹  ⊢ closed sets ⇒ setᵢ tree */
  least(member: number, encodes: Theorem, sets: readonly Term[]): Theorem {
    const definition = unfold(this.#definitions[member], [rand(encodes.concl)]);
    return SPECL(this.context, sets, EQ_MP(definition, encodes));
  }

  /** ⊢ encodesᵢ tree,  for some tree, for each member */
  examples(): Map<number, Theorem> {
    const found = new Map<number, Theorem>();
    for (let known = -1; known < found.size;) {
      known = found.size;
      this.outline.variants.forEach(({ member, data, children }, index) => {
        const parts = children.flatMap((child) => found.get(child) ?? []);
        if (found.has(member) || parts.length < children.length) return;
        found.set(member, this.encodes(index, numbered("a", data), parts));
      });
    }
    return found;
  }

  #node(index: number, data: readonly Term[]): Term {
    const { signature } = this.context;
    const tuple = listMkPair(signature, [...data, mkBool(signature, true)]);
    return combinator(this.context, "NODE", this.labels.inject(index, tuple));
  }
}
