/** Clauses, and the record of how each was derived, which the kernel later follows. */
import type { Theorem } from "../../../kernel/index.ts";
import { compound, mapArguments, same, visitSubtrees } from "./term.ts";
import type { Compound, Tree, Unknown } from "./term.ts";

export interface Literal {
  readonly positive: boolean;
  readonly atom: Compound;
}

/** A disjunction, in which an equation and its mirror image count as one literal. */
export interface Clause {
  readonly literals: readonly Literal[];
  readonly derivation: Derivation;
  /** Whether it descends from the goal, and not from lemmas alone. */
  readonly fromGoal: boolean;
}

export type Derivation =
  /** The theorem derives F from the opposites of the literals. */
  | { readonly rule: "given"; readonly theorem: Theorem }
  /** The clause `t = t`. */
  | { readonly rule: "reflexivity"; readonly atom: Compound }
  /** The clause `p ∨ ¬p`. */
  | { readonly rule: "excluded middle"; readonly atom: Compound }
  | {
      readonly rule: "instance";
      readonly of: Derivation;
      readonly unknowns: readonly Unknown[];
      readonly images: readonly Tree[];
    }
  /** `literal` is in `holder`, and its opposite in `opposer`. */
  | {
      readonly rule: "resolution";
      readonly literal: Literal;
      readonly holder: Derivation;
      readonly opposer: Derivation;
    }
  /** `equation`, which is `from = to` and is in `source`, rewrites `literal` of `target`. */
  | {
      readonly rule: "rewriting";
      readonly equation: Compound;
      readonly source: Derivation;
      readonly literal: Literal;
      readonly result: Compound;
      readonly target: Derivation;
    };

function mirrored(equation: Compound): Compound {
  return compound(equation.functor, [equation.args[1], equation.args[0]]);
}

/** The ways to read an atom: two for an equation, and otherwise one. */
export function readings(atom: Compound): Compound[] {
  return atom.functor.isEquality ? [atom, mirrored(atom)] : [atom];
}

export function sameAtom(a: Compound, b: Compound): boolean {
  if (a.functor !== b.functor) return false;
  if (same(a, b)) return true;
  return a.functor.isEquality && same(a.args[0], b.args[1]) && same(a.args[1], b.args[0]);
}

export function isReflexive({ functor, args }: Compound): boolean {
  return functor.isEquality && same(args[0], args[1]);
}

export function mapLiteral({ positive, atom }: Literal, change: (tree: Tree) => Tree): Literal {
  return { positive, atom: mapArguments(atom, change) };
}

export function unknownsOf(literals: readonly Literal[]): Unknown[] {
  const unknowns: Unknown[] = [];
  for (const { atom } of literals) {
    visitSubtrees(atom, (tree) => {
      if (!tree.functor && !unknowns.includes(tree)) unknowns.push(tree);
    });
  }
  return unknowns;
}

export function resolution(literal: Literal, holder: Derivation, opposer: Derivation): Derivation {
  return { rule: "resolution", literal, holder, opposer };
}

export function instance(
  of: Derivation,
  unknowns: readonly Unknown[],
  images: readonly Tree[],
): Derivation {
  return unknowns.length === 0 ? of : { rule: "instance", of, unknowns, images };
}
