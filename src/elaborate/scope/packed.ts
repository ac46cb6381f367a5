// Types and terms as short texts, which cost nothing to store, load or compare until they are used.
//
//   type = 'a | thy$operator | (thy$operator type…) | (-> type… type)
//   term = #thy$constant | (: #thy$constant type) | (: variable type)
//        | (@ term term…) | (\ variable type term)
//
// A constant without a type has its most general one. In a name, `%XX` is an awkward character.
import { FUN, HolError, mkAbs, mkApp, mkConst, mkFunType } from "../../kernel/index.ts";
import { mkType, mkVar, mkVartype } from "../../kernel/index.ts";
import type { Term, Type, TypeOperator } from "../../kernel/index.ts";
import type { Signature } from "../../terms/index.ts";
import { qualifiedName, splitQualifiedName } from "../../terms/constants.ts";

export type PackedType = string;
export type PackedTerm = string;

export interface Qualified {
  readonly theory: string;
  readonly name: string;
}

export function unqualify(qualified: string): Qualified {
  const [theory, name] = splitQualifiedName(qualified) ?? ["", qualified];
  return { theory, name };
}

const AWKWARD = /[ ()%#]/g;

function escaped(name: string): string {
  return name.replace(AWKWARD, (character) => `%${character.charCodeAt(0).toString(16)}`);
}

function unescaped(word: string): string {
  return word.replace(/%(..)/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

export function packConstant(constant: Qualified): PackedTerm {
  return `#${escaped(qualifiedName(constant))}`;
}

export function packOperator(operator: Qualified): string {
  return operator.theory === "min" && operator.name === "fun"
    ? "->"
    : escaped(qualifiedName(operator));
}

/** Goes down the last argument by a loop, since a tuple's type nests there as deeply as it is long. */
export function packType(root: Type): PackedType {
  let text = "";
  let open = 0;
  let type = root;
  for (let outer: TypeOperator | undefined; type.kind !== "variable" && type.args.length > 0;) {
    const { operator, args } = type;
    if (operator !== FUN || outer !== FUN) {
      text += `(${packOperator(operator)} `;
      open++;
    }
    for (const arg of args.slice(0, -1)) text += `${packType(arg)} `;
    outer = operator;
    type = args[args.length - 1];
  }
  const last = type.kind === "variable" ? escaped(type.name) : packOperator(type.operator);
  return text + last + ")".repeat(open);
}

export function packTerm(root: Term): PackedTerm {
  let text = "";
  const pending: (Term | string)[] = [root];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === "string") text += next;
    else if (next.kind === "var") text += `(: ${escaped(next.name)} ${packType(next.type)})`;
    else if (next.kind === "const") {
      const word = packConstant(next.constant);
      text += next.type === next.constant.type ? word : `(: ${word} ${packType(next.type)})`;
    } else if (next.kind === "abs") {
      text += `(\\ ${escaped(next.bound.name)} ${packType(next.bound.type)} `;
      pending.push(")", next.body);
    } else {
      text += "(@ ";
      pending.push(")");
      let head: Term = next;
      for (; head.kind === "app"; head = head.rator) pending.push(head.rand, " ");
      pending.push(head);
    }
  }
  return text;
}

/** The first constant of a term, packed. For `λx y. c … …` that is `c`. */
export function firstConstant(term: PackedTerm): PackedTerm | undefined {
  return term.startsWith("#") ? term : /#[^ ()]+/.exec(term)?.[0];
}

/** The outermost operator of a type, packed. */
export function firstOperator(type: PackedType): string {
  return type.startsWith("(") ? type.slice(1, type.indexOf(" ")) : type;
}

/** Whether a packed constant or operator occurs in a packed term or type. */
export function mentions(packed: string, word: string): boolean {
  return packed.includes(word) && wordsIn(packed).includes(word);
}

/** The words of a packed term or type, its constants and operators among them. */
export function wordsIn(packed: string): string[] {
  return packed.split(/[ ()]/);
}

export function unpackType(packed: PackedType, signature: Signature): Type {
  return new Unpacker(packed, signature).type();
}

export function unpackTerm(packed: PackedTerm, signature: Signature): Term {
  return new Unpacker(packed, signature).term();
}

class Unpacker {
  /** What is still to be read, last first. */
  readonly #words: string[];
  readonly #signature: Signature;

  constructor(packed: string, signature: Signature) {
    this.#words = (packed.match(/\)|\(?[^ ()]+/g) ?? []).reverse();
    this.#signature = signature;
  }

  type(): Type {
    const word = this.#next();
    if (word.startsWith("'")) return mkVartype(unescaped(word));
    const args: Type[] = [];
    if (word.startsWith("(")) while (!this.#closes()) args.push(this.type());
    if (word === "(->" && args.length > 1)
      return args.reduceRight((range, domain) => mkFunType(domain, range));
    const { theory, name } = unqualify(unescaped(word.replace("(", "")));
    const operator = this.#signature.typeOperator(theory, name);
    if (operator === undefined) throw new HolError("unpack", `no type ${theory}$${name}`);
    return mkType(operator, args);
  }

  /** Reads by a loop, since a list nests as deeply as it is long. */
  term(): Term {
    const open: { isAbstraction: boolean; parts: Term[] }[] = [];
    for (;;) {
      const word = this.#next();
      if (word === "(@" || word === "(\\") {
        const isAbstraction = word !== "(@";
        open.push({ isAbstraction, parts: isAbstraction ? [this.#typedAtom()] : [] });
        continue;
      }
      let term: Term;
      if (word === "(:") {
        term = this.#typedAtom();
        this.#closes();
      } else if (word === ")") {
        const { isAbstraction, parts = [] } = open.pop() ?? {};
        const [first, body] = parts;
        if (parts.length < 2) throw new HolError("unpack", "a bracket holds too little");
        term = isAbstraction && first.kind === "var" ? mkAbs(first, body) : parts.reduce(mkApp);
      } else term = this.#constant(word);
      if (open.length === 0) return term;
      open[open.length - 1].parts.push(term);
    }
  }

  #typedAtom(): Term {
    const word = this.#next();
    const type = this.type();
    return word.startsWith("#") ? this.#constant(word, type) : mkVar(unescaped(word), type);
  }

  #constant(word: string, type?: Type): Term {
    const { theory, name } = unqualify(unescaped(word.slice(1)));
    const constant = this.#signature.constant(theory, name);
    if (constant === undefined) throw new HolError("unpack", `no constant ${theory}$${name}`);
    return mkConst(constant, type);
  }

  #closes(): boolean {
    return this.#words.at(-1) === ")" && this.#next() === ")";
  }

  #next(): string {
    const word = this.#words.pop();
    if (word === undefined) throw new HolError("unpack", "the text ends too soon");
    return word;
  }
}

/** Whether the signature has every constant and operator of a packed term or type. */
export function isUnpackable(packed: string, signature: Signature): boolean {
  return packed.split(/[ ()]/).every((word) => {
    const [theory, name] = splitQualifiedName(unescaped(word.replace(/^#/, ""))) ?? [];
    if (theory === undefined || name === undefined) return true;
    return (
      signature[word.startsWith("#") ? "constant" : "typeOperator"](theory, name) !== undefined
    );
  });
}
