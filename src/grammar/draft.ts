import type { Change, LexiconName } from "./change.ts";
import { isCompound } from "./characters.ts";
import { tokensOf, type Rule, type TypeInfix } from "./rule.ts";

export interface Tables {
  readonly lexicon: LexiconName;
  /** Oldest first. */
  readonly rules: readonly Rule[];
  readonly typeInfixes: readonly TypeInfix[];
  readonly typeNames: ReadonlySet<string>;
  readonly restrictedBinders: ReadonlyMap<string, string>;
  readonly numeralForms: ReadonlyMap<string, string | undefined>;
  readonly stringForms: ReadonlyMap<string, string>;
  /** Overloaded names that are one token only because they are known, such as `|-`. */
  readonly compoundNames: ReadonlySet<string>;
  readonly twins: readonly (readonly [ascii: string, unicode: string])[];
  readonly twinMeanings: ReadonlyMap<string, readonly string[]>;
  /** Why the grammar may differ from the one that HOL4 would use. Empty when it is fully known. */
  readonly unknowns: readonly string[];
}

/** Each change goes over all the rules. HOL4's standard theories together have a few hundred. */
const MOST_RULES = 2000;

type Writable<T> =
  T extends ReadonlyMap<infer K, infer V>
    ? Map<K, V>
    : T extends ReadonlySet<infer V>
      ? Set<V>
      : T extends readonly (infer V)[]
        ? V[]
        : never;

/** The tables of the next grammar. Each is copied when first changed, and shared otherwise. */
export class Draft {
  readonly tables: { -readonly [Name in keyof Tables]: Tables[Name] };
  readonly #copied = new Set<keyof Tables>();

  constructor(tables: Tables) {
    this.tables = { ...tables };
  }

  get isChanged(): boolean {
    return this.#copied.size > 0;
  }

  apply(change: Change): void {
    switch (change.kind) {
      case "rule":
        this.#addRule(change.rule);
        break;
      case "remove-rule":
        this.#removeRules((rule) => isRemovedBy(change, rule));
        break;
      case "type":
        this.#own("typeNames").add(change.name);
        break;
      case "remove-type":
        this.#own("typeNames").delete(change.name);
        break;
      case "type-infix":
        this.#addTypeInfix(change.infix);
        break;
      case "restricted-binder":
        this.#own("restrictedBinders").set(change.binder, change.name);
        break;
      case "numeral-form":
        this.#own("numeralForms").set(change.suffix, change.injection);
        break;
      case "string-form":
        this.#own("stringForms").set(change.delimiter, change.name);
        break;
      case "remove-string-form":
        for (const [delimiter, name] of this.tables.stringForms) {
          if (name === change.name) this.#own("stringForms").delete(delimiter);
        }
        break;
      case "overload":
        this.#overload(change.name, change.meaning);
        break;
      case "twins":
        this.#own("twins").push([change.ascii, change.unicode]);
        break;
      case "lexicon":
        this.tables.lexicon = change.name;
        this.#copied.add("lexicon");
        break;
      case "unknown":
        if (!this.tables.unknowns.includes(change.reason))
          this.#own("unknowns").push(change.reason);
    }
  }

  #own<Name extends Exclude<keyof Tables, "lexicon">>(name: Name): Writable<Tables[Name]> {
    if (!this.#copied.has(name)) this.tables[name] = copyOf(this.tables[name]) as Tables[Name];
    this.#copied.add(name);
    return this.tables[name] as Writable<Tables[Name]>;
  }

  #addRule(rule: Rule): void {
    this.#removeRules((old) => isRepeatOf(rule, old));
    if (this.tables.rules.length < MOST_RULES) this.#own("rules").push(rule);
    else this.apply({ kind: "unknown", reason: `a grammar holds at most ${MOST_RULES} rules` });
  }

  #removeRules(matches: (rule: Rule) => boolean): void {
    for (let i = this.tables.rules.length - 1; i >= 0; i--) {
      if (matches(this.tables.rules[i])) this.#own("rules").splice(i, 1);
    }
  }

  #addTypeInfix(infix: TypeInfix): void {
    const infixes = this.#own("typeInfixes");
    const old = infixes.findIndex(({ token }) => token === infix.token);
    infixes[old < 0 ? infixes.length : old] = infix;
  }

  #overload(name: string, meaning: string | undefined): void {
    if (this.tables.twins.some((names) => names.includes(name))) {
      // After a removal the meanings are not known, and so equal to no others.
      const latest = meaning ?? `what is left of ${name}`;
      const earlier = this.tables.twinMeanings.get(name)?.filter((old) => old !== latest) ?? [];
      this.#own("twinMeanings").set(name, [...earlier, latest]);
    } else if (meaning !== undefined && isCompound(name) && !this.tables.compoundNames.has(name)) {
      this.#own("compoundNames").add(name);
    }
  }
}

function copyOf(table: Iterable<unknown>): Iterable<unknown> {
  if (table instanceof Map) return new Map(table);
  return table instanceof Set ? new Set(table) : [...table];
}

function isRepeatOf(a: Rule, b: Rule): boolean {
  return (
    a.name === b.name &&
    a.fixity === b.fixity &&
    a.level === b.level &&
    a.assoc === b.assoc &&
    tokensOf(a).join(" ") === tokensOf(b).join(" ")
  );
}

function isRemovedBy({ name, token }: { name?: string; token?: string }, rule: Rule): boolean {
  if (name !== undefined && name !== rule.name) return false;
  return (
    token === undefined || rule.elements.some((it) => it.kind === "token" && it.text === token)
  );
}
