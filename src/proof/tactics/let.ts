/** Turning a `let` of the conclusion into assumptions. */
import type { Term } from "../../kernel/index.ts";
import { destLet, destPair, destPairedAbs, findFreeTerm, rand, rator } from "../../terms/index.ts";
import { replaceTerms, stripPair, variants } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { REWR_CONV } from "../rewrite/index.ts";
import { BETA_CONV, MK_BINOP, RAND_CONV, RATOR_CONV } from "../rules/index.ts";
import { THENC, convert, type Conv } from "../rules/index.ts";
import { withAbbreviation } from "./abbreviation.ts";
import { ASSUME_TAC } from "./assumptions.ts";
import { SUBST1_TAC } from "./equality.ts";
import { STRIP_ALL_THEN } from "./stripping.ts";
import { TacticError, given, variablesOf, type Tactic, type TheoremTactic } from "./tactic.ts";
import { THEN } from "./tacticals.ts";
import { hasShape } from "./tuples.ts";

/** `let v = t` gives an abbreviation, and `let (x, y) = t` the assumption `t = (x, y)`. */
export const LET_ELIM_TAC = given((goal, context) => {
  const { signature } = context;
  const patternOf = (term: Term): Term | undefined => {
    const abstraction = destLet(term)?.[0];
    return abstraction && destPairedAbs(signature, abstraction)?.[0];
  };
  const binding = findFreeTerm((term) => patternOf(term) !== undefined, goal.conclusion);
  const written = binding && patternOf(binding);
  if (!written) throw new TacticError("LET_ELIM_TAC", "the goal has no let", goal);

  const variables = stripPair(written);
  const fresh = variants(signature, variablesOf(goal), variables);
  const pattern = replaceTerms(
    variables.map((variable, i) => [variable, fresh[i]]),
    written,
  );
  return binds(context, pattern, rand(binding), (equation) => {
    const apply = REWR_CONV(context, context.theorem("bool", "LET_THM"));
    const enter = THENC(
      RAND_CONV(() => equation),
      apply,
      contraction(context),
    );
    return SUBST1_TAC(convert("LET_ELIM_TAC", enter, binding));
  });
});

/** Assumes what the variables of `pattern` stand for, and goes on with `⊢ value = pattern`. */
function binds(context: Context, pattern: Term, value: Term, use: TheoremTactic): Tactic {
  if (pattern.kind === "var") return withAbbreviation(pattern, value, use);
  const [patterns, values] = [destPair(pattern), destPair(value)];
  if (patterns && values) {
    return binds(context, patterns[0], values[0], (first) =>
      binds(context, patterns[1], values[1], (second) =>
        use(MK_BINOP(rator(rator(value)), first, second)),
      ),
    );
  }
  const assume: TheoremTactic = (equation) => THEN(use(equation), ASSUME_TAC(equation));
  return STRIP_ALL_THEN(assume)(hasShape(context, value, pattern));
}

/** ⊢ (λ(x, y). t) (a, b) = t[a/x, b/y],  for a variable or a tuple of any shape */
function contraction(context: Context): Conv {
  return function contract(term) {
    if (rator(term).kind === "abs") return BETA_CONV(term);
    const curry = REWR_CONV(context, context.theorem("pair", "UNCURRY_DEF"));
    return THENC(curry, RATOR_CONV(contract), contract)(term);
  };
}
