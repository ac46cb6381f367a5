import { basename } from "node:path";
import type { UserTable } from "../grammar/table.ts";
import { readData } from "../host/data.ts";
import { FileError } from "../host/file-error.ts";
import { readTextFile } from "../host/read-file.ts";
import { dialectTables, readTable } from "../notation/table-file.ts";

const MOST_FAULTS = 10;

/** What `--dialect` and `--grammar` ask for, in the order in which they apply. */
export function tablesFor(dialect: string, path: string | undefined): UserTable[] {
  const tables = dialectTables(dialect, readData);
  return path === undefined ? tables : [...tables, tableAt(path)];
}

export function tableAt(path: string): UserTable {
  const table = readTable(readTextFile(path).text, basename(path));
  if ("faults" in table) throw new FileError(path, table.faults.slice(0, MOST_FAULTS).join("\n  "));
  return table;
}
