// Writes grammar/hol4/index.json and grammar/hol4/notation from tables recorded from HOL4.
// The folder holds theories/, with a JSON file for each, and libraries.json.
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isCompound } from "../src/grammar/characters.ts";
import { Sugar } from "../src/grammar/sugar.ts";
import { TABLE_FORMAT, writeTable } from "../src/grammar/table.ts";
import { folderArgument } from "./arguments.js";

const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));
const bare = (qualified) => qualified.slice(qualified.indexOf("$") + 1);

const TWINS = readJson("grammar/hol4/base.json")
  .changes.filter(({ kind }) => kind === "twins")
  .flatMap(({ ascii, unicode }) => [ascii, unicode]);

function element(recorded) {
  if (recorded === null) return { kind: "term" };
  if (typeof recorded === "string") return { kind: "token", text: recorded };
  if ("space" in recorded) return { kind: "space" };
  if ("break" in recorded) return { kind: "break", width: recorded.break };
  return { kind: "list", ...recorded, separator: recorded.separator[0] };
}

function ruleChanges({ name, fixity, level = 0, assoc = "none", elements, parens }) {
  const rule = { name, fixity, level, assoc, elements: elements.map(element), parens };
  if (name !== Sugar.case) return [{ kind: "rule", rule }];
  // HOL4 has a rule for each of the first few numbers of arms. One rule with alternatives serves.
  return elements.includes("|") ? [] : [{ kind: "rule", rule: { ...rule, alternatives: "|" } }];
}

function overloadChanges({ change, name, term, const: constant }) {
  if (TWINS.includes(name)) {
    const digest = createHash("sha1").update(JSON.stringify([change, term, constant]));
    return [{ kind: "overload", name, meaning: digest.digest("hex").slice(0, 8) }];
  }
  const adds = change === "overload" || change === "inferior-overload";
  return adds && isCompound(name) ? [{ kind: "overload", name, meaning: "" }] : [];
}

function notationChanges(recorded) {
  const { change: kind, name, token } = recorded;
  switch (kind) {
    case "rule":
      return ruleChanges(recorded);
    case "remove-rule":
      return [{ kind, name, token }];
    case "type":
      return [{ kind, name: bare(recorded.type) }];
    case "type-abbreviation":
      return [{ kind: "type", name: bare(name) }];
    case "remove-type-abbreviation":
      return [{ kind: "remove-type", name: bare(name) }];
    case "type-infix":
      return [{ kind, infix: { name, token, level: recorded.level, assoc: recorded.assoc } }];
    case "restricted-binder":
      return [{ kind, binder: recorded.binder ?? Sugar.lambda, name }];
    case "numeral-form":
      return [{ kind, suffix: recorded.suffix, injection: recorded.injection ?? undefined }];
    case "string-form":
      return [{ kind, delimiter: recorded.delimiter, name }];
    case "remove-string-form":
      return [{ kind, name }];
    default:
      return kind.endsWith("overload") ? overloadChanges(recorded) : [];
  }
}

const folder = folderArgument("node --import tsx scripts/make-notation.js FOLDER");

rmSync("grammar/hol4/notation", { recursive: true, force: true });
mkdirSync("grammar/hol4/notation");
const theories = {};
for (const file of readdirSync(join(folder, "theories")).sort()) {
  const { theory, parents, grammarParents, grammar } = readJson(folder, "theories", file);
  theories[theory] = { parents, grammarParents };
  const changes = grammar.flatMap(notationChanges);
  if (changes.length > 0) writeFileSync(`grammar/hol4/notation/${file}`, writeTable(changes));
}

const lines = (record) =>
  Object.entries(record)
    .map(([key, value]) => `\n${JSON.stringify(key)}:${JSON.stringify(value)}`)
    .join(",");
const libraries = readJson(folder, "libraries.json");
writeFileSync(
  "grammar/hol4/index.json",
  `{"format":${TABLE_FORMAT},"theories":{${lines(theories)}\n},"libraries":{${lines(libraries)}\n}}\n`,
);
