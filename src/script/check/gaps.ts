// What could not be followed in a file and its ancestors, and so what a block may depend on unseen.
import type { Environment, Scope } from "../../elaborate/scope/scope.ts";
import { fieldSelector, NUMERAL_INJECTION } from "../../elaborate/special-names.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import type { Rule } from "../../grammar/rule.ts";
import { looksGenerated, looksLikeVariable } from "./name-shapes.ts";

/** Plain data, as it is cached with its theory. Each `reason` is a clause that can stand alone. */
export type Gap = { readonly reason: string } &
  /** Names with meanings that are not known. If they have no other, they pass for variables. */
  (
    | { readonly kind: "names"; readonly names: readonly string[] }
    /** Types and constructors that exist. A pattern would take these for its variables. */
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

const FIELD_IN_USE = /(?<=\.)[\w']+|(?<![\w'])[\w']+(?=\s*(?::=|updated_by))/g;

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
    const isOpen = (definitions ?? ancestor) !== undefined && looksGenerated(name);
    return isOpen || this.has(name);
  }

  /**
   * Why HOL4 may read `text` otherwise, though it has a type with these `free` variables. In a text
   * that `isUsuallyClosed`, more of them are suspect.
   */
  behindSuccess(
    text: string,
    free: Iterable<string>,
    scope: Scope,
    isUsuallyClosed = false,
  ): string | undefined {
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
      if (definitions && (isUsuallyClosed ? !looksLikeVariable(name) : looksGenerated(name)))
        return `\`${name}\` may be a constant: ${definitions}`;
    }
    return undefined;
  }

  /**
   * Why HOL4 may accept `text`, in which we find a fault. If that lies in a name that is no variable
   * and has no meaning, the name is `missing`.
   */
  behindFault(
    text: string,
    free: ReadonlySet<string>,
    missing: string | undefined,
    { grammar, scope }: Environment,
  ): string | undefined {
    const named = this.behindSuccess(text, free, scope);
    if (named !== undefined) return named;
    const used = namesUsedIn(text, grammar).find((name) => this.has(name));
    if (used !== undefined) {
      return `a meaning of \`${used.replace(fieldSelector(""), ".")}\` is not known: ${this.#reasonFor(used)}`;
    }
    const { definitions, ancestor } = this.#open;
    const suspect = missing ?? [...free].find((name) => !looksLikeVariable(name));
    return definitions && suspect
      ? `\`${suspect}\` may be defined by ML: ${definitions}`
      : ancestor;
  }

  #reasonFor(name: string): string | undefined {
    return this.#named.names.get(name) ?? this.#named["datatype-names"].get(name);
  }
}

/** The names that a text uses, in so many words or through notation. */
function namesUsedIn(text: string, { rules }: Grammar): string[] {
  const isWritten = ({ elements }: Rule): boolean =>
    elements.every((element) => element.kind !== "token" || text.includes(element.text));
  const namesOf = ({ name, elements }: Rule): string[] => [
    name,
    ...elements.flatMap((element) => (element.kind === "list" ? [element.cons, element.nil] : [])),
  ];
  const numerals = text.match(/\b\d+\b/g);
  return [
    ...wordsOf(text),
    ...(text.match(FIELD_IN_USE) ?? []).map(fieldSelector),
    ...(numerals ? [...numerals, NUMERAL_INJECTION] : []),
    ...rules.filter(isWritten).flatMap(namesOf),
  ];
}

export function wordsOf(text: string): Set<string> {
  return new Set(text.match(/[\p{L}_][\p{L}\p{N}_']*|[^\s\p{L}\p{N}_()[\]{},;."“”‘’`$]+/gu));
}

function isKnown(word: string, scope: Scope): boolean {
  const hasMeaning = [word, fieldSelector(word)].some((name) => scope.meanings(name).length > 0);
  return hasMeaning || scope.typeName(word) !== undefined;
}
