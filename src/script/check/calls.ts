// The calls of HOL4's declaring functions that each block makes, or stands for.
import type { Span } from "../../syntax/diagnostic.ts";
import { hasAttribute, type Block, type Label } from "../block.ts";
import { CallFinder } from "../calls/call-finder.ts";
import { quotationAt, UNKNOWN, type Call, type Value } from "../calls/value.ts";
import { librariesOf } from "../notation/declarations.ts";
import { resolveLibrary } from "../project/resolve.ts";
import { SourceFile } from "../source-file.ts";
import type { Workspace } from "../workspace.ts";
import { DATATYPE_FUNCTIONS } from "./datatypes.ts";
import type { Declarer } from "./declarer.ts";
import { DEFINING_FUNCTIONS } from "./definitions.ts";
import { namesIn } from "./guesses.ts";
import { NAMING_FUNCTIONS } from "./naming.ts";
import { PRINCIPLES } from "./principles.ts";

/** The functions of HOL4's libraries that make types and constants in ways that are not followed. */
const OPAQUE_FUNCTIONS = `
  define_type new_datatype astHol_datatype mk_datatype_info gen_datatype_info define_case_constant
  define_quotient_types define_quotient_types_rule define_quotient_types_full
  define_quotient_types_full_rule define_quotient_types_std define_quotient_types_std_rule
  define_quotient_type define_quotient_lifted_function define_equivalence_type
  gen_new_specification prim_type_definition new_inductive_definition mk_defn primDefine
  Def Construct Record cv_trans cv_trans_pre cv_trans_rec cv_trans_pre_rec cv_auto_trans
  cv_auto_trans_pre cv_auto_trans_rec cv_auto_trans_pre_rec cv_trans_deep_embedding`;

const OPAQUE: Declarer = {
  lost: ({ reason }, ...args) => [
    { kind: "definitions", reason },
    { kind: "names", names: namesIn(args), reason },
  ],
};

const DECLARERS: ReadonlyMap<string, Declarer> = new Map([
  ...Object.entries({
    ...NAMING_FUNCTIONS,
    ...DATATYPE_FUNCTIONS,
    ...DEFINING_FUNCTIONS,
    ...PRINCIPLES,
  }),
  ...OPAQUE_FUNCTIONS.trim()
    .split(/\s+/)
    .map((name) => [name, OPAQUE] as const),
]);

const ARITIES = new Map(Array.from(DECLARERS, ([name, { arity = 1 }]) => [name, arity]));

/** The flag behind `guess_lengths ()`, when it is set directly. */
const GUESSING =
  /(?:guessing_word_lengths\s*:=|set_trace\s*"guess word lengths")\s*(true|false|\d)/;

const FUNCTION_OF_KEYWORD: Readonly<Record<string, string | undefined>> = {
  Datatype: "Datatype",
  Definition: "Define",
  Inductive: "Hol_reln",
  CoInductive: "Hol_coreln",
};

/** It sees through the functions of the project's libraries, and of those that they open. */
export function callFinderOf(file: SourceFile, workspace: Workspace): CallFinder {
  const finders = workspace.once(libraryFinders, undefined);
  const libraries = librariesOf(file).flatMap((name) => {
    const library = resolveLibrary(name, file, "anywhere", workspace);
    if (!(library instanceof SourceFile)) return [];
    // Entering it first ends a cycle of libraries.
    if (!finders.has(library))
      finders.set(library, undefined).set(library, callFinderOf(library, workspace));
    return finders.get(library) ?? [];
  });
  return new CallFinder(file, ARITIES, libraries);
}

function libraryFinders(): Map<SourceFile, CallFinder | undefined> {
  return new Map();
}

export function declarerOf({ name }: Call): Declarer {
  return DECLARERS.get(name) ?? {};
}

export function callsOf(block: Block, finder: CallFinder): readonly Call[] {
  const quotation = (body: Span): Value => quotationAt(body, finder);
  const call = (name: string, argument: Value, temporary = false): Call[] => [
    { name, temporary, args: [argument] },
  ];
  switch (block.kind) {
    case "datatype":
      return call("Datatype", quotation(block.body));
    case "definition":
      return call(
        hasAttribute(block, "schematic") ? "DefineSchema" : "Define",
        quotation(block.body),
      );
    case "inductive":
    case "coinductive":
      return call("Hol_reln", quotation(block.body));
    case "overload":
    case "type": {
      const items = [{ kind: "string", value: block.name } as const, finder.valueAt(block.code)];
      return call(namingFunctionOf(block), { kind: "tuple", items }, hasAttribute(block, "local"));
    }
    case "malformed": {
      const name = FUNCTION_OF_KEYWORD[block.keyword ?? ""];
      const start = block.start + finder.file.slice(block).indexOf(":") + 1;
      return name ? call(name, quotation({ start, end: block.end })) : finder.callsIn(block);
    }
    case "ml": {
      const [, guesses] = GUESSING.exec(finder.file.slice(block)) ?? [];
      if (guesses === undefined) return finder.callsIn(block);
      return call(/true|1/.test(guesses) ? "guess_lengths" : "dont_guess_lengths", UNKNOWN);
    }
    default:
      return finder.callsIn(block);
  }
}

function namingFunctionOf(block: Block & Label): string {
  if (block.kind === "type") return hasAttribute(block, "pp") ? "type_abbrev_pp" : "type_abbrev";
  return hasAttribute(block, "inferior") ? "inferior_overload_on" : "overload_on";
}
