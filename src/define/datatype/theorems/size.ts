/** The size functions of a family. */
import { TRANS, mkApp, mkConst, mkEq, mkFunType, mkVar } from "../../../kernel/index.ts";
import type { Term, Theorem, Type, Var } from "../../../kernel/index.ts";
import { REWRITE_RULE } from "../../../proof/rewrite/index.ts";
import {
  CONJUNCTS,
  EQT_ELIM,
  EXT,
  GEN,
  LIST_CONJ,
  SPECL,
  newDefinition,
} from "../../../proof/rules/index.ts";
import { SIMP_CONV, bool_ss } from "../../../proof/simp/index.ts";
import {
  applyConstant,
  applyReducing,
  joinRight,
  listMkApp,
  listMkFunType,
  mkNumeral,
  numType,
  rhs,
} from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import { recursiveFunctions } from "../../recursion/functions.ts";
import { byInduction } from "../../recursion/induction.ts";
import { storeFunctions } from "../../recursion/store.ts";
import { lookUp, typesOf } from "../../steps.ts";
import type { Construction } from "../construction/index.ts";
import { madeBy } from "../family.ts";
import { namer } from "../names.ts";
import { sizeFunction } from "../size-function.ts";
import type { DatatypeSpecification } from "../specification.ts";

/** ⊢ ∀x. t_size x = 0.  Gives the theorem's name. */
export function defineEnumerationSize(
  context: Context,
  { operator, type }: DatatypeSpecification,
): string {
  const { signature } = context;
  const size = mkVar(`${operator.name}_size`, mkFunType(type, numType(signature)));
  newDefinition(
    context,
    `${size.name}_def`,
    mkEq(mkApp(size, mkVar("x", type)), mkNumeral(signature, 0n)),
  );
  return `${size.name}_def`;
}

/**
 * ⊢ (∀f xs. t_size f (C xs) = 1 + (the sizes of xs)) ∧ …,  with `t1_size`, … for the nested types.
 * Gives the name of the theorem by which the sizes are best simplified.
 */
export function defineSizes(
  context: Context,
  group: readonly DatatypeSpecification[],
  construction: Construction,
): string {
  const { signature } = context;
  const { family, axiom, nestings } = construction;
  const [{ operator, parameters }] = group;
  const num = numType(signature);
  const fresh = namer(1);
  const measures = parameters.map((parameter) => fresh("f", mkFunType(parameter, num)));
  const functions = family.members.map(({ type }, i) => {
    const stem = group[i]?.operator.name ?? `${operator.name}${i - group.length + 1}`;
    return mkVar(`${stem}_size`, listMkFunType([...typesOf(measures), type], num));
  });
  const sizesBy = (heads: readonly Term[]): Map<Type, Term> =>
    new Map([
      ...parameters.map((parameter, i): [Type, Term] => [parameter, measures[i]]),
      ...heads.map((head, i): [Type, Term] => [family.members[i].type, listMkApp(head, measures)]),
    ]);

  const sizes = sizesBy(functions);
  const clauses = family.constructors.map((constructor) => {
    const value = madeBy(constructor);
    const head = functions[family.indexOf(value.type)];
    const right = sizeOfParts(context, constructor.fields, sizes);
    return { head, patterns: [...measures, value], right };
  });
  const stem = `${operator.name}_size`;
  const recursive = recursiveFunctions(context, axiom, clauses);
  const definition = storeFunctions(context, recursive, clauses, { name: `${stem}_def` });
  if (nestings.length === 0) return `${stem}_def`;

  const constants = recursive.constants.map((each) => mkConst(each));
  const equations = CONJUNCTS(context, definition);
  const usual = usualSizes(context, construction, {
    measures,
    equations,
    all: sizesBy(constants),
    ofNewTypes: sizesBy(constants.slice(0, group.length)),
  });
  if (!usual) return `${stem}_def`;
  const own = equations.slice(0, group.flatMap(({ constructors }) => constructors).length);
  context.save(`${stem}_eq`, usual);
  context.save(
    `${stem}_thm`,
    REWRITE_RULE(context, [usual], LIST_CONJ(context, own), { pure: true }),
  );
  return `${stem}_thm`;
}

function sizeOfParts(
  context: Context,
  fields: readonly Var[],
  sizes: ReadonlyMap<Type, Term>,
): Term {
  const { signature } = context;
  if (fields.length === 0) return mkNumeral(signature, 0n);
  const parts = fields.flatMap((field) => {
    const size = sizeFunction(context, field.type, sizes);
    return size ? applyReducing(size, [field]) : [];
  });
  return joinRight("size", [mkNumeral(signature, 1n), ...parts], (m, n) =>
    applyConstant(signature, "arithmetic", "+", [m, n]),
  );
}

interface Sizes {
  readonly measures: readonly Var[];
  readonly equations: readonly Theorem[];
  readonly all: ReadonlyMap<Type, Term>;
  readonly ofNewTypes: ReadonlyMap<Type, Term>;
}

/** ⊢ t1_size f = list_size (t_size f) ∧ …,  unless a nested type has no size of its own */
function usualSizes(
  context: Context,
  { family, nestings }: Construction,
  sizes: Sizes,
): Theorem | undefined {
  const { measures, equations, all, ofNewTypes } = sizes;
  const usual = new Map<Type, Term>();
  const definitions = new Map<Type, Theorem>();
  for (const member of nestings.flatMap(({ members }) => members)) {
    const { type } = family.members[member];
    const [size, definition] = [
      sizeFunction(context, type, ofNewTypes),
      context.typeBase.of(type)?.find("sizeDef"),
    ];
    if (!size || !definition) return undefined;
    usual.set(type, size);
    definitions.set(type, definition);
  }

  const sums = context.theorem("ind_type", "SUM_LAWS");
  const proved: Theorem[] = [];
  for (const { members, induction } of nestings) {
    const types = members.map((member) => family.members[member].type);
    const claims = byInduction(context, induction, {
      type: types[0],
      claim: (value) =>
        mkEq(mkApp(lookUp(all, value.type), value), mkApp(lookUp(usual, value.type), value)),
      step: (value, hypotheses) => {
        const [constructor, args] = family.analyse(value);
        const unfolded = SPECL(
          context,
          [...measures, ...args],
          equations[family.constructors.indexOf(constructor)],
        );
        const goal = mkEq(rhs(unfolded.concl), mkApp(lookUp(usual, value.type), value));
        const facts = [lookUp(definitions, value.type), sums, ...proved, ...hypotheses.values()];
        return TRANS(unfolded, EQT_ELIM(context, SIMP_CONV(context, bool_ss, facts)(goal)));
      },
    });
    for (const type of types) {
      const value = context.genvar(type);
      proved.push(EXT(context, GEN(context, value, lookUp(claims, type)(value))));
    }
  }
  return LIST_CONJ(context, proved);
}
