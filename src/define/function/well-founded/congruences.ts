/** The rules that say what may be assumed at each part of a term, such as `MEM x l` in `MAP f l`. */
import { intern, type Constant, type Term, type Theorem } from "../../../kernel/index.ts";
import { INST_MATCH } from "../../../proof/rules/index.ts";
import { congruenceOf } from "../../../proof/simp/congruence.ts";
import { headOf, matchTerms, rhs, stripApp, stripForall, stripImp } from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";

interface Instance {
  /** ⊢ premise₁ ⇒ … ⇒ left = right,  where a premise is `∀xs. conditions ⇒ f args = g args` */
  readonly theorem: Theorem;
  /** How many such arguments each premise has. */
  readonly counts: readonly number[];
}

/** Those of case expressions, and the theorems marked `[defncong]`, of which the newest wins. */
export class Congruences {
  readonly #marked = new Map<Constant, Theorem[]>();

  constructor(private readonly context: Context) {
    for (const { theorem } of context.theories.withAttribute("defncong")) {
      const head = headOf(congruenceOf(context, theorem).pattern);
      if (head.kind === "const")
        intern(this.#marked, head.constant, (): Theorem[] => []).unshift(theorem);
    }
  }

  /** The rule for two terms that have the same shape. */
  between(left: Term, right: Term): Instance | undefined {
    for (const source of this.#rulesFor(right)) {
      const { pattern, premises, theorem } = congruenceOf(this.context, source);
      const match = matchTerms([
        [pattern, left],
        [rhs(stripImp(theorem.concl)[1]), right],
      ]);
      if (match) return { theorem: INST_MATCH(match, theorem), counts: premises.map(countOf) };
    }
    return undefined;
  }

  #rulesFor(term: Term): Theorem[] {
    const [head, [subject]] = stripApp(term);
    if (head.kind !== "const") return [];
    const datatype = this.context.typeBase.of(subject.type);
    const ofCase = datatype?.caseConstant === head.constant ? datatype.find("caseCong") : undefined;
    return [...(this.#marked.get(head.constant) ?? []), ...(ofCase ? [ofCase] : [])];
  }
}

function countOf(premise: Term): number {
  return stripApp(rhs(stripImp(stripForall(premise)[1])[1]))[1].length;
}
