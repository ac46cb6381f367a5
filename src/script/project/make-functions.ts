/** The names of the files in a Holmakefile's folder. */
export type Listing = () => readonly string[];

/** The value of a call of one of the few functions of `make` that lists of paths are written with. */
export function applied(call: string, listing: Listing): string | undefined {
  const [name] = call.split(/\s/, 1);
  const args = call.slice(name.length).trimStart().split(",");
  const [first, second = "", third = ""] = args;
  const eachWord = (change: (word: string) => string | readonly string[]): string =>
    wordsOf(args[args.length - 1])
      .flatMap(change)
      .join(" ");
  switch (name) {
    case "protect":
    case "dprot":
      return first;
    case "if":
      return first.trim() === "" ? third : second;
    case "subst":
      return third.split(first).join(second);
    case "addprefix":
      return eachWord((word) => first + word);
    case "patsubst":
      return eachWord((word) => {
        const stem = stemOf(word, first.trim(), "%");
        return stem === undefined ? word : second.replace("%", () => stem);
      });
    case "wildcard":
      return eachWord((word) => listing().filter((file) => stemOf(file, word, "*") !== undefined));
    default:
      return undefined;
  }
}

export function wordsOf(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}

/** What the `hole` in a pattern stands for, if the pattern fits `word`. */
function stemOf(word: string, pattern: string, hole: string): string | undefined {
  if (!pattern.includes(hole)) return word === pattern ? "" : undefined;
  const [before, after] = pattern.split(hole);
  const rest = word.slice(before.length);
  const fits = word.startsWith(before) && rest.endsWith(after);
  return fits ? rest.slice(0, rest.length - after.length) : undefined;
}
