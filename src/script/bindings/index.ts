import type { Table } from "../session/binding.ts";

/** Every built-in ML name. */
export const TABLES: readonly Table[] = [];
