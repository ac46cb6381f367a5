// After `guess_lengths ()`, a word such as `(7 >< 0) w` or `v @@ w` whose length inference leaves
// open gets the length that its parts add up to.
import { inst, walk } from "../kernel/index.ts";
import type { Term, Type, TypeVariable } from "../kernel/index.ts";
import { argumentsOf, destList, destListType, destNumeral } from "../terms/index.ts";
import { typeArgumentsOf } from "../terms/index.ts";
import { indexType, sizeOfIndexType } from "./index-types.ts";
import type { Scope } from "./scope/scope.ts";

/** The function that puts in the lengths that can be guessed from `terms`, if the scope guesses. */
export function withGuessedLengths(scope: Scope, terms: readonly Term[]): (term: Term) => Term {
  if (!scope.guessesWordLengths) return (term) => term;
  const guesses = new Map<TypeVariable, Type>();
  let open: [index: TypeVariable, word: Term][] = [];
  for (const root of terms) {
    walk(root, (term) => {
      const index = term.kind === "app" ? indexOf(term.type) : undefined;
      if (index?.kind === "variable") open.push([index, term]);
      return term.isPolymorphic;
    });
  }
  const lengthOf = (word: Type | undefined): bigint | undefined => {
    const index = word && indexOf(word);
    const known = index?.kind === "variable" ? guesses.get(index) : index;
    return known && sizeOfIndexType(known);
  };
  for (let before = -1; guesses.size > before;) {
    before = guesses.size;
    open = open.filter(([index, word]) => {
      const length = guesses.has(index) ? undefined : lengthFromParts(word, lengthOf);
      if (length !== undefined && length > 0n)
        guesses.set(index, indexType(scope.signature, length));
      return !guesses.has(index);
    });
  }
  return (term) => inst(guesses, term);
}

function indexOf(type: Type): Type | undefined {
  return typeArgumentsOf(type, "fcp", "cart")?.[1];
}

function lengthFromParts(
  word: Term,
  lengthOf: (word: Type | undefined) => bigint | undefined,
): bigint | undefined {
  const count = (list: Term): bigint | undefined => {
    const items = destList(list);
    return items && BigInt(items.length);
  };
  let parts: readonly Term[] | undefined;
  if ((parts = argumentsOf(word, "words", "word_extract", 3))) {
    return both(destNumeral(parts[0]), destNumeral(parts[1]), (high, low) => high + 1n - low);
  }
  if ((parts = argumentsOf(word, "words", "word_concat", 2))) {
    return both(lengthOf(parts[0].type), lengthOf(parts[1].type), (a, b) => a + b);
  }
  if ((parts = argumentsOf(word, "words", "word_replicate", 2))) {
    return both(destNumeral(parts[0]), lengthOf(parts[1].type), (a, b) => a * b);
  }
  if ((parts = argumentsOf(word, "words", "concat_word_list", 1))) {
    return both(count(parts[0]), lengthOf(destListType(parts[0].type)), (a, b) => a * b);
  }
  parts = argumentsOf(word, "fcp", "L2V", 1);
  return parts && count(parts[0]);
}

function both(
  a: bigint | undefined,
  b: bigint | undefined,
  combine: (a: bigint, b: bigint) => bigint,
): bigint | undefined {
  return a === undefined || b === undefined ? undefined : combine(a, b);
}
