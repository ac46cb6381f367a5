/** Tactics that take a quotation, which is read once the goal and its variables are known. */
import { UnknownAntiquotation, type TermOptions } from "../../elaborate/options.ts";
import { ASSUME, BOOL, DISCH, HolError, INST } from "../../kernel/index.ts";
import { TRANS, freeVariables, inst, mkEq, subst } from "../../kernel/index.ts";
import type { Term, Theorem, Type, Var } from "../../kernel/index.ts";
import { SourceError } from "../../syntax/diagnostic.ts";
import { destEq, destExists, destForall, destNeg, headOf } from "../../terms/index.ts";
import { listMkExists, matchHigherOrder, matchTerm, matchType, shaped } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { CHOOSEL, EXISTS, ISPEC, SPEC } from "../rules/index.ts";
import { ASSUME_TAC, POP_ASSUM, someAssumption } from "./assumptions.ts";
import { byImplication } from "./backward.ts";
import { X_CHOOSE_THEN } from "./elimination.ts";
import { EXISTS_TAC, SPEC_TAC, SUBGOAL_THEN, SUFF_TAC, X_GEN_TAC } from "./introduction.ts";
import { STRIP_ASSUME_TAC } from "./stripping.ts";
import { TacticError, conclusionAs, given, unlessFailed, variablesOf } from "./tactic.ts";
import type { Tactic, TheoremTactic, TheoremTactical } from "./tactic.ts";
import { NO_TAC, THEN1 } from "./tacticals.ts";

/** The text of a term, or a function that reads one from wherever it stands. */
export type Quotation = string | ((options: TermOptions) => Term);

/** A quotation that does not read is a failure like any other, so `first_assum` can go on. */
export function read(
  context: Context,
  quotation: Quotation,
  variables: Iterable<Var>,
  expected?: Type,
): Term {
  const options = { expected, context: [...variables] };
  try {
    return typeof quotation === "string" ? context.term(quotation, options) : quotation(options);
  } catch (error) {
    if (!(error instanceof SourceError) || error instanceof UnknownAntiquotation) throw error;
    throw Object.assign(new HolError("Term", error.message), { cause: error });
  }
}

/** HOL4's `Q_TAC`: the tactic for the term that a quotation is in the goal. */
export function withTerm(
  quotation: Quotation,
  use: (term: Term) => Tactic,
  expected?: Type,
): Tactic {
  return given((goal, context) => use(read(context, quotation, variablesOf(goal), expected)));
}

export function readVariable(
  context: Context,
  quotation: Quotation,
  variables: Iterable<Var>,
  expected?: Type,
): Var {
  const term = read(context, quotation, variables, expected);
  if (term.kind !== "var") throw new HolError("Term", "a variable is needed here", term);
  return term;
}

export function qexists_tac(witness: Quotation): Tactic {
  return given((goal) =>
    withTerm(
      witness,
      EXISTS_TAC,
      conclusionAs("qexists_tac", "existentially quantified", destExists, goal)[0].type,
    ),
  );
}

/** Gives the shape of a witness. The variables that are new in it stay existentially quantified. */
export function qrefine(witness: Quotation): Tactic {
  return (goal, context) => {
    const [bound, body] = conclusionAs("qrefine", "existentially quantified", destExists, goal);
    const known = variablesOf(goal);
    const shape = read(context, witness, known, bound.type);
    const unknowns = [...freeVariables([shape])].filter((variable) => !known.has(variable));
    const instance = subst([[bound, shape]], body);
    const proof = CHOOSEL(
      context,
      unknowns,
      instance,
      EXISTS(context, goal.conclusion, shape, ASSUME(instance)),
    );
    return byImplication(goal, DISCH(listMkExists(context.signature, unknowns, instance), proof));
  };
}

export function qx_gen_tac(name: Quotation): Tactic {
  return given((goal, context) => {
    const [{ type }] = conclusionAs("qx_gen_tac", "universally quantified", destForall, goal);
    return X_GEN_TAC(readVariable(context, name, [], type));
  });
}

export function qx_choose_then(name: Quotation, use: TheoremTactic): TheoremTactic {
  return (theorem) => {
    const [{ type }] = shaped(
      "qx_choose_then",
      "existentially quantified",
      destExists,
      theorem.concl,
    );
    return given((_, context) =>
      X_CHOOSE_THEN(readVariable(context, name, [], type), use)(theorem),
    );
  };
}

export function qspec_tac(quotation: Quotation, name: Quotation): Tactic {
  return withTerm(quotation, (term) =>
    given((_, context) => SPEC_TAC(term, readVariable(context, name, [], term.type))),
  );
}

/** Specialises a theorem. Its types are instantiated if the terms do not fit as it stands. */
export function QSPECL(
  context: Context,
  quotations: readonly Quotation[],
  theorem: Theorem,
  variables?: Iterable<Var>,
): Theorem {
  const known = [...(variables ?? freeVariables([theorem.concl, ...theorem.hyps]))];
  return quotations.reduce((general, quotation) => {
    const [{ type }] = shaped("SPEC", "universally quantified", destForall, general.concl);
    const typed = (): Term => read(context, quotation, known, type);
    const term = type.isPolymorphic && general.hyps.length === 0 ? unlessFailed(typed) : typed();
    return term
      ? SPEC(context, term, general)
      : ISPEC(context, read(context, quotation, known), general);
  }, theorem);
}

export function qspecl_then(quotations: readonly Quotation[]): TheoremTactical {
  return (use) => (theorem) =>
    given((goal, context) =>
      use(
        QSPECL(context, quotations, theorem, [
          ...variablesOf(goal),
          ...freeVariables(theorem.hyps),
        ]),
      ),
    );
}

export function QINST(
  context: Context,
  pairs: readonly (readonly [Quotation, Quotation])[],
  theorem: Theorem,
): Theorem {
  const known = freeVariables([theorem.concl, ...theorem.hyps]);
  const substitution = pairs.map(([name, image]): [Var, Term] => {
    const variable = readVariable(context, name, known);
    return [variable, read(context, image, known, variable.type)];
  });
  return INST(substitution, theorem);
}

/** Uses the newest assumption that matches `pattern`, and takes it out unless it `keeps`. */
export function PAT_ASSUM(pattern: Term, use: TheoremTactic, keeps: boolean): Tactic {
  return given((goal) => {
    const fixed = { variables: variablesOf(goal) };
    const matching: TheoremTactic = (theorem) =>
      matchHigherOrder(pattern, theorem.concl, fixed) ? use(theorem) : NO_TAC;
    return someAssumption(keeps ? "qpat_assum" : "qpat_x_assum", matching, { keeps });
  });
}

/** Uses the newest assumption that applies `head`, perhaps on the left of an equation or under ¬. */
export function HEAD_ASSUM(head: Term, use: TheoremTactic, keeps: boolean): Tactic {
  const matching: TheoremTactic = (theorem) => {
    const atom = destNeg(theorem.concl) ?? theorem.concl;
    const subject = headOf(destEq(atom)?.[0] ?? atom);
    return subject.kind === head.kind &&
      matchTerm(head, subject, { variables: freeVariables([head]) })
      ? use(theorem)
      : NO_TAC;
  };
  return someAssumption(keeps ? "qhdtm_assum" : "qhdtm_x_assum", matching, { keeps });
}

/** Two subgoals: the formula, and the goal with it assumed. */
export function sg(formula: Quotation): Tactic {
  return withTerm(formula, (term) => SUBGOAL_THEN(term, STRIP_ASSUME_TAC), BOOL);
}

/** Proves a formula and assumes it. `_ = c` carries on from a newest assumption `a = b`, to `a = c`. */
export function by(quotation: Quotation, proof: Tactic): Tactic {
  const claim = (formula: Term): Tactic =>
    given((goal) => {
      const [left, right] = destEq(formula) ?? [];
      if (!right || left?.kind !== "var" || !left.name.startsWith("_"))
        return SUBGOAL_THEN(formula, STRIP_ASSUME_TAC);
      const reached = goal.assumptions.length > 0 ? destEq(goal.assumptions[0])?.[1] : undefined;
      const types = reached && matchType(right.type, reached.type);
      if (!reached || !types)
        throw new TacticError(
          "by",
          "`_` needs an equation of this type as the newest assumption",
          goal,
          right.type,
        );
      return SUBGOAL_THEN(mkEq(reached, inst(types, right)), (step) =>
        POP_ASSUM((soFar) => ASSUME_TAC(TRANS(soFar, step))),
      );
    });
  return THEN1(withTerm(quotation, claim, BOOL), proof, "by");
}

export function suffices_by(formula: Quotation, proof: Tactic): Tactic {
  return THEN1(withTerm(formula, SUFF_TAC, BOOL), proof, "suffices_by");
}
