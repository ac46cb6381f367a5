// What could not be followed in a file and its ancestors, and so what a block may depend on unseen.
import type { Scope } from "../../elaborate/scope/scope.ts";
import { fieldSelector } from "../../elaborate/special-names.ts";

/** Plain data, as it is cached with its theory. Each `reason` is a clause that can stand alone. */
export type Gap = { readonly reason: string } &
  /** Names with meanings that are not known. If they have no other, they pass for variables. */
  (
    | { readonly kind: "names"; readonly names: readonly string[] }
    /** Types, constructors and fields that exist. A pattern would take these for its variables. */
    | { readonly kind: "datatype-names"; readonly names: readonly string[] }
    /** ML code may have defined types and constants of any name. */
    | { readonly kind: "definitions" }
    /** A whole theory is missing. */
    | { readonly kind: "ancestor" }
  );

/** A block may well be right, but it depends on something that cannot be known. */
export class Unknowable extends Error {
  override readonly name = "Unknowable";
}

/** Where several gaps could be the cause, the latest is named. */
export class Gaps {
  readonly #named = {
    names: new Map<string, string>(),
    "datatype-names": new Map<string, string>(),
  };
  readonly #open: { definitions?: string; ancestor?: string } = {};

  add(gap: Gap): void {
    if (!("names" in gap)) this.#open[gap.kind] = gap.reason;
    else for (const name of gap.names) this.#named[gap.kind].set(name, gap.reason);
  }

  has(name: string): boolean {
    return this.#reasonFor(name) !== undefined;
  }

  mayBeConstant(name: string): boolean {
    const { definitions, ancestor } = this.#open;
    const isOpen = (definitions ?? ancestor) !== undefined && looksLikeConstant(name);
    return isOpen || this.has(name);
  }

  /** Why HOL4 may read `text` otherwise, though it has a type with these `free` variables. */
  behindSuccess(text: string, free: Iterable<string>, scope: Scope): string | undefined {
    const datatypeNames = this.#named["datatype-names"];
    for (const word of datatypeNames.size > 0 ? wordsOf(text) : []) {
      const reason = datatypeNames.get(word);
      if (reason !== undefined && !isKnown(word, scope))
        return `\`${word}\` is not known: ${reason}`;
    }
    const { definitions, ancestor } = this.#open;
    for (const name of free) {
      const reason = this.#reasonFor(name);
      if (reason !== undefined) return `\`${name}\` is not known: ${reason}`;
      if (ancestor && !looksLikeVariable(name)) return `\`${name}\` may be a constant: ${ancestor}`;
      if (definitions && looksGenerated(name, scope))
        return `\`${name}\` may be a constant: ${definitions}`;
    }
    return undefined;
  }

  /** Why HOL4 may accept `text`, in which we find a fault and no meaning for the `unknown` names. */
  behindFault(text: string, unknown: readonly string[], scope: Scope): string | undefined {
    const named = this.behindSuccess(text, unknown, scope);
    if (named !== undefined) return named;
    for (const word of wordsOf(text)) {
      const reason = this.#reasonFor(word);
      if (reason !== undefined) return `a meaning of \`${word}\` is not known: ${reason}`;
    }
    const { definitions, ancestor } = this.#open;
    const suspect = unknown.find((name) => !looksLikeVariable(name));
    return definitions && suspect ? `\`${suspect}\` may be a constant: ${definitions}` : ancestor;
  }

  #reasonFor(name: string): string | undefined {
    return this.#named.names.get(name) ?? this.#named["datatype-names"].get(name);
  }
}

/** ML names what it makes after something that exists, as in `get_clock`, `map_v` and `LIST_TYPE`. */
function looksGenerated(name: string, scope: Scope): boolean {
  if (/^\p{Lu}\w*\p{L}{2}/u.test(name)) return true;
  const stems = [name.replace(/_[^_]*$/, ""), name.replace(/^[^_]*_/, "")];
  return stems.some((stem) => stem !== name && stem.length > 3 && isKnown(stem, scope));
}

function looksLikeConstant(name: string): boolean {
  return /^\p{Lu}..|._./u.test(name);
}

/** Such as `x`, `xs`, `s1` and `t'`, which nobody gives to a constant that ML code makes. */
export function looksLikeVariable(name: string): boolean {
  return /^(?:\p{Ll}{1,2}|\p{Lu}|_)[\d'₀-₉]*$/u.test(name);
}

export function wordsOf(text: string): Set<string> {
  return new Set(text.match(/[\p{L}_][\p{L}\p{N}_']*|[^\s\p{L}\p{N}_()[\]{},;."“”‘’`$]+/gu));
}

function isKnown(word: string, scope: Scope): boolean {
  const hasMeaning = [word, fieldSelector(word)].some((name) => scope.meanings(name).length > 0);
  return hasMeaning || scope.typeName(word) !== undefined;
}
