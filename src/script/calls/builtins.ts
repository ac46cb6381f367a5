import { everyItem, itemsOf, numberOf, quotedText, stringOf, type Value } from "./value.ts";

type Apply = (fn: Value, argument: Value) => Value;

/** A function of ML's or HOL4's that declarations are built with. `undefined` is "cannot tell". */
export interface Builtin {
  readonly arity: number;
  readonly call: (args: readonly Value[], apply: Apply) => Value | undefined;
}

const MAX_SIZE = 200_000;

function string(value: string | undefined): Value | undefined {
  return value === undefined || value.length > MAX_SIZE ? undefined : { kind: "string", value };
}

function list(items: readonly Value[] | undefined): Value | undefined {
  return items === undefined || items.length > MAX_SIZE ? undefined : { kind: "list", items };
}

function infix(call: (left: Value, right: Value, apply: Apply) => Value | undefined): Builtin {
  return {
    arity: 1,
    call([pair], apply) {
      const operands = itemsOf(pair);
      return operands?.length === 2 ? call(operands[0], operands[1], apply) : undefined;
    },
  };
}

function arithmetic(operate: (left: number, right: number) => number): Builtin {
  return infix((left, right) =>
    left.kind === "number" && right.kind === "number"
      ? { kind: "number", value: operate(left.value, right.value) }
      : undefined,
  );
}

function joined(strings: Value): Value | undefined {
  const parts = everyItem(strings, stringOf);
  const size = parts?.reduce((sum, part) => sum + part.length, 0) ?? Infinity;
  return size > MAX_SIZE ? undefined : string(parts?.join(""));
}

function character(code: number | undefined): Value | undefined {
  const isValid = code !== undefined && Number.isInteger(code) && code >= 0 && code <= 0x10ffff;
  return isValid ? string(String.fromCodePoint(code)) : undefined;
}

function parsedAs(form: "term" | "type"): Builtin {
  return {
    arity: 1,
    call([text]) {
      if (text.kind !== "quotation") return undefined;
      const colon = form === "type" ? /^\s*:/.exec(quotedText(text) ?? "") : null;
      const start = text.body.start + (colon?.[0].length ?? 0);
      return { ...text, form, body: { start, end: text.body.end } };
    },
  };
}

const MAP: Builtin = {
  arity: 2,
  call: ([fn, items], apply) => list(itemsOf(items)?.map((item) => apply(fn, item))),
};

/** For our purposes `try f x` and `trace setting f x` are `f x`. */
const GUARDED: Builtin = { arity: 2, call: ([fn, argument], apply) => apply(fn, argument) };
const WITH_SETTING: Builtin = { arity: 3, call: ([, fn, argument], apply) => apply(fn, argument) };

export const BUILTINS: ReadonlyMap<string, Builtin> = new Map<string, Builtin>([
  ["app", MAP],
  ["map", MAP],
  ["trace", WITH_SETTING],
  ["with_flag", WITH_SETTING],
  ["try", GUARDED],
  ["time", GUARDED],
  ["with_classic_heuristic", GUARDED],
  ["with_heuristic", WITH_SETTING],
  ["quietly", GUARDED],
  ["I", { arity: 1, call: ([value]) => value }],
  ["K", { arity: 2, call: ([value]) => value }],
  ["C", { arity: 3, call: ([fn, a, b], apply) => apply(apply(fn, b), a) }],
  ["curry", { arity: 3, call: ([fn, ...items], apply) => apply(fn, { kind: "tuple", items }) }],
  [
    "uncurry",
    { arity: 2, call: ([fn, pair], apply) => itemsOf(pair)?.reduce((f, x) => apply(f, x), fn) },
  ],
  [
    "o",
    {
      arity: 2,
      call: ([pair, argument], apply) =>
        itemsOf(pair)?.reduceRight((x, f) => apply(f, x), argument),
    },
  ],
  ["$", infix((fn, argument, apply) => apply(fn, argument))],
  ["|>", infix((argument, fn, apply) => apply(fn, argument))],
  ["before", infix((first) => first)],
  ["+", arithmetic((a, b) => a + b)],
  ["-", arithmetic((a, b) => a - b)],
  ["^", { arity: 1, call: ([strings]) => joined(strings) }],
  ["concat", { arity: 1, call: ([strings]) => joined(strings) }],
  ["chr", { arity: 1, call: ([code]) => character(numberOf(code)) }],
  ["::", infix((head, tail) => (tail.kind === "list" ? list([head, ...tail.items]) : undefined))],
  ["@", { arity: 1, call: ([lists]) => list(everyItem(lists, itemsOf)?.flat()) }],
  ["Term", parsedAs("term")],
  ["Type", parsedAs("type")],
  ["==", { arity: 2, call: parsedAs("type").call }],
]);
