import { isTerm, isType, type Term, type Type } from "../../kernel/index.ts";
import type { Span } from "../../syntax/diagnostic.ts";
import { readExpression } from "../ml/read.ts";
import {
  foldChain,
  type Arm,
  type Declaration,
  type Expression,
  type Infix,
  type Name,
  type Pattern,
} from "../ml/tree.ts";
import type { Variables } from "../ml/variables.ts";
import type { Code } from "./code.ts";
import { exception, handling } from "./exceptions.ts";
import { bool, tactic } from "./kinds.ts";
import { match } from "./match.ts";
import { Quoted } from "./quoted.ts";
import type { Interpreter } from "./interpreter.ts";
import { Character, Constructed, Foreign, MlError, MlRecord, Raised, Tuple } from "./value.ts";
import { fieldOf, sortOf, type Value } from "./value.ts";

export type Scope = Variables<Value>;

const MAX_CALLS = 10_000;

/** Evaluates the ML of one text. */
export class Evaluator {
  #calls = 0;

  constructor(
    readonly interpreter: Interpreter,
    readonly code: Code,
  ) {}

  evaluate(expression: Expression, scope = this.interpreter.variables): Value {
    return this.code.blaming(expression, () => {
      this.interpreter.context.tick();
      const value = this.#valueOf(expression, scope);
      const isNamed = expression.kind === "name" || expression.kind === "apply";
      return isNamed ? this.#placed(value, expression) : value;
    });
  }

  /** The scope after a declaration. A bare expression is bound to `it`. */
  declare(declaration: Declaration, scope: Scope): Scope {
    if (declaration.kind === "open") {
      for (const name of declaration.structures) {
        this.code.blaming(name, () => this.interpreter.open(name.name));
      }
      return scope;
    }
    if (declaration.kind === "expression") {
      return scope.with([["it", this.evaluate(declaration.value, scope)]]);
    }
    const { pattern, value, recursive } = declaration;
    if (!recursive || pattern.kind !== "variable") {
      const bound = this.#match(pattern, this.evaluate(value, scope));
      if (!bound) throw new Raised(new Constructed("Bind"));
      return scope.with(bound);
    }
    if (value.kind !== "fn") throw new MlError("`val rec` defines only a function");
    const own: Scope = scope.with([
      [pattern.name, (argument) => this.#enter(value, argument, own)],
    ]);
    return own;
  }

  /** HOL text whose antiquotations see `scope`. */
  quote(span: Span, scope: Scope): Quoted {
    return new Quoted(this.code, span, {
      antiquote: (source) => this.#antiquote(source, scope),
      warn: (warning) => this.interpreter.warn(warning),
    });
  }

  #valueOf(expression: Expression, scope: Scope): Value {
    const evaluate = (part: Expression): Value => this.evaluate(part, scope);
    const holds = (part: Expression): boolean =>
      this.code.blaming(part, () => bool.from(evaluate(part), this.interpreter, "a condition"));
    switch (expression.kind) {
      case "name":
        return this.#lookUp(expression, scope);
      case "string":
        return expression.value;
      case "number":
        if (Number.isSafeInteger(expression.value)) return expression.value;
        throw new MlError("holterm's ML has no numbers but integers of up to 53 bits");
      case "character":
        return new Character(expression.value);
      case "quotation": {
        const quoted = this.quote(expression.body, scope);
        return expression.form === "text"
          ? quoted
          : quoted[expression.form](this.interpreter.context);
      }
      case "apply":
        return expression.args.reduce(
          (applied, argument) => this.#apply(applied, evaluate(argument)),
          evaluate(expression.fn),
        );
      case "infix":
        return foldChain(expression, evaluate, (link, ...operands) =>
          this.#link(link, operands, scope),
        );
      case "list":
        return expression.items.map(evaluate);
      case "tuple":
        return new Tuple(expression.items.map(evaluate));
      case "sequence":
        return expression.items.map(evaluate)[expression.items.length - 1];
      case "andalso":
        return expression.items.every(holds);
      case "orelse":
        return expression.items.some(holds);
      case "record":
        return new MlRecord(
          new Map(expression.fields.map(({ label, value }) => [label, evaluate(value)])),
        );
      case "selector":
        return (value) => fieldOf(value, expression.label);
      case "fn":
        return (argument) => this.#enter(expression, argument, scope);
      case "handle":
        return handling(
          () => evaluate(expression.body),
          (failure) =>
            this.#choose(
              expression.arms,
              exception.to(failure, this.interpreter, "handle"),
              scope,
              () => failure,
            ),
        );
      case "let":
        return this.evaluate(
          expression.body,
          expression.declarations.reduce((inner, each) => this.declare(each, inner), scope.inner()),
        );
      case "if":
        return evaluate(
          holds(expression.condition) ? expression.consequent : expression.alternative,
        );
      case "raise":
        throw exception.from(evaluate(expression.exception), this.interpreter, "raise");
    }
  }

  #enter({ arms }: { readonly arms: readonly Arm[] }, argument: Value, scope: Scope): Value {
    return this.#choose(arms, argument, scope, () => new Raised(new Constructed("Match")));
  }

  #call(body: Expression, scope: Scope): Value {
    if (this.#calls >= MAX_CALLS) throw new MlError(`these calls nest more than ${MAX_CALLS} deep`);
    this.#calls++;
    try {
      return this.evaluate(body, scope);
    } finally {
      this.#calls--;
    }
  }

  /** A failure is put down to the operator and what follows it: in a proof, to one step. */
  #link({ operator, right }: Infix, operands: Value[], scope: Scope): Value {
    const place = { start: operator.start, end: right.end };
    const applied = (): Value => this.#apply(this.#lookUp(operator, scope), new Tuple(operands));
    return this.#placed(this.code.blaming(place, applied), place);
  }

  #apply(applied: Value, argument: Value): Value {
    const call = this.interpreter.callable(applied);
    if (call) return call(argument);
    throw new MlError(
      `${sortOf(applied)} is not a function, but is applied to ${sortOf(argument)}`,
    );
  }

  /** A tactic runs long after it is made, so it is told where to put the blame. */
  #placed(value: Value, span: Span): Value {
    if (!(value instanceof Foreign) || value.species !== tactic.species) return value;
    const { interpreter, code } = this;
    const inner = tactic.from(value, interpreter, "");
    return tactic.to(
      (goal, context) => code.blaming(span, () => inner(goal, context)),
      interpreter,
      "",
    );
  }

  #lookUp({ name, structure }: Name, scope: Scope): Value {
    const variable = structure === undefined ? scope.get(name) : undefined;
    return variable ?? this.interpreter.lookUp(name, structure);
  }

  #antiquote(source: string, scope: Scope): Term | Type {
    const { tree, errors } = readExpression(source);
    if (!tree) throw new MlError(`in the antiquotation ^${source}: ${errors[0].message}`);
    const value = this.interpreter.evaluatorOf(source).evaluate(tree, scope);
    if (isTerm(value) || isType(value)) return value;
    throw new MlError(`the antiquotation ^${source} is ${sortOf(value)}, not a term or a type`);
  }

  /** The first arm that matches decides. */
  #choose(arms: readonly Arm[], value: Value, scope: Scope, otherwise: () => Error): Value {
    for (const { pattern, body } of arms) {
      const bound = this.#match(pattern, value);
      if (bound) return this.#call(body, scope.inner().with(bound));
    }
    throw otherwise();
  }

  #match(pattern: Pattern, value: Value): Map<string, Value> | undefined {
    return this.code.blaming(pattern, () => match(pattern, value, this.interpreter));
  }
}
