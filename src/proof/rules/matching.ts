/** Instantiating a theorem so that a part of it becomes a given term. */
import { ABS, EQ_MP, HolError, INST, INST_TYPE, MP, REFL } from "../../kernel/index.ts";
import { freeVariables, inst, isFreeIn, mkVar, typeVariablesIn } from "../../kernel/index.ts";
import type { Term, Theorem } from "../../kernel/index.ts";
import { destImp, isNeg, matchHigherOrder } from "../../terms/index.ts";
import { matchTerm, rhs, shaped, stripApp } from "../../terms/index.ts";
import type { Fixed, HigherOrderMatch, Match } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { NOT_ELIM } from "./connectives.ts";
import { BETA_CONV, appCongruence, chain } from "./conversion.ts";
import { rebound } from "./equality.ts";
import { GENL, SPEC_ALL, openForall } from "./quantifiers.ts";

/** Takes a term to the instance of some theorem that fits it, or to `undefined`. */
export type Instantiator = (term: Term) => Theorem | undefined;

type Matching = (pattern: Term, term: Term, fixed: Fixed) => Match | HigherOrderMatch | undefined;

/** What cannot be instantiated without changing the theorem's hypotheses. */
export function fixedBy({ hyps }: Theorem): Fixed {
  return {
    variables: freeVariables(hyps),
    types: hyps.flatMap((hyp) => [...typeVariablesIn(hyp)]),
  };
}

/** The instance of `theorem` for a match, with the redexes of a higher-order one contracted. */
export function INST_MATCH(match: Match | HigherOrderMatch, theorem: Theorem): Theorem {
  const typed = match.types.size > 0 ? INST_TYPE(match.types, theorem) : theorem;
  const instance = match.terms.size > 0 ? INST(match.terms, typed) : typed;
  const contraction = "redexes" in match && contract(match, theorem.concl, instance.concl);
  return contraction ? EQ_MP(contraction, instance) : instance;
}

/** Matches the part of the specialised conclusion that `select` picks. */
export function PART_MATCH(
  context: Context,
  select: (concl: Term) => Term,
  theorem: Theorem,
): Instantiator {
  return partMatch(matchTerm, select, SPEC_ALL(context, theorem));
}

export function HO_PART_MATCH(
  context: Context,
  select: (concl: Term) => Term,
  theorem: Theorem,
): Instantiator {
  return partMatch(matchHigherOrder, select, SPEC_ALL(context, theorem));
}

/**
 * ⊢ ∀xs. p ⇒ q,  ⊢ p′  ⟹  ⊢ ∀ys. q′,  where ys are those xs that p does not determine.
 * `¬p` counts as `p ⇒ F`.
 */
export function MATCH_MP(context: Context, implication: Theorem, premise: Theorem): Theorem {
  return tryMatchMp(context, implication, premise) ?? mismatch("MATCH_MP", implication, premise);
}

export function HO_MATCH_MP(context: Context, implication: Theorem, premise: Theorem): Theorem {
  const result = tryMatchMp(context, implication, premise, matchHigherOrder);
  return result ?? mismatch("HO_MATCH_MP", implication, premise);
}

/** As `MATCH_MP`, but `undefined` if the premise does not fit. */
export function tryMatchMp(
  context: Context,
  implication: Theorem,
  premise: Theorem,
  matching: Matching = matchTerm,
): Theorem | undefined {
  const [variables, opened] = openForall(context, implication, [premise.concl, ...premise.hyps]);
  const rule = isNeg(opened.concl) ? NOT_ELIM(context, opened) : opened;
  const [antecedent] = shaped("MATCH_MP", "an implication", destImp, rule.concl);
  const match = matching(antecedent, premise.concl, fixedBy(rule));
  if (!match) return undefined;
  const undetermined = variables.filter((variable) => !isFreeIn(variable, antecedent));
  const general = undetermined.map((variable) =>
    mkVar(variable.name, inst(match.types, variable).type),
  );
  return GENL(context, general, MP(INST_MATCH(match, rule), premise));
}

function mismatch(origin: string, implication: Theorem, premise: Theorem): never {
  throw new HolError(
    origin,
    "the antecedent does not match the second theorem",
    implication.concl,
    premise.concl,
  );
}

function partMatch(
  matching: Matching,
  select: (concl: Term) => Term,
  theorem: Theorem,
): Instantiator {
  const [pattern, fixed] = [select(theorem.concl), fixedBy(theorem)];
  return (term) => {
    const match = matching(pattern, term, fixed);
    return match && INST_MATCH(match, theorem);
  };
}

/**
 * Contracts the redexes that instantiating `general` put into `instance`, and no others. The
 * binders above them take the names that they had in the matched term.
 */
function contract(
  { redexes, boundNames }: HigherOrderMatch,
  general: Term,
  instance: Term,
): Theorem | undefined {
  const variableBits = [...redexes.keys()].reduce((bits, v) => bits | v.variableBits, 0);
  const within = (pattern: Term, term: Term): Theorem | undefined => {
    if ((pattern.variableBits & variableBits) === 0) return undefined;
    if (pattern.kind === "abs" && term.kind === "abs") {
      const name = boundNames.get(pattern.bound.name) ?? term.bound.name;
      const renamed = rebound(term, mkVar(name, term.bound.type)) ?? term;
      const body = within(pattern.body, renamed.body);
      if (body) return ABS(renamed.bound, body);
      return renamed === term ? undefined : REFL(renamed);
    }
    if (pattern.kind !== "app" || term.kind !== "app") return undefined;
    const parts = appCongruence(
      term,
      within(pattern.rator, term.rator),
      within(pattern.rand, term.rand),
    );
    const [head, args] = stripApp(pattern);
    if (head.kind !== "var" || args.length > (redexes.get(head) ?? 0)) return parts;
    return chain(parts, BETA_CONV(parts ? rhs(parts.concl) : term));
  };
  return within(general, instance);
}
