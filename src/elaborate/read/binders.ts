// Each function here takes the slot of a binding construct, and gives back the slot of its body.
import { Sugar } from "../../grammar/sugar.ts";
import { SourceError } from "../../syntax/diagnostic.ts";
import type { Binder, Binding, Term, Token } from "../../syntax/tree.ts";
import { needsTheory, quote, spanAt, type Place } from "../infer/place.ts";
import { Slot, type Variable } from "../infer/preterm.ts";
import { Compound, Hole } from "../infer/pretype.ts";
import { isWildcard, type Reader } from "./reader.ts";

export function readBindings(reader: Reader, binder: Binder, slot: Slot): Slot {
  const { name } = binder.rule;
  for (const { binding, set } of separate(binder.bindings)) {
    if (set) {
      const restricted = reader.environment.grammar.tables.restrictedBinders.get(name);
      if (restricted === undefined) {
        throw new SourceError(`${quote(binder.token)} cannot be restricted to a set`, spanAt(set));
      }
      const slots = reader.apply(slot, reader.name(restricted, binder.token), 2, binder);
      reader.read(set, slots[0]);
      slot = slots[1];
    } else if (name === Sugar.lambda) reader.expectFunction(slot, binder);
    else slot = reader.apply(slot, reader.name(name, binder.token), 1, binder)[0];
    slot = bind(reader, binding, slot);
  }
  return slot;
}

/** A binding that gets a binder of its own, and the set that it is restricted to. */
interface Separate {
  readonly binding: Binding;
  readonly set: Term | undefined;
}

function separate(bindings: readonly Binding[], set?: Term, all: Separate[] = []): Separate[] {
  for (const binding of bindings) {
    if (binding.kind === "binding-group") separate(binding.bindings, set, all);
    else if (binding.kind === "restricted-bindings") separate(binding.bindings, binding.set, all);
    else if (binding.kind !== "typed-binding") all.push({ binding, set });
    else {
      for (const inner of separate([binding.binding], set)) {
        all.push({ binding: { ...binding, binding: inner.binding }, set: inner.set });
      }
    }
  }
  return all;
}

/** `λbinding. …` */
export function bind(reader: Reader, binding: Binding, slot: Slot): Slot {
  switch (binding.kind) {
    case "name": {
      if (binding.theory !== undefined) throw notABinding(binding);
      const name = isWildcard(binding.name) ? reader.nameWildcard() : binding.name;
      return bindName(reader, name, slot, binding);
    }
    case "antiquotation": {
      const term = reader.antiquotedTerm(binding);
      if (term.kind !== "var") throw notABinding(binding);
      reader.agree(reader.given(term.type), reader.expectFunction(slot, binding)[0], binding);
      return bindName(reader, term.name, slot, binding);
    }
    case "typed-binding":
      reader.agree(reader.type(binding.type), reader.expectFunction(slot, binding)[0], binding);
      return bind(reader, binding.binding, slot);
    case "binding-group":
      if (binding.bindings.length !== 1) throw notABinding(binding);
      return bind(reader, binding.bindings[0], slot);
    case "binding-tuple":
      return bindTuple(reader, binding.bindings, slot, binding, (item, at) =>
        bind(reader, item, at),
      );
    case "restricted-bindings":
      throw new SourceError("a part of a tuple cannot be restricted to a set", binding.token);
  }
}

function bindName(reader: Reader, name: string, slot: Slot, place: Place): Slot {
  const [variable, body] = reader.abstract(slot, name, place);
  reader.variables.bind(variable);
  return body;
}

/** `λ(x,y,z). …` over variables that have been met already. It does not bring them into scope. */
export function abstractOver(
  reader: Reader,
  variables: readonly Variable[],
  slot: Slot,
  place: Place,
): Slot {
  return bindTuple(reader, variables, slot, place, ({ name, type }, at) => {
    const [variable, body] = reader.abstract(at, name, place);
    reader.agree(type, new Slot(variable.type), place);
    return body;
  });
}

/** `λ(a,b,c). …` is `UNCURRY (λa. UNCURRY (λb. λc. …))`. */
function bindTuple<Item>(
  reader: Reader,
  items: readonly Item[],
  slot: Slot,
  place: Place,
  bindItem: (item: Item, slot: Slot) => Slot,
): Slot {
  const product = reader.environment.scope.signature.typeOperator("pair", "prod");
  items.forEach((item, i) => {
    if (i < items.length - 1) {
      const uncurry = reader.implied("UNCURRY", place, () => needsTheory(place, "pair"));
      // This follows from the type of `UNCURRY`, but said first it gives the better message.
      const [tuple] = reader.expectFunction(slot, place);
      if (product) reader.agree(new Compound(product, [new Hole(), new Hole()]), tuple, place);
      slot = reader.apply(slot, uncurry, 1, place)[0];
    }
    slot = bindItem(item, slot);
  });
  return slot;
}

/** What a term says when it stands where variables are bound, as it does in `let` and `do`. */
export function asBinding(term: Term): Binding {
  switch (term.kind) {
    case "name":
    case "antiquotation":
      return term;
    case "parenthesized":
      return { ...term, kind: "binding-group", bindings: [asBinding(term.term)] };
    case "annotated":
      return { ...term, kind: "typed-binding", binding: asBinding(term.term) };
    case "infix": {
      if (term.operators.some(({ rule }) => rule.name !== ",")) break;
      const commas = term.operators.map(({ parts }) => parts[0] as Token);
      return { kind: "binding-tuple", bindings: term.operands.map(asBinding), commas };
    }
  }
  throw notABinding(term);
}

function notABinding(place: Place): SourceError {
  const message = `${quote(place)} cannot be bound: only a variable or a tuple of them can`;
  return new SourceError(message, spanAt(place));
}
