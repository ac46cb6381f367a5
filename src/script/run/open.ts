import type { Loader } from "../../theory/store/loader.ts";
import { TABLES } from "../bindings/index.ts";
import { Interpreter } from "../interpreter/interpreter.ts";

/** An interpreter with every built-in name, on the loader's context. */
export function openInterpreter(loader: Loader): Interpreter {
  return new Interpreter(loader, TABLES);
}
