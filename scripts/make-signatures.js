// Writes grammar/hol4/signatures from tables recorded from HOL4, in the folder of make-notation.js.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { abbreviateType, nameTypeOperator } from "../src/elaborate/scope/declare.ts";
import { packConstant, packTerm, packType, unqualify } from "../src/elaborate/scope/packed.ts";
import { SIGNATURE_VERSION } from "../src/elaborate/scope/standard.ts";
import { PACKAGE_ROOT } from "../src/host/data.ts";
import { Signature } from "../src/terms/index.ts";
import { termFromWire, typeFromWire } from "../src/terms/wire.ts";
import { folderArgument } from "./arguments.js";

const CREDIT = "Recorded from HOL4, by the HOL4 contributors. See grammar/NOTICE.";

const recorded = folderArgument("node --import tsx scripts/make-signatures.js FOLDER");
const folder = join(recorded, "theories");
const tables = readdirSync(folder)
  .filter((file) => file.endsWith(".json"))
  .map((file) => JSON.parse(readFileSync(join(folder, file), "utf8")));

const signature = new Signature();
const declaring = tables.filter(({ theory }) => theory !== "min");
for (const { theory, types } of declaring) {
  for (const [name, arity] of types) signature.declareType(theory, name, arity);
}
for (const { theory, constants } of declaring) {
  for (const [name, type] of constants) {
    signature.declareConstant(theory, name, typeFromWire(signature, type));
  }
}

const output = join(PACKAGE_ROOT, "grammar", "hol4", "signatures");
rmSync(output, { recursive: true, force: true });
mkdirSync(output, { recursive: true });
for (const table of tables) {
  const parts = partsOf(table);
  if (Object.values(parts).every((part) => Object.keys(part).length === 0)) continue;
  const file = { version: SIGNATURE_VERSION, credit: CREDIT, ...parts };
  writeFileSync(join(output, `${table.theory}.json`), `${inLines(file, 2)}\n`);
}

function partsOf({ theory, types, constants, datatypes, monads, grammar }) {
  return {
    types: Object.fromEntries(types),
    constants: Object.fromEntries(
      constants.map(([name, type]) => [name, packType(typeFromWire(signature, type))]),
    ),
    datatypes: datatypes
      .filter((datatype) => datatype.case !== null)
      .map((datatype) => ({ ...datatype, type: datatype.type[0] })),
    monads: Object.fromEntries(monads.map(({ name, ...terms }) => [name, monadOf(terms)])),
    namings: grammar.flatMap((change) => namingOf(change, theory) ?? []),
  };
}

function monadOf(terms) {
  const present = Object.entries(terms).filter(([, term]) => term !== null);
  return Object.fromEntries(present.map(([role, term]) => [role, packed({ term })]));
}

function packed({ term, const: constant }) {
  if (constant !== undefined) return packConstant(unqualify(constant));
  return term && packTerm(termFromWire(signature, term));
}

function namingOf(change, theory) {
  const { change: kind, name } = change;
  switch (kind) {
    case "overload": {
      const term = packed(change);
      return term === packConstant({ theory, name }) ? name : { kind, name, term };
    }
    case "inferior-overload":
      return { kind: "overload", name, term: packed(change), inferior: true };
    case "remove-overload":
    case "prefer-overload":
    case "demote-overload":
      return { kind, name, term: packed(change) };
    case "type": {
      const operator = unqualify(change.type);
      return nameTypeOperator(signature.typeOperator(operator.theory, operator.name));
    }
    case "type-abbreviation":
      return abbreviateType(unqualify(name), typeFromWire(signature, change.type), change.printed);
    case "unprint-type-abbreviation":
      return { kind: "unprint-type-name", name };
    case "remove-type-abbreviation":
      return { kind: "remove-type-name", name };
  }
}

/** JSON with a line for each entry, down to `depth`, so that a change makes a short diff. */
function inLines(value, depth) {
  if (depth === 0 || typeof value !== "object" || Object.keys(value).length === 0) {
    return JSON.stringify(value);
  }
  const isList = Array.isArray(value);
  const entries = Object.entries(value).map(
    ([key, entry]) => (isList ? "" : `${JSON.stringify(key)}:`) + inLines(entry, depth - 1),
  );
  return `${isList ? "[" : "{"}\n${entries.join(",\n")}\n${isList ? "]" : "}"}`;
}
