// Adding to the current theory by the blocks of a term file, and by the mutual definer.
import { defineMutualFunctions } from "../define/mutual/define.ts";
import type { Placing } from "../grammar/fixity.ts";
import { HolError, isTerm, type Term, type Theorem, type Type } from "../kernel/index.ts";
import { readDefinition } from "../script/bindings/functions.ts";
import { labelOf } from "../script/bindings/principles.ts";
import type { Interpreter } from "../script/interpreter/interpreter.ts";
import { ancestryOf } from "../script/project/ancestry.ts";
import { Additions } from "../script/run/additions.ts";
import { runBlock } from "../script/run/blocks/index.ts";
import { Step } from "../script/run/step.ts";
import { checkChoice, checkKind } from "./arguments.ts";
import type { MlValue } from "./proofs.ts";
import { readQuoted, running } from "./reader.ts";
import type { Opened, Surroundings } from "./surroundings.ts";
import { fill } from "./template.ts";
import type { Text } from "./text.ts";

/** Text that is not read until it is used, with its antiquotations. */
export interface Quotation {
  readonly text: Text;
  readonly values: readonly (Term | Type)[];
}

/** As a rule has it in a grammar table. */
export type Fixity =
  | { readonly kind: "infix"; readonly level: number; readonly assoc: "left" | "right" | "none" }
  | { readonly kind: "prefix" | "suffix"; readonly level: number }
  | { readonly kind: "binder" };

export interface MutualDefinition {
  readonly name: string;
  /** The recursion theorem of a family of mutually recursive types. */
  readonly recAxiom: Theorem;
  /** A text or a quotation is typed clause by clause, which lets `allelse` take several types. */
  readonly def: Term | Quotation | string;
  /** One for each function, in the order of their types in `recAxiom`. */
  readonly fixities?: readonly Fixity[];
}

export interface DefinitionFunctions {
  /**
   * Runs the text of a term file in the current theory, after loading what it stands on. Gives the
   * theorems that it stores, by name. If any block fails, the theory is left as it was.
   */
  run(text: Text, ...values: MlValue[]): Record<string, Theorem>;
  quotation(text: Text, ...values: (Term | Type)[]): Quotation;
  /** Proves that the functions exist, introduces them, and gives their clauses. */
  defineMutualFunctions(definition: MutualDefinition): Theorem;
}

/** @internal */
export function definitionFunctions(
  interpreter: Interpreter,
  around: Surroundings,
): DefinitionFunctions {
  const { context } = interpreter;
  return {
    run(text, ...values) {
      const filled = fill("run", "blocks", text, values);
      const added = new Additions(context);
      const before = interpreter.variables;
      try {
        interpreter.variables = before.with(filled.values);
        context.atomically(() => runFile(interpreter, around.open(filled.text)));
      } catch (thrown) {
        interpreter.variables = before;
        throw thrown;
      }
      return Object.fromEntries(added.theorems.map(({ name, theorem }) => [name, theorem]));
    },
    quotation: (text, ...values) => ({ text, values }),
    defineMutualFunctions({ name, recAxiom, def, fixities }) {
      checkKind(MUTUAL, "recAxiom", recAxiom, "a theorem");
      return defineMutualFunctions(context, {
        ...labelOf(name),
        recAxiom,
        def: isTerm(def) ? def : clausesOf(interpreter, def),
        fixities: fixities?.map(placingOf),
      });
    },
  };
}

const MUTUAL = "defineMutualFunctions";

function clausesOf(interpreter: Interpreter, def: Quotation | string): Term {
  const filled =
    typeof def === "string" ? fill(MUTUAL, "hol", def) : fill(MUTUAL, "hol", def.text, def.values);
  return readQuoted(
    MUTUAL,
    interpreter,
    filled,
    (quoted) => readDefinition(interpreter.context, quoted, { shared: "functions" }).term,
  );
}

function placingOf(fixity: Fixity): Placing {
  checkChoice(MUTUAL, "the kind of a fixity", fixity.kind, ["infix", "prefix", "suffix", "binder"]);
  const level = fixity.kind === "binder" ? 0 : fixity.level;
  const assoc = fixity.kind === "infix" ? fixity.assoc : "none";
  checkChoice(MUTUAL, "assoc", assoc, ["left", "right", "none"]);
  if (Number.isInteger(level) && level >= 0) return { fixity: fixity.kind, level, assoc };
  throw new HolError(MUTUAL, `a level is a whole number, so it cannot be ${level}`);
}

function runFile(interpreter: Interpreter, { file, workspace }: Opened): void {
  const { context, loader } = interpreter;
  const { name = context.theory } = file.header;
  if (name !== context.theory && !context.theories.isFresh)
    throw new HolError("run", `the text is of the theory ${name}: start that with newTheory`);
  loader.beginTheory(name);
  const { theories, missing } = ancestryOf(file, "constants", workspace);
  for (const theory of [...theories, ...missing])
    loader.load(typeof theory === "string" ? theory : theory.theoryName);

  const evaluator = interpreter.evaluatorOf(file.text);
  const { code } = evaluator;
  context.settings.withTrace("meson", 0, () => {
    for (const block of file.blocks) {
      const step = new Step(evaluator);
      running("run", interpreter, code, () => code.blaming(block, () => runBlock(block, step)));
    }
  });
}
