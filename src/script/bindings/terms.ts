// Making, taking apart and searching types and terms.
import * as kernel from "../../kernel/index.ts";
import { HolError, type Signature, type Term } from "../../kernel/index.ts";
import * as terms from "../../terms/index.ts";
import { PRIMING } from "../../theory/settings.ts";
import { constant, pure, withContext, type Binding, type Table } from "../session/binding.ts";
import {
  anything,
  bool,
  fn,
  holType,
  int,
  list,
  mapped,
  option,
  quoted,
} from "../session/kinds.ts";
import { record, string, substitution, term, theorem, tuple, variable } from "../session/kinds.ts";
import type { Input, Kind, Output } from "../session/kinds.ts";
import { total } from "./basics.ts";

const pair = tuple(term, term);
const binding = tuple(variable, term);
const termTest = fn(term, bool);
const place = mapped<[kernel.Var[], Term], readonly [readonly kernel.Var[], Term]>(
  tuple(list(variable), term),
  (parts) => parts,
  ([bound, subterm]) => [[...bound], subterm],
);
const probe = fn(place, option(anything));
const typeVariable = mapped(
  holType,
  (type, origin) => {
    if (type.kind !== "variable") throw new HolError(origin, "not a type variable", type);
    return type;
  },
  (type) => type,
);
const typeSubstitution = substitution(typeVariable, holType);

/** `dest_name` and `is_name`. */
function recognizers<T>(
  name: string,
  shape: string,
  parts: Output<T>,
  dest: (term: Term) => NoInfer<T> | undefined,
): Table {
  return {
    [`dest_${name}`]: pure(`The parts of ${shape}.`, [term], parts, (given) =>
      terms.shaped(`dest_${name}`, shape, dest, given),
    ),
    [`is_${name}`]: pure(
      `Whether a term is ${shape}.`,
      [term],
      bool,
      (given) => dest(given) !== undefined,
    ),
  };
}

/** `mk_name`, `dest_name` and `is_name`. */
function family<In, Out>(
  name: string,
  shape: string,
  parts: Input<In> & Output<Out>,
  make: (signature: Signature, parts: NoInfer<In>) => Term,
  dest: (term: Term) => NoInfer<Out> | undefined,
): Table {
  return { [`mk_${name}`]: maker(shape, parts, make), ...recognizers(name, shape, parts, dest) };
}

function maker<T>(
  shape: string,
  parts: Input<T>,
  make: (signature: Signature, parts: NoInfer<T>) => Term,
): Binding {
  return withContext(`Makes ${shape}.`, [parts], term, ({ signature }, given) =>
    make(signature, given),
  );
}

/** `list_mk_name` and `strip_name`. */
function iterated<T>(
  name: string,
  shape: string,
  parts: Kind<T>,
  make: (signature: Signature, parts: NoInfer<T>) => Term,
  strip: (term: Term) => NoInfer<T>,
): Table {
  return {
    [`list_mk_${name}`]: maker(shape, parts, make),
    [`strip_${name}`]: pure(`The parts of ${shape}.`, [term], parts, strip),
  };
}

const termList: Kind<Term[]> = list(term);
const bindings: Kind<[kernel.Var[], Term]> = tuple(list(variable), term);

const SHAPES: Table = {
  ...family(
    "var",
    "a variable",
    tuple(string, holType),
    (_, [name, type]) => kernel.mkVar(name, type),
    (t) => (t.kind === "var" ? ([t.name, t.type] as const) : undefined),
  ),
  ...recognizers("const", "a constant", tuple(string, holType), (t) =>
    t.kind === "const" ? ([t.constant.name, t.type] as const) : undefined,
  ),
  ...family("comb", "an application", pair, (_, [f, x]) => kernel.mkApp(f, x), terms.destApp),
  ...family(
    "abs",
    "an abstraction",
    binding,
    (_, [v, body]) => kernel.mkAbs(v, body),
    terms.destAbs,
  ),
  ...family("eq", "an equation", pair, (_, [a, b]) => kernel.mkEq(a, b), terms.destEq),
  ...family("imp", "an implication", pair, (_, [a, b]) => kernel.mkImp(a, b), terms.destImp),
  ...family("neg", "a negation", term, terms.mkNeg, terms.destNeg),
  ...family("conj", "a conjunction", pair, (s, [a, b]) => terms.mkConj(s, a, b), terms.destConj),
  ...family("disj", "a disjunction", pair, (s, [a, b]) => terms.mkDisj(s, a, b), terms.destDisj),
  ...family(
    "forall",
    "a universal",
    binding,
    (s, [v, p]) => terms.mkForall(s, v, p),
    terms.destForall,
  ),
  ...family(
    "exists",
    "an existential",
    binding,
    (s, [v, p]) => terms.mkExists(s, v, p),
    terms.destExists,
  ),
  ...family(
    "exists1",
    "a unique existential",
    binding,
    (s, [v, p]) => terms.mkExistsUnique(s, v, p),
    terms.destExistsUnique,
  ),
  ...family("select", "a choice", binding, (_, [v, p]) => terms.mkSelect(v, p), terms.destSelect),
  ...family(
    "cond",
    "a conditional",
    tuple(term, term, term),
    (s, [p, a, b]) => terms.mkCond(s, p, a, b),
    terms.destCond,
  ),
  ...family("let", "a let", pair, (s, [f, x]) => terms.mkLet(s, f, x), terms.destLet),
  ...family("pair", "a pair", pair, (s, [a, b]) => terms.mkPair(s, a, b), terms.destPair),
  ...family(
    "cons",
    "a list with a head",
    pair,
    (s, [a, b]) => terms.mkCons(s, a, b),
    terms.destCons,
  ),
  ...family(
    "list",
    "a list written out",
    tuple(list(term), holType),
    (s, [items, type]) => terms.mkList(s, items, type),
    (t) => {
      const [items, element] = [terms.destList(t), terms.destListType(t.type)];
      return items && element && ([items, element] as const);
    },
  ),
  ...family(
    "numeral",
    "a numeral",
    int,
    (s, n) => terms.mkNumeral(s, BigInt(n)),
    (t) => {
      const value = terms.destNumeral(t);
      return value === undefined ? undefined : Number(value);
    },
  ),
  ...iterated<[Term, Term[]]>(
    "comb",
    "an application to many arguments",
    tuple(term, list(term)),
    (_, [f, args]) => terms.listMkApp(f, args),
    terms.stripApp,
  ),
  ...iterated<[Term[], Term]>(
    "imp",
    "a chain of implications",
    tuple(list(term), term),
    (_, [ps, q]) => terms.listMkImp(ps, q),
    terms.stripImp,
  ),
  ...iterated(
    "abs",
    "an abstraction of many variables",
    bindings,
    (_, [vs, p]) => terms.listMkAbs(vs, p),
    terms.stripAbs,
  ),
  ...iterated(
    "forall",
    "a universal of many variables",
    bindings,
    (s, [vs, p]) => terms.listMkForall(s, vs, p),
    terms.stripForall,
  ),
  ...iterated(
    "exists",
    "an existential of many variables",
    bindings,
    (s, [vs, p]) => terms.listMkExists(s, vs, p),
    terms.stripExists,
  ),
  ...iterated("conj", "a conjunction of many terms", termList, terms.listMkConj, terms.conjuncts),
  ...iterated("disj", "a disjunction of many terms", termList, terms.listMkDisj, terms.disjuncts),
  ...iterated("pair", "a tuple", termList, terms.listMkPair, terms.stripPair),
  is_nil: pure("Whether a term is the empty list.", [term], bool, terms.isNil),
  lhs: pure("The left side of an equation.", [term], term, terms.lhs),
  rhs: pure("The right side of an equation.", [term], term, terms.rhs),
  rator: pure("The operator of an application.", [term], term, terms.rator),
  rand: pure("The operand of an application.", [term], term, terms.rand),
  lhand: pure("The left operand of a binary operator.", [term], term, (t) =>
    terms.rand(terms.rator(t)),
  ),
  bvar: pure(
    "The variable of an abstraction.",
    [term],
    term,
    (t) => terms.shaped("bvar", "an abstraction", terms.destAbs, t)[0],
  ),
  body: pure(
    "The body of an abstraction.",
    [term],
    term,
    (t) => terms.shaped("body", "an abstraction", terms.destAbs, t)[1],
  ),
  T: withContext("The term T.", [], term, ({ signature }) => terms.mkBool(signature, true)),
  F: withContext("The term F.", [], term, ({ signature }) => terms.mkBool(signature, false)),
  concl: pure("The conclusion of a theorem.", [theorem], term, ({ concl }) => concl),
  hyp: pure("The hypotheses of a theorem.", [theorem], list(term), ({ hyps }) => hyps),
  dest_thm: pure(
    "The hypotheses and conclusion of a theorem.",
    [theorem],
    tuple(list(term), term),
    ({ hyps, concl }) => [[...hyps], concl],
  ),
  Term: withContext("Reads a quotation as a term.", [quoted], term, (context, text) =>
    text.term(context),
  ),
  Type: withContext("Reads a quotation as a type.", [quoted], holType, (context, text) =>
    text.type(context),
  ),
};

const TYPES: Table = {
  bool: constant("The type of truth values.", holType, kernel.BOOL),
  ind: constant("The type of individuals.", holType, kernel.IND),
  alpha: constant("The type 'a.", holType, kernel.ALPHA_TYPE),
  beta: constant("The type 'b.", holType, kernel.mkVartype("'b")),
  gamma: constant("The type 'c.", holType, kernel.mkVartype("'c")),
  delta: constant("The type 'd.", holType, kernel.mkVartype("'d")),
  "numSyntax.num": withContext("The type num.", [], holType, ({ signature }) =>
    terms.numType(signature),
  ),
  "-->": pure("Makes a function type.", [tuple(holType, holType)], holType, ([a, b]) =>
    kernel.mkFunType(a, b),
  ),
  dom_rng: pure(
    "The domain and range of a function type.",
    [holType],
    tuple(holType, holType),
    (type) => terms.orFail(terms.destFunType(type), "dom_rng", "not a function type", type),
  ),
  mk_vartype: pure("Makes a type variable.", [string], holType, kernel.mkVartype),
  dest_vartype: pure("The name of a type variable.", [typeVariable], string, ({ name }) => name),
  is_vartype: pure(
    "Whether a type is a variable.",
    [holType],
    bool,
    ({ kind }) => kind === "variable",
  ),
  mk_type: withContext(
    "Applies the newest type operator of that name.",
    [tuple(string, list(holType))],
    holType,
    ({ signature }, [name, args]) => {
      const operator = signature.theories
        .flatMap((theory) => signature.typeOperator(theory, name) ?? [])
        .at(-1);
      return kernel.mkType(terms.orFail(operator, "mk_type", `${name} not found`), args);
    },
  ),
  dest_type: pure(
    "The operator and arguments of a type.",
    [holType],
    tuple(string, list(holType)),
    (type) => {
      if (type.kind === "variable") throw new HolError("dest_type", "a type variable", type);
      return [type.operator.name, [...type.args]];
    },
  ),
  type_of: pure("The type of a term.", [term], holType, ({ type }) => type),
  type_vars: pure("The variables of a type.", [holType], list(holType), (type) =>
    kernel.typeVariables([type]),
  ),
  type_vars_in_term: pure(
    "The type variables of a term.",
    [term],
    list(holType),
    kernel.typeVariablesIn,
  ),
  type_subst: pure(
    "Instantiates a type's variables.",
    [typeSubstitution, holType],
    holType,
    (theta, type) => kernel.typeInstantiator(new Map(theta))(type),
  ),
  match_type: pure(
    "The substitution that turns one type into another.",
    [holType, holType],
    typeSubstitution,
    terms.requireTypeMatch,
  ),
};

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
  aconv: pure(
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
  find_term: pure("The first subterm that passes a test.", [termTest, term], term, terms.requireTerm
  ),
  find_terms: pure("The subterms that pass a test.", [termTest, term], list(term), terms.findTerms),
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

export const TERMS: Table = { ...SHAPES, ...TYPES, ...CONSTANTS, ...VARIABLES, ...SEARCH };
