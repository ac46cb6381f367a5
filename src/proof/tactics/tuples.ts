/** Giving names to the components of a tuple. */
import { REFL, TRANS, freeVariables, mkEq, mkVar } from "../../kernel/index.ts";
import type { Term, Theorem, Type, Var } from "../../kernel/index.ts";
import { destApp, destLet, destPair, destPairType } from "../../terms/index.ts";
import { destPairedAbs, findFree, isPair, listMkExists } from "../../terms/index.ts";
import { mkPair, rand, rator, rhs, variant } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { EXISTSL, ISPEC, MK_BINOP, SYM } from "../rules/index.ts";
import { FULL_STRUCT_CASES_TAC } from "./case-splits.ts";
import type { Quotation } from "./quotation.ts";
import { STRIP_ASSUME_TAC } from "./stripping.ts";
import { onSubject } from "./subject.ts";
import { TacticError, given, type Tactic } from "./tactic.ts";

/** Replaces a variable `p` by `(p0, p1, …)`. */
export function PairCases_on(quotation: Quotation): Tactic {
  return onSubject("PairCases_on", quotation, (subject) =>
    given((goal, context) => {
      if (subject.kind !== "var" || !destPairType(subject.type))
        throw new TacticError("PairCases_on", "not a variable of a pair type", goal, subject);
      let count = 0;
      const patternFor = (type: Type): Term => {
        const parts = destPairType(type);
        return parts
          ? mkPair(context.signature, patternFor(parts[0]), patternFor(parts[1]))
          : mkVar(`${subject.name}${count++}`, type);
      };
      return FULL_STRUCT_CASES_TAC(hasShape(context, subject, patternFor(subject.type)));
    }),
  );
}

/** Finds `(λ(x, y). …) t` or `let (x, y) = t in …`, and assumes `t = (x, y)`. */
export const pairarg_tac = given((goal, context) => {
  const patterns = new Map<Term, Term>();
  const argumentOf = (term: Term): Term | undefined => {
    const [abstraction, argument] = destLet(term) ?? destApp(term) ?? [];
    const pattern = abstraction && destPairedAbs(context.signature, abstraction)?.[0];
    if (!pattern || !argument || !isPair(pattern) || isPair(argument)) return undefined;
    patterns.set(argument, pattern);
    return argument;
  };
  for (const formula of [goal.conclusion, ...goal.assumptions]) {
    const argument = findFree(argumentOf, formula);
    const pattern = argument && patterns.get(argument);
    if (pattern) return STRIP_ASSUME_TAC(hasShape(context, argument, pattern));
  }
  throw new TacticError(
    "pairarg_tac",
    "no paired abstraction is applied to a term that is not a pair",
    goal,
  );
});

/** ⊢ ∃xs. t = pattern,  where xs are the variables of the pattern, or variants of them */
export function hasShape(context: Context, term: Term, pattern: Term): Theorem {
  const witnesses: Term[] = [];
  const variables: Var[] = [];
  const taken = freeVariables([term]);
  const expand = (value: Term, shape: Term): [Theorem, Term] => {
    const parts = destPair(shape);
    if (!parts) {
      witnesses.push(value);
      variables.push(variant(context.signature, [...taken, ...variables], shape));
      return [REFL(value), variables[variables.length - 1]];
    }
    const split = SYM(ISPEC(context, value, context.theorem("pair", "PAIR")));
    const pair = rhs(split.concl);
    const [first, firstShape] = expand(rand(rator(pair)), parts[0]);
    const [second, secondShape] = expand(rand(pair), parts[1]);
    return [
      TRANS(split, MK_BINOP(rator(rator(pair)), first, second)),
      mkPair(context.signature, firstShape, secondShape),
    ];
  };
  const [equation, named] = expand(term, pattern);
  return EXISTSL(
    context,
    listMkExists(context.signature, variables, mkEq(term, named)),
    witnesses,
    equation,
  );
}
