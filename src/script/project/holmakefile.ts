import { applied, wordsOf, type Listing } from "./make-functions.ts";

/** Gives the value of a variable that a file does not set itself. */
export type Variables = (name: string) => string | undefined;

const ASSIGNMENT = /^ *([A-Za-z_]\w*)\s*([:?+]?)=(.*)$/;
const RULE = /^([^\s#=:][^#=:]*):(?!=)([^#]*)/;
const INNERMOST = /\$\(([^()$]*)\)|\$\{([^{}$]*)\}/g;
/** Marks a word that has a part with no known value. */
const UNSET = "\0";
const MAX_LENGTH = 100_000;

/** What a `Holmakefile` says, on any branch of its conditionals. Nothing is run. */
export class Holmakefile {
  readonly #lines: readonly string[];
  readonly #assigned: ReadonlyMap<string, string>;
  readonly #values = new Map<string, string>();
  readonly #outside: Variables;
  readonly #listing: Listing;

  constructor(text: string, outside: Variables, listing: Listing) {
    this.#lines = text.replace(/\\\r?\n/g, " ").split(/\r?\n/);
    this.#assigned = assignments(this.#lines);
    this.#outside = outside;
    this.#listing = listing;
  }

  get includes(): string[] {
    return this.#words("$(PRE_INCLUDES) $(INCLUDES)");
  }

  /** The path of the saved state of HOL4 that the folder's scripts are run in. */
  get heap(): string | undefined {
    return this.#words("$(HOLHEAP)").at(0);
  }

  prerequisitesOf(target: string): string[] {
    return this.#lines.flatMap((line) => {
      const [, targets = "", prerequisites = ""] = RULE.exec(line) ?? [];
      return this.#words(targets).includes(target) ? this.#words(prerequisites) : [];
    });
  }

  #words(text: string): string[] {
    return wordsOf(this.#expand(text)).filter((word) => !word.includes(UNSET));
  }

  #expand(text: string): string {
    return expand(text, (name) => this.#variable(name), this.#listing);
  }

  #variable(name: string): string | undefined {
    const text = this.#assigned.get(name);
    if (text === undefined) return this.#outside(name);
    if (!this.#values.has(name)) {
      // A variable that refers to itself finds this.
      this.#values.set(name, "");
      this.#values.set(name, this.#expand(text));
    }
    return this.#values.get(name);
  }
}

/** `path` with its `$(NAME)`s replaced, unless one has no value. */
export function expandPath(path: string, variables: Variables): string | undefined {
  const expanded = expand(path, variables, () => []);
  return expanded.includes(UNSET) ? undefined : expanded;
}

function assignments(lines: readonly string[]): Map<string, string> {
  const assigned = new Map<string, string>();
  let conditionals = 0;
  for (const line of lines) {
    if (/^\s*ifn?(?:def|eq)\b/.test(line)) conditionals++;
    if (/^\s*endif\b/.test(line)) conditionals--;
    const match = ASSIGNMENT.exec(line.replace(/#.*/, ""));
    if (match === null) continue;
    const [, name, mode, value] = match;
    const earlier = assigned.get(name);
    if (mode === "?" && earlier !== undefined) continue;
    const adds = mode === "+" || (conditionals > 0 && name === "INCLUDES");
    const text = adds ? `$(${name}) ${value.trim()}` : value.trim();
    assigned.set(
      name,
      text.replace(`$(${name})`, () => earlier ?? ""),
    );
  }
  return assigned;
}

function expand(text: string, variables: Variables, listing: Listing): string {
  for (let before = ""; before !== text;) {
    before = text;
    text = text.replace(INNERMOST, (_, round?: string, curly?: string) => {
      const reference = round ?? curly ?? "";
      const value = /\s/.test(reference) ? applied(reference, listing) : variables(reference);
      return value === undefined || value.length > MAX_LENGTH || value.includes("$")
        ? UNSET
        : value;
    });
  }
  return text;
}
