/** Gives the value of a variable that a file does not set itself. */
export type Variables = (name: string) => string | undefined;

const ASSIGNMENT = /^ *([A-Za-z_]\w*)\s*([:?+]?)=(.*)$/;
const INNERMOST = /\$\(([^()$]*)\)|\$\{([^{}$]*)\}/g;
/** Marks a word that has a part with no known value. */
const UNSET = "\0";
const MAX_LENGTH = 100_000;

/** The folders that a `Holmakefile` includes, on any branch of its conditionals. Nothing is run. */
export function includesOf(holmakefile: string, outside: Variables): string[] {
  const assigned = assignments(holmakefile);
  const values = new Map<string, string>();
  function variable(name: string): string | undefined {
    const text = assigned.get(name);
    if (text === undefined) return outside(name);
    if (!values.has(name)) {
      // A variable that refers to itself finds this.
      values.set(name, "");
      values.set(name, expand(text, variable));
    }
    return values.get(name);
  }
  const words = wordsOf(`${variable("PRE_INCLUDES") ?? ""} ${variable("INCLUDES") ?? ""}`);
  return words.filter((word) => !word.includes(UNSET));
}

/** `path` with its `$(NAME)`s replaced, unless one has no value. */
export function expandPath(path: string, variables: Variables): string | undefined {
  const expanded = expand(path, variables);
  return expanded.includes(UNSET) ? undefined : expanded;
}

function assignments(holmakefile: string): Map<string, string> {
  const assigned = new Map<string, string>();
  let conditionals = 0;
  for (const line of holmakefile.replace(/\\\r?\n/g, " ").split(/\r?\n/)) {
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

function expand(text: string, variables: Variables): string {
  for (let before = ""; before !== text;) {
    before = text;
    text = text.replace(INNERMOST, (_, round?: string, curly?: string) => {
      const reference = round ?? curly ?? "";
      const value = /\s/.test(reference) ? applied(reference) : variables(reference);
      return value === undefined || value.length > MAX_LENGTH || value.includes("$")
        ? UNSET
        : value;
    });
  }
  return text;
}

/** The few functions of `make` that lists of folders are written with. */
function applied(call: string): string | undefined {
  const [name] = call.split(/\s/, 1);
  const args = call.slice(name.length).trim().split(",");
  const words = wordsOf(args.at(-1) ?? "");
  if (name === "protect" || name === "dprot") return args[0];
  if (name === "addprefix") return words.map((word) => args[0] + word).join(" ");
  if (name !== "patsubst" || args.length !== 3 || args[0] !== "%") return undefined;
  return words.map((word) => args[1].replace("%", () => word)).join(" ");
}

function wordsOf(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}
