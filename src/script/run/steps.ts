// What each kind of block does when it is run.
import { markedTheorem, BOOL, type Term, type Theorem } from "../../kernel/index.ts";
import { prove } from "../../proof/tactics/prove.ts";
import type { Tactic } from "../../proof/tactics/tactic.ts";
import { SourceError, type Span } from "../../syntax/diagnostic.ts";
import { treeOf, type Context } from "../../theory/context.ts";
import { abbreviate, overloadOn } from "../../theory/naming.ts";
import { unprovedMark } from "../../theory/trust.ts";
import { hasAttribute, type BlockOf, type CodeBlock, type Label } from "../block.ts";
import { readDeclarations, readExpression } from "../ml/read.ts";
import { endOfLayout } from "../ml/skip.ts";
import { namesIn, type Declaration } from "../ml/tree.ts";
import type { Evaluator } from "../interpreter/evaluate.ts";
import { holType, tactic, term, theorem, type Input } from "../interpreter/kinds.ts";
import { Quoted } from "../interpreter/quoted.ts";
import type { Interpreter } from "../interpreter/interpreter.ts";
import type { Value } from "../interpreter/value.ts";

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
      end: proof.start + code.text.slice(proof.start, proof.end).trimEnd().length,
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

export function runTheorem(block: BlockOf<"theorem">, step: Step): void {
  const { context } = step;
  const save = (proved: Theorem): void => {
    context.save(block.name, proved, { attributes: attributesOf(block) });
  };
  step.checkIsNew(block);
  const statement = step.quote(block.body).term(context, { expected: BOOL });
  step.statement = statement;
  step.salvage = () => save(step.assumed(block.name, statement));
  save(step.prove(statement, block.proof));
}

export function runDerivedTheorem(block: CodeBlock, step: Step): void {
  step.checkIsNew(block);
  const derived = step.evaluate(block.code, theorem, "Theorem");
  step.context.save(block.name, derived, { attributes: attributesOf(block) });
}

export function runOverload(block: CodeBlock, step: Step): void {
  const meaning = step.evaluate(block.code, readable(term, "term"), "Overload");
  const options = {
    local: hasAttribute(block, "local"),
    inferior: hasAttribute(block, "inferior"),
  };
  overloadOn(step.context, block.name, meaning, options);
}

export function runTypeAbbreviation(block: CodeBlock, step: Step): void {
  const type = step.evaluate(block.code, readable(holType, "type"), "Type");
  const options = { local: hasAttribute(block, "local"), printed: hasAttribute(block, "pp") };
  abbreviate(step.context, block.name, type, options);
}

/** A term or a type, for which a quotation will do. */
function readable<T>(kind: Input<T>, form: "term" | "type"): Input<T> {
  const read = (value: Value, { context }: Interpreter): Value =>
    value instanceof Quoted ? value[form](context) : value;
  return {
    name: kind.name,
    from: (value, interpreter, origin) => kind.from(read(value, interpreter), interpreter, origin),
  };
}

export function runDeclarations(span: Span, step: Step): void {
  const { evaluator, interpreter } = step;
  const declarations = treeOf(readDeclarations(evaluator.code.text, span));
  step.salvage = () => {
    for (const name of declarations.flatMap(namesBoundBy)) interpreter.lose(name);
  };
  interpreter.variables = declarations.reduce(
    (variables, declaration) => evaluator.declare(declaration, variables),
    interpreter.variables,
  );
}

function namesBoundBy(declaration: Declaration): string[] {
  return declaration.kind === "val" ? namesIn(declaration.pattern) : [];
}
