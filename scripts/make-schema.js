// Writes grammar/table.schema.json from the definition that checks users' tables.
// usage: node --import tsx scripts/make-schema.js
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { toJsonSchema } from "@valibot/to-json-schema";
import { TABLE_SCHEMA } from "../src/notation/table-schema.ts";

export function schemaText() {
  // JSON Schema cannot state the checks that look at several elements at once.
  const schema = toJsonSchema(TABLE_SCHEMA, { ignoreActions: ["check"] });
  return `${JSON.stringify({ title: "A holterm grammar table", ...schema }, undefined, 2)}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  writeFileSync("grammar/table.schema.json", schemaText());
