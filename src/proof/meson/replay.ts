/** Follows a first-order derivation in the kernel. A clause is a proof of F from its opposites. */
import { ASSUME, EQ_MP, INST, MK_COMB, REFL, type Theorem } from "../../kernel/index.ts";
import { destEq, destNeg, foldTree, rator } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { AP_TERM, CCONTR, NOT_EQ_SYM, PROVE_HYP, SYM, clash } from "../rules/index.ts";
import type { Derivation, Literal } from "./first-order/clause.ts";
import { same, type Compound, type Tree } from "./first-order/term.ts";
import type { Translation } from "./translation.ts";

export function replay(context: Context, translation: Translation, root: Derivation): Theorem {
  const assume = (literal: Literal): Theorem => ASSUME(translation.hypothesis(literal));

  /** Proves a hypothesis of `absurdity`, whichever way round it is there if it is an equation. */
  const cut = (theorem: Theorem, absurdity: Theorem): Theorem => {
    const denied = destNeg(theorem.concl);
    const direct = PROVE_HYP(theorem, absurdity);
    if (!destEq(denied ?? theorem.concl)) return direct;
    return PROVE_HYP(denied ? NOT_EQ_SYM(context, theorem) : SYM(theorem), direct);
  };

  /** Proves `atom` from the other hypotheses of a clause in which it is a positive literal. */
  const isolate = (atom: Compound, absurdity: Theorem): Theorem =>
    CCONTR(context, translation.term(atom), cut(assume({ positive: true, atom }), absurdity));

  /** ⊢ a = b,  where b is a with `equation` used at each place in which they differ */
  const congruence = (a: Tree, b: Tree, from: Tree, equation: Theorem): Theorem => {
    if (same(a, b)) return REFL(translation.term(a));
    if (same(a, from) || !a.functor || !b.functor) return equation;
    const args = a.args.map((arg, i) => congruence(arg, b.args[i], from, equation));
    return (a.functor.head ? [REFL(a.functor.head), ...args] : args).reduce((f, x) =>
      MK_COMB(f, x),
    );
  };

  const step = (derivation: Derivation, [first, second]: Theorem[]): Theorem => {
    context.tick();
    switch (derivation.rule) {
      case "given":
        return derivation.theorem;
      case "reflexivity": {
        const { atom } = derivation;
        return clash(
          context,
          assume({ positive: true, atom }),
          REFL(translation.term(atom.args[0])),
        );
      }
      case "excluded middle": {
        const { atom } = derivation;
        return clash(context, assume({ positive: true, atom }), assume({ positive: false, atom }));
      }
      case "instance": {
        const { unknowns, images } = derivation;
        return INST(
          unknowns.map((unknown, i) => [
            translation.variable(unknown),
            translation.term(images[i]),
          ]),
          first,
        );
      }
      case "resolution": {
        const { positive, atom } = derivation.literal;
        return positive ? cut(isolate(atom, first), second) : cut(isolate(atom, second), first);
      }
      case "rewriting": {
        const { equation, literal, result } = derivation;
        const before = translation.hypothesis(literal);
        const atoms = congruence(literal.atom, result, equation.args[0], isolate(equation, first));
        const change = literal.positive ? AP_TERM(rator(before), atoms) : atoms;
        return cut(
          EQ_MP(SYM(change), assume({ positive: literal.positive, atom: result })),
          second,
        );
      }
    }
  };
  return foldTree(root, sourcesOf, step);
}

function sourcesOf(derivation: Derivation): Derivation[] {
  if (derivation.rule === "instance") return [derivation.of];
  if (derivation.rule === "resolution") return [derivation.holder, derivation.opposer];
  return derivation.rule === "rewriting" ? [derivation.source, derivation.target] : [];
}
