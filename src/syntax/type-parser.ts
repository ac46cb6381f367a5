import { EmbeddedActionsParser, type IOrAlt } from "chevrotain";
import { Grammar } from "../grammar/grammar.ts";
import { typeChainOf } from "./assemble.ts";
import { SourceError } from "./diagnostic.ts";
import { antiquotationOf, typeApplicationOf, typeVariableOf } from "./leaves.ts";
import { MOST_NESTING, tooDeep } from "./limits.ts";
import { EXPECTATIONS } from "./messages.ts";
import type { Token, TypeChain, TypeTree } from "./tree.ts";
import { Role, type Lexeme } from "./vocabulary.ts";

/** The rules for types, which the parsers of terms and of datatypes both build on. */
export abstract class TypeParser extends EmbeddedActionsParser {
  protected grammar = Grammar.empty;
  #nesting = 0;

  /** Checking the grammar takes time at each start, so only the tests ask for it. */
  constructor(validate: boolean) {
    super(Object.values(Role), {
      maxLookahead: 1,
      skipValidations: !validate,
      errorMessageProvider: EXPECTATIONS,
    });
  }

  load(tokens: Lexeme[], grammar: Grammar): void {
    this.input = tokens;
    this.grammar = grammar;
    this.#nesting = 0;
  }

  protected take(index: number, type: Lexeme["tokenType"]): Lexeme {
    return this.consume(index, type) as Lexeme;
  }

  protected peek(distance = 1): Lexeme {
    return this.LA(distance) as Lexeme;
  }

  protected descend(): void {
    if (!this.RECORDING_PHASE && ++this.#nesting > MOST_NESTING)
      throw tooDeep(this.peek(0), MOST_NESTING);
  }

  protected ascend(): void {
    this.#nesting--;
  }

  readonly type = this.RULE("type", (): TypeTree => {
    this.descend();
    const types = [this.SUBRULE(this.appliedType)];
    const infixes: TypeChain["operators"][number][] = [];
    this.MANY(() => {
      const token = this.take(0, Role.TypeInfix);
      const infix = this.grammar.tables.typeInfixes.find((known) => known.token === token.text);
      if (infix !== undefined) infixes.push({ infix, token });
      types.push(this.SUBRULE2(this.appliedType));
    });
    this.ascend();
    return this.ACTION(() => typeChainOf(types, infixes));
  });

  readonly appliedType = this.RULE("appliedType", (): TypeTree => {
    let type = this.SUBRULE(this.typeAtom);
    this.MANY(() =>
      this.OR([
        {
          ALT: () => {
            const token = this.take(0, Role.TypeName);
            type = this.ACTION(() => typeApplicationOf(token, type));
          },
        },
        {
          ALT: () => {
            const element = this.single(type);
            const open = this.take(0, Role.IndexOpen);
            const index = this.SUBRULE(this.type);
            type = {
              kind: "array-type",
              element,
              open,
              index,
              close: this.take(0, Role.IndexClose),
            };
          },
        },
      ]),
    );
    return this.single(type);
  });

  readonly #typeAtoms: IOrAlt<TypeTree>[] = [
    { ALT: () => this.leaf(Role.TypeName, typeApplicationOf) },
    { ALT: () => this.leaf(Role.TypeVariable, typeVariableOf) },
    { ALT: () => this.leaf(Role.Antiquotation, antiquotationOf) },
    { ALT: () => this.leaf(Role.TypeNumeral, typeNumeralOf) },
    {
      ALT: () => {
        const open = this.take(0, Role.TypeOpen);
        const types = [this.SUBRULE(this.type)];
        const commas: Token[] = [];
        this.MANY(() => {
          commas.push(this.take(0, Role.TypeComma));
          types.push(this.SUBRULE2(this.type));
        });
        return { kind: "type-group", open, types, commas, close: this.take(0, Role.TypeClose) };
      },
    },
  ];

  readonly typeAtom = this.RULE("typeAtom", (): TypeTree => this.OR(this.#typeAtoms));

  /** Takes one token and makes a node of it. */
  protected leaf<T>(type: Lexeme["tokenType"], make: (token: Token) => T): T {
    const token = this.take(0, type);
    return this.RECORDING_PHASE ? (undefined as T) : make(token);
  }

  protected single(type: TypeTree): TypeTree {
    if (this.RECORDING_PHASE || type.kind !== "type-group" || type.types.length === 1) return type;
    const message = "expected a type operator after these types; a product is written with `#`";
    throw new SourceError(message, { start: type.open.start, end: type.close.end });
  }
}

function typeNumeralOf(token: Token): TypeTree {
  const value = BigInt(token.text);
  if (value === 0n) throw new SourceError("there is no type of size 0", token);
  return { kind: "type-numeral", value, token };
}
