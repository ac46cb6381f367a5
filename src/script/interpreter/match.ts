import type { Pattern } from "../ml/tree.ts";
import type { Interpreter } from "./interpreter.ts";
import { Character, Constructed, MlError, Tuple } from "./value.ts";
import { equal, fieldOf, isList, sortOf, type Value } from "./value.ts";

/** What the variables of a pattern stand for, unless `value` does not match it. */
export function match(
  pattern: Pattern,
  value: Value,
  interpreter: Interpreter,
): Map<string, Value> | undefined {
  const bound = new Map<string, Value>();

  function fits(part: Pattern, given: Value): boolean {
    const misfit = (wanted: string): never => {
      throw new MlError(`this pattern is ${wanted}, and does not match ${sortOf(given)}`);
    };
    const allFit = (parts: readonly Pattern[], items: readonly Value[]): boolean =>
      parts.length === items.length && parts.every((each, i) => fits(each, items[i]));
    switch (part.kind) {
      case "wildcard":
        return true;
      case "string":
      case "number":
        return given === part.value;
      case "character":
        return equal(given, new Character(part.value));
      case "variable":
        if (interpreter.isConstructor(part.name))
          return equal(given, interpreter.lookUp(part.name));
        bound.set(part.name, given);
        return true;
      case "layered":
        bound.set(part.name, given);
        return fits(part.pattern, given);
      case "constructed":
        if (!interpreter.isConstructor(part.name))
          throw new MlError(`${part.name} is not a constructor`);
        if (!(given instanceof Constructed)) return misfit(`made by ${part.name}`);
        return (
          given.name === part.name &&
          given.argument !== undefined &&
          fits(part.argument, given.argument)
        );
      case "cons":
        if (!isList(given)) return misfit("a list");
        return given.length > 0 && allFit([part.head, part.tail], [given[0], given.slice(1)]);
      case "list":
        return isList(given) ? allFit(part.items, given) : misfit("a list");
      case "tuple":
        return given instanceof Tuple && given.items.length === part.items.length
          ? allFit(part.items, given.items)
          : misfit(`a tuple of ${part.items.length}`);
      case "record":
        return part.fields.every((field) => fits(field.value, fieldOf(given, field.label)));
    }
  }

  return fits(pattern, value) ? bound : undefined;
}
