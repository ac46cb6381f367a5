/** The rules of HOL4's structure `Q`. */
import { freeVariables, inst, type Term, type Theorem, type Type } from "../../../kernel/index.ts";
import { AP_TERM, AP_THM, GENL, ISPECL } from "../../../proof/rules/index.ts";
import * as T from "../../../proof/tactics/index.ts";
import { destFunType, lhs, matchType } from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import { withContext, type Table } from "../../interpreter/binding.ts";
import { list, quotation, record, theorem } from "../../interpreter/kinds.ts";

const quotations = list(quotation);

export const QUOTATION_RULES: Table = {
  "Q.SPEC": withContext(
    "Specialises a theorem.",
    [quotation, theorem],
    theorem,
    (context, quoted, general) => T.QSPECL(context, [quoted], general),
  ),
  "Q.SPECL": withContext(
    "Specialises several variables of a theorem.",
    [quotations, theorem],
    theorem,
    T.QSPECL,
  ),
  "Q.ISPEC": withContext(
    "As Q.SPEC, after instantiating types.",
    [quotation, theorem],
    theorem,
    (context, quoted, general) => ISPECL(context, [readIn(context, quoted, general)], general),
  ),
  "Q.ISPECL": withContext(
    "As Q.SPECL, after instantiating types.",
    [quotations, theorem],
    theorem,
    (context, all, general) =>
      ISPECL(
        context,
        all.map((quoted) => readIn(context, quoted, general)),
        general,
      ),
  ),
  "Q.INST": withContext(
    "Instantiates a theorem's free variables.",
    [list(record({ redex: quotation, residue: quotation })), theorem],
    theorem,
    (context, pairs, general) =>
      T.QINST(
        context,
        pairs.map(({ redex, residue }) => [redex, residue]),
        general,
      ),
  ),
  "Q.GEN": withContext(
    "Generalises a theorem over a variable.",
    [quotation, theorem],
    theorem,
    (context, name, body) => generalised(context, [name], body),
  ),
  "Q.GENL": withContext(
    "Generalises a theorem over several variables.",
    [quotations, theorem],
    theorem,
    generalised,
  ),
  "Q.AP_TERM": withContext(
    "Applies a function to both sides of an equation.",
    [quotation, theorem],
    theorem,
    (context, quoted, equation) =>
      AP_TERM(instanceFor(readIn(context, quoted, equation), lhs(equation.concl)), equation),
  ),
  "Q.AP_THM": withContext(
    "Applies both sides of an equation to a term.",
    [theorem, quotation],
    theorem,
    (context, equation, quoted) =>
      AP_THM(
        equation,
        readIn(context, quoted, equation, destFunType(lhs(equation.concl).type)?.[0]),
      ),
  ),
};

function readIn(
  context: Context,
  quoted: T.Quotation,
  { concl, hyps }: Theorem,
  expected?: Type,
): Term {
  return T.read(context, quoted, freeVariables([concl, ...hyps]), expected);
}

function generalised(context: Context, names: readonly T.Quotation[], body: Theorem): Theorem {
  return GENL(
    context,
    names.map((name) => T.readVariable(context, name, freeVariables([body.concl]))),
    body,
  );
}

/** The instance of a function that takes `argument`, if it has one. */
function instanceFor(f: Term, argument: Term): Term {
  const domain = destFunType(f.type)?.[0];
  return inst((domain && matchType(domain, argument.type)) ?? [], f);
}
