import type { Change } from "./change.ts";
import { isCompound } from "./characters.ts";
import { tokensOf, type Rule, type TypeInfix } from "./rule.ts";

interface Tables {
  /** Oldest first. Of two rules that look alike, the newer is read. */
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

/** The notation in force at one point of a file. A grammar never changes: `apply` makes another. */
export class Grammar {
  static readonly empty = new Grammar(
    {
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
    let tables = this.tables;
    for (const change of changes) tables = changed(tables, change);
    if (tables === this.tables) return this;
    const sameTokens =
      tables.rules === this.rules && tables.compoundNames === this.tables.compoundNames;
    return new Grammar(tables, sameTokens ? this.#indexes : new Map());
  }

  /** `build` of the rules and compound names, computed once for all grammars that share them. */
  index<T>(build: (rules: readonly Rule[], compoundNames: ReadonlySet<string>) => T): T {
    let index = this.#indexes.get(build) as T | undefined;
    if (index === undefined) {
      index = build(this.rules, this.tables.compoundNames);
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

function rulesByName(rules: readonly Rule[]): Map<string, Rule[]> {
  const byName = new Map<string, Rule[]>();
  for (const rule of rules) byName.set(rule.name, [rule, ...(byName.get(rule.name) ?? [])]);
  return byName;
}

function changed(tables: Tables, change: Change): Tables {
  switch (change.kind) {
    case "rule":
      return {
        ...tables,
        rules: [...tables.rules.filter((rule) => !isRepeatOf(change.rule, rule)), change.rule],
      };
    case "remove-rule": {
      const rules = tables.rules.filter((rule) => !isRemovedBy(change, rule));
      return rules.length === tables.rules.length ? tables : { ...tables, rules };
    }
    case "type":
      return { ...tables, typeNames: new Set(tables.typeNames).add(change.name) };
    case "remove-type": {
      const typeNames = new Set([...tables.typeNames].filter((name) => name !== change.name));
      return { ...tables, typeNames };
    }
    case "type-infix": {
      const others = tables.typeInfixes.filter(({ token }) => token !== change.infix.token);
      return { ...tables, typeInfixes: [...others, change.infix] };
    }
    case "restricted-binder": {
      const restrictedBinders = new Map(tables.restrictedBinders).set(change.binder, change.name);
      return { ...tables, restrictedBinders };
    }
    case "numeral-form": {
      const numeralForms = new Map(tables.numeralForms).set(change.suffix, change.injection);
      return { ...tables, numeralForms };
    }
    case "string-form": {
      const stringForms = new Map(tables.stringForms).set(change.delimiter, change.name);
      return { ...tables, stringForms };
    }
    case "remove-string-form": {
      const kept = [...tables.stringForms].filter(([, name]) => name !== change.name);
      return { ...tables, stringForms: new Map(kept) };
    }
    case "overload":
      return overloaded(tables, change.name, change.meaning);
    case "twins":
      return { ...tables, twins: [...tables.twins, [change.ascii, change.unicode]] };
    case "unknown":
      if (tables.unknowns.includes(change.reason)) return tables;
      return { ...tables, unknowns: [...tables.unknowns, change.reason] };
  }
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
    token === undefined ||
    rule.elements.some((element) => element.kind === "token" && element.text === token)
  );
}

function overloaded(tables: Tables, name: string, meaning: string | undefined): Tables {
  if (tables.twins.some((names) => names.includes(name))) {
    // After a removal the meanings are not known, and so equal to no others.
    const latest = meaning ?? `what is left of ${name}`;
    const earlier = tables.twinMeanings.get(name)?.filter((old) => old !== latest) ?? [];
    return {
      ...tables,
      twinMeanings: new Map(tables.twinMeanings).set(name, [...earlier, latest]),
    };
  }
  if (meaning === undefined || !isCompound(name) || tables.compoundNames.has(name)) return tables;
  return { ...tables, compoundNames: new Set(tables.compoundNames).add(name) };
}
