// The wording of type errors. They quote the user's own text, and never what it was expanded to.
import { Sugar } from "../../grammar/sugar.ts";
import { mkType, mkVartype, type Type } from "../../kernel/index.ts";
import { SourceError, type Diagnostic } from "../../syntax/diagnostic.ts";
import { destFunType, headOf, stripAbs } from "../../terms/index.ts";
import { textOf } from "../back/text.ts";
import { typeTree } from "../back/types.ts";
import type { Meaning } from "../scope/meaning.ts";
import type { Environment } from "../scope/scope.ts";
import type { Failure } from "./overloads.ts";
import { quote, spanAt, type Place } from "./place.ts";
import type { Preterm, Slot } from "./preterm.ts";
import { originOf, type PreType } from "./pretype.ts";
import type { Settler } from "./settle.ts";
import type { Clash } from "./unifier.ts";

export type Mismatch = Unexpected | NotAFunction;

interface Unexpected {
  readonly kind: "unexpected";
  readonly place: Place;
  readonly term: Preterm | undefined;
  readonly found: PreType;
  readonly slot: Slot;
  readonly clash: Clash;
}

/** `head` is applied at `place` to more than the `taken` arguments that it has room for. */
interface NotAFunction {
  readonly kind: "not-a-function";
  readonly place: Place;
  readonly head: Preterm;
  readonly taken: number;
}

type Note = NonNullable<Diagnostic["notes"]>[number];

const TYPE_PARTS_SHOWN = 400;

export class Explainer {
  readonly #environment: Environment;
  readonly #settler: Settler;

  constructor(environment: Environment, settler: Settler) {
    this.#environment = environment;
    this.#settler = settler;
  }

  mismatch(mismatch: Mismatch): SourceError {
    return mismatch.kind === "unexpected"
      ? this.#unexpected(mismatch)
      : this.#notAFunction(mismatch);
  }

  overloading({ kind, use }: Failure): SourceError {
    const { place } = use;
    if (kind === "too-hard") {
      const message = `too many ways to read ${quote(place)} and the overloaded names around it`;
      return new SourceError(message, spanAt(place), [{ message: "annotate some types" }]);
    }
    const needed = this.#settler.settle(use.type);
    const { name } = use.meanings[0];
    const all = this.#environment.scope.meanings(name);
    if (place.kind === "numeral" || place.kind === "decimal" || place.kind === "string") {
      const resultOf = (type: Type): string => this.#show(literalType(type, place));
      const possible = new Set(all.map(({ term }) => resultOf(term.type)));
      const message = `${quote(place)} cannot have type ${resultOf(needed)}`;
      return new SourceError(message, spanAt(place), [
        { message: `it can have type ${[...possible].join(", ")}` },
      ]);
    }
    if (name.startsWith(Sugar.select) || name.startsWith(Sugar.updatedBy)) {
      const describe = (type: Type): string =>
        this.#describeField(type, name.startsWith(Sugar.select));
      const message = `no record has a field ${quote(place)} that fits: here it is ${describe(needed)}`;
      const notes = all.map(({ term }) => ({ message: `it can be ${describe(term.type)}` }));
      return new SourceError(message, spanAt(place), notes);
    }
    const message = `no meaning of ${quote(place)} has the type needed here, ${this.#show(needed)}`;
    const notes = all.map((meaning) => ({ message: `it can be ${this.#describe(meaning)}` }));
    return new SourceError(message, spanAt(place), notes);
  }

  #unexpected({ place, term, found, slot, clash }: Unexpected): SourceError {
    const [has, expected] = [this.#show(found), this.#show(slot.type)];
    const notes = [
      clash.foundOrigin ? originNote(has, clash.foundOrigin) : term && this.#sourceNote(term),
      clash.expectedOrigin
        ? originNote(expected, clash.expectedOrigin)
        : slot.owner && noteAt(slot.owner, `${expected} is what ${roleOf(slot.owner)} asks for`),
      clash.isCircular ? { message: "a type cannot contain itself" } : undefined,
    ];
    return new SourceError(
      `${quote(place)} has type ${has}, but ${expected} is expected`,
      spanAt(place),
      notes.filter((note) => note !== undefined),
    );
  }

  #notAFunction({ place, head, taken }: NotAFunction): SourceError {
    const extra = place.kind === "application" && taken > 0 ? place.args[taken] : head.place;
    const takes =
      taken === 0 ? "is not a function" : `takes only ${taken} argument${taken > 1 ? "s" : ""}`;
    const origin = originOf(head.type);
    const type = this.#show(head.type);
    return new SourceError(
      `${quote(head.place)} has type ${type}, so it ${takes}`,
      spanAt(extra),
      origin && [originNote(type, origin)],
    );
  }

  /** Where a type comes from when no other part of the term has had a say in it. */
  #sourceNote(term: Preterm): Note | undefined {
    const head = term.kind === "application" ? term.parts[0].term : term;
    if (head.kind !== "use" || (head.place.kind !== "name" && head.place.kind !== "token")) return;
    const type = this.#show(head.meanings.length === 1 ? head.meanings[0].term.type : head.type);
    return { message: `${quote(head.place)} is declared with type ${type}` };
  }

  #describe({ name, term }: Meaning): string {
    const head = headOf(stripAbs(term)[1]);
    const type = this.#show(term.type);
    const hasOwnName = head.kind === "const" && !/^recordtype\.|__magic$/.test(head.constant.name);
    if (!hasOwnName) return `of type ${type}`;
    const { theory, name: own } = head.constant;
    return `\`${own === name ? `${theory}$${own}` : own}\`, of type ${type}`;
  }

  /** `type` is that of a field's selector, `record -> field`, or else that of its updater. */
  #describeField(type: Type, isSelector: boolean): string {
    const [first, rest] = destFunType(type) ?? [type, type];
    const [record, field] = isSelector ? [first, rest] : [rangeOf(rest), rangeOf(first)];
    return `of type ${this.#show(field)} in ${this.#show(record)}`;
  }

  #show(type: PreType): string {
    const tree = typeTree(elided(this.#settler.settle(type)), this.#environment, "unicode");
    return `\`${textOf(tree, this.#environment.grammar)}\``;
  }
}

/** The type of a literal, given that of the injection or division that it stands for. */
function literalType(type: Type, literal: Place): Type {
  const isDivision = literal.kind === "decimal" && destFunType(rangeOf(type)) !== undefined;
  return isDivision ? rangeOf(rangeOf(type)) : rangeOf(type);
}

function rangeOf(type: Type): Type {
  return destFunType(type)?.[1] ?? type;
}

/** `type` with `…` for all but its first few hundred parts. Written out, it could be vast. */
function elided(type: Type): Type {
  let room = TYPE_PARTS_SHOWN;
  const visit = (part: Type): Type => {
    if (part.kind === "variable" || part.args.length === 0) return part;
    return room-- > 0 ? mkType(part.operator, part.args.map(visit)) : mkVartype("…");
  };
  return visit(type);
}

function originNote(type: string, origin: Place): Note {
  const source = origin.kind === "name" ? `this use of ${quote(origin)}` : quote(origin);
  return noteAt(origin, `${type} comes from ${source}`);
}

function roleOf(owner: Place): string {
  const isType = owner.kind.startsWith("type-") || owner.kind === "array-type";
  return isType ? "the annotation" : quote(owner);
}

function noteAt(place: Place, message: string): Note {
  return { message, span: spanAt(place) };
}
