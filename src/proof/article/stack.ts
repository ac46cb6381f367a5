// The values of an OpenTheory article, and the stack that its commands work on.
import { HolError, mkVartype } from "../../kernel/index.ts";
import type { Constant, Term, Theorem, Type } from "../../kernel/index.ts";
import type { TypeOperator, TypeVariable, Var } from "../../kernel/index.ts";

/** An operator that the article does not define has no arity until it is used. */
type OperatorOf = (arity: number) => TypeOperator;

interface Values {
  number: number;
  name: string;
  list: Cell | undefined;
  "type operator": OperatorOf;
  type: Type;
  constant: Constant;
  variable: Var;
  term: Term;
  theorem: Theorem;
}

type Sort = keyof Values;
export type Item = { [S in Sort]: { readonly sort: S; readonly value: Values[S] } }[Sort];

export interface Cell {
  readonly head: Item;
  readonly tail: Cell | undefined;
}

export function refuse(reason: string): never {
  throw new HolError("replay", reason);
}

export const typeVariable = (name: string): TypeVariable => mkVartype(`'${name}`);

function valueOf<S extends Sort>(sort: S, item: Item | undefined): Values[S] {
  if (item?.sort !== sort)
    refuse(`expected a ${sort}, but found ${item ? `a ${item.sort}` : "nothing"}`);
  return item.value as Values[S];
}

export function itemsOf(list: Cell | undefined): Item[] {
  const items: Item[] = [];
  for (let cell = list; cell !== undefined; cell = cell.tail) items.push(cell.head);
  return items;
}

/** The two values of a list of two. */
export function pairOf<A extends Sort, B extends Sort>(
  first: A,
  second: B,
  item: Item | undefined,
): [Values[A], Values[B]] {
  const list = valueOf("list", item);
  if (list?.tail?.tail !== undefined) refuse("expected a list of two, but found a longer one");
  return [valueOf(first, list?.head), valueOf(second, list?.tail?.head)];
}

export class Stack {
  readonly #items: Item[] = [];

  push<S extends Sort>(sort: S, value: Values[S]): void {
    this.#items.push({ sort, value } as Item);
  }

  pushItem(item: Item): void {
    this.#items.push(item);
  }

  pop<S extends Sort>(sort: S): Values[S] {
    return valueOf(sort, this.#items.pop());
  }

  top(): Item {
    return this.#items.at(-1) ?? refuse("the stack is empty");
  }

  popItem(): Item {
    return this.#items.pop() ?? refuse("the stack is empty");
  }

  popAll<S extends Sort>(sort: S): Values[S][] {
    return itemsOf(this.pop("list")).map((item) => valueOf(sort, item));
  }
}
