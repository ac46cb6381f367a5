import type { IOrAlt } from "chevrotain";
import { Keywords } from "../grammar/keywords.ts";
import { appended } from "./appended.ts";
import { antiquotationOf, literalOf, nameOf } from "./leaves.ts";
import { TermBuilder } from "./term-builder.ts";
import type { Binding, Name, Term, Token } from "./tree.ts";
import { TypeParser } from "./type-parser.ts";
import { Role } from "./vocabulary.ts";

/**
 * The rules for terms. They know the roles of tokens and no operator: a term is a flat sequence
 * of operands and of the table's tokens, which a `TermBuilder` groups. So one parser serves every
 * table, and brackets nest without using the call stack.
 */
export class TermParser extends TypeParser {
  /** Belongs to the innermost term being read: a binder's restriction is a term of its own. */
  #builder = new TermBuilder(Keywords.of(this.grammar), false);

  constructor(validate = false) {
    super(validate);
    this.performSelfAnalysis();
  }

  /** In `∀x::s. p` the dot ends `s` and selects no field, which is what `endsAtDot` is for. */
  readonly term = this.RULE("term", (endsAtDot?: boolean): Term => {
    const outer = this.#builder;
    this.#builder = new TermBuilder(Keywords.of(this.grammar), endsAtDot === true);
    this.AT_LEAST_ONE(this.#pieces);
    const term = this.ACTION(() => this.#builder.finish(this.peek(0), this.peek()));
    this.#builder = outer;
    return term;
  });

  readonly #piece: IOrAlt<void>[] = [
    { ALT: () => this.#operand(this.leaf(Role.Name, nameOf)) },
    {
      ALT: () => this.#operand(this.leaf(Role.Literal, (token) => literalOf(token, this.grammar))),
    },
    { ALT: () => this.#operand(this.leaf(Role.Antiquotation, antiquotationOf)) },
    { ALT: () => this.SUBRULE(this.annotation) },
    // A binder is a keyword too, so it comes before the alternative for all the others.
    { ALT: () => this.SUBRULE(this.binder), IGNORE_AMBIGUITIES: true },
    { ALT: () => this.#operand(this.SUBRULE(this.escapedName)) },
    {
      ALT: () => {
        const token = this.take(0, Role.Keyword);
        if (!this.RECORDING_PHASE) this.#builder.keyword(token, this.peek());
      },
    },
  ];

  readonly #pieces = {
    GATE: (): boolean => {
      const token = this.peek();
      // Chevrotain chooses several times faster by a token's role than by a gate on each choice.
      if (token.tokenType === Role.Binder && this.#builder.goesOnWith(token))
        token.recast(Role.Keyword);
      return token.keyword === undefined || this.#builder.takes(token, this.peek(0));
    },
    DEF: (): void => this.OR(this.#piece),
  };

  #operand(term: Term): void {
    if (!this.RECORDING_PHASE) this.#builder.stack.operand(term);
  }

  /** `(+)` */
  readonly escapedName = this.RULE("escapedName", (): Name => {
    const open = this.take(0, Role.EscapeOpen);
    const token = this.take(0, Role.Keyword);
    return { kind: "name", name: token.text, token, escape: [open, this.take(0, Role.Close)] };
  });

  readonly annotation = this.RULE("annotation", (): void => {
    const colon = this.take(0, Role.Colon);
    const type = this.SUBRULE(this.type);
    this.ACTION(() => {
      const { stack } = this.#builder;
      if (stack.hasOperand) stack.annotation(colon, type);
      else stack.operand({ kind: "itself", colon, type });
    });
  });

  /** `∀x y.`, up to its body. */
  readonly binder = this.RULE("binder", (): void => {
    const token = this.take(0, Role.Binder);
    const bindings = this.SUBRULE(this.bindings, { ARGS: [true] });
    const dot = this.take(0, Role.Dot);
    const rule = token.keyword?.binder;
    if (rule !== undefined)
      this.#builder.stack.binder({ kind: "binder", rule, token, bindings, dot });
  });

  readonly bindings = this.RULE("bindings", (atDot?: boolean): Binding[] => {
    let bindings: Binding[] = [];
    this.descend();
    this.AT_LEAST_ONE(() => (bindings = appended(bindings, this.SUBRULE(this.bindingTuple))));
    const restricted = this.OPTION((): Binding => {
      const token = this.take(0, Role.Restriction);
      const set = this.SUBRULE(this.term, { ARGS: [atDot] });
      return { kind: "restricted-bindings", bindings, token, set };
    });
    this.ascend();
    return restricted === undefined ? bindings : [restricted];
  });

  readonly bindingTuple = this.RULE("bindingTuple", (): Binding => {
    const bindings = [this.SUBRULE(this.binding)];
    const commas: Token[] = [];
    this.MANY(() => {
      commas.push(this.take(0, Role.Comma));
      bindings.push(this.SUBRULE2(this.binding));
    });
    return commas.length === 0 ? bindings[0] : { kind: "binding-tuple", bindings, commas };
  });

  readonly #bindingAtoms: IOrAlt<Binding>[] = [
    { ALT: () => this.leaf(Role.Name, nameOf) },
    { ALT: () => this.leaf(Role.Antiquotation, antiquotationOf) },
    { ALT: () => this.SUBRULE(this.escapedName) },
    {
      ALT: () => {
        const open = this.take(0, Role.Open);
        const bindings = this.SUBRULE(this.bindings, { ARGS: [false] });
        return { kind: "binding-group", open, bindings, close: this.take(0, Role.Close) };
      },
    },
  ];

  readonly binding = this.RULE("binding", (): Binding => {
    let binding = this.OR(this.#bindingAtoms);
    this.MANY(() => {
      const colon = this.take(0, Role.Colon);
      binding = { kind: "typed-binding", binding, colon, type: this.SUBRULE(this.type) };
    });
    return binding;
  });
}
