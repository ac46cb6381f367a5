/**
 * Terms as short texts over a table of their variables and constants. A text is in postfix order:
 * a number in base 36 stands for that atom, `@` for an application, `\` for an abstraction, and
 * `#n` for what the nth of those operations has made, so that a large shared subterm is written once.
 */
import { HolError, intern, mkAbs, mkApp, mkVar, mkVartype } from "../../kernel/index.ts";
import type { Const, Term, Type, Var } from "../../kernel/index.ts";
import { argumentTypes, constantAt, foldTree, partsOf } from "../../terms/index.ts";
import { qualifiedName, splitQualifiedName, typeNamed } from "../../terms/index.ts";
import type { Signature } from "../../terms/index.ts";

/** A variable's name, or a qualified operator and the numbers of its arguments, which come earlier. */
type TypeEntry = string | readonly [operator: string, ...args: number[]];

export interface TermTable {
  readonly types: readonly TypeEntry[];
  /** Each is `v` or `c`, the number of its type, a space, and its name. */
  readonly atoms: readonly string[];
}

const RADIX = 36;

/** A subterm of more nodes than this is worth remembering. */
const LARGE = 100;

export class TermWriter {
  readonly #atoms = new Map<Var | Const, string>();

  write(root: Term): string {
    const words: string[] = [];
    const written = new Map<Term, string>();
    let operations = 0;
    const pending: [term: Term, partsAreWritten?: true][] = [[root]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [term, partsAreWritten] = next;
      const earlier = written.get(term);
      if (earlier) words.push(earlier);
      else if (term.kind === "var" || term.kind === "const") words.push(` ${this.#numberOf(term)}`);
      else if (partsAreWritten) {
        words.push(term.kind === "app" ? "@" : "\\");
        if (term.size > LARGE) written.set(term, `#${operations.toString(RADIX)}`);
        operations++;
      } else {
        const [first, second] = partsOf(term);
        pending.push([term, true], [second], [first]);
      }
    }
    return words.join("").replace(/(?<!\w) /g, "");
  }

  finish(): TermTable {
    const types: TypeEntry[] = [];
    const numbers = new Map<Type, number>();
    const enter = (type: Type, args: number[]): number =>
      types.push(type.kind === "variable" ? type.name : [qualifiedName(type.operator), ...args]) -
      1;
    const atoms = Array.from(this.#atoms.keys(), (atom) => {
      const type = foldTree(atom.type, argumentTypes, enter, numbers);
      const name = atom.kind === "var" ? atom.name : qualifiedName(atom.constant);
      return `${atom.kind[0]}${type.toString(RADIX)} ${name}`;
    });
    return { types, atoms };
  }

  #numberOf(atom: Var | Const): string {
    return intern(this.#atoms, atom, () => this.#atoms.size.toString(RADIX));
  }
}

export class TermReader {
  readonly #table: TermTable;
  readonly #signature: Signature;
  readonly #types = new Map<number, Type>();
  readonly #atoms = new Map<string, Term>();

  constructor(table: TermTable, signature: Signature) {
    this.#table = table;
    this.#signature = signature;
  }

  read(text: string): Term {
    const stack: Term[] = [];
    const made: Term[] = [];
    for (const word of text.match(/#?\w+|\S/g) ?? []) {
      if (word[0] === "#") stack.push(made[parseInt(word.slice(1), RADIX)] ?? malformed());
      else if (word !== "@" && word !== "\\") stack.push(this.#atoms.get(word) ?? this.#atom(word));
      else {
        const second = stack.pop() ?? malformed();
        const first = stack.pop() ?? malformed();
        const term =
          word === "@"
            ? mkApp(first, second)
            : mkAbs(first.kind === "var" ? first : malformed(), second);
        stack.push(term);
        made.push(term);
      }
    }
    return stack.length === 1 ? stack[0] : malformed();
  }

  #atom(word: string): Term {
    const entry = /^([vc])(\w+) (.*)$/s.exec(this.#table.atoms[parseInt(word, RADIX)] ?? "");
    const [, kind, typeNumber, name] = entry ?? malformed();
    const type = this.#type(parseInt(typeNumber, RADIX));
    const atom =
      kind === "v" ? mkVar(name, type) : constantAt(this.#signature, ...qualified(name), type);
    this.#atoms.set(word, atom);
    return atom;
  }

  #type(root: number): Type {
    const { types } = this.#table;
    const argumentsAt = (number: number): number[] => {
      const entry = types[number] ?? malformed();
      const args = typeof entry === "string" ? [] : (entry.slice(1) as number[]);
      return args.every((arg) => arg < number) ? args : malformed();
    };
    const typeAt = (number: number, args: Type[]): Type => {
      const entry = types[number];
      if (typeof entry === "string") return mkVartype(entry);
      return typeNamed(this.#signature, ...qualified(entry[0]), args);
    };
    return this.#types.get(root) ?? foldTree(root, argumentsAt, typeAt, this.#types);
  }
}

function qualified(name: string): [theory: string, name: string] {
  return splitQualifiedName(name) ?? malformed();
}

function malformed(): never {
  throw new HolError("load", "the theory's file holds a malformed term");
}
