// The text nearest to the usual one that reads back as the same term.
// The reader itself is the judge: each candidate is printed, parsed and elaborated.
import { aconv, freeVariables, HolError, intern, type Term } from "../../kernel/index.ts";
import { SourceError } from "../../syntax/diagnostic.ts";
import { parseTerm } from "../../syntax/parse.ts";
import { elaborateTerm } from "../elaborate.ts";
import { isWildcard } from "../read/reader.ts";
import type { Environment } from "../scope/scope.ts";
import { mostObtrusiveFirst, sitesToAnnotate } from "./faults.ts";
import { fewest } from "./fewest.ts";
import type { Tree } from "./form.ts";
import { textOf } from "./text.ts";
import type { Symbols } from "./types.ts";
import { unparse, type Nicety, type Precautions, type Site } from "./unparser.ts";

/** The indexes of the sites that get a type. */
type Annotated = Pick<ReadonlySet<number>, "has">;

const EVERYWHERE: Annotated = { has: () => true };
const NOTHING: ReadonlySet<never> = new Set();

/** Making a text that already reads back smaller stops after so many characters, or else tests. */
const READING_ALLOWANCE = 1_000_000;
const TESTS_ALWAYS_ALLOWED = 12;

/** Rounds that add one annotation for each fault. After them the number grows fourfold each round. */
const CAREFUL_ROUNDS = 4;

interface Draft {
  readonly tree: Tree;
  readonly sites: readonly Site[];
  readonly niceties: ReadonlySet<Nicety>;
}

/** Types come first, and sugar is given up only where no types would do. */
export function exactTree(term: Term, environment: Environment, symbols: Symbols): Tree {
  const search = new Search(term, environment, symbols);
  const misnamed = misnamedVariables(term, environment);
  const sugared = search.repair(misnamed);
  if (sugared) return search.pruned(misnamed, sugared);
  const forgone = search.nicetiesToForgo(misnamed);
  return search.pruned(forgone, search.repair(forgone));
}

/** The free variables whose names stand for a constant, a wildcard or another of them. */
function misnamedVariables(term: Term, { scope }: Environment): Set<Nicety> {
  const names = new Set<string>();
  const misnamed = new Set<Nicety>();
  for (const variable of freeVariables([term])) {
    const { name } = variable;
    if (names.has(name) || isWildcard(name) || scope.meanings(name).length > 0) {
      misnamed.add(variable);
    }
    names.add(name);
  }
  return misnamed;
}

class Search {
  readonly #term: Term;
  readonly #environment: Environment;
  readonly #symbols: Symbols;
  readonly #readings = new Map<string, Term | undefined>();
  #charactersRead = 0;

  constructor(term: Term, environment: Environment, symbols: Symbols) {
    this.#term = term;
    this.#environment = environment;
    this.#symbols = symbols;
  }

  /** Adds types where they are read wrongly until none is. Fails if more than types is wrong. */
  repair(forgone: ReadonlySet<Nicety>): Repaired | undefined {
    const annotated = new Set<number>();
    for (let round = 0; ; round++) {
      const draft = this.#draft(this.#term, forgone, annotated);
      const reading = this.#read(draft);
      if (!reading) return undefined;
      if (aconv(reading, this.#term)) return { draft, annotated };
      const { sites } = this.#draft(reading, forgone, NOTHING);
      if (sites.length !== draft.sites.length) return undefined;
      const before = annotated.size;
      const quota = 4 ** Math.max(0, round - CAREFUL_ROUNDS);
      for (const index of sitesToAnnotate(draft.sites, sites, quota)) annotated.add(index);
      if (annotated.size === before) return undefined;
    }
  }

  /** The least sugar to do without, so that the text reads back with a type on everything. */
  nicetiesToForgo(known: ReadonlySet<Nicety>): Set<Nicety> {
    const forgone = new Set(known);
    // Giving up one name for a constant brings out the next.
    for (;;) {
      const draft = this.#draft(this.#term, forgone, EVERYWHERE);
      if (this.#readsBack(draft)) break;
      const before = forgone.size;
      for (const nicety of draft.niceties) forgone.add(nicety);
      if (forgone.size === before) {
        throw new HolError("term_to_string", "no text reads back as this term: it may be too deep");
      }
    }
    // A refinement of some sugar is a smaller loss than the sugar, so it is the last to be restored.
    const isRefinement = (nicety: Nicety): number => Number(typeof nicety === "string");
    return fewest(
      [...forgone].sort((a, b) => isRefinement(a) - isRefinement(b)),
      (kept) => this.#readsBack(this.#draft(this.#term, kept, EVERYWHERE)),
      this.#mayGoOn,
    );
  }

  /** The tree without the types that it can spare. With no repair, it starts from all of them. */
  pruned(forgone: ReadonlySet<Nicety>, repaired: Repaired | undefined): Tree {
    if (repaired?.annotated.size === 0) return repaired.draft.tree;
    const { sites } = repaired?.draft ?? this.#draft(this.#term, forgone, NOTHING);
    const needed = fewest(
      mostObtrusiveFirst(repaired?.annotated ?? sites.keys(), sites),
      (kept) => this.#readsBack(this.#draft(this.#term, forgone, kept)),
      this.#mayGoOn,
    );
    return this.#draft(this.#term, forgone, needed).tree;
  }

  readonly #mayGoOn = (tests: number): boolean =>
    tests < TESTS_ALWAYS_ALLOWED || this.#charactersRead < READING_ALLOWANCE;

  #draft(term: Term, forgone: ReadonlySet<Nicety>, annotated: Annotated): Draft {
    let sites: Site[] = [];
    const niceties = new Set<Nicety>();
    const precautions = (): Precautions => {
      sites = [];
      return {
        allows: (nicety) => niceties.add(nicety) && !forgone.has(nicety),
        annotates: (site) => annotated.has(sites.push(site) - 1),
      };
    };
    const manner = { symbols: this.#symbols, countsPrimes: true, precautions };
    const tree = unparse(term, this.#environment, manner);
    return { tree, sites, niceties };
  }

  #readsBack(draft: Draft): boolean {
    const reading = this.#read(draft);
    return reading !== undefined && aconv(reading, this.#term);
  }

  #read({ tree }: Draft): Term | undefined {
    const text = textOf(tree, this.#environment.grammar);
    this.#charactersRead += text.length;
    return intern(this.#readings, text, () => termOf(text, this.#environment));
  }
}

interface Repaired {
  readonly draft: Draft;
  readonly annotated: ReadonlySet<number>;
}

function termOf(text: string, environment: Environment): Term | undefined {
  const { tree } = parseTerm(text, environment.grammar);
  try {
    return tree && elaborateTerm(tree, environment);
  } catch (error) {
    if (error instanceof SourceError) return undefined;
    throw error;
  }
}
