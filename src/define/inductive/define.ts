/** `Inductive` and `CoInductive`: relations that hold just as their rules say. */
import { elaborateRules } from "../../elaborate/definition.ts";
import type { TermOptions } from "../../elaborate/options.ts";
import { ASSUME, DISCH, MP, intern, substituter, type Theorem } from "../../kernel/index.ts";
import { CONJUNCTS, EQ_IMP_RULE, GENL, LIST_CONJ } from "../../proof/rules/index.ts";
import type { InductiveRules, Token } from "../../syntax/tree.ts";
import { listMkConj } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { casesOf, closureFromRules, monotoneCases, rulesFromClosure } from "./cases.ts";
import { fixedPoint, type Extreme } from "./fixed-point.ts";
import { Monotonicity } from "./monotone.ts";
import { forallParameters, readRules, type RuleSystem } from "./rules.ts";
import { strongInduction } from "./strong-induction.ts";

export interface RelationOptions extends TermOptions {
  /** The least relations are inductive, and the greatest coinductive. */
  readonly extreme: Extreme;
  /** What the names of the theorems start with. By default, the name of the first relation. */
  readonly stem?: string;
  /** Whether the theorems stay in this theory. */
  readonly local?: boolean;
}

export interface DefinedRelations {
  readonly rules: Theorem;
  /** Or coinduction. */
  readonly induction: Theorem;
  readonly cases: Theorem;
  /** The rules under each label, which the caller may store. */
  readonly labelled: readonly (readonly [Token, Theorem])[];
}

/** Enters the constants and stores their theorems, or throws a `SourceError` and changes nothing. */
export function defineRelations(
  context: Context,
  tree: InductiveRules,
  options: RelationOptions,
): DefinedRelations {
  const definition = elaborateRules(tree, context.environment, options);
  const { extreme, stem = definition.functions[0].name, warn } = options;
  const system = readRules(definition, context.environment);
  const { schematics, relations } = system;
  const variables = relations.map(({ variable }) => variable);

  const monotonicity = new Monotonicity(context, relations);
  const cases = casesOf(context.signature, system);
  const monotone = cases.map((each) => monotoneCases(context, each, monotonicity));
  for (const [{ name }, { source }] of monotonicity.beyondHol4) {
    const message = `HOL4 would refuse this rule: it does not know that \`${name}\` is monotone`;
    warn?.({ severity: "warning", message, ...source.span });
  }
  const point = fixedPoint(context, extreme, system, cases, monotonicity, monotone);

  const read = substituter(variables.map((variable, i) => [variable, point.relations[i]]));
  const rules = cases
    .flatMap((each, i) => rulesFromClosure(context, each, EQ_IMP_RULE(point.equations[i])[1], read))
    .sort(([first], [second]) => first - second)
    .map(([, rule]) => rule);

  const general = (theorem: Theorem): Theorem => GENL(context, schematics, theorem);
  const save = (suffix: string, theorem: Theorem, ...marks: string[]): Theorem =>
    context.save(`${stem}_${suffix}`, general(theorem), {
      attributes: options.local ? [...marks, "local"] : marks,
    });

  /** ⊢ rules[R′] ⇒ (∀as. R as ⇒ R′ as) ∧ …,  which is stored with its strong form */
  const saveInduction = (): Theorem => {
    const statements = system.rules.map(({ term }) => term);
    const supposed = listMkConj(context.signature, statements);
    const parts = CONJUNCTS(context, ASSUME(supposed));
    const closures = cases.map((each) => closureFromRules(context, each, parts));
    const plain = DISCH(supposed, MP(point.extremal, LIST_CONJ(context, closures)));
    const strong = strongInduction(context, system, monotonicity, point.relations, rules, plain);
    const saved = save("ind", GENL(context, variables, plain));
    save("strongind", GENL(context, variables, strong), "rule_induction");
    return saved;
  };

  return context.atomically(() => {
    for (const head of definition.functions) {
      context.enterConstant(point.constants[relations.findIndex((each) => each.head === head)]);
    }
    return {
      rules: save("rules", LIST_CONJ(context, rules)),
      induction:
        extreme === "least"
          ? saveInduction()
          : save("coind", GENL(context, variables, point.extremal)),
      cases: save("cases", forallParameters(context, relations, point.equations)),
      labelled: byLabel(system, rules).map(([label, own]) => [
        label,
        general(LIST_CONJ(context, own)),
      ]),
    };
  });
}

function byLabel({ rules }: RuleSystem, theorems: readonly Theorem[]): [Token, Theorem[]][] {
  const groups = new Map<Token, Theorem[]>();
  for (const { source, index } of rules) {
    if (source.label) intern(groups, source.label, () => []).push(theorems[index]);
  }
  return [...groups];
}
