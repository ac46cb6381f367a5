/** What is known of the operators that a premise may use a relation under. */
import { BOOL, mkImp, mkVar } from "../../kernel/index.ts";
import type { Const, Constant, Term, Theorem } from "../../kernel/index.ts";
import {
  CONV_RULE,
  DEPTH_CONV,
  ETA_CONV,
  ISPEC,
  SPEC_ALL,
  lemma,
} from "../../proof/rules/index.ts";
import {
  ASM_REWRITE_TAC,
  STRIP_TAC,
  STRUCT_CASES_TAC,
  THEN,
  prove,
} from "../../proof/tactics/index.ts";
import {
  destImp,
  headOf,
  isImp,
  listMkApp,
  listMkConj,
  listMkForall,
  rand,
  stripFunType,
} from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";

/** `⊢ condition₁ ⇒ … ⇒ conditionₙ ⇒ c xs ⇒ c ys` */
export interface Law {
  readonly theorem: Theorem;
  readonly conditions: number;
  /** `c xs ⇒ c ys` */
  readonly pattern: Term;
}

/** Operators that only rearrange their arguments, with the theorems that say how. */
const TRANSPARENT = new Map<string, [theory: string, name: string]>([
  ["bool$LET", ["bool", "LET_DEF"]],
  ["bool$literal_case", ["bool", "literal_case_DEF"]],
  ["bool$IN", ["bool", "IN_DEF"]],
  ["combin$o", ["combin", "o_DEF"]],
  ["pair$UNCURRY", ["pair", "UNCURRY_VAR"]],
]);

export function unfoldingOf(context: Context, { theory, name }: Constant): Theorem | undefined {
  const place = TRANSPARENT.get(`${theory}$${name}`);
  return place && context.findTheorem(...place);
}

const readLaws = lemma(() => new WeakMap<Theorem, Law | undefined>());

/** The theorems marked `[mono]`, newest first, by the constant that each is about. */
export function markedLaws(context: Context): Map<Constant, Law[]> {
  const laws = new Map<Constant, Law[]>();
  const known = readLaws(context);
  for (const { theorem } of context.theories.withAttribute("mono")) {
    const law = known.get(theorem) ?? lawOf(context, theorem);
    known.set(theorem, law);
    const constant = law && operatorOf(law.pattern);
    if (constant) laws.set(constant, [law, ...(laws.get(constant) ?? [])]);
  }
  return laws;
}

/** η-contraction makes the law of a binder such as ∀ one that first-order matching can use. */
function lawOf(context: Context, stated: Theorem): Law | undefined {
  const theorem = CONV_RULE(DEPTH_CONV(context, ETA_CONV(context)), SPEC_ALL(context, stated));
  let law: Law | undefined;
  let pattern = theorem.concl;
  for (let conditions = 0; isImp(pattern); conditions++) {
    if (operatorOf(pattern)) law = { theorem, conditions, pattern };
    pattern = rand(pattern);
  }
  return law;
}

/** The `c` of `c xs ⇒ c ys`. */
function operatorOf(implication: Term): Constant | undefined {
  const [from, to] = destImp(implication)?.map(headOf) ?? [];
  return from?.kind === "const" && from === to ? from.constant : undefined;
}

/** ⊢ (∀xs. f₁ xs ⇒ g₁ xs) ∧ … ⇒ case v f₁ … ⇒ case v g₁ …,  if `operator` is a case constant */
export function caseLaw(context: Context, operator: Const): Law | undefined {
  const { signature } = context;
  const [[subjectType, ...armTypes], range] = stripFunType(operator.type);
  const facts = armTypes.length > 0 ? context.typeBase.of(subjectType) : undefined;
  if (facts?.caseConstant !== operator.constant || range !== BOOL) return undefined;
  if (facts.constructors.length !== armTypes.length) return undefined;
  const subject = mkVar("v", subjectType);
  const [from, to] = ["f", "g"].map((name) => armTypes.map((type, i) => mkVar(name + i, type)));
  const conditions = armTypes.map((type, i) => {
    const args = stripFunType(type)[0].map((domain, j) => mkVar(`x${j}`, domain));
    return listMkForall(signature, args, mkImp(listMkApp(from[i], args), listMkApp(to[i], args)));
  });
  const pattern = mkImp(
    listMkApp(operator, [subject, ...from]),
    listMkApp(operator, [subject, ...to]),
  );
  const proof = THEN(
    STRIP_TAC,
    STRUCT_CASES_TAC(ISPEC(context, subject, facts.theorem("nchotomy"))),
    ASM_REWRITE_TAC([facts.theorem("caseDef")]),
  );
  const theorem = prove(context, mkImp(listMkConj(signature, conditions), pattern), proof);
  return { theorem, conditions: 1, pattern };
}
