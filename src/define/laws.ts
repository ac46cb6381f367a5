/** The bundled theorems that definitions rest on. They are used at a few types, many times over. */
import {
  BOOL,
  INST,
  INST_TYPE,
  bindTypes,
  freeVariables,
  intern,
  mkVar,
  typeVariablesIn,
} from "../kernel/index.ts";
import type { Term, Theorem, Type, TypeVariable } from "../kernel/index.ts";
import { SPEC_ALL, convert, lemma } from "../proof/rules/index.ts";
import { lhs, listMkFunType, matchTerm } from "../terms/index.ts";
import type { Context } from "../theory/context.ts";
import { zip } from "./steps.ts";

export interface Law {
  /** The instance whose left side is `term`, if there is one. */
  tryOn(context: Context, term: Term): Theorem | undefined;
  /** The same, for a term that is known to fit. */
  on(context: Context, term: Term): Theorem;
}

/** A stored equation. */
export function law(theory: string, name: string): Law {
  const instances = instancesOf(theory, name);
  const tryOn = (context: Context, term: Term): Theorem | undefined => {
    const { general, at } = instances(context);
    const match = matchTerm(lhs(general.concl), term);
    return match && INST(match.terms, at(match.types));
  };
  return { tryOn, on: (context, term) => convert(name, (whole) => tryOn(context, whole), term) };
}

/** The instance of the first of `laws` that fits `term`. */
export function firstInstance(
  context: Context,
  laws: readonly Law[],
  term: Term,
): Theorem | undefined {
  for (const each of laws) {
    const instance = each.tryOn(context, term);
    if (instance) return instance;
  }
  return undefined;
}

/** A stored theorem, for some terms in the place of its free variables. */
export function schema(
  theory: string,
  name: string,
): (context: Context, terms: readonly Term[]) => Theorem {
  const instances = instancesOf(theory, name);
  return (context, terms) => {
    const { general, at } = instances(context);
    const variables = [...freeVariables([general.concl])];
    const types = new Map<TypeVariable, Type>();
    variables.forEach(({ type }, i) => bindTypes(type, terms[i].type, types));
    const typed = variables.map((variable, i) => mkVar(variable.name, terms[i].type));
    return INST(zip(typed, terms), at(types));
  };
}

interface Instances {
  /** Without its quantifiers. */
  readonly general: Theorem;
  readonly at: (types: ReadonlyMap<TypeVariable, Type>) => Theorem;
}

function instancesOf(theory: string, name: string): (context: Context) => Instances {
  return lemma((context) => {
    const general = SPEC_ALL(context, context.theorem(theory, name));
    const variables = [...typeVariablesIn(general.concl)];
    const known = new WeakMap<Type, Theorem>();
    const at: Instances["at"] = (types) => {
      // Types are interned, so one that holds them all will serve as a key.
      const images = variables.map((variable) => types.get(variable) ?? variable);
      return intern(known, listMkFunType(images, BOOL), () => INST_TYPE(types, general));
    };
    return { general, at };
  });
}
