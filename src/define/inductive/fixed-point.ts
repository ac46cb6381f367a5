/**
 * The Knaster–Tarski construction for a family of relations. With F the cases of the rules, the
 * least fixed point is the meet of all R′ with F R′ ⊆ R′, and the greatest is the join of all R′
 * with R′ ⊆ F R′. The two are mirror images, so one proof does for both: it writes `p ≤ q` for
 * `p ⇒ q` in the first and for `q ⇒ p` in the second.
 */
import {
  ASSUME,
  DISCH,
  EQ_MP,
  INST,
  MP,
  defineConstant,
  mkImp,
  substituter,
} from "../../kernel/index.ts";
import type { Constant, Term, Theorem, Var } from "../../kernel/index.ts";
import { CHOOSEL, CONJ, CONJ_PAIR, CONJUNCTS, EQ_IMP_RULE } from "../../proof/rules/index.ts";
import { EXISTSL, GENL, IMP_ANTISYM_RULE, IMP_TRANS } from "../../proof/rules/index.ts";
import { SPECL, SYM, UNDISCH, unfold } from "../../proof/rules/index.ts";
import { lhs, listMkAbs, listMkApp, listMkConj, listMkExists } from "../../terms/index.ts";
import { listMkForall, mkConj, rand, rator, rhs } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import type { Cases } from "./cases.ts";
import type { Monotonicity } from "./monotone.ts";
import { forallParameters, type Relation, type RuleSystem } from "./rules.ts";

export type Extreme = "least" | "greatest";

export interface FixedPoint {
  /** Not yet in the signature. */
  readonly constants: readonly Constant[];
  /** Each `R`: a constant, applied to the schematic variables. */
  readonly relations: readonly Term[];
  /** ⊢ R as ⇔ F R as,  for each relation */
  readonly equations: readonly Theorem[];
  /** ⊢ (∀as. F R′ as ≤ R′ as) ∧ … ⇒ (∀as. R as ≤ R′ as) ∧ … */
  readonly extremal: Theorem;
}

/** `monotone` has, for each relation:  R′ ⊆ S ⊢ F R′ as ⇒ F S as */
export function fixedPoint(
  context: Context,
  extreme: Extreme,
  { schematics, relations }: RuleSystem,
  cases: readonly Cases[],
  { larger, inclusion }: Monotonicity,
  monotone: readonly Theorem[],
): FixedPoint {
  const { signature } = context;
  const variables = relations.map(({ variable }) => variable);
  const ordered = <T>(lower: T, upper: T): [T, T] =>
    extreme === "least" ? [lower, upper] : [upper, lower];
  const chain = (first: Theorem, second: Theorem): Theorem => IMP_TRANS(...ordered(first, second));
  const close = (parts: readonly Theorem[]): Theorem => forallParameters(context, relations, parts);
  const open = (all: Theorem): Theorem[] =>
    CONJUNCTS(context, all).map((part, i) => SPECL(context, relations[i].parameters, part));
  const replacing = (terms: readonly Term[]): [Var, Term][] =>
    variables.map((variable, i) => [variable, terms[i]]);

  /** ⊢ A ≤ B  ⟹  ⊢ F A ≤ F B */
  const lift = (lower: readonly Term[], upper: readonly Term[], below: Theorem): Theorem[] => {
    const [small, large] = ordered(lower, upper);
    const images = [...replacing(small), ...larger.map((each, i) => [each, large[i]] as const)];
    return monotone.map((each) => MP(INST(images, DISCH(inclusion, each)), below));
  };

  const define = (relation: Relation, name: string, body: Term): Defined => {
    const args = [...schematics, ...relation.parameters];
    const { constant, theorem } = defineConstant(context.theory, name, listMkAbs(args, body));
    const term = listMkApp(lhs(theorem.concl), schematics);
    return { constant, term, equation: unfold(theorem, args) };
  };

  // F R′ ≤ R′
  const bound = listMkConj(
    signature,
    cases.map(({ relation, term }) =>
      listMkForall(signature, relation.parameters, mkImp(...ordered(term, holds(relation)))),
    ),
  );
  const lattice = (extreme === "least" ? meet : join)(context, variables, bound);
  const defined = relations.map((each) => define(each, each.head.name, lattice.body(holds(each))));
  const fixed = defined.map(({ term }) => term);

  // F R′ ≤ R′ ⊢ R ≤ R′,  and so F R ≤ F R′ ≤ R′,  and so ⊢ F R ≤ R
  const below = close(
    defined.map(({ equation }, i) => lattice.below(equation, holds(relations[i]))),
  );
  const bounds = open(ASSUME(bound));
  const closed = lift(fixed, variables, below).map((step, i) =>
    lattice.best(defined[i].equation, chain(step, bounds[i])),
  );

  // With G = F R, which goes by a name so that terms stay small:  G ≤ R,  F G ≤ F R = G,  R ≤ G
  const atFixed = substituter(replacing(fixed));
  const images = cases.map(({ relation, term }) => define(relation, "image", atFixed(term)));
  const named = images.map(({ term }) => term);
  const foldings = images.map(({ equation }) => ordered(...EQ_IMP_RULE(equation)));
  const imageBelow = close(foldings.map(([unfolding], i) => chain(unfolding, closed[i])));
  const imageBound = lift(named, fixed, imageBelow).map((step, i) => chain(step, foldings[i][1]));
  const extremal = DISCH(bound, below);
  const equations = open(MP(INST(replacing(named), extremal), close(imageBound))).map((step, i) =>
    IMP_ANTISYM_RULE(...ordered(chain(step, foldings[i][0]), closed[i])),
  );

  return {
    constants: defined.map(({ constant }) => constant),
    relations: fixed,
    equations,
    extremal,
  };
}

interface Defined {
  readonly constant: Constant;
  readonly term: Term;
  readonly equation: Theorem;
}

/** `R′ as` */
function holds({ variable, parameters }: Relation): Term {
  return listMkApp(variable, parameters);
}

/** The best of all the R′ that satisfy `bound`. An `equation` is  ⊢ R as ⇔ body (R′ as). */
interface Limit {
  body(member: Term): Term;
  /** bound ⊢ R as ≤ R′ as */
  below(equation: Theorem, member: Term): Theorem;
  /** bound ⊢ p ≤ R′ as  ⟹  ⊢ p ≤ R as */
  best(equation: Theorem, theorem: Theorem): Theorem;
}

function meet(context: Context, variables: readonly Var[], bound: Term): Limit {
  return {
    body: (member) => listMkForall(context.signature, variables, mkImp(bound, member)),
    below(equation) {
      const all = EQ_MP(equation, ASSUME(lhs(equation.concl)));
      return DISCH(lhs(equation.concl), UNDISCH(SPECL(context, variables, all)));
    },
    best(equation, theorem) {
      const all = GENL(context, variables, DISCH(bound, UNDISCH(theorem)));
      return DISCH(rand(rator(theorem.concl)), EQ_MP(SYM(equation), all));
    },
  };
}

function join(context: Context, variables: readonly Var[], bound: Term): Limit {
  const { signature } = context;
  return {
    body: (member) => listMkExists(signature, variables, mkConj(signature, member, bound)),
    below(equation, member) {
      const both = CONJ(context, ASSUME(member), ASSUME(bound));
      const some = EXISTSL(context, rhs(equation.concl), variables, both);
      return DISCH(member, EQ_MP(SYM(equation), some));
    },
    best(equation, theorem) {
      const both = mkConj(signature, rand(rator(theorem.concl)), bound);
      const [member, bounded] = CONJ_PAIR(context, ASSUME(both));
      const result = CHOOSEL(
        context,
        variables,
        both,
        MP(MP(DISCH(bound, theorem), bounded), member),
      );
      return IMP_TRANS(EQ_IMP_RULE(equation)[0], DISCH(rhs(equation.concl), result));
    },
  };
}
