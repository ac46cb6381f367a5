// Proofs. Tactics, rules and conversions are written as in HOL4, with `${…}` for a caller's values.
import { EVAL } from "../define/evaluate/index.ts";
import { BOOL, isTheorem, type Term, type Theorem, type Type } from "../kernel/index.ts";
import { PATH_CONV, convert } from "../proof/rules/index.ts";
import { prove } from "../proof/tactics/index.ts";
import { labelOf } from "../script/bindings/principles.ts";
import { conv } from "../script/bindings/proof/kinds.ts";
import type { Interpreter } from "../script/interpreter/interpreter.ts";
import { tactic, theorem } from "../script/interpreter/kinds.ts";
import { doubtsOf } from "../theory/trust.ts";
import { checkCount, checkKind } from "./arguments.ts";
import { guarded } from "./errors.ts";
import { readMl, running, termOf, usingTactic } from "./reader.ts";
import { Tactic } from "./tactic.ts";
import { fill } from "./template.ts";
import type { Text } from "./text.ts";

/** Proves `⊢ term = …`, or fails. */
export type Conversion = (term: Term) => Theorem;

/** What a `${…}` in ML can hold. An array is a list. */
export type MlValue = Term | Type | Theorem | Tactic | readonly MlValue[];

export interface ProofFunctions {
  /** Such as ``hol.tactic`Induct >> rw [${lemma}]` ``. */
  tactic(text: Text, ...values: MlValue[]): Tactic;
  /** A stored theorem, or one made by rules: ``hol.theorem`SPEC_ALL ADD_COMM` ``. */
  theorem(text: Text, ...values: MlValue[]): Theorem;
  /** Such as ``hol.conversion`SIMP_CONV std_ss []` ``. */
  conversion(text: Text, ...values: MlValue[]): Conversion;
  /** Applies a conversion to the subterm that a path of `findPath` leads to. */
  pathConv(path: string, conversion: Conversion): Conversion;

  prove(statement: Term | string, tactic: Tactic | string): Theorem;
  /** `prove`, and then `saveThm`. */
  storeThm(name: string, statement: Term | string, tactic: Tactic | string): Theorem;
  /** Whether a theorem rests on HOL's four axioms alone: on no `cheat`, and on no other axiom. */
  isProved(theorem: Theorem): boolean;
  /** Proves `⊢ term = value`, in at most so many steps. */
  evaluate(term: Term | string, options?: { readonly steps?: number }): Theorem;
}

/** @internal */
export function proofFunctions(interpreter: Interpreter): ProofFunctions {
  const { context } = interpreter;
  const proveBy = (origin: string, statement: Term | string, proof: Tactic | string): Theorem => {
    const claim = termOf(origin, interpreter, statement, BOOL);
    return usingTactic(origin, interpreter, proof, (inner) => prove(context, claim, inner));
  };
  const givenOut = (origin: string, conversion: Conversion): Conversion =>
    guarded(origin, context, (term) => {
      checkKind(origin, "what it converts", term, "a term");
      return conversion(term);
    });
  return {
    tactic: (text, ...values) =>
      new Tactic(readMl("tactic", interpreter, fill("tactic", "ml", text, values), tactic)),
    theorem: (text, ...values) =>
      readMl("theorem", interpreter, fill("theorem", "ml", text, values), theorem).inner,
    conversion(text, ...values) {
      const origin = "conversion";
      const { inner, code } = readMl(origin, interpreter, fill(origin, "ml", text, values), conv);
      return givenOut(origin, (term) =>
        running(origin, interpreter, code, () => convert(origin, inner, term)),
      );
    },
    pathConv(path, conversion) {
      const inner = PATH_CONV(path, conversion);
      return givenOut("pathConv", (term) => convert("PATH_CONV", inner, term));
    },

    prove: (statement, proof) => proveBy("prove", statement, proof),
    storeThm(label, statement, proof) {
      const { name, attributes } = labelOf(label);
      return context.save(name, proveBy("storeThm", statement, proof), { attributes });
    },
    isProved: (given) => isTheorem(given) && doubtsOf(given).length === 0,
    evaluate(term, { steps } = {}) {
      if (steps !== undefined) checkCount("evaluate", "a number of steps", steps);
      return EVAL(context, termOf("evaluate", interpreter, term), steps);
    },
  };
}
