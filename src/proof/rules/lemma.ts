/** A derived rule proves its general case once in each context, and then only instantiates it. */
import { ALPHA_TYPE, INST_TYPE, intern, type Theorem, type Type } from "../../kernel/index.ts";
import type { Context } from "../../theory/context.ts";

export function lemma<T>(prove: (context: Context) => T): (context: Context) => T {
  return (context) => context.memo(prove);
}

/** A lemma about `'a`, to be had at any type. Each instance is made once. */
export function polymorphicLemma(
  prove: (context: Context) => Theorem,
): (context: Context, type: Type) => Theorem {
  const cache = lemma((context) => ({
    general: prove(context),
    instances: new WeakMap<Type, Theorem>(),
  }));
  return (context, type) => {
    const { general, instances } = cache(context);
    return intern(instances, type, () => INST_TYPE([[ALPHA_TYPE, type]], general));
  };
}
