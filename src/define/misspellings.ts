import { distance } from "fastest-levenshtein";
import type { TypedClause } from "../elaborate/definition.ts";
import type { Scope } from "../elaborate/scope/scope.ts";
import type { Var } from "../kernel/index.ts";
import type { Diagnostic } from "../syntax/diagnostic.ts";
import { destFunType } from "../terms/types.ts";

/** Warnings for variables that look like slips for constructors, and so match more than was meant. */
export function misspeltConstructors({ variables }: TypedClause, scope: Scope): Diagnostic[] {
  return [...variables].flatMap(([variable, span]): Diagnostic[] => {
    const meant = constructorLike(variable, scope);
    if (meant === undefined) return [];
    const message = `\`${variable.name}\` is a variable, which matches anything; did you mean ${meant}?`;
    return [{ severity: "warning", message, ...span }];
  });
}

function constructorLike({ name, type }: Var, scope: Scope): string | undefined {
  if (name.length < 3) return undefined;
  const gaps = (scope.datatypeOf(type)?.constructors ?? [])
    .filter((constructor) => !destFunType(constructor.type))
    .filter((constructor) => isCapitalized(constructor.name) === isCapitalized(name))
    .map((constructor) => ({ meant: constructor.name, gap: gapBetween(name, constructor.name) }));
  return gaps.filter(({ gap }) => gap <= 1 + name.length / 8).sort((a, b) => a.gap - b.gap)[0]
    ?.meant;
}

/** Case does not count, and the same letters in another order count as one slip. */
function gapBetween(first: string, second: string): number {
  const [a, b] = [first.toLowerCase(), second.toLowerCase()];
  const gap = distance(a, b);
  return gap === 2 && [...a].sort().join() === [...b].sort().join() ? 1 : gap;
}

function isCapitalized(name: string): boolean {
  return /^\p{Lu}/u.test(name);
}
