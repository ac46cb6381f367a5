import { EOF, type IOrAlt } from "chevrotain";
import type { Grammar } from "../grammar/grammar.ts";
import { Keywords, PARENTHESES } from "../grammar/keywords.ts";
import type { Stage } from "../grammar/stage.ts";
import { operatorOf, sequenceOf } from "./assemble.ts";
import { SourceError } from "./diagnostic.ts";
import { antiquotationOf, literalOf, nameOf } from "./leaves.ts";
import { oneOf, quoted, unexpected } from "./messages.ts";
import { OperatorStack } from "./operator-stack.ts";
import type { Binding, Name, Operator, Term, Token } from "./tree.ts";
import { TypeParser } from "./type-parser.ts";
import { Role, type Lexeme } from "./vocabulary.ts";

const NO_TOKENS: ReadonlySet<string> = new Set();

/** What ends a term, besides a token that it has no use for. */
interface Ending {
  /** The tokens that the enclosing rule waits for. */
  readonly awaited: ReadonlySet<string>;
  /** In `∀x::s. p` the dot ends `s`, and selects no field. */
  readonly atDot: boolean;
}

/**
 * The rules for terms. They know the roles of tokens and no operator: a term is a flat sequence
 * of operands and of uses of the table's rules, which an `OperatorStack` groups.
 */
export class TermParser extends TypeParser {
  #keywords = Keywords.of(this.grammar);
  /** These two belong to the innermost term being read. */
  #stack = new OperatorStack();
  #ending: Ending = { awaited: NO_TOKENS, atDot: false };

  constructor(validate = false) {
    super(validate);
    this.performSelfAnalysis();
  }

  override load(tokens: Lexeme[], grammar: Grammar): void {
    super.load(tokens, grammar);
    this.#keywords = Keywords.of(grammar);
  }

  readonly term = this.RULE("term", (awaited = NO_TOKENS, atDot = false): Term => {
    const outerStack = this.#stack;
    const outerEnding = this.#ending;
    this.descend();
    this.#stack = new OperatorStack();
    this.#ending = { awaited: awaited as ReadonlySet<string>, atDot: atDot as boolean };
    this.AT_LEAST_ONE(this.#pieces);
    const term = this.ACTION(this.#finish);
    this.#stack = outerStack;
    this.#ending = outerEnding;
    this.ascend();
    return term;
  });

  readonly #piece: IOrAlt<void>[] = [
    { ALT: () => this.#operand(this.leaf(Role.Name, nameOf)) },
    {
      ALT: () => this.#operand(this.leaf(Role.Literal, (token) => literalOf(token, this.grammar))),
    },
    { ALT: () => this.#operand(this.leaf(Role.Antiquotation, antiquotationOf)) },
    { ALT: () => this.SUBRULE(this.annotation) },
    {
      GATE: () => !this.#goesOnFromOperand(this.peek()),
      ALT: () => this.SUBRULE(this.binder),
      IGNORE_AMBIGUITIES: true,
    },
    {
      GATE: () => this.#atEscapedName(),
      ALT: () => this.#operand(this.SUBRULE(this.escapedName)),
      IGNORE_AMBIGUITIES: true,
    },
    { ALT: () => this.SUBRULE(this.notation) },
  ];

  readonly #pieces = {
    GATE: (): boolean => this.#takesNext(),
    DEF: (): void => this.OR(this.#piece),
  };

  readonly #finish = (): Term => {
    if (this.#stack.hasOperand) return this.#stack.finish();
    throw unexpected(`a term after ${quoted(this.peek(0).text)}`, this.peek(), this.peek(0));
  };

  #operand(term: Term): void {
    if (!this.RECORDING_PHASE) this.#stack.operand(term);
  }

  #takesNext(): boolean {
    const next = this.peek();
    const { keyword } = next;
    if (keyword === undefined) return true;
    if (this.#stack.hasOperand) {
      if (this.#stack.captures(next.text)) return true;
      if (this.#ending.awaited.has(next.text)) return false;
      if (next.tokenType === Role.Dot && this.#ending.atDot) return false;
      if (next.tokenType === Role.Colon || keyword.follows.length > 0) return true;
    } else if (next.tokenType === Role.Colon) return this.peek(0).tokenType === Role.Open;
    return keyword.binder !== undefined || keyword.opens.length > 0;
  }

  /** A token with several roles goes on from an operand if it can: `a -b` subtracts. */
  #goesOnFromOperand({ text, keyword }: Lexeme): boolean {
    if (!this.#stack.hasOperand) return false;
    return this.#stack.captures(text) || (keyword !== undefined && keyword.follows.length > 0);
  }

  #atEscapedName(): boolean {
    const inner = this.peek(2);
    return (
      this.peek(3).tokenType === Role.Close &&
      inner.keyword !== undefined &&
      inner.tokenType !== Role.Open &&
      inner.tokenType !== Role.Close
    );
  }

  /** `(+)` */
  readonly escapedName = this.RULE("escapedName", (): Name => {
    const open = this.take(0, Role.Open);
    const token = this.take(0, Role.Keyword);
    return { kind: "name", name: token.text, token, escape: [open, this.take(0, Role.Close)] };
  });

  readonly annotation = this.RULE("annotation", (): void => {
    const colon = this.take(0, Role.Colon);
    const type = this.SUBRULE(this.type);
    this.ACTION(() => {
      if (this.#stack.hasOperand) this.#stack.annotation(colon, type);
      else this.#stack.operand({ kind: "itself", colon, type });
    });
  });

  /** One use of a rule of the table, from its first token to its last. */
  readonly notation = this.RULE("notation", (): void => {
    const first = this.take(0, Role.Keyword);
    const use = this.ACTION(() => this.#begin(first));
    this.MANY({
      GATE: () => this.#goesOn(use),
      DEF: () => {
        const term = this.OPTION({
          GATE: () => !use.stage.adjacent.has(this.peek().text),
          DEF: () => {
            const atDot = this.#ending.atDot && first.tokenType !== Role.Open;
            const awaited = this.ACTION(() => use.stage.afterTerm);
            return this.SUBRULE(this.term, { ARGS: [awaited, atDot] });
          },
        });
        this.ACTION(() => this.#advance(use, term));
        const token = this.take(1, Role.Keyword);
        this.ACTION(() => use.sequence.push(token));
      },
    });
    const bar = this.OPTION2({
      GATE: () => use.stage.complete?.alternatives === this.peek().text && !use.isDone,
      DEF: () => this.take(2, Role.Keyword),
    });
    this.ACTION(() => this.#end(use, bar));
  });

  #begin(first: Lexeme): Use {
    const keyword = first.keyword;
    if (keyword === undefined) throw new Error("the lexer gave a keyword no roles");
    if (!this.#goesOnFromOperand(first)) return { stage: keyword.opening, sequence: [first] };
    if (!this.#stack.captures(first.text)) return { stage: keyword.following, sequence: [first] };
    const resumed = this.#stack.resume(first);
    if (resumed === undefined) return { stage: keyword.following, sequence: [], isDone: true };
    const { operator, term } = resumed;
    const { stages } = this.#keywords.habitsOf(operator.rule);
    const stage = stages[stages.length - 1];
    const sequence = [...sequenceOf(operator), term, first];
    return { stage: stage.next(first.text, true) ?? stage, sequence };
  }

  #goesOn({ stage, isDone }: Use): boolean {
    return !isDone && (stage.complete === undefined || stage.adjacent.has(this.peek().text));
  }

  #advance(use: Use, term: Term | undefined): void {
    const next = use.stage.next(this.peek().text, term !== undefined);
    if (next === undefined) throw this.#incomplete(use, term !== undefined);
    if (term !== undefined) use.sequence.push(term);
    use.stage = next;
  }

  #incomplete({ stage, sequence }: Use, afterTerm: boolean): SourceError {
    const wantsTerm = !afterTerm && stage.afterTerm.size > 0;
    const expected = wantsTerm ? "a term" : oneOf(afterTerm ? stage.afterTerm : stage.adjacent);
    const opener = sequence[0] as Token;
    if (this.peek().tokenType !== EOF) return unexpected(expected, this.peek(), opener, opener);
    return new SourceError(`expected ${expected} to go with this ${quoted(opener.text)}`, opener);
  }

  #end(use: Use, bar: Token | undefined): void {
    if (use.isDone) return;
    const rule = use.stage.complete;
    if (rule === undefined) throw this.#incomplete(use, false);
    if (rule === PARENTHESES) {
      const [open, term, close] = use.sequence as [Token, Term, Token];
      this.#stack.operand({ kind: "parenthesized", open, term, close });
    } else this.#push(operatorOf(rule, use.sequence), bar);
  }

  #push(operator: Operator, bar: Token | undefined): void {
    const { rule } = operator;
    const stack = this.#stack;
    if (rule.fixity === "closefix") stack.operand({ kind: "closefix", operator });
    else if (rule.fixity === "infix") stack.infix(operator, this.#keywords.habitsOf(rule));
    else if (rule.fixity === "suffix") stack.suffix(operator, this.#keywords.habitsOf(rule));
    else stack.prefix(operator, this.#keywords.habitsOf(rule), bar);
  }

  /** `∀x y.`, up to its body. */
  readonly binder = this.RULE("binder", (): void => {
    const token = this.take(0, Role.Binder);
    const bindings = this.SUBRULE(this.bindings, { ARGS: [true] });
    const dot = this.take(0, Role.Dot);
    const rule = token.keyword?.binder;
    if (rule !== undefined) this.#stack.binder({ kind: "binder", rule, token, bindings, dot });
  });

  readonly bindings = this.RULE("bindings", (atDot?: boolean): Binding[] => {
    const bindings: Binding[] = [];
    this.descend();
    this.AT_LEAST_ONE(() => bindings.push(this.SUBRULE(this.bindingTuple)));
    const restricted = this.OPTION((): Binding => {
      const token = this.take(0, Role.Restriction);
      const set = this.SUBRULE(this.term, { ARGS: [NO_TOKENS, atDot] });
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
    {
      GATE: () => this.#atEscapedName(),
      ALT: () => this.SUBRULE(this.escapedName),
      IGNORE_AMBIGUITIES: true,
    },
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

/** A use of a rule, while it is being read. */
interface Use {
  stage: Stage;
  readonly sequence: (Token | Term)[];
  /** The token only began the next arm of a `case`. */
  readonly isDone?: boolean;
}
