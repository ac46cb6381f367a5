import type { ScopeChange } from "../elaborate/scope/change.ts";
import { declareConstant, declareTypeOperator } from "../elaborate/scope/declare.ts";
import { nameConstant, nameTypeOperator } from "../elaborate/scope/declare.ts";
import type { Environment } from "../elaborate/scope/scope.ts";
import type { Change } from "../grammar/change.ts";
import type { Grammar } from "../grammar/grammar.ts";
import type { Constant, TypeOperator } from "../kernel/index.ts";
import { qualifiedName } from "../terms/index.ts";
import type { Journal } from "./journal.ts";
import type { Theories } from "./theories.ts";

export interface NotationChanges {
  readonly grammar?: readonly Change[];
  readonly scope?: readonly ScopeChange[];
}

/** The grammar and scope in force, and the current segment's record of how it changed them. */
export class Notation {
  readonly #theories: Theories;
  readonly #journal: Journal;
  #environment: Environment;

  constructor(environment: Environment, theories: Theories, journal: Journal) {
    this.#environment = environment;
    this.#theories = theories;
    this.#journal = journal;
  }

  get environment(): Environment {
    return this.#environment;
  }

  /** Makes changes that belong to the current theory, and are exported with it. */
  change(changes: NotationChanges): void {
    this.changeLocally(changes);
    this.#record(changes);
  }

  /** Makes changes that are not exported: those marked local, and those of an ancestor. */
  changeLocally({ grammar = [], scope = [] }: NotationChanges): void {
    const before = this.#environment;
    this.#environment = {
      grammar: before.grammar.apply(grammar),
      scope: before.scope.apply(scope),
    };
    this.#journal.record(() => (this.#environment = before));
  }

  /** Puts in force a grammar that has been worked out elsewhere. Nothing of it is exported. */
  useGrammar(grammar: Grammar): void {
    const before = this.#environment;
    this.#environment = { ...before, grammar };
    this.#journal.record(() => (this.#environment = before));
  }

  // A scope that was told of a declaration would declare it again on demand after it was undone.
  // So this one is only given the name, and the declaration goes to the record alone.

  nameConstant(constant: Constant): void {
    const grammar: Change[] = [
      { kind: "overload", name: constant.name, meaning: qualifiedName(constant) },
    ];
    this.changeLocally({ grammar, scope: [nameConstant(constant)] });
    this.#record({ grammar, scope: declareConstant(constant) });
  }

  nameType(operator: TypeOperator): void {
    const grammar: Change[] = [{ kind: "type", name: operator.name }];
    this.changeLocally({ grammar, scope: [nameTypeOperator(operator)] });
    this.#record({ grammar, scope: declareTypeOperator(operator) });
  }

  #record({ grammar = [], scope = [] }: NotationChanges): void {
    this.#journal.append(this.#theories.current.grammarChanges, grammar);
    this.#journal.append(this.#theories.current.scopeChanges, scope);
  }
}
