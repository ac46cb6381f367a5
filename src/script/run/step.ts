import { markedTheorem, type Term, type Theorem } from "../../kernel/index.ts";
import { prove } from "../../proof/tactics/prove.ts";
import type { Tactic } from "../../proof/tactics/tactic.ts";
import { SourceError, type Span } from "../../syntax/diagnostic.ts";
import { treeOf, type Context } from "../../theory/context.ts";
import { unprovedMark } from "../../theory/trust.ts";
import { hasAttribute, type Label } from "../block.ts";
import { readExpression } from "../ml/read.ts";
import { endOfLayout, startOfSpace } from "../ml/skip.ts";
import type { Evaluator } from "../interpreter/evaluate.ts";
import { tactic, type Input } from "../interpreter/kinds.ts";
import { Quoted } from "../interpreter/quoted.ts";
import type { Interpreter } from "../interpreter/interpreter.ts";

/** One block, as it is being run. */
export class Step {
  readonly interpreter: Interpreter;
  readonly context: Context;
  /** What to do if the block fails, so that later ones need not fail too. Each replaces the last. */
  salvage: (() => void) | undefined;
  /** What the block claims, once that has been read. */
  statement: Term | undefined;

  constructor(readonly evaluator: Evaluator) {
    this.interpreter = evaluator.interpreter;
    this.context = evaluator.interpreter.context;
  }

  quote(span: Span): Quoted {
    return this.evaluator.quote(span, this.interpreter.variables);
  }

  /** The value of the ML at `span`, which must be of this kind. `origin` is the block's keyword. */
  evaluate<T>(span: Span, kind: Input<T>, origin: string): T {
    const { evaluator, interpreter } = this;
    const tree = treeOf(readExpression(evaluator.code.text, span));
    const value = evaluator.evaluate(tree);
    return evaluator.code.blaming(tree, () => kind.from(value, interpreter, origin));
  }

  tactic(span: Span, origin: string): Tactic {
    return this.evaluate(span, tactic, origin);
  }

  /** Goals that are left over are put down to the whole tactic. */
  prove(statement: Term, proof: Span): Theorem {
    const { code } = this.evaluator;
    const written = this.tactic(proof, "Proof");
    const place = {
      start: endOfLayout(code.text, proof.start),
      end: startOfSpace(code.text, proof.end),
    };
    return code.blaming(place, () => prove(this.context, statement, written));
  }

  /** Fails if the block would replace a theorem without saying that it means to. */
  checkIsNew(label: Label): void {
    const earlier = this.context.theories.find("-", label.name);
    const mayRebind = hasAttribute(label, "allow_rebind") || hasAttribute(label, "local");
    if (!earlier || mayRebind || earlier.attributes.includes("local")) return;
    const message = `there is a theorem called ${label.name} already; [allow_rebind] replaces it`;
    throw new SourceError(message, label.nameSpan);
  }

  /** A stand-in for a theorem that could not be proved. */
  assumed(name: string, statement: Term): Theorem {
    return markedTheorem(unprovedMark(name), [], statement);
  }
}

export function attributesOf({ attributes }: Label): string[] {
  return attributes.map(({ key }) => key);
}
