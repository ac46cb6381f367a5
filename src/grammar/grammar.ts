import type { Change } from "./change.ts";
import { Draft, type Tables } from "./draft.ts";
import type { Rule } from "./rule.ts";

const INDEXED = ["rules", "compoundNames", "lexicon"] as const;
export type TokenTables = Pick<Tables, (typeof INDEXED)[number]>;

/** The notation in force at one point of a file. A grammar never changes: `apply` makes another. */
export class Grammar {
  static readonly empty = new Grammar(
    {
      lexicon: "hol4",
      rules: [],
      typeInfixes: [],
      typeNames: new Set(),
      restrictedBinders: new Map(),
      numeralForms: new Map(),
      stringForms: new Map(),
      compoundNames: new Set(),
      twins: [],
      twinMeanings: new Map(),
      unknowns: [],
    },
    new Map(),
  );

  readonly tables: Tables;
  readonly #indexes: Map<unknown, unknown>;

  private constructor(tables: Tables, indexes: Map<unknown, unknown>) {
    this.tables = tables;
    this.#indexes = indexes;
  }

  get rules(): readonly Rule[] {
    return this.tables.rules;
  }

  get isFullyKnown(): boolean {
    return this.tables.unknowns.length === 0;
  }

  apply(changes: Iterable<Change>): Grammar {
    const draft = new Draft(this.tables);
    for (const change of changes) draft.apply(change);
    const { tables } = draft;
    if (!draft.isChanged) return this;
    const sameTokens = INDEXED.every((name) => tables[name] === this.tables[name]);
    return new Grammar(tables, sameTokens ? this.#indexes : new Map());
  }

  /** `build` of the tables about tokens, computed once for all grammars that share them. */
  index<T>(build: (tables: TokenTables) => T): T {
    let index = this.#indexes.get(build) as T | undefined;
    if (index === undefined) {
      index = build(this.tables);
      this.#indexes.set(build, index);
    }
    return index;
  }

  /** The rules that write `name`, newest first. */
  rulesFor(name: string): readonly Rule[] {
    return this.index(rulesByName).get(name) ?? [];
  }

  /** The ASCII and Unicode names of an operator that has one of each, while they mean the same. */
  twinsOf(name: string): readonly [ascii: string, unicode: string] | undefined {
    const pair = this.tables.twins.find((names) => names.includes(name));
    if (pair === undefined) return undefined;
    const [ascii, unicode] = pair.map((twin) => this.tables.twinMeanings.get(twin)?.join("\n"));
    return ascii === unicode ? pair : undefined;
  }
}

function rulesByName({ rules }: TokenTables): Map<string, Rule[]> {
  const byName = new Map<string, Rule[]>();
  for (const rule of rules) byName.set(rule.name, [rule, ...(byName.get(rule.name) ?? [])]);
  return byName;
}
