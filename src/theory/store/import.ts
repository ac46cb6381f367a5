import { intern, markedTheorem, newAxiom, type Theorem } from "../../kernel/index.ts";
import { qualifiedName, type Signature } from "../../terms/index.ts";
import { Segment, StoredTheorem } from "../segment.ts";
import { TermReader } from "./term-table.ts";
import type { TheoremEntry, TheoryFile } from "./theory-file.ts";

/**
 * The segment that a file holds. Nothing in it is proved again, so each theorem bears `mark`, as
 * well as whatever it rested on when it was written. Each is decoded when it is first wanted.
 */
export function segmentOf(
  { data, checksum }: TheoryFile,
  parents: readonly string[],
  signature: Signature,
  mark: string,
): Segment {
  const reader = new TermReader(data, signature);
  const axioms = new Map<string, Theorem>();

  function decode({ concl, hyps = [], doubts = [] }: TheoremEntry): Theorem {
    const claim = reader.read(concl);
    const sources = doubts.map(({ name, statement }) =>
      statement === undefined
        ? markedTheorem(name, [], claim)
        : intern(axioms, `${name} ${statement}`, () => newAxiom(name, reader.read(statement))),
    );
    const assumed = hyps.map((hyp) => reader.read(hyp));
    return markedTheorem(mark, assumed, claim, sources);
  }

  const segment = new Segment(data.name, [...parents]);
  segment.checksum = checksum;
  for (const entry of data.theorems) {
    const { name, attributes = [], subjects } = entry;
    const stored = new StoredTheorem(
      data.name,
      name,
      entry.class,
      attributes,
      () => decode(entry),
      subjects,
    );
    segment.theorems.set(name, stored);
  }
  for (const record of data.datatypes) segment.datatypes.set(qualifiedName(record.type), record);
  for (const change of data.scope) segment.scopeChanges.push(change);
  return segment;
}
