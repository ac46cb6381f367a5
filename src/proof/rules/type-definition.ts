/** New types, with the theorems that HOL4 gives for them. */
import { ASSUME, BETA, DISCH, EQ_MP, HolError, INST, INST_TYPE } from "../../kernel/index.ts";
import { MP, REFL, TRANS, defineType, freeVariables, mkAbs } from "../../kernel/index.ts";
import { mkApp, mkConst, mkEq, mkVar, primed, typeVariablesIn } from "../../kernel/index.ts";
import type { Term, Theorem } from "../../kernel/index.ts";
import { applyConstant, argumentsOf, destExists, lhs } from "../../terms/index.ts";
import { matchType, mkExists, mkSelect, rator } from "../../terms/index.ts";
import { replaceTerms, rhs, shaped, stripApp, stripFunType } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { CONJ, CONJ_PAIR } from "./connectives.ts";
import { AP_TERM, IMP_ANTISYM_RULE, SYM, unfold } from "./equality.ts";
import { newSpecification } from "./principles.ts";
import { CHOOSE, EXISTS, GEN, GENL, SELECT_RULE } from "./quantifiers.ts";
import { SIMPLE_EXISTS, SPEC, SPECL } from "./quantifiers.ts";

/** ⊢ ∃x. P x  ⟹  ⊢ ∃rep. TYPE_DEFINITION P rep,  stored as `name_TY_DEF` */
export function newTypeDefinition(context: Context, name: string, inhabited: Theorem): Theorem {
  const origin = "new_type_definition";
  const [bound, claim] = shaped(origin, "existentially quantified", destExists, inhabited.concl);
  if (claim.kind !== "app" || claim.rand !== bound || freeVariables([claim.rator]).size > 0) {
    throw new HolError(origin, "not of the form ∃x. P x, for a closed P", inhabited.concl);
  }
  const P = claim.rator;
  const parameters = [...typeVariablesIn(P)].sort((a, b) => (a.name < b.name ? -1 : 1));
  // The bijections only serve the proof, and are never entered in the signature.
  const names = { type: name, abs: "abs", rep: "rep" };
  const { operator, absRep, repAbs, ...made } = defineType(
    context.theory,
    names,
    parameters,
    SELECT_RULE(context, inhabited),
  );
  const [abs, rep] = [mkConst(made.abs), mkConst(made.rep)];
  const [a, r] = [mkVar("a", rhs(absRep.concl).type), mkVar("r", bound.type)];
  const b = mkVar("b", a.type);

  // rep a = rep b ⇒ a = b
  const sameRep = mkEq(mkApp(rep, a), mkApp(rep, b));
  const same = TRANS(TRANS(SYM(absRep), AP_TERM(abs, ASSUME(sameRep))), INST([[a, b]], absRep));
  const injective = GENL(context, [a, b], DISCH(sameRep, same));

  // P r ⇔ ∃a. r = rep a
  const isRep = ASSUME(mkEq(r, mkApp(rep, a)));
  const inRange = mkExists(context.signature, a, isRep.concl);
  const forward = EXISTS(context, inRange, mkApp(abs, r), SYM(EQ_MP(repAbs, ASSUME(mkApp(P, r)))));
  const returns = TRANS(AP_TERM(rep, TRANS(AP_TERM(abs, isRep), absRep)), SYM(isRep));
  const backward = CHOOSE(context, a, ASSUME(inRange), EQ_MP(SYM(repAbs), returns));
  const onto = IMP_ANTISYM_RULE(DISCH(mkApp(P, r), forward), DISCH(inRange, backward));

  const holds = EQ_MP(
    SYM(typeDefinition(context, P, rep)),
    CONJ(context, injective, GEN(context, r, onto)),
  );
  const variable = mkVar("rep", rep.type);
  const goal = mkExists(context.signature, variable, mkApp(rator(holds.concl), variable));
  return context.atomically(() => {
    context.enterType(operator);
    return context.save(`${name}_TY_DEF`, EXISTS(context, goal, rep, holds), {
      theoremClass: "Def",
    });
  });
}

/** ⊢ ∃rep. TYPE_DEFINITION P rep  ⟹  ⊢ (∀a. abs (rep a) = a) ∧ ∀r. P r ⇔ rep (abs r) = r */
export function defineNewTypeBijections(
  context: Context,
  names: { readonly name: string; readonly abs: string; readonly rep: string },
  typeAxiom: Theorem,
): Theorem {
  const origin = "define_new_type_bijections";
  const [rep, claim] = shaped(origin, "existentially quantified", destExists, typeAxiom.concl);
  const [P] = shaped(
    origin,
    "a type definition",
    (term) => argumentsOf(term, "bool", "TYPE_DEFINITION", 2),
    claim,
  );
  const [injective, onto] = CONJ_PAIR(
    context,
    EQ_MP(typeDefinition(context, P, rep), ASSUME(claim)),
  );
  const a = primed(mkVar("a", stripFunType(rep.type)[0][0]), [rep]);
  const r = primed(mkVar("r", mkApp(rep, a).type), [rep]);
  const abs = mkAbs(r, mkSelect(a, mkEq(r, mkApp(rep, a))));

  // P r ⇔ rep (abs r) = r
  const inRange = SPEC(context, r, onto);
  const chosen = SELECT_RULE(context, EQ_MP(inRange, ASSUME(mkApp(P, r))));
  const forward = TRANS(AP_TERM(rep, BETA(mkApp(abs, r))), SYM(chosen));
  const witnessed = EXISTS(context, rhs(inRange.concl), mkApp(abs, r), SYM(ASSUME(forward.concl)));
  const repAbs = IMP_ANTISYM_RULE(
    DISCH(mkApp(P, r), forward),
    DISCH(forward.concl, EQ_MP(SYM(inRange), witnessed)),
  );

  // abs (rep a) = a, as both have the same representation
  const repA = mkApp(rep, a);
  const repInRange = SPEC(context, repA, onto);
  const repHasP = EQ_MP(SYM(repInRange), EXISTS(context, rhs(repInRange.concl), a, REFL(repA)));
  const sameRep = EQ_MP(INST([[r, repA]], repAbs), repHasP);
  const absRep = MP(SPECL(context, [mkApp(abs, repA), a], injective), sameRep);

  const both = CONJ(context, GEN(context, a, absRep), GEN(context, r, repAbs));
  const absVariable = primed(mkVar("abs", abs.type), [rep]);
  const forSomeAbs = mkExists(
    context.signature,
    absVariable,
    replaceTerms([[abs, absVariable]], both.concl),
  );
  const existence = CHOOSE(
    context,
    rep,
    typeAxiom,
    SIMPLE_EXISTS(context, rep, EXISTS(context, forSomeAbs, abs, both)),
  );
  return newSpecification(context, names.name, [names.rep, names.abs], existence);
}

/** ⊢ TYPE_DEFINITION P rep ⇔ (∀a b. rep a = rep b ⇒ a = b) ∧ ∀r. P r ⇔ ∃a. r = rep a */
function typeDefinition(context: Context, P: Term, rep: Term): Theorem {
  const [constant] = stripApp(
    applyConstant(context.signature, "bool", "TYPE_DEFINITION", [P, rep]),
  );
  const general = context.theorem("bool", "TYPE_DEFINITION");
  return unfold(INST_TYPE(matchType(lhs(general.concl).type, constant.type) ?? [], general), [
    P,
    rep,
  ]);
}
