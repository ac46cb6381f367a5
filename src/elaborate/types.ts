import type { Grammar } from "../grammar/grammar.ts";
import { isType, mkType, mkVartype, typeInstantiator, type Type } from "../kernel/index.ts";
import { SourceError } from "../syntax/diagnostic.ts";
import { suggestion } from "../syntax/near.ts";
import { typeArguments, type Token, type TypeChain, type TypeTree } from "../syntax/tree.ts";
import { spanOf } from "../syntax/walk.ts";
import { indexType } from "./index-types.ts";
import { needsTheory } from "./infer/place.ts";
import { antiquoted, UnknownName, type TypeOptions } from "./options.ts";
import type { Environment, Scope } from "./scope/scope.ts";

export function elaborateType(
  tree: TypeTree,
  environment: Environment,
  options: TypeOptions = {},
): Type {
  return new TypeReader(environment, options).read(tree);
}

class TypeReader {
  readonly #grammar: Grammar;
  readonly #scope: Scope;
  readonly #options: TypeOptions;

  constructor({ grammar, scope }: Environment, options: TypeOptions) {
    this.#grammar = grammar;
    this.#scope = scope;
    this.#options = options;
  }

  read(tree: TypeTree): Type {
    switch (tree.kind) {
      case "type-variable":
        return mkVartype(tree.name);
      case "type-numeral":
        return this.#indexType(tree.value, tree.token);
      case "type-application": {
        const args = typeArguments(tree).map((arg) => this.read(arg));
        return this.#apply(tree.theory, tree.name, args, tree.token);
      }
      case "type-chain":
        return this.#chain(tree);
      case "array-type":
        return this.#apply(
          "fcp",
          "cart",
          [this.read(tree.element), this.read(tree.index)],
          tree.open,
        );
      case "type-group":
        if (tree.types.length === 1) return this.read(tree.types[0]);
        throw new SourceError("a type operator must follow these arguments", spanOf(tree));
      case "antiquotation": {
        const value = antiquoted(tree, this.#options);
        if (isType(value)) return value;
        throw new SourceError(`${tree.token.text} is a term, where a type is needed`, tree.token);
      }
    }
  }

  #chain({ operands, operators }: TypeChain): Type {
    const types = operands.map((operand) => this.read(operand));
    const join = (i: number, left: Type, right: Type): Type =>
      this.#apply(undefined, operators[i].infix.name, [left, right], operators[i].token);
    return operators[0].infix.assoc === "left"
      ? types.reduce((left, right, i) => join(i - 1, left, right))
      : types.reduceRight((right, left, i) => join(i, left, right));
  }

  #indexType(size: bigint, token: Token): Type {
    const { signature } = this.#scope;
    if (size === 0n) throw new SourceError("no type has 0 elements", token);
    const [theory, name] = size === 1n ? ["one", "one"] : ["fcp", "bit0"];
    if (signature.typeOperator(theory, name)) return indexType(signature, size);
    throw new SourceError(needsTheory(token, theory), token);
  }

  #apply(theory: string | undefined, name: string, args: readonly Type[], token: Token): Type {
    const declaring = this.#options.typeNamed?.(name, args, theory);
    if (declaring) return declaring;
    const checkArity = (arity: number): void => {
      if (arity === args.length) return;
      const takes = `${arity} argument${arity === 1 ? "" : "s"}`;
      throw new SourceError(`the type \`${name}\` takes ${takes}, not ${args.length}`, token);
    };
    const named = this.#scope.typeName(name, theory);
    if (named) {
      const { type, parameters } = named;
      checkArity(parameters.length);
      if (args.length === 0) return type;
      const isOwnName =
        type.kind === "application" && type.args.every((arg, i) => arg === parameters[i]);
      if (isOwnName) return mkType(type.operator, args);
      return typeInstantiator(parameters.map((parameter, i) => [parameter, args[i]]))(type);
    }
    const { signature } = this.#scope;
    const [operator] = (theory === undefined ? signature.theories.reverse() : [theory]).flatMap(
      (candidate) => signature.typeOperator(candidate, name) ?? [],
    );
    if (operator === undefined) {
      const ending =
        theory === undefined
          ? suggestion(name, this.#grammar.tables.typeNames)
          : ` in the theory ${theory}`;
      throw new UnknownName(name, `there is no type \`${name}\`${ending}`, token);
    }
    checkArity(operator.arity);
    return mkType(operator, args);
  }
}
