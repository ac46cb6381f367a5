// Defining functions.
import { defineFunctions } from "../../define/function/define.ts";
import { WF_REL_TAC } from "../../define/function/termination/tactic.ts";
import { defineMutualFunctions } from "../../define/mutual/define.ts";
import { elaborateClauses } from "../../elaborate/definition.ts";
import type { ClauseOptions, TypedDefinition } from "../../elaborate/definition.ts";
import { HolError, type Term, type Theorem } from "../../kernel/index.ts";
import type { Tactic } from "../../proof/tactics/tactic.ts";
import { parseTerm } from "../../syntax/parse.ts";
import type { Context } from "../../theory/context.ts";
import { IDENTIFIER } from "../../theory/store/export.ts";
import { pure, withContext, type Table } from "../interpreter/binding.ts";
import { list, option, quotation, quoted } from "../interpreter/kinds.ts";
import { record, tactic, term, theorem } from "../interpreter/kinds.ts";
import type { Input } from "../interpreter/kinds.ts";
import { Quoted } from "../interpreter/quoted.ts";
import { fixity } from "./notation.ts";
import { label } from "./principles.ts";

export function readDefinition(
  context: Context,
  text: Quoted,
  more?: ClauseOptions,
): TypedDefinition {
  return text.read(context, parseTerm, (tree) =>
    elaborateClauses(tree, context.environment, { ...text.options, ...more }),
  );
}

interface Manner {
  /** The theorems are `stem_def` and `stem_ind`. By default it is the name of the first function. */
  readonly stem?: string;
  readonly attributes?: readonly string[];
  readonly tactic?: Tactic;
}

function define(
  context: Context,
  text: Quoted,
  { stem, attributes, tactic }: Manner = {},
): Theorem {
  const definition = readDefinition(context, text);
  const name = `${stem ?? definition.functions[0].name}_def`;
  if (!IDENTIFIER.test(name)) {
    throw new HolError("Define", `${name} cannot name a theorem: choose a name with xDefine`);
  }
  const options = { name, attributes, tactic, warn: text.options.warn };
  return text.code.reading(() => defineFunctions(context, definition, options));
}

/** A term, or a quotation whose clauses have only the names of the functions in common. */
const clauses: Input<Term> = {
  name: "term",
  from: (value, interpreter, origin) =>
    value instanceof Quoted
      ? readDefinition(interpreter.context, value, { shared: "functions" }).term
      : term.from(value, interpreter, origin),
};

export const FUNCTIONS: Table = {
  Define: withContext(
    "Defines functions by their clauses, and stores f_def and any f_ind.",
    [quoted],
    theorem,
    define,
  ),
  zDefine: withContext(
    "As Define, but EVAL does not use the equations.",
    [quoted],
    theorem,
    (context, text) => define(context, text, { attributes: ["nocompute"] }),
  ),
  xDefine: withContext(
    "As Define, with a stem for the names of the theorems.",
    [label, quoted],
    theorem,
    (context, { name, attributes }, text) => define(context, text, { stem: name, attributes }),
  ),
  tDefine: withContext(
    "As xDefine, with a tactic that proves termination.",
    [label, quoted, tactic],
    theorem,
    (context, { name, attributes }, text, proof) =>
      define(context, text, { stem: name, attributes, tactic: proof }),
  ),
  "WF_REL_TAC wf_rel_tac": pure(
    "Gives the relation of a termination goal, and simplifies what is left to prove.",
    [quotation],
    tactic,
    WF_REL_TAC,
  ),
  define_mutual_functions: withContext(
    "Defines mutually recursive functions from a recursion theorem: {name, rec_axiom, def, fixities}.",
    [record({ name: label, rec_axiom: theorem, def: clauses, fixities: option(list(fixity)) })],
    theorem,
    (context, { name, rec_axiom, def, fixities }) =>
      defineMutualFunctions(context, { ...name, recAxiom: rec_axiom, def, fixities }),
  ),
};
