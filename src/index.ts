// The public library. What is exported here is kept for ever.
import { resolve } from "pathe";
import { nodeFileSystem } from "./host/file-system.ts";
import { openShelf } from "./host/shelf.ts";
import { writerInto } from "./host/write-theory.ts";
import { openHol, type HolFunctions } from "./library/hol.ts";
import type { HolOptions } from "./library/options.ts";

export { HolError } from "./kernel/error.ts";
export type { Abs, App, Const, Constant, Term, Var } from "./kernel/term.ts";
export type { Theorem } from "./kernel/theorem.ts";
export type { Type, TypeApplication, TypeOperator, TypeVariable } from "./kernel/type.ts";
export { Interrupt } from "./theory/interrupt.ts";
export type { Fixity, MutualDefinition, Quotation } from "./library/definitions.ts";
export { TextError } from "./library/errors.ts";
export type { CheckedBlock, CheckResult, FormatResult, Remark } from "./library/files.ts";
export type { Goal } from "./library/goals.ts";
export type { HolOptions } from "./library/options.ts";
export type { Conversion, MlValue } from "./library/proofs.ts";
export type { Flags } from "./library/settings.ts";
export type { Tactic } from "./library/tactic.ts";
export type { Text } from "./library/text.ts";
export type { StoredTheorem } from "./library/theories.ts";

/** A theory in the making, with its grammar, traces and flags. Two do not see each other. */
export type Hol = HolFunctions;

// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- its members come from `openHol`.
export const Hol = class Hol {
  constructor(options: HolOptions = {}) {
    const host = { files: nodeFileSystem, shelf: openShelf(), resolve, writerInto };
    Object.assign(this, openHol(host, options));
  }
} as new (options?: HolOptions) => Hol;
