/**
 * Functions whose recursive calls all come last. They exist even if they do not terminate: the
 * right sides make a step that gives `INL arguments` to go on or `INR result` to stop, and
 * `TAILREC` repeats it.
 */
import {
  INST,
  REFL,
  TRANS,
  defineConstant,
  mkApp,
  mkEq,
  substituter,
} from "../../../kernel/index.ts";
import type { Term, Theorem } from "../../../kernel/index.ts";
import { AP_TERM, BETA_CONV, SYM, convert, unfold } from "../../../proof/rules/index.ts";
import {
  applyConstant,
  argumentsOf,
  lhs,
  listMkApp,
  rhs,
  stripApp,
  stripFunType,
} from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import type { WrittenClause } from "../../clause.ts";
import { firstInstance, law } from "../../laws.ts";
import type { RecursiveFunctions } from "../../recursion/functions.ts";
import { appliedTo, atHead, lookUp, zip } from "../../steps.ts";
import { byConstructors, factsOf, type Instance } from "../match/cases.ts";
import { enterCase, equationsOf } from "../match/equations.ts";
import { matchOn } from "../match/match.ts";
import { Union } from "../union.ts";
import { stepOf } from "./step.ts";

const TAILREC = law("While", "TAILREC");

/** These only pass a value on to a function. */
const BINDINGS = [
  law("bool", "LET_THM"),
  law("bool", "literal_case_THM"),
  law("pair", "UNCURRY_VAR"),
];

/** Each function has one clause, whose arguments are variables or tuples of them. */
export function tailRecursion(
  context: Context,
  clauses: readonly WrittenClause[],
): RecursiveFunctions {
  const union = new Union(context, clauses);
  const { members, range } = union;
  const rows = clauses.map((clause, i) => ({
    patterns: [union.argument(members[i], clause.patterns)],
    result: stepOf(context, union, members[i]),
  }));
  const match = matchOn(context, [], rows);
  const whole = applyConstant(context.signature, "While", "TAILREC", [match.function]);
  const defined = members.map((member) =>
    defineConstant(context.theory, member.head.name, union.view(member, whole)),
  );
  const definitions = new Map(defined.map(({ theorem }) => [lhs(theorem.concl), theorem]));
  const read = substituter(zip(union.heads, [...definitions.keys()]));

  const equations = Array.from(equationsOf(context, match).values(), (stepped, i) => {
    const { resultIndex } = members[i];
    const { patterns, right } = clauses[i];
    // f patterns = project (case step patterns of INL z => whole z | INR y => y)
    const repeated = TAILREC.on(context, mkApp(whole, rows[i].patterns[0]));
    const [choose, [, ...arms]] = stripApp(rhs(repeated.concl));
    const chosen = (step: Term): Term => listMkApp(choose, [step, ...arms]);
    const outcome: Outcome = {
      of: (steps) => range.projectBoth(resultIndex, appliedTo(AP_TERM(choose, steps), arms)),
      settle(step, result) {
        const entered = enterCase(context, chosen(step));
        if (argumentsOf(step, "sum", "INR", 1)) return range.cancel(resultIndex, entered);
        const [callee, args] = stripApp(result);
        const call = unfold(lookUp(definitions, callee), args);
        return TRANS(range.projectBoth(resultIndex, entered), SYM(call));
      },
    };
    const left = TRANS(
      unfold(defined[i].theorem, patterns),
      range.projectBoth(resultIndex, repeated),
    );
    return TRANS(left, after(context, outcome, stepped, REFL(read(right))));
  });
  return { constants: defined.map(({ constant }) => constant), equations };
}

/** What becomes of a step. */
interface Outcome {
  /** ⊢ a = b  ⟹  ⊢ outcome of a = outcome of b */
  of(steps: Theorem): Theorem;
  /** ⊢ outcome of step = result,  for a step that is `INL …` or `INR …` */
  settle(step: Term, result: Term): Theorem;
}

/** ⊢ outcome of step = right,  by taking the two apart side by side */
function follow(context: Context, outcome: Outcome, step: Term, right: Term): Theorem {
  context.tick();
  if (["INL", "INR"].some((name) => argumentsOf(step, "sum", name, 1))) {
    return outcome.settle(step, right);
  }
  const passOn = atHead((term) => BETA_CONV(term) ?? firstInstance(context, BINDINGS, term));
  const passed = passOn(step);
  if (passed) return after(context, outcome, passed, convert("Define", passOn, right));

  const [subject] = stripApp(step)[1];
  const variable = context.genvar(subject.type);
  const on = (value: Term, term: Term): Term => {
    const [head, args] = stripApp(term);
    return listMkApp(head, args.with(0, value));
  };
  const cases = factsOf(context, subject.type)
    .constructorsAt(subject.type)
    .map((constructor): Instance => {
      const fields = stripFunType(constructor.type)[0].map((type) => context.genvar(type));
      const form = listMkApp(constructor, fields);
      const [stepped, reduced] = [step, right].map((term) => enterCase(context, on(form, term)));
      return [form, after(context, outcome, stepped, reduced)];
    });
  const claim = mkEq(lhs(outcome.of(REFL(on(variable, step))).concl), on(variable, right));
  return INST([[variable, subject]], byConstructors(context, variable, claim, cases));
}

/** ⊢ step = step′,  ⊢ right = right′  ⟹  ⊢ outcome of step = right */
function after(context: Context, outcome: Outcome, stepped: Theorem, reduced: Theorem): Theorem {
  const rest = follow(context, outcome, rhs(stepped.concl), rhs(reduced.concl));
  return TRANS(TRANS(outcome.of(stepped), rest), SYM(reduced));
}
