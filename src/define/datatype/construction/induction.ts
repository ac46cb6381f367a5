/** A family's induction theorem. */
import {
  ASSUME,
  BETA,
  BOOL,
  DISCH,
  EQ_MP,
  INST,
  MP,
  TRANS,
  mkAbs,
  mkApp,
  mkEq,
  mkFunType,
  mkImp,
  mkVar,
} from "../../../kernel/index.ts";
import type { Term, Theorem, Type, Var } from "../../../kernel/index.ts";
import {
  AP_TERM,
  CHOOSE,
  CONJ,
  CONJUNCT1,
  CONJUNCT2,
  CONJUNCTS,
  CONJ_PAIR,
  EXISTS,
  GEN,
  GENL,
  LIST_CONJ,
  PROVE_HYP,
  SPECL,
  SYM,
} from "../../../proof/rules/index.ts";
import { lhs, listMkConj, listMkForall, mkConj, mkExists, rhs } from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import { byInduction } from "../../recursion/induction.ts";
import { lookUp, zip } from "../../steps.ts";
import { madeBy, type Constructor, type Family } from "../family.ts";
import { initialOf, numbered } from "../names.ts";
import type { Representation } from "./representation.ts";

/**
 * ⊢ ∀P₀ … Pₙ. (∀xs. P xs ⇒ ∀data. P (C data xs)) ∧ … ⇒ (∀x. P₀ x) ∧ …
 *
 * The trees `rep x` with `P x` are closed under the rules, so they are all that encode anything.
 * That settles the new types. The nested ones then follow by their own induction theorems.
 */
export function proveInduction(context: Context, representation: Representation): Theorem {
  const { family, encoding, outline, operators } = representation;
  const proof = new Induction(context, representation);
  const premise = listMkConj(
    context.signature,
    family.constructors.map((each) => proof.caseFor(each)),
  );
  const cases = CONJUNCTS(context, ASSUME(premise));
  const rules = family.constructors.map((each, i) => PROVE_HYP(cases[i], proof.rule(each, i)));
  const closed = EQ_MP(
    SYM(INST(zip(encoding.sets, proof.sets), encoding.closure)),
    LIST_CONJ(context, rules),
  );

  const holds = new Map<Type, (value: Term) => Theorem>();
  const values = family.members.map(({ type }) => mkVar(initialOf(type), type));
  const conclusions: Theorem[] = [];
  const conclude = (member: number, theorem: Theorem): void => {
    conclusions[member] = GEN(context, values[member], theorem);
    holds.set(values[member].type, (value) => SPECL(context, [value], conclusions[member]));
  };
  operators.forEach((_, member) =>
    conclude(member, proof.ofNewType(member, values[member], closed)),
  );
  for (const { members, induction } of outline.nestings) {
    const claims = byInduction(context, induction, {
      type: values[members[0]].type,
      claim: (value) => proof.claim(value),
      step: (value, hypotheses) => {
        const [constructor, args] = family.analyse(value);
        const [, children] = family.split(args);
        const known = children.map(
          (each) => hypotheses.get(each) ?? lookUp(holds, each.type)(each),
        );
        return useCase(
          context,
          family,
          cases[family.constructors.indexOf(constructor)],
          args,
          known,
        );
      },
    });
    for (const member of members)
      conclude(member, lookUp(claims, values[member].type)(values[member]));
  }
  return GENL(context, proof.predicates, DISCH(premise, LIST_CONJ(context, conclusions)));
}

class Induction {
  readonly predicates: readonly Var[];
  /** λtree. ∃x. tree = rep x ∧ P x,  for each member */
  readonly sets: readonly Term[];
  readonly #family: Family;

  constructor(
    private readonly context: Context,
    private readonly representation: Representation,
  ) {
    const { family, encoding } = representation;
    const { signature } = context;
    this.#family = family;
    this.predicates = numbered(
      "P",
      family.members.map(({ type }) => mkFunType(type, BOOL)),
    );
    this.sets = family.members.map(({ type }) => {
      const [tree, value] = [context.genvar(encoding.tree), context.genvar(type)];
      return mkAbs(tree, mkExists(signature, value, this.#reaches(tree, value)));
    });
  }

  claim(value: Term): Term {
    return mkApp(this.predicates[this.#family.indexOf(value.type)], value);
  }

  caseFor(constructor: Constructor): Term {
    const { signature } = this.context;
    const { named } = constructor;
    const [, children] = this.#family.split(named);
    const conclusion = listMkForall(
      signature,
      this.#family.quantified(named),
      this.claim(madeBy(constructor, named)),
    );
    if (children.length === 0) return conclusion;
    const hypotheses = listMkConj(
      signature,
      children.map((child) => this.claim(child)),
    );
    return listMkForall(signature, children, mkImp(hypotheses, conclusion));
  }

  /** The constructor's case ⊢ ∀data trees. set tree₁ ⇒ … ⇒ set (code data trees) */
  rule(constructor: Constructor, index: number): Theorem {
    const { context, representation } = this;
    const { encoding } = representation;
    const { fields } = constructor;
    context.tick();
    const [data, children] = this.#family.split(fields);
    const trees = encoding.treeVariables(children.length);
    const assumed = children.map((child, i) => ASSUME(this.#reaches(trees[i], child)));
    const areReps = assumed.map((both) => CONJUNCT1(context, both));
    const claims = assumed.map((both) => CONJUNCT2(context, both));
    const holds = useCase(context, this.#family, ASSUME(this.caseFor(constructor)), fields, claims);

    const sameCode = encoding.codeCongruence(index, data, areReps);
    const isRep = TRANS(sameCode, SYM(representation.equation(constructor, fields)));
    const value = madeBy(constructor);
    const membership = this.#membership(value.type, lhs(isRep.concl));
    const inSet = EQ_MP(
      SYM(membership),
      EXISTS(context, rhs(membership.concl), value, CONJ(context, isRep, holds)),
    );
    const rule = children.reduceRight((rest, child, i) => {
      const premise = this.#membership(child.type, trees[i]);
      const assumption = lhs(premise.concl);
      return DISCH(assumption, CHOOSE(context, child, EQ_MP(premise, ASSUME(assumption)), rest));
    }, inSet);
    return GENL(context, [...data, ...trees], rule);
  }

  /** ⊢ closed sets  ⟹  ⊢ P value */
  ofNewType(member: number, value: Var, closed: Theorem): Theorem {
    const { context, representation } = this;
    const inSet = MP(
      representation.encoding.least(member, representation.encodes(value), this.sets),
      closed,
    );
    const other = context.genvar(value.type);
    const [sameRep, holds] = CONJ_PAIR(
      context,
      ASSUME(this.#reaches(representation.rep(value), other)),
    );
    const same = representation.injective(member, value, other, sameRep);
    return CHOOSE(
      context,
      other,
      EQ_MP(BETA(inSet.concl), inSet),
      EQ_MP(SYM(AP_TERM(this.predicates[member], same)), holds),
    );
  }

  #reaches(tree: Term, value: Term): Term {
    return mkConj(
      this.context.signature,
      mkEq(tree, this.representation.rep(value)),
      this.claim(value),
    );
  }

  /** ⊢ set tree ⇔ ∃x. tree = rep x ∧ P x */
  #membership(type: Type, tree: Term): Theorem {
    return BETA(mkApp(this.sets[this.#family.indexOf(type)], tree));
  }
}

/** ⊢ ∀xs. P xs ⇒ ∀data. P (C data xs),  ⊢ P x for each child  ⟹  ⊢ P (C args) */
function useCase(
  context: Context,
  family: Family,
  general: Theorem,
  args: readonly Term[],
  children: readonly Theorem[],
): Theorem {
  const conclusion =
    children.length === 0
      ? general
      : MP(SPECL(context, family.split(args)[1], general), LIST_CONJ(context, children));
  return SPECL(context, family.quantified(args), conclusion);
}
