/** An enumeration is the first few numbers, and HOL4's theorems about it say so. */
import {
  ASSUME,
  BETA,
  BOOL,
  DISCH,
  EQ_MP,
  MP,
  TRANS,
  defineConstant,
  mkAbs,
  mkApp,
  mkConst,
  mkEq,
  mkFunType,
  mkVar,
  mkVartype,
} from "../../../kernel/index.ts";
import type { Term, Theorem } from "../../../kernel/index.ts";
import { RED_CONV } from "../../../proof/arithmetic/index.ts";
import {
  AP_TERM,
  CONJ,
  CONJUNCTS,
  CONJ_PAIR,
  EQT_ELIM,
  EXISTS,
  GEN,
  GENL,
  ISPEC,
  ISPECL,
  LIST_CONJ,
  MATCH_MP,
  SPEC,
  SPECL,
  SYM,
  convert,
  defineNewTypeBijections,
  newTypeDefinition,
} from "../../../proof/rules/index.ts";
import {
  applyConstant,
  constantAt,
  lhs,
  listMkConj,
  mkExists,
  mkNumeral,
  numType,
  rand,
  rator,
  rhs,
} from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import { law } from "../../laws.ts";
import { Family } from "../family.ts";
import type { DatatypeSpecification } from "../specification.ts";
import { sequenceOf } from "./combinators.ts";
import type { Construction } from "./index.ts";

const COMPOSITION = law("combin", "o_THM");

export function constructEnumeration(
  context: Context,
  specification: DatatypeSpecification,
): Construction {
  const { name } = specification.operator;
  const [toName, fromName] = [`${name}2num`, `num2${name}`];
  const numbers = new Numbers(context, specification.constructors.length);
  const typeAxiom = newTypeDefinition(context, name, numbers.inhabited());
  const bijections = defineNewTypeBijections(
    context,
    { name: `${name}_BIJ`, abs: fromName, rep: toName },
    typeAxiom,
  );
  const [toNum, fromNum] = [toName, fromName].map((each) =>
    constantAt(context.signature, context.theory, each),
  );

  const numbered = MATCH_MP(context, context.theorem("ind_type", "NUMBERING"), bijections);
  const consequences = CONJUNCTS(context, numbered);
  const [returns, fromBelow] = [consequences[1], consequences[7]];
  [
    `${fromName}_${toName}`,
    `${toName}_${fromName}`,
    `${fromName}_11`,
    `${toName}_11`,
    `${fromName}_ONTO`,
    `${toName}_ONTO`,
    `${name}_EQ_${name}`,
  ].forEach((each, i) => context.save(each, consequences[i]));

  // ⊢ C = num2t k  and  ⊢ t2num C = k
  const defined = specification.constructors.map((constructor, k) =>
    defineConstant(context.theory, constructor.name, mkApp(fromNum, numbers.numerals[k])),
  );
  for (const { constant } of defined) context.enterConstant(constant);
  const definitions = defined.map(({ theorem }) => theorem);
  const numbering = definitions.map((definition, k) =>
    TRANS(
      AP_TERM(toNum, definition),
      EQ_MP(SPEC(context, numbers.numerals[k], returns), numbers.isBelow(k)),
    ),
  );
  const attributes = ["simp", "compute"];
  context.save(`${fromName}_thm`, LIST_CONJ(context, definitions.map(SYM)), { attributes });
  context.save(`${toName}_thm`, LIST_CONJ(context, numbering), { attributes });

  const constants = defined.map(({ constant }) => mkConst(constant));
  return {
    family: new Family(new Map([[constants[0].type, constants]])),
    induction: proveInduction(context, numbers, definitions, fromBelow),
    axiom: proveRecursion(context, numbers, toNum, numbering),
    nestings: [],
  };
}

class Numbers {
  /** From 0 to the count, inclusive. */
  readonly numerals: readonly Term[];
  /** ⊢ SUC k = k + 1 */
  readonly successors: readonly Theorem[];

  constructor(
    private readonly context: Context,
    private readonly count: number,
  ) {
    const { signature } = context;
    this.numerals = Array.from({ length: count + 1 }, (_, k) => mkNumeral(signature, BigInt(k)));
    this.successors = this.numerals
      .slice(0, -1)
      .map((k) => this.#reduce(applyConstant(signature, "num", "SUC", [k])));
  }

  /** ⊢ k < count */
  isBelow(k: number): Theorem {
    return EQT_ELIM(this.context, this.#reduce(this.#below(this.numerals[k])));
  }

  /** ⊢ ∃n. (λn. n < count) n */
  inhabited(): Theorem {
    const { signature } = this.context;
    const n = mkVar("n", numType(signature));
    const [predicate, zero] = [mkAbs(n, this.#below(n)), this.numerals[0]];
    const holds = EQ_MP(SYM(BETA(mkApp(predicate, zero))), this.isBelow(0));
    return EXISTS(this.context, mkExists(signature, n, mkApp(predicate, n)), zero, holds);
  }

  #below(term: Term): Term {
    return applyConstant(this.context.signature, "prim_rec", "<", [
      term,
      this.numerals[this.count],
    ]);
  }

  #reduce(term: Term): Theorem {
    return convert("Datatype", RED_CONV(this.context), term);
  }
}

/** ⊢ ∀P. P C₀ ∧ … ⇒ ∀a. P a,  with the constructors in alphabetical order */
function proveInduction(
  context: Context,
  numbers: Numbers,
  definitions: readonly Theorem[],
  fromBelow: Theorem,
): Theorem {
  const constructors = definitions.map(({ concl }) => lhs(concl));
  const P = mkVar("P", mkFunType(constructors[0].type, BOOL));
  const nameOf = (term: Term): string => (term.kind === "const" ? term.constant.name : "");
  const sorted = constructors.toSorted((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1));
  const premise = listMkConj(
    context.signature,
    sorted.map((constructor) => mkApp(P, constructor)),
  );
  const cases = CONJUNCTS(context, ASSUME(premise));

  const fromNum = rator(rhs(definitions[0].concl));
  const about = (name: string): Theorem =>
    ISPECL(context, [P, fromNum], context.theorem("ind_type", name));
  const step = about("BELOW_SUC");
  const below = definitions.reduce((earlier, definition, k) => {
    const holds = EQ_MP(AP_TERM(P, definition), cases[sorted.indexOf(constructors[k])]);
    const instance = SPECL(context, numbers.numerals.slice(k, k + 2), step);
    return MP(MP(MP(instance, numbers.successors[k]), earlier), holds);
  }, about("BELOW_0"));
  return GEN(context, P, DISCH(premise, MP(SPEC(context, P, fromBelow), below)));
}

/** ⊢ ∀x₀ …. ∃f. f C₀ = x₀ ∧ …,  where f looks the constructor's number up in a table */
function proveRecursion(
  context: Context,
  numbers: Numbers,
  toNum: Term,
  numbering: readonly Theorem[],
): Theorem {
  const { signature } = context;
  const constructors = numbering.map(({ concl }) => rand(lhs(concl)));
  const results = numbering.map((_, k) => mkVar(`x${k}`, mkVartype("'a")));
  const table = sequenceOf(context, results, results[0].type);
  const witness = applyConstant(signature, "combin", "o", [table, toNum]);
  const f = mkVar("f", witness.type);

  let remaining = ISPEC(context, table, context.theorem("ind_type", "FROM_0"));
  const step = context.theorem("ind_type", "FROM_SUC");
  const proofs = numbering.map((numbered, k) => {
    const next = MATCH_MP(context, step, CONJ(context, numbers.successors[k], remaining));
    const [entry, rest] = CONJ_PAIR(context, next);
    remaining = rest;
    const composed = COMPOSITION.on(context, mkApp(witness, constructors[k]));
    return TRANS(TRANS(composed, AP_TERM(table, numbered)), entry);
  });
  const statements = constructors.map((each, k) => mkEq(mkApp(f, each), results[k]));
  const claim = mkExists(signature, f, listMkConj(signature, statements));
  return GENL(context, results, EXISTS(context, claim, witness, LIST_CONJ(context, proofs)));
}
