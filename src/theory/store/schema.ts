// The shape of an exported theory. A checksum can be recomputed, so it says nothing about that.
import * as v from "valibot";
import { changeSchema, pathOf } from "../../notation/table-schema.ts";

/** The first field of `data` that is not as a theory has it. */
export function malformedField(data: unknown): string | undefined {
  const { issues } = v.safeParse(theorySchema(), data, { abortEarly: true });
  return issues && pathOf(issues[0]);
}

function theorySchema(): v.GenericSchema {
  const text = v.string();
  const texts = v.array(text);
  const qualified = v.object({ theory: text, name: text });
  const datatype = v.object({
    type: qualified,
    constructors: v.array(qualified),
    caseConstant: qualified,
    size: v.optional(qualified),
    fields: v.optional(v.array(v.object({ name: text, select: qualified, update: qualified }))),
    facts: v.record(text, qualified),
  });
  const theorem = v.object({
    name: text,
    class: v.picklist(["Thm", "Axm", "Def"]),
    concl: text,
    hyps: v.optional(texts),
    attributes: v.optional(texts),
    subjects: v.optional(texts),
    doubts: v.optional(v.array(v.object({ name: text, statement: v.optional(text) }))),
  });
  return v.object({
    name: text,
    parents: texts,
    ancestors: v.record(text, text),
    grammar: v.array(changeSchema),
    scope: v.array(scopeChangeSchema()),
    datatypes: v.array(datatype),
    theorems: v.array(theorem),
    types: v.array(v.union([text, v.tupleWithRest([text], v.number())])),
    atoms: texts,
  });
}

function scopeChangeSchema(): v.GenericSchema {
  const text = v.string();
  const optional = v.optional(text);
  const arity = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(10_000));
  return v.variant("kind", [
    v.object({ kind: v.literal("type-operator"), name: text, arity }),
    v.object({ kind: v.literal("constant"), name: text, type: text }),
    v.object({
      kind: v.literal("datatype"),
      type: text,
      constructors: v.array(text),
      case: text,
      fields: v.array(v.object({ name: text, select: text, update: text })),
    }),
    v.object({
      kind: v.literal("monad"),
      name: text,
      monad: v.objectWithRest({ bind: text, unit: text }, optional),
    }),
    v.object({
      kind: v.picklist(["overload", "prefer-overload", "demote-overload"]),
      name: text,
      term: text,
      inferior: v.optional(v.boolean()),
    }),
    v.object({ kind: v.literal("remove-overload"), name: text, term: optional }),
    v.object({ kind: v.literal("type-name"), name: text, type: text, printed: v.boolean() }),
    v.object({
      kind: v.picklist(["delete-constant", "unprint-type-name", "remove-type-name"]),
      name: text,
    }),
  ]);
}
