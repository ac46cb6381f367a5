// The constants and variables of terms, and searching in terms.
import { HolError, type Term } from "../../kernel/index.ts";
import * as kernel from "../../kernel/index.ts";
import * as terms from "../../terms/index.ts";
import { PRIMING } from "../../theory/settings.ts";
import { pure, withContext, type Table } from "../interpreter/binding.ts";
import { total } from "../interpreter/exceptions.ts";
import { anything, bool, fn, holType, list, mapped, option } from "../interpreter/kinds.ts";
import { record, string, substitution, term, tuple, variable } from "../interpreter/kinds.ts";
import { count } from "./basics.ts";
import { typeSubstitution } from "./types.ts";

const pair = tuple(term, term);
const termTest = fn(term, bool);
const place = mapped<[kernel.Var[], Term], readonly [readonly kernel.Var[], Term]>(
  tuple(list(variable), term),
  (parts) => parts,
  ([bound, subterm]) => [[...bound], subterm],
);
const probe = fn(place, option(anything));

const CONSTANTS: Table = {
  mk_const: withContext(
    "The constant of that name, at an instance of its declared type.",
    [tuple(string, holType)],
    term,
    ({ signature, warn }, [name, type]) =>
      kernel.mkConst(terms.constantNamed(signature, name, warn), type),
  ),
  mk_thy_const: withContext(
    "A theory's constant, at an instance of its declared type.",
    [record({ Thy: string, Name: string, Ty: holType })],
    term,
    ({ signature }, { Thy, Name, Ty }) => terms.constantAt(signature, Thy, Name, Ty),
  ),
  prim_mk_const: withContext(
    "A theory's constant, at its declared type.",
    [record({ Thy: string, Name: string })],
    term,
    ({ signature }, { Thy, Name }) => terms.constantAt(signature, Thy, Name),
  ),
  dest_thy_const: pure(
    "The theory, name and type of a constant.",
    [term],
    record({ Name: string, Thy: string, Ty: holType }),
    (given) => {
      if (given.kind !== "const") throw new HolError("dest_thy_const", "not a constant", given);
      return { Name: given.constant.name, Thy: given.constant.theory, Ty: given.type };
    },
  ),
  same_const: pure(
    "Whether two terms are instances of one constant.",
    [term, term],
    bool,
    (a, b) => a.kind === "const" && b.kind === "const" && a.constant === b.constant,
  ),
  mk_binary: withContext(
    "Applies the named constant to two terms, at its declared type.",
    [string, pair],
    term,
    ({ signature, warn }, name, [left, right]) =>
      terms.mkBinary(terms.constantNamed(signature, name, warn), left, right),
  ),
  dest_binary: pure(
    "The two operands of the named constant.",
    [string, term],
    pair,
    terms.requireBinary,
  ),
  is_binary: pure(
    "Whether a term is the named constant applied to two terms.",
    [string, term],
    bool,
    (name, given) => terms.destBinary(name, given) !== undefined,
  ),
  mk_binop: pure(
    "Applies an operator to two terms.",
    [term, pair],
    term,
    (operator, [left, right]) => terms.mkBinop(operator, left, right),
  ),
};

const VARIABLES: Table = {
  variant: withContext(
    "A variable renamed apart from some others, and from every constant.",
    [list(term), term],
    term,
    ({ signature, settings }, avoid, given) =>
      terms.variant(signature, avoid, given, settings.get(PRIMING)),
  ),
  prim_variant: withContext(
    "A variable renamed apart from some others.",
    [list(term), term],
    term,
    ({ settings }, avoid, given) => terms.primVariant(avoid, given, settings.get(PRIMING)),
  ),
  genvar: withContext(
    "A variable that has not been used before.",
    [holType],
    term,
    (context, type) => context.genvar(type),
  ),
  genvars: withContext(
    "So many variables that have not been used before.",
    [holType, count],
    list(term),
    (context, type, length) => Array.from({ length }, () => context.genvar(type)),
  ),
  free_vars: pure("The free variables of a term, last first.", [term], list(term), (t) =>
    [...kernel.freeVariables([t])].reverse(),
  ),
  free_vars_lr: pure("The free variables of a term, from left to right.", [term], list(term), (t) =>
    kernel.freeVariables([t]),
  ),
  free_varsl: pure(
    "The free variables of some terms.",
    [list(term)],
    list(term),
    kernel.freeVariables,
  ),
  all_vars: pure("The variables of a term, free or bound.", [term], list(term), (t) =>
    terms.allVariables([t]),
  ),
  free_in: pure("Whether one term occurs free in another.", [term, term], bool, terms.occursFree),
  "aconv term_eq": pure(
    "Whether two terms differ only in the names of bound variables.",
    [term, term],
    bool,
    kernel.aconv,
  ),
  "~~": pure("aconv, as an infix.", [pair], bool, ([a, b]) => kernel.aconv(a, b)),
  subst: pure(
    "Replaces free occurrences of terms.",
    [substitution(term, term), term],
    term,
    terms.replaceTerms,
  ),
  inst: pure("Instantiates a term's type variables.", [typeSubstitution, term], term, kernel.inst),
};

const SEARCH: Table = {
  find_path: pure(
    "The way, by l, r and b, to a subterm that passes a test.",
    [termTest, term],
    string,
    terms.findPath,
  ),
  follow_path: pure(
    "The subterm that a path of l, r and b leads to.",
    [string, term],
    term,
    terms.followPath,
  ),
  find_term: pure(
    "The first subterm that passes a test.",
    [termTest, term],
    term,
    terms.requireTerm,
  ),
  find_terms: pure(
    "The subterms that pass a test, last first.",
    [termTest, term],
    list(term),
    terms.findTerms,
  ),
  gen_find_term: pure(
    "The first SOME that a function gives for (bound variables, subterm).",
    [probe, term],
    option(anything),
    (f, root) => terms.genFindTerm((bound, subterm) => f([bound, subterm]), root),
  ),
  gen_find_terms: pure(
    "Each SOME that a function gives for (bound variables, subterm).",
    [probe, term],
    list(anything),
    (f, root) => terms.genFindTerms((bound, subterm) => f([bound, subterm]), root),
  ),
  bvk_find_term: pure(
    "The first result of a function on a subterm that passes a test.",
    [fn(place, bool), fn(term, anything), term],
    option(anything),
    (test, action, root) =>
      terms.bvkFindTerm(
        (bound, subterm) => test([bound, subterm]),
        (subterm) => total(() => action(subterm)),
        root,
      ),
  ),
  match_term: pure(
    "The substitutions that turn one term into another.",
    [term, term],
    tuple(substitution(variable, term), typeSubstitution),
    (pattern, given) => {
      const match = terms.requireMatch(pattern, given);
      return [[...match.terms], [...match.types]];
    },
  ),
};

export const TERMS: Table = { ...CONSTANTS, ...VARIABLES, ...SEARCH };
