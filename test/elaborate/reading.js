import { elaborateTerm } from "../../src/elaborate/elaborate.ts";
import { enableMonad } from "../../src/elaborate/scope/monads.ts";
import { StandardSignatures } from "../../src/elaborate/scope/standard.ts";
import { MONAD_SYNTAX, PMATCH_SYNTAX } from "../../src/grammar/extensions.ts";
import { readData } from "../../src/host/data.ts";
import { parseTerm } from "../../src/syntax/parse.ts";
import { destNumeral, destString, stripApp } from "../../src/terms/index.ts";
import { standard } from "../support/grammars.js";

export const signatures = new StandardSignatures(readData, standard);

/** `hol`, `string` and these theories, with `pmatch`, and `do` for the option monad. */
export function environmentOf(...theories) {
  const { grammar, scope } = signatures.environment(["hol", "string", ...theories]);
  return {
    grammar: grammar.apply([...MONAD_SYNTAX, ...PMATCH_SYNTAX]),
    scope: scope.apply(enableMonad(scope.monad("option"), scope)),
  };
}

export function treeOf(text, { grammar }, parse = parseTerm) {
  const { tree, errors } = parse(text, grammar);
  if (tree === undefined) throw new Error(`${text}: ${errors[0].message}`);
  return tree;
}

export function termOf(text, environment, options) {
  return elaborateTerm(treeOf(text, environment), environment, options);
}

/** A term with no notation but its literals, so that a test sees what it is made of. */
export function bare(term, isArgument = false) {
  const number = destNumeral(term);
  if (number !== undefined) return `${number}`;
  if (destString(term)) return JSON.stringify(destString(term));
  if (term.kind === "var") return term.name;
  if (term.kind === "const") return term.constant.name;
  const [head, args] = stripApp(term);
  const text =
    term.kind === "abs"
      ? `λ${term.bound.name}. ${bare(term.body)}`
      : [head, ...args].map((part) => bare(part, true)).join(" ");
  return isArgument ? `(${text})` : text;
}
