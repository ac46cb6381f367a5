import type { Term } from "../kernel/index.ts";
import type { Term as Tree } from "../syntax/tree.ts";
import { qualifiedName } from "../terms/constants.ts";
import { printTerm, printType } from "./back/print.ts";
import { quote, spanAt } from "./infer/place.ts";
import { leavesOf, Slot } from "./infer/preterm.ts";
import { Hole } from "./infer/pretype.ts";
import { Reader } from "./read/reader.ts";
import { readStep } from "./read/terms.ts";
import { hide } from "./scope/declare.ts";
import type { Environment } from "./scope/scope.ts";
import { isIdentityInjection } from "./special-names.ts";

export interface MeaningTaken {
  /** The name, operator or numeral as the user wrote it, and where. */
  readonly quoted: string;
  readonly start: number;
  /** The constant or pattern that it stands for, with its type. */
  readonly meaning: string;
  /** How many meanings the name has in all. */
  readonly choices: number;
}

/** The meaning that each overloaded name in a tree takes, in the order of the text. */
export function meaningsTaken(tree: Tree, environment: Environment): MeaningTaken[] {
  const reader = new Reader(environment, {}, readStep);
  const root = new Slot(new Hole());
  reader.read(tree, root);
  reader.solve([root], undefined).term(root);
  const taken = leavesOf([root]).flatMap((leaf) => {
    if (leaf.kind !== "use") return [];
    const [{ name, term }] = leaf.meanings;
    const choices = environment.scope.meanings(name).length;
    const isPlain = choices <= 1 && term.kind === "const" && term.constant.name === name;
    if (isPlain || choices === 0) return [];
    return {
      quoted: quote(leaf.place),
      start: spanAt(leaf.place).start,
      meaning: spelledOut(name, term, environment),
      choices,
    };
  });
  return taken.sort((a, b) => a.start - b.start);
}

function spelledOut(name: string, term: Term, { grammar, scope }: Environment): string {
  if (isIdentityInjection(term)) return "the literal itself";
  // With the name in scope, a pattern would print as that very name.
  const bare = { grammar, scope: scope.apply((grammar.twinsOf(name) ?? [name]).map(hide)) };
  const text = term.kind === "const" ? qualifiedName(term.constant) : printTerm(term, bare);
  return `${text} : ${printType(term.type, bare)}`;
}
