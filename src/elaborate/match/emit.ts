// From a tree of decisions to a term made of case constants.
import { aconv, isFreeIn, mkAbs, mkApp, mkConst, mkEq, subst } from "../../kernel/index.ts";
import type { Term, Var } from "../../kernel/index.ts";
import { applyConstant, constantAt, listMkAbs, listMkApp } from "../../terms/index.ts";
import { listMkFunType, mkCond, type Signature } from "../../terms/index.ts";
import type { Decision, Outcome, Split } from "./decision.ts";
import type { Row } from "./patterns.ts";

export interface Emitted {
  readonly term: Term;
  /** The tree without the splits that were dropped. */
  readonly decision: Decision;
}

export class Emitter {
  constructor(
    private readonly signature: Signature,
    private readonly rows: readonly Row[],
    private readonly renaming: ReadonlyMap<Var, Var> = new Map(),
  ) {}

  emit(decision: Decision, prune: boolean): Emitted {
    if (decision.kind === "outcome") return { term: this.#result(decision), decision };
    const emitted = decision.branches.map(({ next }) => this.emit(next, prune));
    const terms = emitted.map(({ term }) => term);
    if (prune && isNeedless(decision, terms)) return emitted[0];
    const branches = decision.branches.map((branch, i) => ({
      ...branch,
      next: emitted[i].decision,
    }));
    return { term: this.#split(decision, terms), decision: { ...decision, branches } };
  }

  /** The result of a row, over the variables of the tree. Where no row matches it is `ARB`. */
  #result({ row, bindings }: Outcome): Term {
    if (row === undefined) {
      return constantAt(this.signature, "bool", "ARB", this.rows[0].result.type);
    }
    const values = new Map<Var, Term>();
    const valueOf = (term: Term): Term => {
      if (term.kind === "var") return values.get(term) ?? this.#renamed(term);
      if (term.kind !== "app" || term.variableBits === 0) return term;
      return mkApp(valueOf(term.rator), valueOf(term.rand));
    };
    for (let link = bindings; link; link = link.earlier)
      values.set(link.variable, valueOf(link.value));
    return subst(values, this.rows[row].result);
  }

  #split({ subject: original, caseConstant, branches }: Split, terms: readonly Term[]): Term {
    const subject = this.#renamed(original);
    const bound = branches.map(({ variables }) => variables.map((one) => this.#renamed(one)));
    if (caseConstant) {
      const args = [subject, ...terms.map((term, i) => listMkAbs(bound[i], term))];
      const type = listMkFunType(
        args.map(({ type }) => type),
        terms[0].type,
      );
      return listMkApp(mkConst(caseConstant, type), args);
    }
    const [other] = bound[bound.length - 1];
    const tests = terms.reduceRight((otherwise, term, i) =>
      mkCond(this.signature, mkEq(other, branches[i].form), term, otherwise),
    );
    return applyConstant(this.signature, "bool", "literal_case", [mkAbs(other, tests), subject]);
  }

  #renamed(variable: Var): Var {
    return this.renaming.get(variable) ?? variable;
  }
}

function isNeedless({ caseConstant, branches }: Split, terms: readonly Term[]): boolean {
  return (
    caseConstant !== undefined &&
    terms.every((term) => aconv(term, terms[0])) &&
    branches.every(({ variables }, i) => !variables.some((one) => isFreeIn(one, terms[i])))
  );
}
