import type { Span } from "../../syntax/diagnostic.ts";
import { MOST_NESTING } from "../../syntax/limits.ts";
import {
  foldChain,
  namesIn,
  type Declaration,
  type Expression,
  type Name,
  type Pattern,
} from "../ml/tree.ts";
import { Variables } from "../ml/variables.ts";
import { BUILTINS } from "./builtins.ts";
import {
  fieldOf,
  itemsOf,
  UNKNOWN,
  type Call,
  type Maybe,
  type Scope,
  type TopLevel,
  type Value,
} from "./value.ts";
import { callOf, type Watch } from "./watch.ts";

const MAX_STEPS = 1_000_000;

/** Runs one declaration as far as its text allows, and lists the watched calls that it makes. */
export class Evaluation {
  readonly calls: Call[] = [];
  readonly #watch: Watch;
  #steps = 0;
  #depth = 0;
  #isCutShort = false;

  constructor(watch: Watch) {
    this.#watch = watch;
  }

  /** Gives the names that the declarations bind. */
  run(declarations: readonly Declaration[], top: TopLevel): Scope["locals"] {
    const scope = this.#declare(declarations, { top, locals: new Variables() });
    if (this.#isCutShort) for (const declaration of declarations) this.#skip(declaration, scope);
    return scope.locals;
  }

  /** Takes a step, unless the evaluation has gone on too long or too deep. */
  #limited(step: () => Value): Value {
    this.#isCutShort ||= this.#depth > MOST_NESTING || this.#steps++ > MAX_STEPS;
    if (this.#isCutShort) return UNKNOWN;
    this.#depth++;
    const value = step();
    this.#depth--;
    return value;
  }

  #apply(fn: Value, argument: Value): Value {
    if (fn.kind === "closure" && fn.fn.arms.length === 1) {
      const [{ pattern, body }] = fn.fn.arms;
      return this.evaluate(body, bind(pattern, argument, inner(fn.scope)));
    }
    if (fn.kind !== "named") return this.lose({ kind: "tuple", items: [fn, argument] });
    const applied = { ...fn, args: [...fn.args, argument] };
    const { name, args } = applied;
    const arity = this.#watch.arityOf(name);
    if (args.length === arity) {
      this.calls.push(callOf(name, args));
      return applied;
    }
    const builtin = BUILTINS.get(name);
    if (args.length === builtin?.arity) {
      const result = builtin.call(args, (f, x) => this.#limited(() => this.#apply(f, x)));
      // A list that is built by `::` is copied at each step.
      this.#steps += itemsOf(result)?.length ?? 0;
      return result ?? this.lose(applied);
    }
    if (arity === undefined && builtin === undefined) this.lose(argument);
    return applied;
  }

  /** Notes that code which cannot be followed has got hold of `value`, and may call it. */
  lose(value: Value): Value {
    for (const pending = [value]; pending.length > 0 && this.#steps++ < MAX_STEPS;) {
      const next = pending.pop();
      if (next?.kind === "closure") this.#skip(next.fn, next.scope);
      if (next?.kind === "opaque") this.giveUp(next.reaches);
      if (next?.kind === "named" && next.args.length < (this.#watch.arityOf(next.name) ?? 0)) {
        this.giveUp([next.name]);
      }
      for (const part of partsOf(next)) pending.push(part);
    }
    return UNKNOWN;
  }

  /** Notes that these functions may be called in ways that cannot be followed. */
  giveUp(names: readonly string[]): Value {
    for (const name of names) this.calls.push(callOf(name));
    return UNKNOWN;
  }

  #declare(declarations: readonly Declaration[], outer: Scope): Scope {
    let scope = outer;
    for (const declaration of declarations) {
      if (declaration.kind === "open") continue;
      const value = this.evaluate(declaration.value, scope);
      if (declaration.kind === "val") scope = bind(declaration.pattern, value, scope);
    }
    return scope;
  }

  evaluate(expression: Expression, scope: Scope): Value {
    return this.#limited(() => this.#step(expression, scope));
  }

  #skip(code: Span, scope: Scope): Value {
    return this.giveUp(scope.top.reachedBy(code));
  }

  #step(expression: Expression, scope: Scope): Value {
    const evaluate = (part: Expression): Value => this.evaluate(part, scope);
    switch (expression.kind) {
      case "string":
      case "character":
      case "number":
        return expression;
      case "quotation":
        return { ...expression, scope };
      case "name":
        return lookUp(expression, scope);
      case "list":
      case "tuple":
        return { kind: expression.kind, items: expression.items.map(evaluate) };
      case "record": {
        const fields = expression.fields.map(
          ({ label, value }) => [label, evaluate(value)] as const,
        );
        return { kind: "record", fields: new Map(fields) };
      }
      case "sequence":
        return expression.items.map(evaluate).at(-1) ?? UNKNOWN;
      case "apply":
        return expression.args.reduce(
          (fn, argument) => this.#apply(fn, evaluate(argument)),
          evaluate(expression.fn),
        );
      case "infix":
        return foldChain(expression, evaluate, ({ operator }, ...items) =>
          this.#apply(evaluate(operator), { kind: "tuple", items }),
        );
      case "let":
        return this.evaluate(expression.body, this.#declare(expression.declarations, inner(scope)));
      case "fn":
        return { kind: "closure", fn: expression, scope };
      case "handle":
        // A script that HOL4 accepts needs no handler.
        return evaluate(expression.body);
      default:
        return this.#skip(expression, scope);
    }
  }
}

function partsOf(value: Maybe): Iterable<Value> {
  if (value?.kind === "record") return value.fields.values();
  // The arguments of any other named function were lost when it was applied to them.
  if (value?.kind === "named") return BUILTINS.has(value.name) ? value.args : [];
  return itemsOf(value) ?? [];
}

function lookUp(name: Name, { top, locals }: Scope): Value {
  const bound = (name.structure ? undefined : locals.get(name.name)) ?? top.lookUp(name);
  return bound ?? { kind: "named", name: name.name, args: [] };
}

function inner({ top, locals }: Scope): Scope {
  return { top, locals: locals.inner() };
}

function bind(pattern: Pattern, value: Value, { top, locals }: Scope): Scope {
  return { top, locals: locals.with(bindings(pattern, value)) };
}

function bindings(pattern: Pattern, value: Maybe): [string, Value][] {
  switch (pattern.kind) {
    case "variable":
      return [[pattern.name, value ?? UNKNOWN]];
    case "layered":
      return [[pattern.name, value ?? UNKNOWN], ...bindings(pattern.pattern, value)];
    case "record":
      return pattern.fields.flatMap((field) => bindings(field.value, fieldOf(value, field.label)));
    case "tuple":
    case "list":
      return pattern.items.flatMap((item, i) => bindings(item, itemsOf(value)?.[i]));
    default:
      return namesIn(pattern).map((name) => [name, UNKNOWN]);
  }
}
