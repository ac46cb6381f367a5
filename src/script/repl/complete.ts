import type { Interpreter } from "../interpreter/interpreter.ts";

/** The names that start with `word`: those of constants inside a quotation, and else ML's. */
export function completions(interpreter: Interpreter, word: string, isQuoted: boolean): string[] {
  const { theories, environment } = interpreter.context;
  const theory = /^(\w+)Theory\./.exec(word);
  const theorems = [...(theories.segment(theory?.[1] ?? "")?.theorems.keys() ?? [])];
  const names = isQuoted
    ? environment.scope.names()
    : theory
      ? theorems.map((name) => theory[0] + name)
      : [
          ...interpreter.names(),
          ...theories.all.flatMap(({ name, theorems }) =>
            theorems.size > 0 ? `${name}Theory.` : [],
          ),
        ];
  return [...new Set(names.filter((name) => name.startsWith(word)))].sort();
}
