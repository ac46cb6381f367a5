import { openShelf } from "../../src/host/shelf.ts";
import { tactic } from "../../src/script/interpreter/kinds.ts";
import { readExpression } from "../../src/script/ml/read.ts";
import { openInterpreter } from "../../src/script/run/open.ts";
import { Prover } from "../../src/script/run/prover.ts";
import { Loader } from "../../src/theory/store/loader.ts";
import { standard } from "./grammars.js";
import { workspaceOf } from "./workspaces.js";

/** The bundled theories, as the build has stored them. */
export const shelf = openShelf(standard);

/** A context on the bundled theories, as a term file with no header starts from. */
export function provedContext(options = {}) {
  return new Loader(shelf, { ancestors: ["hol", "string"], ...options }).context;
}

/** A context on `hol`, and a function from the text of a tactic to the tactic. */
export function provingSession() {
  const interpreter = openInterpreter(new Loader(shelf, { ancestors: ["hol"] }));
  const valueOf = (code) => interpreter.evaluatorOf(code).evaluate(readExpression(code).tree);
  return {
    context: interpreter.context,
    tacticOf: (code) => tactic.from(valueOf(code), interpreter, "test"),
  };
}

/** Proves a term file, beside any other `files`. Gives its `report` and the `interpreter` it leaves. */
export function proveText(text, { files = {}, ancestors, ...options } = {}) {
  const workspace = workspaceOf(files, { ancestors });
  return new Prover(workspace, shelf).prove(workspace.open("/project/main.hol", text), options);
}
