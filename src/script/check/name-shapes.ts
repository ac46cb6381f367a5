// What the spelling of a name that has no known meaning suggests about it.

/** Such as `x`, `xs`, `s1` and `t'`, which nobody gives to a constant that ML code makes. */
export function looksLikeVariable(name: string): boolean {
  return /^(?:\p{Ll}{1,2}|\p{Lu}|_)[\d'₀-₉]*$/u.test(name);
}

/** Such as `LIST_TYPE`, `raise_Fail`, `map_v` and `cv_sort`, which few give to a variable. */
export function looksGenerated(name: string): boolean {
  return /^\p{Lu}\w*\p{L}{2}|_\p{Lu}\p{L}{2}|..._(?:v|side|pre|ind)$|^(?:cv|get|set)_.../u.test(
    name,
  );
}
