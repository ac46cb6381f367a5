// Theory segments, and searching them.
import { mkConst } from "../../kernel/index.ts";
import { findStale } from "../../theory/currency.ts";
import * as database from "../../theory/database.ts";
import { declarationsOf, listTheory } from "../../theory/listing.ts";
import type { StoredTheorem, TheoremClass } from "../../theory/segment.ts";
import { constructors, pure, withContext, withInterpreter } from "../interpreter/binding.ts";
import type { Table } from "../interpreter/binding.ts";
import { bool, int, list, string, term, theorem, tuple, unit } from "../interpreter/kinds.ts";
import type { Output } from "../interpreter/kinds.ts";
import { Constructed, Tuple } from "../interpreter/value.ts";

const named: Output<StoredTheorem> = {
  name: "string * thm",
  to: (stored) => new Tuple([stored.name, stored.theorem]),
};

const entries = list<Output<StoredTheorem>>({
  name: "(string * string) * (thm * class)",
  to: (stored) =>
    new Tuple([
      new Tuple([stored.theory, stored.name]),
      new Tuple([stored.theorem, new Constructed(stored.theoremClass)]),
    ]),
});

/** `theorems "list"` and `current_theorems ()`, or their like for another class. */
function ofClass(plural: string, only: TheoremClass): Table {
  return {
    [plural]: withContext(
      `The ${plural} of a theory, with their names.`,
      [string],
      list(named),
      (context, theory) => database.theoremsOf(context, theory, only),
    ),
    [`current_${plural}`]: withContext(
      `The ${plural} of the current theory, with their names.`,
      [unit],
      list(named),
      (context) => database.theoremsOf(context, "-", only),
    ),
  };
}

const SEGMENTS: Table = {
  new_theory: withInterpreter(
    "Starts a theory. The last one, unless it is empty, is exported and becomes its parent.",
    [string],
    unit,
    ({ context, loader }, name) => {
      const place = loader.beginTheory(name);
      if (place !== undefined) context.print(`Exported ${place}`);
    },
  ),
  export_theory: withInterpreter(
    "Writes the current theory to its file.",
    [unit],
    unit,
    ({ context, loader }) => {
      const place = loader.exportTheory();
      if (place !== undefined) context.print(`Exported ${place}`);
    },
  ),
  load: withInterpreter(
    'Loads a theory, such as "stringTheory", or a built-in library.',
    [string],
    unit,
    (interpreter, name) => interpreter.open(name),
  ),
  load_library: withInterpreter(
    'Loads a theory, such as "string".',
    [string],
    unit,
    (interpreter, name) =>
      name.endsWith("Lib") ? interpreter.open(name) : interpreter.loader.load(name),
  ),
  current_theory: withContext(
    "The name of the current theory.",
    [unit],
    string,
    (context) => context.theory,
  ),
  parents: withContext(
    'The direct parents of a theory. "-" is the current one.',
    [string],
    list(string),
    database.parentsOf,
  ),
  "ancestors ancestry": withContext(
    "All the theories that a theory stands on.",
    [string],
    list(string),
    database.ancestorsOf,
  ),
  constants: withInterpreter(
    "The constants of a theory.",
    [string],
    list(term),
    ({ context, loader }, theory) =>
      declarationsOf(context, loader.shelf, theory).constants.map((each) => mkConst(each)),
  ),
  types: withInterpreter(
    "The type operators of a theory, with their arities.",
    [string],
    list(tuple(string, int)),
    ({ context, loader }, theory) =>
      declarationsOf(context, loader.shelf, theory).types.map(
        ({ name, arity }): [string, number] => [name, arity],
      ),
  ),
  print_theory: withInterpreter(
    "Prints all that a theory holds.",
    [string],
    unit,
    ({ context, loader }, theory) => context.print(listTheory(context, loader.shelf, theory)),
  ),
  uptodate_thm: withContext(
    "Whether a theorem mentions nothing that has since been deleted or redefined.",
    [theorem],
    bool,
    ({ signature }, given) => !findStale(signature, given),
  ),
  rests_on: pure(
    "The axioms and marks that a theorem takes on trust.",
    [theorem],
    list(string),
    ({ restsOn }) => restsOn.map(({ name }) => name),
  ),
};

const DB: Table = {
  ...ofClass("theorems", "Thm"),
  ...ofClass("definitions", "Def"),
  ...ofClass("axioms", "Axm"),
  "Thm Axm Def": constructors("The class of a stored theorem.", "class"),
  "DB.thy thy": withContext(
    'All that a theory stores. "-" is the current one.',
    [string],
    entries,
    (context, theory) => database.theoremsOf(context, theory),
  ),
  "DB.fetch fetch": withContext(
    "The theorem that a theory stores under a name.",
    [string, string],
    theorem,
    (context, theory, name) => context.theorem(theory, name),
  ),
  "theorem definition": withContext(
    "The theorem that the current theory stores under a name.",
    [string],
    theorem,
    (context, name) => context.theorem("-", name),
  ),
  "DB.find find": withContext(
    "The theorems with this in their names: a|b is either, and a~b both.",
    [string],
    entries,
    database.findByName,
  ),
  "DB.match match": withContext(
    "The theorems, of these theories or with [] of all, in which a pattern occurs.",
    [list(string), term],
    entries,
    database.findByPattern,
  ),
  "DB.apropos apropos": withContext(
    "The theorems in which a pattern occurs.",
    [term],
    entries,
    (context, pattern) => database.findByPattern(context, [], pattern),
  ),
  "DB.listDB listDB": withContext("Every stored theorem.", [unit], entries, database.allTheorems),
};

export const THEORIES: Table = { ...SEGMENTS, ...DB };
