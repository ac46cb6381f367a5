// What a theorem in ML code says, as far as that can be told without proving it.
import { BOOL, freeVariables, type Term, type Type, type Var } from "../../../kernel/index.ts";
import {
  destExists,
  destForall,
  destImp,
  matchHigherOrder,
  instantiate,
  listMkForall,
  listMkFunType,
  stripForall,
} from "../../../terms/index.ts";
import {
  first,
  itemsOf,
  quotationAt,
  quotedText,
  second,
  type Maybe,
  type Value,
} from "../../calls/value.ts";
import type { Site } from "../site.ts";

/** The rules that rewrite their last argument, and so keep the types of its quantifiers. */
const REWRITING_RULE = /^(?:CONV|BETA|SIMP|\w*REWRITE)_RULE$|^SRULE$/;
const SKOLEMIZING = /^SKOLEM_(?:THM|CONV)$/;

/** The statement of a theorem of this file, perhaps before some rewriting. */
export function statementOf(theorem: Maybe, site: Site): Term | undefined {
  if (theorem?.kind !== "named") return undefined;
  const { name, args } = theorem;
  if (args.length === 0) return statementNamed(name, site);
  if (name === "prove") return site.term(first(args[0]), BOOL);
  if (name === "store_thm" || name === "new_axiom") return site.term(second(args[0]), BOOL);
  if (name === "save_thm") return statementOf(second(args[0]), site);
  if (name === "METIS_PROVE" || name === "PROVE") return site.term(args[1], BOOL);
  if (name === "MATCH_MP" || name === "HO_MATCH_MP") {
    const [rule, premise] = args.map((argument) => statementOf(argument, site));
    return rule && premise && consequenceOf(rule, premise);
  }
  if (name === "GEN" || name === "GENL") {
    const statement = statementOf(args[1], site);
    return statement && generalized(statement, itemsOf(args[0]) ?? [args[0]], site);
  }
  return REWRITING_RULE.test(name) ? statementOf(args.at(-1), site) : undefined;
}

function consequenceOf(rule: Term, premise: Term): Term | undefined {
  const [antecedent, consequent] = destImp(stripForall(rule)[1]) ?? [];
  const match = antecedent && matchHigherOrder(antecedent, premise);
  return match && consequent && instantiate(match, consequent);
}

function generalized(statement: Term, quotations: readonly Value[], site: Site): Term | undefined {
  const free = [...freeVariables([statement])];
  const variables = quotations.map((one) =>
    free.find(({ name }) => name === quotedText(one)?.trim()),
  );
  if (!variables.every((variable) => variable !== undefined)) return undefined;
  return listMkForall(site.environment.scope.signature, variables, statement);
}

function statementNamed(name: string, site: Site): Term | undefined {
  const block = site.setting.theorem(name, site.block.start);
  if (block?.kind === "theorem")
    return site.term(quotationAt(block.body, site.setting.top, "term"), BOOL);
  const home = block && site.setting.siteAt(block.start);
  return home && statementOf(site.setting.top.valueAt(block.code), home);
}

/**
 * The types of the variables that an existence theorem is about. If it is skolemized on the way,
 * as `∀x. P x ⇒ ∃y. Q x y` often is, they are functions of the variables before them.
 */
export function witnessTypes(theorem: Maybe, site: Site): Type[] {
  let rest = statementOf(theorem, site);
  if (rest === undefined || freeVariables([rest]).size > 0) return [];
  const skolemizes = mentions(theorem, SKOLEMIZING);
  const universals: Var[] = [];
  const types: Type[] = [];
  while (rest !== undefined) {
    const [witness, body]: readonly [Var?, Term?] = destExists(rest) ?? [];
    const [universal, scope]: readonly [Var?, Term?] = destForall(rest) ?? [];
    if (witness)
      types.push(
        listMkFunType(
          universals.map(({ type }) => type),
          witness.type,
        ),
      );
    if (universal) universals.push(universal);
    rest = body ?? (skolemizes ? (scope ?? destImp(rest)?.[1]) : undefined);
  }
  return types;
}

function mentions(value: Value | undefined, name: RegExp): boolean {
  if (value?.kind === "named" && name.test(value.name)) return true;
  const parts = value?.kind === "named" ? value.args : (itemsOf(value) ?? []);
  return parts.some((part) => mentions(part, name));
}
