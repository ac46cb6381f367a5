// The file of an exported theory: a line of JSON that vouches for a second one.
import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import type { ScopeChange } from "../../elaborate/scope/change.ts";
import type { StoredChange } from "../../grammar/table.ts";
import { HolError } from "../../kernel/index.ts";
import type { TheoremClass } from "../segment.ts";
import type { DatatypeRecord } from "../type-base.ts";
import { malformedField } from "./schema.ts";
import type { TermTable } from "./term-table.ts";

const FORMAT = "holterm theory";
const VERSION = 1;
const HEADER =
  /^\{"format":"holterm theory","version":(\d+)(?:,"length":(\d+),"sha256":"(\w+)"\}\n)?/;

export const THEORY_EXTENSION = ".holthy";

/** An axiom has a `statement`, and a mark has none. */
export interface StoredGround {
  readonly name: string;
  readonly statement?: string;
}

export interface TheoremEntry {
  readonly name: string;
  readonly class: TheoremClass;
  readonly concl: string;
  readonly hyps?: readonly string[];
  readonly attributes?: readonly string[];
  /** For a `[simp]` theorem, the constants that its clauses are about. */
  readonly subjects?: readonly string[];
  /** What it takes on trust, other than HOL's axioms and the bundled theories. */
  readonly doubts?: readonly StoredGround[];
}

export interface TheoryData extends TermTable {
  readonly name: string;
  readonly parents: readonly string[];
  /** The checksum of each ancestor that has theorems. */
  readonly ancestors: Readonly<Record<string, string>>;
  readonly grammar: readonly StoredChange[];
  readonly scope: readonly ScopeChange[];
  readonly datatypes: readonly DatatypeRecord[];
  readonly theorems: readonly TheoremEntry[];
}

export interface TheoryFile {
  readonly data: TheoryData;
  readonly checksum: string;
  readonly text: string;
}

export function checksumOf(text: string): string {
  return bytesToHex(sha256(text));
}

export function writeTheoryFile(data: TheoryData): TheoryFile {
  const body = `${JSON.stringify(data)}\n`;
  const checksum = checksumOf(body);
  const header = { format: FORMAT, version: VERSION, length: body.length, sha256: checksum };
  return { data, checksum, text: `${JSON.stringify(header)}\n${body}` };
}

/** `place` names the file in a refusal. The shape of our own files is not checked at each start. */
export function readTheoryFile(
  given: string,
  place: string,
  { isBundled = false } = {},
): TheoryFile {
  const refusal = (cause: string): HolError => new HolError("load", `${place} ${cause}`);
  const text = given.replaceAll("\r\n", "\n");
  const [header = "", version, length, checksum] = HEADER.exec(text) ?? [];
  if (checksum === undefined && !text.includes("\n") && text.startsWith('{"format')) {
    throw refusal("is cut off in its first line");
  }
  if (version === undefined) throw refusal(text === "" ? "is empty" : "is not an exported theory");
  if (Number(version) !== VERSION) {
    throw refusal(
      `has format version ${version}, and this holterm reads ${VERSION}: export it again`,
    );
  }
  const body = text.slice(header.length);
  if (body.length < Number(length) && !body.endsWith("\n")) {
    throw refusal(`is cut off: ${body.length} of its ${length} characters are there`);
  }
  if (checksumOf(body) !== checksum) throw refusal("has been edited: its checksum does not match");
  const data = jsonIn(body);
  if (typeof data !== "object" || data === null) throw refusal("does not hold a theory");
  const field = isBundled ? undefined : malformedField(data);
  if (field !== undefined) throw refusal(`is malformed, at ${field}`);
  return { data: data as TheoryData, checksum, text };
}

function jsonIn(body: string): unknown {
  try {
    return JSON.parse(body);
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}
