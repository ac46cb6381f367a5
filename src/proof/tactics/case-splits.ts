/** Splitting a goal by the shapes that a term can have. */
import { BOOL, HolError, freeVariables, mkVar } from "../../kernel/index.ts";
import type { Term, Theorem, Type } from "../../kernel/index.ts";
import { destCond, destForall, disjuncts, findFree, isEq } from "../../terms/index.ts";
import { isFalse, isTrue, listMkDisj, listMkExists } from "../../terms/index.ts";
import { stripApp, stripExists, substEach, variant, variants } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { REWRITE_CONV } from "../rewrite/index.ts";
import { BETA_CONV, CASES, CONV_RULE, EQF_INTRO, EQT_INTRO } from "../rules/index.ts";
import { ISPEC, ORELSEC, SPEC, TOP_DEPTH_CONV, restated } from "../rules/index.ts";
import type { Conv } from "../rules/index.ts";
import { ASSUME_TAC, POP_ASSUM_LIST, assumptionsOf } from "./assumptions.ts";
import { ASM_CASES_TAC, DISJ_CASES_THEN2 } from "./elimination.ts";
import { CONV_TAC, SUBST1_TAC, SUBST_ALL_TAC } from "./equality.ts";
import { X_GEN_TAC } from "./introduction.ts";
import type { Quotation } from "./quotation.ts";
import { CHECK_ASSUME_TAC, STRIP_ALL_THEN } from "./stripping.ts";
import { onSubject } from "./subject.ts";
import { TacticError, conclusionAs, given, variablesOf } from "./tactic.ts";
import type { Tactic, TheoremTactic } from "./tactic.ts";
import { ALL_TAC, EVERY, THEN } from "./tacticals.ts";
import { PRINCIPLE } from "./using.ts";

/** A goal for each disjunct, with the equations substituted in the conclusion and the rest assumed. */
export const STRUCT_CASES_TAC = STRIP_ALL_THEN((part) =>
  (isEq(part.concl) ? SUBST1_TAC : ASSUME_TAC)(part),
);
export const FULL_STRUCT_CASES_TAC = STRIP_ALL_THEN((part) =>
  (isEq(part.concl) ? SUBST_ALL_TAC : ASSUME_TAC)(part),
);

export function BOOL_CASES_TAC(formula: Term): Tactic {
  return given((_, context) => STRUCT_CASES_TAC(casesOf(context, formula)));
}

/** A variable is replaced by each shape. Of any other term the shape is also assumed. */
function casesOn(subject: Term, names?: readonly string[]): Tactic {
  return given((_, context) => {
    const cases = withNames(context, casesOf(context, subject), names);
    if (subject.kind === "var") return FULL_STRUCT_CASES_TAC(cases);
    if (subject.type === BOOL) return ASM_CASES_TAC(subject);
    return STRIP_ALL_THEN((equation) => THEN(SUBST_ALL_TAC(equation), ASSUME_TAC(equation)))(cases);
  });
}

/** Each of `names` gives those of one constructor's arguments, with spaces between them. */
export function Cases_on(subject: Quotation, names?: readonly string[]): Tactic {
  return onSubject("Cases_on", subject, (term) => casesOn(term, names));
}

/** Cases on the outermost quantified variable. */
export const Cases = given((goal, context) => {
  const [bound] = conclusionAs("Cases", "universally quantified", destForall, goal);
  const variable = variant(context.signature, variablesOf(goal), bound);
  return THEN(X_GEN_TAC(variable), casesOn(variable));
});

/** Splits on the test of an `if` in the conclusion, one without an `if` inside it, and takes the branch. */
export const IF_CASES_TAC = given((goal, context) => {
  const testOf = (term: Term): Term | undefined => destCond(term)?.[0];
  const test = findFree((term) => {
    const found = testOf(term);
    return found && !isTrue(found) && !isFalse(found) && !findFree(testOf, found)
      ? found
      : undefined;
  }, goal.conclusion);
  if (!test) throw new TacticError("IF_CASES_TAC", "the goal has no conditional to split", goal);
  const clauses = REWRITE_CONV(context, [context.theorem("bool", "COND_CLAUSES")], { pure: true });
  const branch =
    (intro: typeof EQT_INTRO): TheoremTactic =>
    (fact) =>
      THEN(SUBST1_TAC(intro(context, fact)), CONV_TAC(clauses), ASSUME_TAC(fact));
  return DISJ_CASES_THEN2(branch(EQT_INTRO), branch(EQF_INTRO))(CASES(context, test));
});

interface CaseSplit {
  /** Splits the outermost case expression, even if what it examines holds another. */
  readonly outermost?: boolean;
  /** Leaves the case expression as it is after the split. */
  readonly pure?: boolean;
  /** Also looks in the assumptions, and reduces them. */
  readonly everywhere?: boolean;
}

/** Splits on what a `case` or an `if` examines, and takes the branch. */
export function CASE_TAC({ outermost, pure, everywhere }: CaseSplit = {}): Tactic {
  return given((goal, context) => {
    const examined = (term: Term): Term | undefined => scrutineeOf(context, term);
    const simple = (term: Term): Term | undefined => {
      const subject = examined(term);
      return subject && (outermost || !findFree(examined, subject)) ? subject : undefined;
    };
    const formulas = everywhere ? [goal.conclusion, ...goal.assumptions] : [goal.conclusion];
    const subject = formulas.map((formula) => findFree(simple, formula)).find(Boolean);
    if (!subject)
      throw new TacticError("CASE_TAC", "the goal has no case expression to split", goal);
    return THEN(casesOn(subject), pure ? ALL_TAC : reduceCases(subject.type, everywhere));
  });
}

/** Reduces the case expressions on a type, with the help of what the newest assumption says. */
function reduceCases(type: Type, everywhere = false): Tactic {
  return given((goal, context) => {
    const datatype = context.typeBase.of(type);
    const facts = (["caseDef", "oneOne", "distinct"] as const).flatMap(
      (fact) => datatype?.find(fact) ?? [],
    );
    const reducer = (known: readonly Theorem[]): Conv =>
      REWRITE_CONV(context, [...known, ...facts], {
        strategy: (rewrite) => TOP_DEPTH_CONV(context, ORELSEC(rewrite, BETA_CONV)),
      });
    const [newest, ...older] = assumptionsOf(goal, context);
    const known = newest && type === BOOL ? [newest] : [];
    const inGoal = CONV_TAC(reducer(known));
    if (!everywhere || !newest) return inGoal;
    const reduced = [
      ...older.reverse().map((fact) => CONV_RULE(reducer(known), fact)),
      CONV_RULE(reducer([]), newest),
    ];
    return THEN(
      inGoal,
      POP_ASSUM_LIST(() => EVERY(reduced.map(CHECK_ASSUME_TAC))),
    );
  });
}

/** ⊢ t = C₁ ∨ (∃xs. t = C₂ xs) ∨ … */
function casesOf(context: Context, subject: Term): Theorem {
  const chosen = context.settings.get(PRINCIPLE);
  if (chosen) return ISPEC(context, subject, chosen);
  if (subject.type === BOOL)
    return SPEC(context, subject, context.theorem("bool", "BOOL_CASES_AX"));
  const datatype = context.typeBase.of(subject.type);
  if (!datatype)
    throw new HolError("Cases_on", "the term's type is not a datatype", subject, subject.type);
  return ISPEC(context, subject, datatype.theorem("nchotomy"));
}

function withNames(
  { signature }: Context,
  cases: Theorem,
  names: readonly string[] | undefined,
): Theorem {
  if (!names) return cases;
  const shapes = disjuncts(cases.concl).map(stripExists);
  const wanted = names.map((text) => text.match(/\S+/g) ?? []);
  if (
    wanted.length !== shapes.length ||
    shapes.some(([bound], i) => bound.length !== wanted[i].length)
  ) {
    const counts = shapes.map(([bound]) => bound.length).join(", ");
    throw new HolError("namedCases_on", `the constructors need these numbers of names: ${counts}`);
  }
  const renamed = shapes.map(([bound, body], i) => {
    const asked = bound.map(({ name, type }, j) =>
      mkVar(wanted[i][j] === "_" ? name : wanted[i][j], type),
    );
    const fresh = variants(signature, freeVariables([cases.concl]), asked);
    return listMkExists(signature, fresh, substEach(bound, fresh, body));
  });
  return restated(listMkDisj(signature, renamed), cases);
}

function scrutineeOf(context: Context, term: Term): Term | undefined {
  const [head, args] = stripApp(term);
  if (head.kind !== "const" || args.length < 2) return undefined;
  return (
    destCond(term)?.[0] ??
    (context.typeBase.of(args[0].type)?.caseConstant === head.constant ? args[0] : undefined)
  );
}
