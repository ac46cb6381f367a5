// Adding to the current theory by the blocks of a term file.
import { HolError, type Theorem } from "../kernel/index.ts";
import { ancestryOf } from "../script/project/ancestry.ts";
import { Additions, runBlock } from "../script/run/runner.ts";
import { Step } from "../script/run/steps.ts";
import type { Session } from "../script/session/session.ts";
import type { MlValue } from "./proofs.ts";
import { running } from "./reader.ts";
import type { Opened, Surroundings } from "./surroundings.ts";
import { fill, variablesOf } from "./template.ts";
import type { Text } from "./text.ts";

export interface DefinitionFunctions {
  /**
   * Runs the text of a term file in the current theory, after loading what it stands on. Gives the
   * theorems that it stores, by name. If any block fails, the theory is left as it was.
   */
  run(text: Text, ...values: MlValue[]): Record<string, Theorem>;
}

/** @internal */
export function definitionFunctions(session: Session, around: Surroundings): DefinitionFunctions {
  const { context } = session;
  return {
    run(text, ...values) {
      const filled = fill("run", "blocks", text, values);
      const added = new Additions(context);
      const before = session.variables;
      try {
        session.variables = variablesOf(filled, before);
        context.atomically(() => runFile(session, around.open(filled.text)));
      } catch (thrown) {
        session.variables = before;
        throw thrown;
      }
      return Object.fromEntries(added.theorems.map(({ name, theorem }) => [name, theorem]));
    },
  };
}

function runFile(session: Session, { file, workspace }: Opened): void {
  const { context, loader } = session;
  const { name = context.theory } = file.header;
  if (name !== context.theory && !context.theories.isFresh)
    throw new HolError("run", `the text is of the theory ${name}: start that with newTheory`);
  loader.beginTheory(name);
  const { theories, missing } = ancestryOf(file, "constants", workspace);
  for (const theory of [...theories, ...missing])
    loader.load(typeof theory === "string" ? theory : theory.theoryName);

  const evaluator = session.evaluatorOf(file.text);
  const { code } = evaluator;
  context.settings.withTrace("meson", 0, () => {
    for (const block of file.blocks) {
      const step = new Step(evaluator);
      running("run", session, code, () => code.blaming(block, () => runBlock(block, step)));
    }
  });
}
