/** Proving that a premise stays true as the relations in it grow. */
import {
  ASSUME,
  DISCH,
  EQUALS,
  EQ_MP,
  MP,
  aconv,
  intern,
  isFreeIn,
  mkImp,
  substituter,
} from "../../kernel/index.ts";
import type { Const, Constant, Term, Theorem, Var } from "../../kernel/index.ts";
import { REWR_CONV } from "../../proof/rewrite/index.ts";
import {
  BETA_CONV,
  CONJ,
  CONJUNCTS,
  GEN,
  INST_MATCH,
  MK_BINOP,
  SPECL,
  SYM,
  convert,
} from "../../proof/rules/index.ts";
import type { Conv } from "../../proof/rules/index.ts";
import { finish, type Calls } from "../../proof/walk.ts";
import { SourceError } from "../../syntax/diagnostic.ts";
import {
  destConj,
  destForall,
  destImp,
  headOf,
  listMkApp,
  listMkConj,
  listMkForall,
  matchTerm,
  rand,
  rator,
  rhs,
  stripApp,
} from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { atHead } from "../steps.ts";
import { caseLaw, markedLaws, unfoldingOf, type Law } from "./monotone-laws.ts";
import type { Relation, Rule } from "./rules.ts";

type Proof = Calls<Theorem>;

/** A rule uses a relation under `operator`, which is not known to preserve inclusion. */
export class UnknownMonotonicity extends SourceError {
  constructor(
    readonly operator: Constant,
    relation: string,
    rule: Rule,
  ) {
    const { name } = operator;
    const message = `this rule may not be monotone: \`${relation}\` occurs in an argument of \`${name}\``;
    super(message, rule.source.span, [
      {
        message: `if a theorem such as \`(∀x. P x ⇒ Q x) ⇒ ${name} … P … ⇒ ${name} … Q …\` holds, mark it [mono]`,
      },
    ]);
  }
}

export class Monotonicity {
  /** For each relation's variable `R`, a variable `S`. */
  readonly larger: readonly Var[];
  /** The conjunction of `∀as. R as ⇒ S as`. */
  readonly inclusion: Term;
  /** Operators that were seen through although HOL4 has no law for them, each with its first rule. */
  readonly beyondHol4 = new Map<Constant, Rule>();
  readonly #inclusions: readonly Theorem[];
  readonly #enlarge: (term: Term) => Term;
  readonly #laws: ReadonlyMap<Constant, readonly Law[]>;
  readonly #caseLaws = new WeakMap<Const, Law | undefined>();

  constructor(
    private readonly context: Context,
    private readonly relations: readonly Relation[],
  ) {
    const { signature } = context;
    this.larger = relations.map(({ variable }) => context.genvar(variable.type));
    const inclusions = relations.map(({ variable, parameters }, i) => {
      const claim = mkImp(listMkApp(variable, parameters), listMkApp(this.larger[i], parameters));
      return listMkForall(signature, parameters, claim);
    });
    this.inclusion = listMkConj(signature, inclusions);
    this.#inclusions = CONJUNCTS(context, ASSUME(this.inclusion));
    this.#enlarge = substituter(relations.map(({ variable }, i) => [variable, this.larger[i]]));
    this.#laws = markedLaws(context);
  }

  /** inclusion ⊢ p ⇒ p[S/R],  or else a `SourceError` at the rule that `p` is from. */
  of(formula: Term, rule: Rule): Theorem {
    return finish(this.#implies(formula, this.#enlarge(formula), rule));
  }

  /** `from` and `to` differ only in that one has R where the other has S. */
  *#implies(from: Term, to: Term, rule: Rule): Proof {
    const { context } = this;
    context.tick();
    if (aconv(from, to)) return DISCH(from, ASSUME(from));
    const head = headOf(from);
    if (head.kind === "var") return this.#atom(from, to, head, rule);
    if (head.kind !== "const") return yield this.#converted(BETA_CONV, from, to, rule);
    const marked = this.#laws.get(head.constant);
    if (!marked) {
      if (!this.beyondHol4.has(head.constant)) this.beyondHol4.set(head.constant, rule);
      const unfolding = unfoldingOf(context, head.constant);
      if (unfolding) return yield this.#converted(REWR_CONV(context, unfolding), from, to, rule);
    }
    for (const law of marked ?? [intern(this.#caseLaws, head, () => caseLaw(context, head))]) {
      const match = law && matchTerm(law.pattern, mkImp(from, to));
      if (!match) continue;
      let result = INST_MATCH(match, law.theorem);
      for (let i = 0; i < law.conditions; i++) {
        result = MP(result, yield this.#condition(rand(rator(result.concl)), head, from, rule));
      }
      return result;
    }
    throw this.#unknown(head, from, rule);
  }

  /** Proves a condition of the law that is being used for `whole`. */
  *#condition(goal: Term, operator: Const, whole: Term, rule: Rule): Proof {
    const { context } = this;
    const part = (term: Term): Proof => this.#condition(term, operator, whole, rule);
    const both = destConj(goal);
    if (both) return CONJ(context, yield part(both[0]), yield part(both[1]));
    const binding = destForall(goal);
    if (binding) return GEN(context, binding[0], yield part(binding[1]));
    const sides = destImp(goal);
    if (sides) return yield this.#implies(...sides, rule);
    throw this.#unknown(operator, whole, rule);
  }

  /** Goes on after rewriting the operator of both sides. */
  *#converted(conv: Conv, from: Term, to: Term, rule: Rule): Proof {
    const [left, right] = [from, to].map((side) => convert("Inductive", atHead(conv), side));
    const implication = yield this.#implies(rhs(left.concl), rhs(right.concl), rule);
    return EQ_MP(SYM(MK_BINOP(rator(rator(implication.concl)), left, right)), implication);
  }

  #atom(from: Term, to: Term, head: Var, rule: Rule): Theorem {
    const [, args] = stripApp(from);
    const inner = args.find((arg) => this.#relationIn(arg) !== undefined);
    if (inner) {
      const outer = this.#relationIn(head);
      const place = outer === undefined ? "a variable" : `\`${outer}\``;
      throw this.#notMonotone(inner, `occurs in an argument of ${place}`, rule);
    }
    const index = this.relations.findIndex(({ variable }) => variable === head);
    if (index >= 0) return SPECL(this.context, args, this.#inclusions[index]);
    throw this.#notMonotone(to, "occurs negated, or to the left of `⇒`, in a premise", rule);
  }

  #relationIn(term: Term): string | undefined {
    return this.relations.find(
      ({ variable }, i) => isFreeIn(variable, term) || isFreeIn(this.larger[i], term),
    )?.head.name;
  }

  #notMonotone(term: Term, fault: string, rule: Rule): Error {
    const message = `this rule is not monotone: \`${this.#relationIn(term)}\` ${fault}`;
    return new SourceError(message, rule.source.span, [
      { message: "a premise must stay true when the relation is made to hold of more" },
    ]);
  }

  #unknown({ constant }: Const, term: Term, rule: Rule): Error {
    if (constant === EQUALS) return this.#notMonotone(term, "occurs in an equation", rule);
    return new UnknownMonotonicity(constant, this.#relationIn(term) ?? "", rule);
  }
}
