// The shape of a user's table. Each message finishes the sentence "this field should be …".
import * as v from "valibot";
import { PAREN_STYLES } from "../grammar/rule.ts";
import { TABLE_FORMAT } from "../grammar/table.ts";

const oneOf = (choices: readonly string[]): string =>
  `one of ${choices.map((choice) => `"${choice}"`).join(", ")}`;

function choice<const T extends readonly string[]>(choices: T): v.PicklistSchema<T, string> {
  return v.picklist(choices, oneOf(choices));
}

function record<const T extends v.ObjectEntries>(entries: T): v.StrictObjectSchema<T, string> {
  return v.strictObject(entries, "an object");
}

const text = v.string("a string");
const TOKEN = "a token: a string without spaces, quotes or `(*`";
const token = v.pipe(v.string(TOKEN), v.regex(/^(?!.*\(\*)[^\s"«»‹›]+$/, TOKEN));
const LEVEL = "a whole number from 0 to 1000000";
const level = v.pipe(
  v.number(LEVEL),
  v.integer(LEVEL),
  v.minValue(0, LEVEL),
  v.maxValue(1e6, LEVEL),
);
const assoc = choice(["left", "right", "none"]);

const element = v.union(
  [
    token,
    v.null(),
    v.picklist([" ", "\n", ""]),
    record({ separator: token, cons: text, nil: text }),
  ],
  'a token, null for a term, " ", "\\n" or "" for layout, or a list with separator, cons and nil',
);

const SYNTAX =
  "an array that begins and ends with a token, with a token between any two terms or lists";
const syntax = v.pipe(
  v.array(element, SYNTAX),
  v.check((elements) => {
    const pieces = elements.filter((one) => typeof one !== "string" || one.trim() !== "");
    return /^t+(?:_t+)*$/.test(pieces.map((one) => (typeof one === "string" ? "t" : "_")).join(""));
  }, SYNTAX),
);

const rule = {
  name: text,
  token: v.optional(token),
  syntax: v.optional(syntax),
  parens: v.optional(choice(PAREN_STYLES)),
  origin: v.optional(text),
};

const CHANGES = [
  record({ kind: v.literal("infix"), level, assoc, ...rule }),
  record({ kind: v.literal("prefix"), level, alternatives: v.optional(token), ...rule }),
  record({ kind: v.literal("suffix"), level, ...rule }),
  record({ kind: v.literal("closefix"), ...rule, syntax }),
  record({ kind: v.literal("binder"), ...v.omit(v.object(rule), ["syntax"]).entries }),
  record({ kind: v.literal("remove-rule"), name: v.optional(text), token: v.optional(token) }),
  record({ kind: v.literal("type"), name: text }),
  record({ kind: v.literal("remove-type"), name: text }),
  record({
    kind: v.literal("type-infix"),
    infix: record({ name: text, token, level, assoc, origin: v.optional(text) }),
  }),
  record({ kind: v.literal("restricted-binder"), binder: text, name: text }),
  record({
    kind: v.literal("numeral-form"),
    suffix: v.pipe(text, v.regex(/^[A-Za-z]$/, "one letter")),
    injection: v.optional(text),
  }),
  record({ kind: v.literal("string-form"), delimiter: choice(['"', "«", "‹"]), name: text }),
  record({ kind: v.literal("remove-string-form"), name: text }),
  record({ kind: v.literal("overload"), name: text, meaning: v.optional(text) }),
  record({ kind: v.literal("twins"), ascii: text, unicode: text }),
  record({ kind: v.literal("lexicon"), name: choice(["hol4", "hol-light"]) }),
  record({ kind: v.literal("unknown"), reason: text }),
] as const;

export const changeSchema = v.pipe(
  v.variant("kind", CHANGES, oneOf(CHANGES.map(({ entries }) => entries.kind.literal))),
  v.check(
    (one) => one.kind !== "remove-rule" || (one.name ?? one.token) !== undefined,
    "a removal with a `name`, a `token` or both",
  ),
  v.check(
    (one) =>
      !("level" in one || one.kind === "binder") ||
      "syntax" in one ||
      v.is(token, one.token ?? one.name),
    "a rule with a `token` or a `syntax`, since its name is no token",
  ),
);

export const TABLE_SCHEMA = record({
  $schema: v.optional(text),
  format: v.literal(TABLE_FORMAT, `${TABLE_FORMAT}, the only format that this holterm reads`),
  base: v.optional(choice(["standard", "none"])),
  changes: v.array(changeSchema, "an array of changes"),
});

/** The field that an issue is about, as in `changes[2].level`. */
export function pathOf({ path = [] }: { path?: readonly { key: unknown }[] }): string {
  const steps = path.map(({ key }) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`));
  return steps.join("").slice(1);
}
