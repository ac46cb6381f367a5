// As much of ML's own library as proofs and examples use.
import { HolError } from "../../kernel/index.ts";
import { withExn } from "../../theory/interrupt.ts";
import { constant, constructors, pure, withContext } from "../interpreter/binding.ts";
import type { Binding, Table } from "../interpreter/binding.ts";
import { exception, holError, total } from "../interpreter/exceptions.ts";
import {
  anything as any,
  bool,
  fn,
  int,
  list,
  mapped,
  option,
  string,
  tuple,
  unit,
} from "../interpreter/kinds.ts";
import { Constructed, MlRecord, Raised, Tuple, equal, type Value } from "../interpreter/value.ts";

export const anyFunction = fn(any, any, "'a -> 'b");
const curried = fn(any, anyFunction, "'a -> 'b -> 'c");
const predicate = fn(any, bool);
const pair = tuple(any, any);
const items = list(any);

const MOST_REPETITIONS = 1_000_000;

/** How many things to make at once. */
export const count = mapped<number, number>(
  int,
  (wanted, origin) => {
    if (wanted <= MOST_REPETITIONS) return wanted;
    throw new HolError(origin, `too many: the limit is ${MOST_REPETITIONS}`);
  },
  (inner) => inner,
);

function element(origin: string, all: readonly Value[], index: number): Value {
  if (index >= 0 && index < all.length) return all[index];
  throw new HolError(origin, all.length === 0 ? "the list is empty" : "the list has no such item");
}

function arithmetic(help: string, operation: (a: number, b: number) => number): Binding {
  return pure(help, [tuple(int, int)], int, ([a, b]) => {
    const result = operation(a, b);
    if (Number.isSafeInteger(result)) return result;
    throw new Raised(new Constructed(b === 0 ? "Div" : "Overflow"));
  });
}

function comparison(help: string, holds: (a: number, b: number) => boolean): Binding {
  return pure(help, [tuple(int, int)], bool, ([a, b]) => holds(a, b));
}

const FUNCTIONS: Table = {
  I: pure("The identity function.", [any], any, (x) => x),
  K: pure("K x y is x.", [any], anyFunction, (x) => () => x),
  C: pure("C f x y is f y x.", [curried, any], anyFunction, (f, x) => (y) => f(y)(x)),
  W: pure("W f x is f x x.", [curried, any], any, (f, x) => f(x)(x)),
  o: pure(
    "Composes two functions.",
    [tuple(anyFunction, anyFunction)],
    anyFunction,
    ([f, g]) =>
      (x) =>
        f(g(x)),
  ),
  $: pure("f $ x is f x.", [tuple(anyFunction, any)], any, ([f, x]) => f(x)),
  "|>": pure("x |> f is f x.", [tuple(any, anyFunction)], any, ([x, f]) => f(x)),
  curry: pure("curry f x y is f (x, y).", [anyFunction, any, any], any, (f, x, y) =>
    f(new Tuple([x, y])),
  ),
  uncurry: pure("uncurry f (x, y) is f x y.", [curried, pair], any, (f, [x, y]) => f(x)(y)),
  funpow: withContext(
    "Applies a function n times.",
    [int, anyFunction, any],
    any,
    (context, n, f, x) => {
      let result = x;
      for (let i = 0; i < n; i++, context.tick()) result = f(result);
      return result;
    },
  ),
  fst: pure("The first of a pair.", [pair], any, ([x]) => x),
  snd: pure("The second of a pair.", [pair], any, ([, y]) => y),
  "##": pure(
    "(f ## g) (x, y) is (f x, g y).",
    [tuple(anyFunction, anyFunction), pair],
    pair,
    ([f, g], [x, y]) => [f(x), g(y)] as const,
  ),
  "|->": pure(
    "One item of a substitution.",
    [pair],
    any,
    ([redex, residue]) => new MlRecord(new Map(Object.entries({ redex, residue }))),
  ),
  ignore: pure("Discards a value.", [any], unit, () => undefined),
  before: pure("x before y is x.", [pair], any, ([x]) => x),
};

const LISTS: Table = {
  "::": pure("Puts an item in front of a list.", [tuple(any, items)], items, ([x, rest]) => [
    x,
    ...rest,
  ]),
  nil: { ...constant("The empty list.", items, []), isConstructor: true },
  "@": pure("Appends two lists.", [tuple(items, items)], items, ([a, b]) => [...a, ...b]),
  null: pure("Whether a list is empty.", [items], bool, (all) => all.length === 0),
  length: pure("The length of a list.", [items], int, (all) => all.length),
  hd: pure("The first item of a list.", [items], any, (all) => element("hd", all, 0)),
  tl: pure("A list without its first item.", [items], items, (all) => {
    if (all.length === 0) throw new HolError("tl", "the list is empty");
    return all.slice(1);
  }),
  last: pure("The last item of a list.", [items], any, (all) =>
    element("last", all, all.length - 1),
  ),
  el: pure("The nth item of a list, counting from 1.", [int, items], any, (n, all) =>
    element("el", all, n - 1),
  ),
  "List.nth": pure(
    "The nth item of a list, counting from 0.",
    [tuple(items, int)],
    any,
    ([all, n]) => element("nth", all, n),
  ),
  "List.take": pure("The first n items of a list.", [tuple(items, int)], items, ([all, n]) => {
    if (n >= 0 && n <= all.length) return all.slice(0, n);
    throw new HolError("take", "the list has no such items");
  }),
  rev: pure("A list in reverse.", [items], items, (all) => all.toReversed()),
  "flatten List.concat": pure("Appends a list of lists.", [list(items)], items, (all) =>
    all.flat(),
  ),
  map: pure("Applies a function to each item.", [anyFunction, items], items, (f, all) =>
    all.map((x) => f(x)),
  ),
  app: pure("Calls a function on each item.", [anyFunction, items], unit, (f, all) =>
    all.forEach((x) => f(x)),
  ),
  filter: pure("The items that pass a test.", [predicate, items], items, (p, all) =>
    all.filter((x) => p(x)),
  ),
  exists: pure("Whether some item passes a test.", [predicate, items], bool, (p, all) =>
    all.some((x) => p(x)),
  ),
  all: pure("Whether every item passes a test.", [predicate, items], bool, (p, all) =>
    all.every((x) => p(x)),
  ),
  mem: pure("Whether a value is in a list.", [any, items], bool, (x, all) =>
    all.some((y) => equal(x, y)),
  ),
  assoc: pure(
    "The value that a list of pairs has for a key.",
    [any, list(pair)],
    any,
    (key, pairs) => {
      const found = pairs.find(([other]) => equal(key, other));
      if (!found) throw new HolError("assoc", "not found");
      return found[1];
    },
  ),
  foldl: pure("Folds a list from the left.", [anyFunction, any, items], any, (f, start, all) =>
    all.reduce((sum, x) => f(new Tuple([x, sum])), start),
  ),
  itlist: pure(
    "Folds a list from the right, by a curried function.",
    [curried, items, any],
    any,
    (f, all, start) => all.reduceRight((sum, x) => f(x)(sum), start),
  ),
};

const SCALARS: Table = {
  true: { ...constant("Truth.", bool, true), isConstructor: true },
  false: { ...constant("Falsity.", bool, false), isConstructor: true },
  not: pure("Negation.", [bool], bool, (p) => !p),
  "=": pure(
    "Equality. Terms are compared up to the names of bound variables.",
    [pair],
    bool,
    ([a, b]) => equal(a, b),
  ),
  "<>": pure("Inequality.", [pair], bool, ([a, b]) => !equal(a, b)),
  equal: pure("Equality, curried.", [any, any], bool, equal),
  "+": arithmetic("Addition.", (a, b) => a + b),
  "-": arithmetic("Subtraction.", (a, b) => a - b),
  "*": arithmetic("Multiplication.", (a, b) => a * b),
  div: arithmetic("Division, rounded down.", (a, b) => Math.floor(a / b)),
  mod: arithmetic("The remainder of div.", (a, b) => a - b * Math.floor(a / b)),
  "<": comparison("Less than.", (a, b) => a < b),
  "<=": comparison("At most.", (a, b) => a <= b),
  ">": comparison("Greater than.", (a, b) => a > b),
  ">=": comparison("At least.", (a, b) => a >= b),
  "^": pure("Joins two strings.", [tuple(string, string)], string, ([a, b]) => a + b),
  size: pure("The length of a string.", [string], int, (text) => text.length),
  "Int.toString int_to_string": pure("A number in decimal.", [int], string, (n) =>
    String(n).replace("-", "~"),
  ),
  print: withContext("Prints a string.", [string], unit, (context, text) =>
    context.print(text.replace(/\n$/, "")),
  ),
  NONE: constructors("No value.", "'a option"),
  SOME: constructors("A value.", "'a option", "'a"),
  isSome: pure("Whether an option has a value.", [option(any)], bool, (x) => x !== undefined),
  valOf: pure("The value of an option.", [option(any)], any, (x) => {
    if (x === undefined) throw new Raised(new Constructed("Option"));
    return x;
  }),
};

const EXCEPTIONS: Table = {
  Fail: constructors("An exception with a message.", "exn", "string"),
  "Interrupt Match Bind Empty Div Overflow Option": constructors("An exception.", "exn"),
  HOL_ERR: constructors(
    "The failure of a rule, a tactic or any other built-in function.",
    "exn",
    "hol_error",
  ),
  mk_HOL_ERR: pure(
    "The failure of a structure's function, with a message.",
    [string, string, string],
    exception,
    (_, origin, message) => new HolError(origin, message),
  ),
  message_of: pure("The cause of a failure.", [holError], string, (failure) =>
    failure instanceof HolError ? failure.reason : failure.message,
  ),
  "exn_to_string exnMessage": pure(
    "An exception in words.",
    [exception],
    string,
    ({ message }) => message,
  ),
  Raise: pure("Raises an exception.", [exception], any, (thrown) => {
    throw thrown;
  }),
  failwith: pure("Fails with a message.", [string], any, (message) => {
    throw new HolError("failwith", message);
  }),
  total: pure(
    "total f x is SOME (f x), or NONE if that fails.",
    [anyFunction, any],
    option(any),
    (f, x) => total(() => f(x)),
  ),
  can: pure(
    "Whether f x succeeds.",
    [anyFunction, any],
    bool,
    (f, x) => total(() => f(x)) !== undefined,
  ),
  try: pure("try f x is f x.", [anyFunction, any], any, (f, x) => f(x)),
  with_exn: pure(
    "with_exn f x e is f x, but raises e in place of any failure. An interrupt passes through.",
    [anyFunction, any, exception],
    any,
    (f, x, replacement) => withExn(() => f(x), replacement),
  ),
};

export const BASICS: Table = { ...FUNCTIONS, ...LISTS, ...SCALARS, ...EXCEPTIONS };
