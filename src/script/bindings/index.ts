import type { Table } from "../session/binding.ts";
import { PROOF_TABLES } from "./proof/index.ts";

/** Every built-in ML name. */
export const TABLES: readonly Table[] = [...PROOF_TABLES];
