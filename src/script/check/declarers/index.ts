// The ML functions that declare types, constants and names.
import type { Block } from "../../block.ts";
import type { CallFinder } from "../../calls/call-finder.ts";
import { callFinderOf } from "../../calls/libraries.ts";
import { UNKNOWN, type Call } from "../../calls/value.ts";
import { callOf, Watch } from "../../calls/watch.ts";
import type { SourceFile } from "../../source-file.ts";
import type { Workspace } from "../../workspace.ts";
import { DATATYPE_FUNCTIONS } from "./datatypes.ts";
import type { Declarer } from "./declarer.ts";
import { DEFINING_FUNCTIONS } from "./definitions.ts";
import { EXPORTED_TYPE_FUNCTIONS } from "./exported-types.ts";
import { lostToCode } from "../guesses.ts";
import { NAMING_FUNCTIONS } from "./naming.ts";
import { PRINCIPLES } from "./principles.ts";
import { REGISTERING_FUNCTIONS } from "./registered-types.ts";

/** The functions of HOL4's libraries that make types and constants in ways that are not followed. */
const OPAQUE_FUNCTIONS = `
  define_type new_datatype astHol_datatype gen_datatype_info define_case_constant
  define_quotient_types define_quotient_types_rule define_quotient_types_full
  define_quotient_types_full_rule define_quotient_types_std define_quotient_types_std_rule
  define_quotient_type define_quotient_lifted_function define_equivalence_type
  gen_new_specification prim_type_definition new_inductive_definition mk_defn primDefine
  Def Def0 tDef cv_trans cv_trans_pre cv_trans_rec cv_trans_pre_rec cv_auto_trans
  cv_auto_trans_pre cv_auto_trans_rec cv_auto_trans_pre_rec cv_trans_deep_embedding`;

const OPAQUE: Declarer = { lost: lostToCode };

const DECLARERS: ReadonlyMap<string, Declarer> = new Map([
  ...Object.entries({
    ...NAMING_FUNCTIONS,
    ...DATATYPE_FUNCTIONS,
    ...EXPORTED_TYPE_FUNCTIONS,
    ...REGISTERING_FUNCTIONS,
    ...DEFINING_FUNCTIONS,
    ...PRINCIPLES,
  }),
  ...OPAQUE_FUNCTIONS.trim()
    .split(/\s+/)
    .map((name) => [name, OPAQUE] as const),
]);

const WATCH = new Watch(Array.from(DECLARERS, ([name, { arity = 1 }]) => [name, arity]));

/** The flag behind `guess_lengths ()`, when it is set directly. */
const GUESSING =
  /(?:guessing_word_lengths\s*:=|set_trace\s*"guess word lengths")\s*(true|false|\d)/;

export function findCalls(file: SourceFile, workspace: Workspace): CallFinder {
  return callFinderOf(file, WATCH, "anywhere", workspace);
}

export function declarerOf({ name }: Call): Declarer {
  return DECLARERS.get(name) ?? {};
}

export function callsOf(block: Block, finder: CallFinder): readonly Call[] {
  const setting = block.kind === "ml" ? GUESSING.exec(finder.file.slice(block))?.[1] : undefined;
  if (setting === undefined) return finder.callsIn(block);
  return [callOf(/true|1/.test(setting) ? "guess_lengths" : "dont_guess_lengths", [UNKNOWN])];
}
