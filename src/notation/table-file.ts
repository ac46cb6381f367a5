// Reading a user's table, with every field checked.
import * as v from "valibot";
import type { DataReader } from "../grammar/standard.ts";
import { decodeChanges, type Table, type UserTable } from "../grammar/table.ts";
import { Lines } from "../syntax/lines.ts";
import { pathOf, TABLE_SCHEMA } from "./table-schema.ts";

/** The table, or its faults: each is the path of a field and what it should be. */
export function readTable(json: string, origin: string): UserTable | { faults: string[] } {
  const lineAt = (offset: number): string => `line ${new Lines(json).lineOf(offset)}`;
  // A byte that is not UTF-8 was read as a lone surrogate, and would spoil a token unnoticed.
  const stray = json.search(/\p{Cs}/u);
  if (stray >= 0) return { faults: [`${lineAt(stray)} is not UTF-8: save the table as UTF-8`] };
  let data: unknown;
  try {
    data = JSON.parse(json);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const cause = error.message.replace(/position (\d+).*$/, (_, at: string) => lineAt(Number(at)));
    return { faults: [`this is not JSON: ${cause}`] };
  }
  const result = v.safeParse(TABLE_SCHEMA, data);
  if (!result.success) return { faults: result.issues.map(faultOf) };
  const { base = "standard", changes } = result.output;
  return {
    base,
    changes: changes.flatMap((one, i) => decodeChanges([one], `${origin}, changes[${i}]`)),
  };
}

/** What turns HOL4's grammar into a dialect's. */
export function dialectTables(dialect: string, read: DataReader): UserTable[] {
  const stored = dialect === "hol4" ? undefined : read(`${dialect}.json`);
  if (stored === undefined) return [];
  return [{ base: "none", changes: decodeChanges((JSON.parse(stored) as Table).changes, dialect) }];
}

function faultOf(issue: v.BaseIssue<unknown>): string {
  const { type, message, expected, received } = issue;
  const field = pathOf(issue) || "the table";
  if (type === "strict_object" && expected === "never") return `${field} is not a known field`;
  if (type === "strict_object" && received === "undefined") return `${field} is missing`;
  return `${field} should be ${message}${type === "check" ? "" : `, not ${received}`}`;
}
