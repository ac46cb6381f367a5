import type { Context } from "../theory/context.ts";
import { definitionFunctions, type DefinitionFunctions } from "./definitions.ts";
import { guarded } from "./errors.ts";
import { fileFunctions, type FileFunctions } from "./files.ts";
import { goalFunctions, type GoalFunctions } from "./goals.ts";
import type { HolOptions } from "./options.ts";
import { proofFunctions, type ProofFunctions } from "./proofs.ts";
import { settingFunctions, type SettingFunctions } from "./settings.ts";
import { shapeFunctions, type ShapeFunctions } from "./shapes.ts";
import { Surroundings, type Host } from "./surroundings.ts";
import { termFunctions, type TermFunctions } from "./terms.ts";
import { textFunctions, type TextFunctions } from "./text.ts";
import { databaseFunctions, theoryFunctions } from "./theories.ts";
import type { DatabaseFunctions, TheoryFunctions } from "./theories.ts";

/** No function needs `this`, so each can be passed around by itself. */
export interface HolFunctions
  extends
    TextFunctions,
    FileFunctions,
    ShapeFunctions,
    TermFunctions,
    SettingFunctions,
    TheoryFunctions,
    DefinitionFunctions,
    ProofFunctions,
    GoalFunctions {
  readonly DB: DatabaseFunctions;
}

/** @internal */
export function openHol(host: Host, options: HolOptions): HolFunctions {
  const around = new Surroundings(host, options);
  const interpreter = around.startInterpreter();
  const { context } = interpreter;
  const functions = {
    ...textFunctions(interpreter),
    ...fileFunctions(around),
    ...shapeFunctions(context.signature),
    ...termFunctions(context),
    ...settingFunctions(context),
    ...theoryFunctions(interpreter),
    ...definitionFunctions(interpreter, around),
    ...proofFunctions(interpreter),
    ...goalFunctions(interpreter),
  };
  return {
    ...allGuarded(context, functions),
    DB: allGuarded(context, databaseFunctions(interpreter)),
  };
}

function allGuarded<T extends object>(context: Context, functions: T): T {
  const entries = Object.entries(functions);
  return Object.fromEntries(entries.map(([name, f]) => [name, guarded(name, context, f)])) as T;
}
