/** A clause `f allelse = …` stands for the constructors that have no clause of their own. */
import { mkVar, subst, type Const, type Term } from "../kernel/index.ts";
import {
  allVariables,
  headOf,
  listMkApp,
  stripApp,
  stripFunType,
  variants,
} from "../terms/index.ts";
import type { Context } from "../theory/context.ts";
import { byFunction, type Clause } from "./clause.ts";

/** Which of the clause's arguments is `allelse`, or −1. */
export function placeOfAllelse({ patterns }: Clause): number {
  return patterns.findIndex((pattern) => pattern.kind === "var" && pattern.name === "allelse");
}

/** Those of `constructors` that no clause has at `position`. */
export function unmentioned(
  constructors: readonly Const[],
  clauses: readonly Clause[],
  position: number,
): Const[] {
  const mentioned = new Set<Term>(clauses.map(({ patterns }) => headOf(patterns[position])));
  return constructors.filter((constructor) => !mentioned.has(constructor));
}

/** A clause for each of `constructors`, from one that has `allelse`. */
export function spellOut<C extends Clause>(
  { signature }: Context,
  written: C,
  constructors: readonly Const[],
): C[] {
  const clause = withoutArg(written);
  const position = placeOfAllelse(clause);
  const allelse = mkVar("allelse", clause.patterns[position].type);
  const taken = allVariables([clause.head, ...clause.patterns, clause.right]);
  return constructors.map((constructor) => {
    const wanted = stripFunType(constructor.type)[0].map((type, i) => mkVar(`x${i + 1}`, type));
    const pattern = listMkApp(constructor, variants(signature, taken, wanted));
    return {
      ...clause,
      quantified: clause.quantified?.filter((each) => each !== allelse && each.name !== "arg"),
      patterns: clause.patterns.with(position, pattern),
      right: subst([[allelse, pattern]], clause.right),
    };
  });
}

/**
 * Spells out each `allelse` that follows clauses for single constructors. After any other
 * patterns it stays, as the variable that catches what they leave.
 */
export function expandAllelse<C extends Clause>(context: Context, clauses: readonly C[]): C[] {
  const groups = byFunction(clauses);
  return clauses.flatMap((clause) => {
    const position = placeOfAllelse(clause);
    if (position < 0) return [clause];
    const own = groups.get(clause.head) ?? [];
    const { type } = clause.patterns[position];
    const all = context.typeBase.of(type)?.constructorsAt(type) ?? [];
    const others = own.slice(0, -1);
    const isSimple = own.at(-1) === clause && others.every((other) => isFlatAt(other, position));
    const rest = isSimple ? unmentioned(all, others, position) : [];
    return rest.length > 0 ? spellOut(context, clause, rest) : [withoutArg(clause)];
  });
}

/** Whether the only pattern of the clause is one constructor, at `position`. */
export function isFlatAt({ patterns }: Clause, position: number): boolean {
  const [constructor, fields] = stripApp(patterns[position]);
  const others = [...fields, ...patterns.toSpliced(position, 1)];
  return constructor.kind === "const" && others.every(({ kind }) => kind === "var");
}

/** `arg` is another name for `allelse`, unless it is a parameter itself. */
function withoutArg<C extends Clause>(clause: C): C {
  const allelse = clause.patterns[placeOfAllelse(clause)];
  const arg = mkVar("arg", allelse.type);
  if (allVariables(clause.patterns).has(arg)) return clause;
  return { ...clause, right: subst([[arg, allelse]], clause.right) };
}
