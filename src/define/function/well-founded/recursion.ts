/**
 * The clauses as theorems, on the assumption that each recursive call goes down a well-founded
 * relation R. The functions are variables here, assumed equal to their parts of `WFREC R …`.
 */
import {
  ASSUME,
  BOOL,
  INST,
  MP,
  REFL,
  TRANS,
  defineConstant,
  freeVariables,
  mkAbs,
  mkApp,
  mkEq,
  mkFunType,
  mkImp,
  mkVar,
  subst,
} from "../../../kernel/index.ts";
import type { Term, Theorem, Var } from "../../../kernel/index.ts";
import {
  DEPTH_CONV,
  ISPECL,
  LIST_CONJ,
  PROVE_HYP,
  RIGHT_BETA,
  SPEC,
  SPECL,
  SYM,
  UNDISCH,
  unfold,
} from "../../../proof/rules/index.ts";
import {
  TermMap,
  allVariables,
  applyConstant,
  lhs,
  listMkAbs,
  listMkApp,
  listMkConj,
  listMkForall,
  listMkFunType,
  rand,
  rator,
  rhs,
  variant,
} from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import { leftOf, type WrittenClause } from "../../clause.ts";
import { compareAsHol4 } from "../../hol4-order.ts";
import { checkLimits } from "../../limits.ts";
import { appliedTo } from "../../steps.ts";
import { Union, type Dispatch, type Member } from "../union.ts";
import { CallFinder, type Place } from "./calls.ts";
import { casesOf, type Case, type Cases } from "./cases.ts";
import { Congruences } from "./congruences.ts";

/** A call of `callee` on `args`, from the clause for `caller` on `patterns`. */
export interface Call {
  readonly caller: Member;
  readonly patterns: readonly Term[];
  readonly clause: WrittenClause;
  readonly callee: Member;
  readonly args: readonly Term[];
  /** What is known where the call stands, if anything is. */
  readonly condition: Term | undefined;
  /** The variables of the patterns, and then the `locals`. */
  readonly variables: readonly Var[];
  /** The variables that are bound on the way to the call, and that matter to it. */
  readonly locals: readonly Var[];
}

type Site = Omit<Call, "variables" | "locals">;

export interface Unrolled extends Case {
  /** ⊢ function patterns = right side,  if the case has a clause */
  readonly equation?: Theorem;
  readonly calls: readonly Call[];
}

export class Recursion {
  readonly union: Union;
  readonly relation: Var;
  /** For each member. */
  readonly matches: readonly Cases[];
  /** f = its part of the whole ⊢ the same,  for each member */
  readonly definitions: readonly Theorem[];
  readonly cases: readonly Unrolled[];
  readonly #body: Dispatch;
  /** `WFREC R …`, by a name of its own. */
  readonly #whole: Term;
  /** WF R ⊢ ∀x. whole x = functional (RESTRICT whole R x) x */
  readonly #fixpoint: Theorem;
  readonly #congruences: Congruences;
  #callCount = 0;

  constructor(
    private readonly context: Context,
    clauses: readonly WrittenClause[],
    readonly schematics: readonly Var[],
  ) {
    const union = (this.union = new Union(context, clauses));
    const { members, domain, range, heads } = union;
    const taken = allVariables(clauses.flatMap((clause) => [leftOf(clause), clause.right]));
    const relationType = listMkFunType([domain.type, domain.type], BOOL);
    this.relation = variant(context.signature, taken, mkVar("R", relationType));

    const free = [...schematics, ...heads];
    this.matches = members.map((member) => casesOf(context, union, member, free));
    this.#body = union.dispatch(free, ({ index, parameters, resultIndex }) =>
      range.inject(resultIndex, mkApp(this.matches[index].match.function, union.tuple(parameters))),
    );
    const recursive = context.genvar(mkFunType(domain.type, range.type));
    const functional = mkAbs(recursive, subst(this.#viewsOf(recursive), this.#body.match.function));
    const definition = this.#nameWhole(functional);
    this.#whole = lhs(definition.concl);
    const corollary = context.theorem("relation", "WFREC_COROLLARY");
    this.#fixpoint = UNDISCH(
      MP(ISPECL(context, [functional, this.relation, this.#whole], corollary), definition),
    );
    this.definitions = this.#viewsOf(this.#whole).map(([head, view]) => ASSUME(mkEq(head, view)));

    this.#congruences = new Congruences(context);
    this.cases = this.matches.flatMap(({ cases }) => cases.map((each) => this.#unroll(each)));
  }

  /** `∀variables. condition ⇒ R args patterns` */
  obligation(call: Call): Term {
    return listMkForall(this.context.signature, call.variables, this.#descent(call));
  }

  /** obligation, condition ⊢ R args patterns */
  assume(call: Call): Theorem {
    const instance = SPECL(this.context, call.variables, ASSUME(this.obligation(call)));
    return call.condition ? UNDISCH(instance) : instance;
  }

  /** ⊢ term = the same with the functions' definitions in place of their calls */
  withoutFunctions(term: Term): Theorem {
    return DEPTH_CONV(this.context, (part) => {
      const call = this.union.callIn(part);
      return call && unfold(this.definitions[call[0].index], call[1]);
    })(term);
  }

  #descent({ caller, patterns, callee, args, condition }: Site): Term {
    const { union, relation } = this;
    const claim = listMkApp(relation, [
      union.argument(callee, args),
      union.argument(caller, patterns),
    ]);
    return condition ? mkImp(condition, claim) : claim;
  }

  #viewsOf(whole: Term): [Var, Term][] {
    return this.union.members.map((member) => [member.head, this.union.view(member, whole)]);
  }

  /** ⊢ f_aux R = WFREC R functional.  A termination goal shows this name where calls are nested. */
  #nameWhole(functional: Term): Theorem {
    const { context, relation } = this;
    const parameters = [...this.schematics, relation];
    const whole = applyConstant(context.signature, "relation", "WFREC", [relation, functional]);
    const name = `${this.union.heads[0].name}_aux`;
    const { theorem } = defineConstant(context.theory, name, listMkAbs(parameters, whole));
    return unfold(theorem, parameters);
  }

  #unroll(each: Case): Unrolled {
    const { member, patterns, given } = each;
    if (!given) return { ...each, calls: [] };
    const { context, union } = this;
    const { range } = union;
    const argument = union.argument(member, patterns);

    // whole x = body x, with the restriction of the whole standing in for the functions
    const unrolled = SPEC(context, argument, this.#fixpoint);
    const step = rator(rhs(unrolled.concl));
    const standIns = this.#viewsOf(rand(step));
    const opened = TRANS(unrolled, appliedTo(RIGHT_BETA(REFL(step)), [argument]));
    const matched = TRANS(
      this.#body.at(member, patterns),
      range.injectBoth(member.resultIndex, given.equation),
    );
    const restricted = range.cancel(member.resultIndex, TRANS(opened, INST(standIns, matched)));

    const outside = [...this.schematics, ...union.heads, this.relation, ...freeVariables(patterns)];
    const calls = new TermMap<Call>();
    const finder = new CallFinder(
      context,
      this.#congruences,
      union,
      (standIn, callee, args, place) => {
        const site = { caller: member, patterns, clause: given.clause, callee, args };
        const call = this.#callAt(site, place, place.variables.slice(outside.length));
        const key = listMkForall(context.signature, call.locals, this.#descent(call));
        if (!calls.has(key)) this.#callCount++;
        checkLimits(given.clause.span, { "different recursive calls": this.#callCount });
        calls.set(key, call);
        return this.#unrestrict(standIn, call, place);
      },
    );
    const unrestricted = finder.equate(rhs(restricted.concl), rhs(given.equation.concl), outside);
    const left = unfold(this.definitions[member.index], patterns);
    const sorted = [...calls].sort(([a], [b]) => compareAsHol4(a, b)).map(([, call]) => call);
    return { ...each, equation: TRANS(left, TRANS(restricted, unrestricted)), calls: sorted };
  }

  #callAt(site: Omit<Site, "condition">, { conditions }: Place, bound: readonly Var[]): Call {
    const condition =
      conditions.length > 0 ? listMkConj(this.context.signature, conditions) : undefined;
    const free = [...freeVariables([this.#descent({ ...site, condition })])];
    const own = freeVariables(site.patterns);
    const locals = free.filter((variable) => bound.includes(variable));
    const variables = [...free.filter((variable) => own.has(variable)).reverse(), ...locals];
    return { ...site, condition, variables, locals };
  }

  /** obligation, conditions ⊢ standIn args = callee args */
  #unrestrict(standIn: Term, call: Call, { conditions }: Place): Theorem {
    const { context, union } = this;
    const { caller, patterns, callee, args } = call;
    const assumed = this.assume(call);
    const known = conditions.map(ASSUME);
    const descends = known.length > 1 ? PROVE_HYP(LIST_CONJ(context, known), assumed) : assumed;
    const [lower, upper] = [union.argument(callee, args), union.argument(caller, patterns)];
    const restriction = context.theorem("relation", "RESTRICT_LEMMA");
    const same = MP(
      ISPECL(context, [this.#whole, this.relation, lower, upper], restriction),
      descends,
    );
    return TRANS(
      TRANS(unfold(REFL(standIn), args), union.range.projectBoth(callee.resultIndex, same)),
      SYM(unfold(this.definitions[callee.index], args)),
    );
  }
}
