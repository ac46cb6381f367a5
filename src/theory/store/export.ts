import { encodeChange } from "../../grammar/table.ts";
import { HolError, type Ground } from "../../kernel/index.ts";
import { clauseSubjects } from "../../terms/index.ts";
import type { Context } from "../context.ts";
import { findStale } from "../currency.ts";
import type { StoredTheorem } from "../segment.ts";
import { doubtsOf } from "../trust.ts";
import { TermWriter } from "./term-table.ts";
import { writeTheoryFile, type TheoremEntry, type TheoryFile } from "./theory-file.ts";

export const IDENTIFIER = /^[A-Za-z][\w']*$/;

/** The current theory as a file. The axioms that are `accepted` are not recorded as doubts. */
export function exportTheory(context: Context, accepted?: readonly Ground[]): TheoryFile {
  const { current, all } = context.theories;
  const exported = [...current.theorems.values()].filter(
    ({ attributes, theorem }) =>
      !attributes.includes("local") && !findStale(context.signature, theorem),
  );
  const misnamed = exported.filter(({ name }) => !IDENTIFIER.test(name));
  if (misnamed.length > 0) {
    const names = misnamed.map(({ name }) => JSON.stringify(name)).join(", ");
    throw new HolError(
      "export_theory",
      `a theorem's name must be an ML identifier, unlike ${names}`,
    );
  }
  const writer = new TermWriter();
  const theorems = exported.map((stored) => entryOf(stored, writer, accepted));
  const vouched = all.flatMap(({ name, checksum }) =>
    checksum === undefined || name === current.name ? [] : [[name, checksum] as const],
  );
  return writeTheoryFile({
    name: current.name,
    parents: [...current.parents],
    ancestors: Object.fromEntries(vouched),
    grammar: current.grammarChanges.map(encodeChange),
    scope: [...current.scopeChanges],
    datatypes: [...current.datatypes.values()],
    theorems,
    ...writer.finish(),
  });
}

function entryOf(
  { name, theoremClass, attributes, theorem }: StoredTheorem,
  writer: TermWriter,
  accepted?: readonly Ground[],
): TheoremEntry {
  const doubts = doubtsOf(theorem, accepted).map((ground) => ({
    name: ground.name,
    statement: ground.kind === "axiom" ? writer.write(ground.statement) : undefined,
  }));
  return {
    name,
    class: theoremClass,
    concl: writer.write(theorem.concl),
    hyps: unlessEmpty(theorem.hyps.map((hyp) => writer.write(hyp))),
    attributes: unlessEmpty(attributes),
    subjects: attributes.includes("simp") ? clauseSubjects(theorem.concl) : undefined,
    doubts: unlessEmpty(doubts),
  };
}

function unlessEmpty<T>(items: readonly T[]): readonly T[] | undefined {
  return items.length > 0 ? items : undefined;
}
