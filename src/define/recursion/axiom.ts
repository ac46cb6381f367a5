/** The parts of a recursion theorem:  ⊢ ∀f₁ … fₙ. ∃fn₁ … fnₘ. (∀xs. fnᵢ (C xs) = fⱼ …) ∧ … */
import { HolError } from "../../kernel/index.ts";
import type { Constant, Term, Theorem, Type, Var } from "../../kernel/index.ts";
import {
  conjuncts,
  destApp,
  destEq,
  stripApp,
  stripExists,
  stripForall,
  stripFunType,
} from "../../terms/index.ts";

export interface RecursionAxiom {
  readonly handlers: readonly Var[];
  /** The family. */
  readonly types: readonly Type[];
  /** One for each of `types`. */
  readonly functions: readonly Var[];
  readonly clauses: readonly AxiomClause[];
}

/** `∀variables. head (constructor fields) = handler inputs` */
export interface AxiomClause {
  readonly variables: readonly Var[];
  readonly head: Var;
  readonly constructor: Constant;
  readonly fields: readonly Term[];
  readonly handler: Var;
  /** Each is a field, or one of the functions applied to a field. */
  readonly inputs: readonly Term[];
}

export function readRecursionAxiom(axiom: Theorem): RecursionAxiom {
  const [handlers, claim] = stripForall(axiom.concl);
  const [functions, body] = stripExists(claim);
  const clauses = conjuncts(body).map((conjunct) => {
    const clause = readAxiomClause(conjunct);
    if (clause && functions.includes(clause.head) && handlers.includes(clause.handler))
      return clause;
    throw new HolError("rec_axiom", "not the recursion theorem of a datatype", axiom.concl);
  });
  const types = functions.map(({ type }) => stripFunType(type)[0][0]);
  return { handlers, types, functions, clauses };
}

function readAxiomClause(clause: Term): AxiomClause | undefined {
  const [variables, equation] = stripForall(clause);
  const sides = destEq(equation);
  const call = sides && destApp(sides[0]);
  if (!call) return undefined;
  const [head, value] = call;
  const [constructor, fields] = stripApp(value);
  const [handler, inputs] = stripApp(sides[1]);
  if (head.kind !== "var" || constructor.kind !== "const" || handler.kind !== "var")
    return undefined;
  return { variables, head, constructor: constructor.constant, fields, handler, inputs };
}
