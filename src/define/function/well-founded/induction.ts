/** The induction theorem that follows a function's recursion, on the assumptions of its equations. */
import {
  ASSUME,
  BOOL,
  DISCH,
  EQ_MP,
  INST,
  MP,
  freeVariables,
  mkApp,
  mkImp,
  mkVar,
} from "../../../kernel/index.ts";
import type { Term, Theorem, Var } from "../../../kernel/index.ts";
import {
  CONJUNCTS,
  GEN,
  GENL,
  ISPEC,
  LIST_CONJ,
  PROVE_HYPS,
  SPEC,
  SPECL,
  SYM,
  UNDISCH,
} from "../../../proof/rules/index.ts";
import {
  allVariables,
  destPair,
  listMkApp,
  listMkConj,
  listMkForall,
  listMkFunType,
  mkForall,
  mkPair,
  variant,
  variants,
} from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import { leftOf } from "../../clause.ts";
import { lookUp, typesOf } from "../../steps.ts";
import { byLeaves } from "../match/cases.ts";
import type { Member } from "../union.ts";
import type { Call, Recursion, Unrolled } from "./recursion.ts";

/** ⊢ ∀P. (∀xs. (P of each call) ⇒ P patterns) ∧ … ⇒ ∀vs. P vs,  with a P for each function */
export function inductionOf(context: Context, recursion: Recursion): Theorem {
  const { signature } = context;
  const { union, relation, matches, cases } = recursion;
  const predicates = predicatesFor(context, union.members);
  const holds = ({ index }: Member, args: readonly Term[]): Term =>
    listMkApp(predicates[index], args);
  const united = union.dispatch(predicates, (member) => holds(member, member.parameters));
  const predicate = united.match.function;

  const lower = context.genvar(union.domain.type);
  const holdsBelow = (value: Term): Term =>
    mkForall(signature, lower, mkImp(listMkApp(relation, [lower, value]), mkApp(predicate, lower)));
  const isInductive = (value: Term): Term => mkImp(holdsBelow(value), mkApp(predicate, value));

  function hypothesisFor(call: Call, below: Theorem): Theorem {
    const { callee, args, condition, locals } = call;
    const ofUnion = MP(SPEC(context, union.argument(callee, args), below), recursion.assume(call));
    const own = EQ_MP(united.at(callee, args), ofUnion);
    return GENL(context, locals, condition ? DISCH(condition, own) : own);
  }

  /** The premise for one case, and that premise ⊢ isInductive(patterns) */
  function proveCase({ member, patterns, calls }: Unrolled): [premise: Term, proof: Theorem] {
    context.tick();
    const below = ASSUME(holdsBelow(union.argument(member, patterns)));
    const hypotheses = calls.map((call) => hypothesisFor(call, below));
    const known = hypotheses.length > 0 ? LIST_CONJ(context, hypotheses) : undefined;
    const [variables, claim] = [[...freeVariables(patterns)], holds(member, patterns)];
    const premise = listMkForall(signature, variables, known ? mkImp(known.concl, claim) : claim);
    const instance = SPECL(context, variables, ASSUME(premise));
    const own = known ? MP(instance, known) : instance;
    return [premise, DISCH(below.concl, EQ_MP(SYM(united.at(member, patterns)), own))];
  }

  const proved = new Map(cases.map((each) => [each.leaf, proveCase(each)]));
  const ofMembers = new Map<number | undefined, Theorem>(
    union.members.map(({ index, parameters }) => {
      const { match } = matches[index];
      const claim = (value: Term): Term => isInductive(union.domain.inject(index, value));
      const general = byLeaves(context, match, claim, (leaf) => lookUp(proved, leaf)[1]);
      return [index, INST([[match.subject, union.tuple(parameters)]], general)];
    }),
  );
  const step = byLeaves(context, united.match, isInductive, ({ row }) => lookUp(ofMembers, row));

  const principle = UNDISCH(
    ISPEC(context, relation, context.theorem("relation", "WF_INDUCTION_THM")),
  );
  const everywhere = MP(
    SPEC(context, predicate, principle),
    GEN(context, united.match.subject, step),
  );
  const conclusions = union.members.map((member) => {
    const args = generalArguments(context, recursion, member);
    const instance = SPEC(context, union.argument(member, args), everywhere);
    return GENL(context, [...freeVariables(args)], EQ_MP(united.at(member, args), instance));
  });

  const statements = Array.from(proved.values(), ([premise]) => premise);
  const premises = listMkConj(signature, statements);
  const fromPremises = PROVE_HYPS(
    CONJUNCTS(context, ASSUME(premises)),
    LIST_CONJ(context, conclusions),
  );
  return GENL(context, predicates, DISCH(premises, fromPremises));
}

/** `P`, or `P0`, `P1`… for several functions. */
function predicatesFor({ signature }: Context, members: readonly Member[]): Var[] {
  const clauses = members.flatMap((member) => member.clauses);
  const wanted = members.map(({ index, parameters }) => {
    const type = listMkFunType(typesOf(parameters), BOOL);
    return mkVar(members.length > 1 ? `P${index}` : "P", type);
  });
  const taken = allVariables(clauses.flatMap((clause) => [leftOf(clause), clause.right]));
  return variants(signature, taken, wanted);
}

/** `v`, `v1`…, with the pairs of the first clause; or `v0`, `v1`… for one of several functions. */
function generalArguments(context: Context, recursion: Recursion, { clauses }: Member): Term[] {
  const { signature } = context;
  const { union, schematics } = recursion;
  const isMutual = union.members.length > 1;
  let count = 0;
  const general = (pattern: Term): Term => {
    const parts = isMutual ? undefined : destPair(pattern);
    if (parts) return mkPair(signature, general(parts[0]), general(parts[1]));
    const name = count++ === 0 && !isMutual ? "v" : `v${count - 1}`;
    return variant(signature, [...schematics, ...union.heads], mkVar(name, pattern.type));
  };
  return clauses[0].patterns.map(general);
}
