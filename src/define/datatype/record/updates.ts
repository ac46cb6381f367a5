/** How a record's updates act on its accessors and on each other. */
import { MP, REFL, TRANS, intern } from "../../../kernel/index.ts";
import type { Term, Theorem, Var } from "../../../kernel/index.ts";
import {
  CONJ,
  CONJ_PAIR,
  GEN,
  GENL,
  LIST_CONJ,
  SPEC,
  SYM,
  sidesOf,
} from "../../../proof/rules/index.ts";
import {
  applyConstant,
  destApp,
  headOf,
  lhs,
  rhs,
  stripForall,
  stripRight,
} from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import { law, schema } from "../../laws.ts";
import { congruence } from "../../steps.ts";
import { descending } from "../names.ts";
import { componentsOf, type Fields } from "./fields.ts";

const COMPOSITION = law("combin", "o_THM");
/** ⊢ (∀r. a (b r) = c r) ⇒ a ∘ b = c ∧ ∀h. a ∘ b ∘ h = c ∘ h */
const MERGE = schema("ind_type", "COMPOSE_MERGE");
/** ⊢ (∀r. a (b r) = c (d r)) ⇒ a ∘ b = c ∘ d ∧ ∀h. a ∘ b ∘ h = c ∘ d ∘ h */
const SWAP = schema("ind_type", "COMPOSE_SWAP");

/** ⊢ ∀f r. (r with b updated_by f).a = r.a,  for each pair; then  ⊢ (r with a updated_by f).a = f r.a */
export function proveAccessedUpdates(context: Context, fields: Fields): Theorem {
  const { all, record, type } = fields;
  const spelling = fields.spell(record);
  const byUpdate = all.map((field) => {
    const f = fields.changeOf(field, "f", type);
    const variables = descending([f, record]);
    return fields
      .selections(fields.updated(field, f, spelling))
      .map((each) => GENL(context, variables, each));
  });
  const others = all.flatMap((_, read) =>
    byUpdate.filter((_, changed) => changed !== read).map((row) => row[read]),
  );
  return LIST_CONJ(context, [...others, ...byUpdate.map((row, i) => row[i])]);
}

/** An equation between updates, about a record and as one between functions. */
export interface UpdateLaws {
  readonly pointwise: Theorem;
  readonly composed: Theorem;
}

/** ⊢ ∀g f r. r with <| a updated_by f; a updated_by g |> = r with a updated_by f ∘ g */
export function proveRepeatedUpdates(context: Context, fields: Fields): UpdateLaws {
  const spelling = fields.spell(fields.record);
  const laws = fields.all.map((field) => {
    const g = fields.changeOf(field, "g", fields.type);
    const once = fields.updated(field, g, spelling);
    const f = fields.changeOf(field, "f", lhs(once.concl).type);
    const merged = fields.updated(
      field,
      applyConstant(context.signature, "combin", "o", [f, g]),
      spelling,
    );
    const parts = componentsOf(merged).map((part, i) =>
      i === field.index ? COMPOSITION.on(context, part) : REFL(part),
    );
    const unmerged = TRANS(merged, congruence(headOf(rhs(merged.concl)), parts));
    return { f, g, equation: TRANS(fields.updated(field, f, once), SYM(unmerged)) };
  });
  return gather(context, fields.record, laws, MERGE);
}

/** ⊢ ∀g f r. r with <| b updated_by f; a updated_by g |> = r with <| a updated_by g; b updated_by f |> */
export function proveSwappedUpdates(context: Context, fields: Fields): UpdateLaws {
  const { all, type } = fields;
  const spelling = fields.spell(fields.record);
  const firsts = all.map((field) =>
    fields.updated(field, fields.changeOf(field, "g", type), spelling),
  );
  const laws = all.flatMap((later) => {
    const seconds = new Map<Var, Theorem>();
    return all.slice(0, later.index).map((earlier) => {
      context.tick();
      const first = firsts[earlier.index];
      const g = fields.changeOf(earlier, "g", type);
      const f = fields.changeOf(later, "f", lhs(first.concl).type);
      const second = intern(seconds, f, () => fields.updated(later, f, spelling));
      const swapped = fields.updated(earlier, g, second);
      return { f, g, equation: TRANS(fields.updated(later, f, first), SYM(swapped)) };
    });
  });
  return gather(context, fields.record, laws, SWAP);
}

/** `compose` takes the functions in an equation, from left to right, to a lemma about them. */
function gather(
  context: Context,
  record: Var,
  laws: readonly { f: Var; g: Var; equation: Theorem }[],
  compose: (context: Context, functions: readonly Term[]) => Theorem,
): UpdateLaws {
  const composed = laws.map(({ f, g, equation }) => {
    const functions = sidesOf("compose", equation).flatMap((side) => stripRight(destApp, side)[0]);
    const [plain, continued] = CONJ_PAIR(
      context,
      MP(compose(context, functions), GEN(context, record, equation)),
    );
    const [h] = stripForall(continued.concl)[0];
    return CONJ(
      context,
      GENL(context, [g, f], plain),
      GENL(context, [h, g, f], SPEC(context, h, continued)),
    );
  });
  const pointwise = laws.map(({ f, g, equation }) =>
    GENL(context, descending([f, g, record]), equation),
  );
  return { pointwise: LIST_CONJ(context, pointwise), composed: LIST_CONJ(context, composed) };
}
