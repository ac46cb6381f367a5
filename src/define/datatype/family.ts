/** Types that are defined together, with the types such as `t list` through which they recur. */
import type { Const, Term, Type, Var } from "../../kernel/index.ts";
import { listMkApp, stripApp, stripFunType } from "../../terms/index.ts";
import { initialOf, namer, numbered } from "./names.ts";
import { lookUp } from "../steps.ts";

export interface Constructor {
  readonly constant: Const;
  /** `a0`, `a1`, …: its arguments in equations. */
  readonly fields: readonly Var[];
  /** `n`, `l`, …: its arguments in induction and case analysis. */
  readonly named: readonly Var[];
}

export interface Member {
  readonly type: Type;
  readonly constructors: readonly Constructor[];
}

export class Family {
  /** The new types first. */
  readonly members: readonly Member[];
  /** Those of each member in turn. */
  readonly constructors: readonly Constructor[];
  readonly #indices: ReadonlyMap<Type, number>;
  readonly #byConstant: ReadonlyMap<Term, Constructor>;

  constructor(constructorsByType: ReadonlyMap<Type, readonly Const[]>) {
    this.#indices = new Map([...constructorsByType.keys()].map((type, i) => [type, i]));
    this.members = [...constructorsByType].map(([type, constants]) => ({
      type,
      constructors: constants.map((constant) => this.#describe(constant)),
    }));
    this.constructors = this.members.flatMap(({ constructors }) => constructors);
    this.#byConstant = new Map(this.constructors.map((each) => [each.constant, each]));
  }

  /** Which member `type` is, or −1. */
  indexOf(type: Type): number {
    return this.#indices.get(type) ?? -1;
  }

  /** The arguments that are not of the family's types, and those that are. */
  split<T extends { readonly type: Type }>(args: readonly T[]): [data: T[], children: T[]] {
    const isChild = ({ type }: T): boolean => this.#indices.has(type);
    return [args.filter((arg) => !isChild(arg)), args.filter(isChild)];
  }

  /** The constructor that makes `value`, and its arguments. */
  analyse(value: Term): [constructor: Constructor, args: Term[]] {
    const [head, args] = stripApp(value);
    return [lookUp(this.#byConstant, head), args];
  }

  /** The arguments that are not recursive, in the order in which induction quantifies them. */
  quantified<T extends { readonly type: Type }>(args: readonly T[]): T[] {
    const [data, children] = this.split(args);
    return children.length > 0 ? data.toReversed() : data;
  }

  #describe(constant: Const): Constructor {
    const fields = fieldsOf(constant);
    const name = namer(0);
    const order = [...this.split(fields)[1], ...this.quantified(fields)];
    const names = new Map(order.map((field) => [field, name(initialOf(field.type), field.type)]));
    return { constant, fields, named: fields.map((field) => lookUp(names, field)) };
  }
}

export function fieldsOf(constructor: Const): Var[] {
  return numbered("a", stripFunType(constructor.type)[0]);
}

export function madeBy(
  { constant, fields }: Pick<Constructor, "constant" | "fields">,
  args: readonly Term[] = fields,
): Term {
  return listMkApp(constant, args);
}
