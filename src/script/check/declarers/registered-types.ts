// A type that a script builds by hand, and then registers so that `case` works on it.
import { declareDatatype } from "../../../elaborate/scope/declare.ts";
import { BOOL, type Constant, type Term, type Type } from "../../../kernel/index.ts";
import {
  destEq,
  destForall,
  disjuncts,
  headOf,
  listMkFunType,
  matchType,
} from "../../../terms/index.ts";
import { stripExists, stripFunType } from "../../../terms/index.ts";
import { fieldOf, type Value } from "../../calls/value.ts";
import type { Addition, Declarers } from "./declarer.ts";
import { lostToCode } from "../guesses.ts";
import type { Site } from "../site.ts";
import { statementOf } from "./statements.ts";

export const REGISTERING_FUNCTIONS: Declarers = {
  mk_datatype_info: { follow: register, lost: lostToCode },
};

/** The constructors are those of the theorem `∀x. x = C₁ ∨ (∃a. x = C₂ a) ∨ …`. */
function register(site: Site, record: Value): Addition[] | undefined {
  const nchotomy = statementOf(fieldOf(record, "nchotomy"), site);
  const [subject, cases] = (nchotomy && destForall(nchotomy)) ?? [];
  if (subject?.type.kind !== "application" || cases === undefined) return undefined;
  const { operator } = subject.type;
  const constructors = disjuncts(cases).map(constructorIn);
  const caseConstant = site.environment.scope.signature.constant(
    site.theory,
    `${operator.name}_CASE`,
  );
  if (!caseConstant || !constructors.every((each) => each !== undefined)) return undefined;
  if (!hasArmsFor(caseConstant, constructors)) return undefined;
  return declareDatatype({ operator, constructors, caseConstant, fields: [] });
}

function constructorIn(alternative: Term): Constant | undefined {
  const [, value] = destEq(stripExists(alternative)[1]) ?? [];
  const head = value && headOf(value);
  return head?.kind === "const" ? head.constant : undefined;
}

/** The theorem may list the constructors in another order than the case constant takes them. */
function hasArmsFor(caseConstant: Constant, constructors: readonly Constant[]): boolean {
  const [[, ...arms]] = stripFunType(caseConstant.type);
  const wanted = constructors.map(({ type }) => stripFunType(type)[0]);
  const given = arms.map((arm) => stripFunType(arm)[0]);
  const joined = (lists: Type[][]): Type =>
    listMkFunType(
      lists.map((args) => listMkFunType(args, BOOL)),
      BOOL,
    );
  return matchType(joined(wanted), joined(given)) !== undefined;
}
