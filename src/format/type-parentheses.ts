import type { TypeInfix } from "../grammar/rule.ts";
import { token } from "../syntax/build.ts";
import type { DatatypeDeclaration, Datatypes, Token, TypeChain, TypeTree } from "../syntax/tree.ts";

export type Parens = "keep" | "minimal";

/** A pair that carries a comment stays, so that the comment keeps its place. */
export function isDroppable(
  { open, close }: { open: Token; close: Token },
  parens: Parens,
): boolean {
  return parens === "minimal" && !open.before && !open.after && !close.before && !close.after;
}

export class TypeParentheses {
  readonly #parens: Parens;

  constructor(parens: Parens) {
    this.#parens = parens;
  }

  whole(type: TypeTree): TypeTree {
    return this.#type(type, () => false);
  }

  datatypes(root: Datatypes): Datatypes {
    const declarations = root.declarations.map((declaration) => ({
      ...declaration,
      form: this.#form(declaration.form),
    }));
    return { ...root, declarations };
  }

  #form(form: DatatypeDeclaration["form"]): DatatypeDeclaration["form"] {
    if (form.kind === "record-type") {
      return {
        ...form,
        fields: form.fields.map((field) => ({ ...field, type: this.whole(field.type) })),
      };
    }
    const constructors = form.constructors.map((constructor) => {
      const isOld = constructor.links.length > 0;
      const args = constructor.args.map((arg) =>
        isOld ? this.whole(arg) : this.#type(arg, isSeveralWords),
      );
      return { ...constructor, args };
    });
    return { ...form, constructors };
  }

  #type(type: TypeTree, needsPair: (bare: TypeTree) => boolean): TypeTree {
    while (
      type.kind === "type-group" &&
      type.types.length === 1 &&
      isDroppable(type, this.#parens)
    ) {
      type = type.types[0];
    }
    const placed = this.#inside(type);
    if (!needsPair(placed)) return placed;
    return { kind: "type-group", open: token("("), types: [placed], commas: [], close: token(")") };
  }

  #inside(type: TypeTree): TypeTree {
    switch (type.kind) {
      case "type-application":
        return type.argument ? { ...type, argument: this.#type(type.argument, isChain) } : type;
      case "array-type":
        return {
          ...type,
          element: this.#type(type.element, isChain),
          index: this.whole(type.index),
        };
      case "type-group":
        return { ...type, types: type.types.map((inner) => this.whole(inner)) };
      case "type-chain":
        return this.#chain(type);
      default:
        return type;
    }
  }

  #chain(chain: TypeChain): TypeChain {
    const { level, assoc } = chain.operators[0].infix;
    const joinable = { left: 0, right: chain.operators.length, none: -1 }[assoc];
    const operands: TypeTree[] = [];
    const operators: TypeChain["operators"][number][] = [];
    chain.operands.forEach((operand, i) => {
      const placed = this.#type(operand, (bare) => {
        const inner = infixOf(bare);
        if (inner === undefined || inner.level > level) return false;
        return inner.level < level || inner.assoc !== assoc || i !== joinable;
      });
      if (placed.kind === "type-chain" && infixOf(placed)?.level === level) {
        for (const inner of placed.operands) operands.push(inner);
        for (const inner of placed.operators) operators.push(inner);
      } else operands.push(placed);
      if (i < chain.operators.length) operators.push(chain.operators[i]);
    });
    return { kind: "type-chain", operands, operators };
  }
}

function infixOf(type: TypeTree): TypeInfix | undefined {
  return type.kind === "type-chain" ? type.operators[0].infix : undefined;
}

function isChain(type: TypeTree): boolean {
  return type.kind === "type-chain";
}

function isSeveralWords(type: TypeTree): boolean {
  if (type.kind === "type-application") return type.argument !== undefined;
  return type.kind === "type-chain" || type.kind === "array-type";
}
