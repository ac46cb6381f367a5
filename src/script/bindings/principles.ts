// Storing theorems, and the principles of definition.
import { fixityChanges, type Placing } from "../../grammar/fixity.ts";
import { BOOL, HolError, type Term, type Theorem } from "../../kernel/index.ts";
import { defineNewTypeBijections, newDefinition } from "../../proof/rules/index.ts";
import { newSpecification, newTypeDefinition, postulate } from "../../proof/rules/index.ts";
import { prove } from "../../proof/tactics/prove.ts";
import { headOf, lhs, stripForall } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { withContext, type Binding, type Table } from "../interpreter/binding.ts";
import { holType, int, list, mapped, quoted, record } from "../interpreter/kinds.ts";
import { string, tactic, term, theorem, tuple, unit } from "../interpreter/kinds.ts";
import { BINDER } from "../notation/effects/rule-values.ts";

interface Label {
  readonly name: string;
  readonly attributes: readonly string[];
}

/** `"name"` or `"name[simp, compute]"`. */
export function labelOf(text: string): Label {
  const [, name = text, attributes] = /^(.+)\[([^[\]]*)\]$/.exec(text) ?? [];
  return { name, attributes: attributes?.split(",").map((each) => each.trim()) ?? [] };
}

export const label = mapped(string, labelOf, ({ name }) => name);

function save(context: Context, { name, attributes }: Label, proved: Theorem): Theorem {
  return context.save(name, proved, { attributes });
}

function define(context: Context, { name, attributes }: Label, equation: Term): Theorem {
  return newDefinition(context, name, equation, attributes);
}

function setFixity(context: Context, name: string, placing: Placing): void {
  context.notation.change({ grammar: fixityChanges(name, placing) });
}

function defineWithFixity(
  context: Context,
  name: Label,
  equation: Term,
  placing: Placing,
): Theorem {
  const definition = define(context, name, equation);
  const head = headOf(lhs(stripForall(definition.concl)[1]));
  if (head.kind === "const") setFixity(context, head.constant.name, placing);
  return definition;
}

function infixDefinition(assoc: "left" | "right"): Binding {
  return withContext(
    `new_definition of an infix that groups to the ${assoc}, at this level.`,
    [tuple(label, term, int)],
    theorem,
    (context, [name, equation, level]) =>
      defineWithFixity(context, name, equation, { fixity: "infix", level, assoc }),
  );
}

function addAttribute(context: Context, attribute: string, written: string): void {
  const [theory, name] = written.includes(".") ? written.split(".") : ["-", written];
  const stored = context.theories.find(theory, name);
  if (!stored) throw new HolError("DB.fetch", `there is no stored theorem ${written}`);
  const attributes = [...stored.attributes, attribute];
  context.save(name, stored.theorem, { theoremClass: stored.theoremClass, attributes });
}

export const PRINCIPLES: Table = {
  save_thm: withContext(
    "Stores a theorem in the current theory under a name, and returns it.",
    [tuple(label, theorem)],
    theorem,
    (context, [name, proved]) => save(context, name, proved),
  ),
  store_thm: withContext(
    "Proves a term by a tactic, and stores the theorem.",
    [tuple(label, term, tactic)],
    theorem,
    (context, [name, claim, proof]) => save(context, name, prove(context, claim, proof)),
  ),
  "Q.store_thm": withContext(
    "Proves a quotation by a tactic, and stores the theorem.",
    [tuple(label, quoted, tactic)],
    theorem,
    (context, [name, claim, proof]) =>
      save(context, name, prove(context, claim.term(context, { expected: BOOL }), proof)),
  ),
  export_rewrites: withContext(
    "Gives stored theorems the attribute simp.",
    [list(string)],
    unit,
    (context, names) =>
      context.atomically(() => names.forEach((name) => addAttribute(context, "simp", name))),
  ),
  export_mono: withContext(
    "Gives a stored theorem the attribute mono, for Inductive to use.",
    [string],
    unit,
    (context, name) => addAttribute(context, "mono", name),
  ),
  new_axiom: withContext(
    "Asserts a formula. Nothing that uses it counts as proved.",
    [tuple(string, term)],
    theorem,
    (context, [name, statement]) => postulate(context, name, statement),
  ),
  new_definition: withContext(
    "Defines a constant by an equation c x1 … xn = t that is not recursive.",
    [tuple(label, term)],
    theorem,
    (context, [name, equation]) => define(context, name, equation),
  ),
  "Q.new_definition": withContext(
    "new_definition for a quotation.",
    [tuple(label, quoted)],
    theorem,
    (context, [name, equation]) => define(context, name, equation.term(context)),
  ),
  new_infixl_definition: infixDefinition("left"),
  new_infixr_definition: infixDefinition("right"),
  new_binder_definition: withContext(
    "new_definition of a binder.",
    [tuple(label, term)],
    theorem,
    (context, [name, equation]) => defineWithFixity(context, name, equation, BINDER),
  ),
  new_specification: withContext(
    "Introduces constants for the witnesses of an existential theorem.",
    [tuple(label, list(string), theorem)],
    theorem,
    (context, [{ name, attributes }, constants, existence]) =>
      newSpecification(context, name, constants, existence, attributes),
  ),
  new_type_definition: withContext(
    "Defines a type in bijection with P, given |- ?x. P x.",
    [tuple(string, theorem)],
    theorem,
    (context, [name, inhabited]) => newTypeDefinition(context, name, inhabited),
  ),
  define_new_type_bijections: withContext(
    "Introduces the two bijections of a type that new_type_definition has defined.",
    [record({ name: string, ABS: string, REP: string, tyax: theorem })],
    theorem,
    (context, { name, ABS, REP, tyax }) =>
      defineNewTypeBijections(context, { name, abs: ABS, rep: REP }, tyax),
  ),
  new_constant: withContext(
    "Declares a constant of which nothing is known.",
    [tuple(string, holType)],
    unit,
    (context, [name, type]) => context.newConstant(name, type),
  ),
  new_infix: withContext(
    "new_constant of an infix that groups to the right, at this level.",
    [tuple(string, holType, int)],
    unit,
    (context, [name, type, level]) => {
      context.newConstant(name, type);
      setFixity(context, name, { fixity: "infix", level, assoc: "right" });
    },
  ),
  new_binder: withContext(
    "new_constant of a binder.",
    [tuple(string, holType)],
    unit,
    (context, [name, type]) => {
      context.newConstant(name, type);
      setFixity(context, name, BINDER);
    },
  ),
  new_type: withContext(
    "Declares a type operator of which only the arity is known.",
    [tuple(string, int)],
    unit,
    (context, [name, arity]) => context.newType(name, arity),
  ),
  delete_binding: withContext(
    "Deletes a stored theorem of the current theory.",
    [string],
    unit,
    (context, name) => context.theories.delete(name),
  ),
  delete_const: withContext(
    "Deletes a constant of the current theory, and the stored theorems that mention it.",
    [string],
    unit,
    (context, name) => context.deleteConstant(name),
  ),
  delete_type: withContext(
    "Deletes a type of the current theory, and all that mentions it.",
    [string],
    unit,
    (context, name) => context.deleteType(name),
  ),
};
