// Terms as short texts over a table of their variables and constants. A text is in postfix order:
// a number in base 36 stands for that entry, `@` for an application and `\` for an abstraction.
import { packType, unpackType, unqualify } from "../../elaborate/scope/packed.ts";
import { HolError, intern, mkAbs, mkApp, mkVar } from "../../kernel/index.ts";
import type { Const, Term, Type, Var } from "../../kernel/index.ts";
import { constantAt, qualifiedName, type Signature } from "../../terms/index.ts";

export interface TermTable {
  readonly types: readonly string[];
  /** Each is `v` or `c`, the number of its type, a space, and its name. */
  readonly atoms: readonly string[];
}

const RADIX = 36;

export class TermWriter {
  readonly #types = new Map<Type, string>();
  readonly #atoms = new Map<Var | Const, string>();

  write(root: Term): string {
    const words: string[] = [];
    const pending: (Term | string)[] = [root];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      if (typeof next === "string") words.push(next);
      else if (next.kind === "app") pending.push("@", next.rand, next.rator);
      else if (next.kind === "abs") pending.push("\\", next.body, next.bound);
      else words.push(` ${numberIn(this.#atoms, next)}`);
    }
    return words.join("").replace(/(?<!\w) /g, "");
  }

  finish(): TermTable {
    const atoms = Array.from(this.#atoms.keys(), (atom) => {
      const name = atom.kind === "var" ? atom.name : qualifiedName(atom.constant);
      return `${atom.kind[0]}${numberIn(this.#types, atom.type)} ${name}`;
    });
    return { types: Array.from(this.#types.keys(), packType), atoms };
  }
}

function numberIn<Key>(numbers: Map<Key, string>, key: Key): string {
  return intern(numbers, key, () => numbers.size.toString(RADIX));
}

export class TermReader {
  readonly #table: TermTable;
  readonly #signature: Signature;
  readonly #types = new Map<string, Type>();
  readonly #atoms = new Map<string, Term>();

  constructor(table: TermTable, signature: Signature) {
    this.#table = table;
    this.#signature = signature;
  }

  read(text: string): Term {
    const stack: Term[] = [];
    for (const word of text.match(/\w+|\S/g) ?? []) {
      if (word !== "@" && word !== "\\") {
        stack.push(intern(this.#atoms, word, () => this.#atom(word)));
        continue;
      }
      const [second, first] = [stack.pop() ?? malformed(), stack.pop() ?? malformed()];
      if (word === "@") stack.push(mkApp(first, second));
      else stack.push(mkAbs(first.kind === "var" ? first : malformed(), second));
    }
    return stack.length === 1 ? stack[0] : malformed();
  }

  #atom(number: string): Term {
    const entry = /^([vc])(\w+) (.*)$/s.exec(this.#table.atoms[parseInt(number, RADIX)] ?? "");
    const [, kind, typeNumber, name] = entry ?? malformed();
    const type = intern(this.#types, typeNumber, () =>
      unpackType(this.#table.types[parseInt(typeNumber, RADIX)] ?? malformed(), this.#signature),
    );
    if (kind === "v") return mkVar(name, type);
    const constant = unqualify(name);
    return constantAt(this.#signature, constant.theory, constant.name, type);
  }
}

function malformed(): never {
  throw new HolError("load", "the theory's file holds a malformed term");
}
