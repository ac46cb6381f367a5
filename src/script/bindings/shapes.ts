// Making terms of each shape, and taking them apart.
import type { Term } from "../../kernel/index.ts";
import * as kernel from "../../kernel/index.ts";
import type { Signature } from "../../terms/index.ts";
import * as terms from "../../terms/index.ts";
import { pure, withContext, type Binding, type Table } from "../interpreter/binding.ts";
import { bool, holType, int, list, quoted } from "../interpreter/kinds.ts";
import { string, term, theorem, tuple, variable } from "../interpreter/kinds.ts";
import type { Input, Kind, Output } from "../interpreter/kinds.ts";
import { Constructed, Raised } from "../interpreter/value.ts";

const pair = tuple(term, term);
const binding = tuple(variable, term);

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

/** A numeral may be larger than any ML integer. */
const smallInt: Output<bigint> = {
  name: int.name,
  to(value) {
    if (value <= Number.MAX_SAFE_INTEGER) return Number(value);
    throw new Raised(new Constructed("Overflow"));
  },
};

const termList: Kind<Term[]> = list(term);
const bindings: Kind<[kernel.Var[], Term]> = tuple(list(variable), term);

export const SHAPES: Table = {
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
  mk_numeral: maker("a numeral", int, (s, n) => terms.mkNumeral(s, BigInt(n))),
  ...recognizers("numeral", "a numeral", smallInt, terms.destNumeral),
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
