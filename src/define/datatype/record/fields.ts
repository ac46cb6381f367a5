/** Computing with a record's accessors and updates. */
import {
  ASSUME,
  DISCH,
  INST,
  INST_TYPE,
  MP,
  TRANS,
  intern,
  mkEq,
  mkVar,
  primed,
  typeInstantiator,
  typeVariables,
} from "../../../kernel/index.ts";
import type { Constant, Term, Theorem, Type, Var } from "../../../kernel/index.ts";
import { AP_TERM, CONJUNCTS, LIST_CONJ, SPEC, SPECL, SYM } from "../../../proof/rules/index.ts";
import { applyInstance, headOf, lhs, matchType, rand, rator } from "../../../terms/index.ts";
import { rhs, stripApp, stripForall, stripFunType } from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import { madeBy, type Constructor } from "../family.ts";
import { initialOf, typeNamer } from "../names.ts";
import { byCases, congruence, zip } from "../../steps.ts";
import type { Field } from "./definitions.ts";

/** An equation with variables, to be had for any terms. */
interface Template {
  readonly variables: readonly Var[];
  readonly theorem: Theorem;
}

/** To "spell out" a record r is to prove  ⊢ r = mk x₁ … xₙ. */
export class Fields {
  readonly type: Type;
  /** A variable for a record. */
  readonly record: Var;
  /** The variable, spelt out with its own fields. */
  readonly #spelling: Theorem;
  readonly #updates = new Map<Term, Template>();
  readonly #selections = new Map<Type, Template>();

  constructor(
    private readonly context: Context,
    readonly maker: Constructor,
    readonly all: readonly Field[],
    nchotomy: Theorem,
  ) {
    const { named, constant } = maker;
    this.type = madeBy(maker).type;
    const updaters = ["f", "g"].map((name) => mkVar(name, this.type));
    this.record = primed(mkVar(initialOf(this.type), this.type), [...named, ...updaters]);
    this.#spelling = byCases(context, SPEC(context, this.record, nchotomy), (_, made) =>
      TRANS(made, SYM(congruence(constant, this.selections(made)))),
    );
  }

  /** ⊢ r = mk r.field₁ … r.fieldₙ */
  spell(record: Term): Theorem {
    const typed = INST_TYPE(matchType(this.type, record.type) ?? [], this.#spelling);
    return INST([[mkVar(this.record.name, record.type), record]], typed);
  }

  /** ⊢ r = mk xs  ⟹  ⊢ r with field updated_by f = mk … (f x) … */
  updated({ update, updateDefinition }: Field, f: Term, spelling: Theorem): Theorem {
    const updater = rator(applyInstance(update, [f, lhs(spelling.concl)]));
    const head = rator(updater);
    const template = intern(this.#updates, head, () =>
      this.#opened(updateDefinition, update, head.type),
    );
    return TRANS(AP_TERM(updater, spelling), instance(template, [f, ...componentsOf(spelling)]));
  }

  /** ⊢ r = mk xs  ⟹  ⊢ r.field = x,  for each field, all for the price of one substitution */
  selections(spelling: Theorem): Theorem[] {
    const record = lhs(spelling.concl);
    const template = intern(this.#selections, record.type, () => this.#selectionsAt(record.type));
    return CONJUNCTS(
      this.context,
      MP(instance(template, [record, ...componentsOf(spelling)]), spelling),
    );
  }

  /** A variable for the most general function by which the field of a `type` can be updated. */
  changeOf({ update }: Field, name: string, type: Type): Var {
    const [[change], result] = stripFunType(update.type);
    const fresh = typeNamer(typeVariables([this.type, type]));
    const own = typeVariables([this.type]);
    const bindings = new Map(matchType(this.type, type));
    for (const variable of typeVariables([result]))
      if (!own.has(variable)) bindings.set(variable, fresh());
    return mkVar(name, typeInstantiator(bindings)(change));
  }

  #selectionsAt(type: Type): Template {
    const { context } = this;
    const record = context.genvar(type);
    const opened = this.all.map(({ select, selectDefinition }) =>
      this.#opened(selectDefinition, select, headOf(applyInstance(select, [record])).type),
    );
    const made = ASSUME(mkEq(record, rand(lhs(opened[0].theorem.concl))));
    const each = opened.map(({ theorem }) =>
      TRANS(AP_TERM(rator(lhs(theorem.concl)), made), theorem),
    );
    return {
      variables: [record, ...opened[0].variables],
      theorem: DISCH(made.concl, LIST_CONJ(context, each)),
    };
  }

  /** The definition of `constant` at `type`, without its quantifiers. */
  #opened(definition: Theorem, constant: Constant, type: Type): Template {
    const typed = INST_TYPE(matchType(constant.type, type) ?? [], definition);
    const [variables] = stripForall(typed.concl);
    return { variables, theorem: SPECL(this.context, variables, typed) };
  }
}

export function componentsOf(spelling: Theorem): Term[] {
  return stripApp(rhs(spelling.concl))[1];
}

function instance({ variables, theorem }: Template, terms: readonly Term[]): Theorem {
  return INST(zip(variables, terms), theorem);
}
