// The token types of the Chevrotain grammar. They are roles: the table says which text has which.
import { createToken, Lexer, type IToken, type TokenType } from "chevrotain";
import type { Keyword } from "../grammar/keywords.ts";
import type { Comment, Token } from "./tree.ts";

function role(name: string, label: string, ...categories: TokenType[]): TokenType {
  return createToken({ name, label, categories, pattern: Lexer.NA });
}

const AnyKeyword = role("Keyword", "a token of a rule");

export const Role = {
  Keyword: AnyKeyword,
  Name: role("Name", "a name"),
  Literal: role("Literal", "a literal"),
  Antiquotation: role("Antiquotation", "an antiquotation"),
  Binder: role("Binder", "a binder", AnyKeyword),
  Open: role("Open", "`(`", AnyKeyword),
  /** The `(` of `(+)`. */
  EscapeOpen: role("EscapeOpen", "`(`"),
  Close: role("Close", "`)`", AnyKeyword),
  Dot: role("Dot", "`.`", AnyKeyword),
  Comma: role("Comma", "`,`", AnyKeyword),
  Restriction: role("Restriction", "`::`", AnyKeyword),
  Colon: role("Colon", "`:`"),

  TypeName: role("TypeName", "a type"),
  TypeVariable: role("TypeVariable", "a type variable"),
  TypeNumeral: role("TypeNumeral", "a number"),
  TypeInfix: role("TypeInfix", "a type operator"),
  TypeOpen: role("TypeOpen", "`(`"),
  TypeClose: role("TypeClose", "`)`"),
  TypeComma: role("TypeComma", "`,`"),
  IndexOpen: role("IndexOpen", "`[`"),
  IndexClose: role("IndexClose", "`]`"),

  Equals: role("Equals", "`=`"),
  Bar: role("Bar", "`|`"),
  Semicolon: role("Semicolon", "`;`"),
  FieldsOpen: role("FieldsOpen", "`<|`"),
  FieldsClose: role("FieldsClose", "`|>`"),
  Of: role("Of", "`of`"),
  Then: role("Then", "`=>`"),
  Label: role("Label", "a rule label"),

  /** Text that is no token. No rule takes it, so its fault is reported when the parser gets there. */
  Invalid: role("Invalid", "text that is no token"),
};

/** A token as both Chevrotain and the syntax tree see it. */
export class Lexeme implements Token, IToken {
  // Fields that are only declared are set once, by the constructor. There are many tokens.
  declare readonly kind: "token";
  declare readonly text: string;
  declare readonly start: number;
  declare readonly end: number;
  declare readonly keyword: Keyword | undefined;
  declare tokenType: TokenType;
  declare tokenTypeIdx: number;
  declare breaksBefore: number;
  declare before: Comment[] | undefined;
  declare after: Comment[] | undefined;
  /** What is wrong with an invalid token. */
  declare fault?: string;

  constructor(type: TokenType, text: string, start: number, keyword?: Keyword) {
    this.kind = "token";
    this.text = text;
    this.start = start;
    this.end = start + text.length;
    this.keyword = keyword;
    this.recast(type);
    this.breaksBefore = 0;
    this.before = undefined;
    this.after = undefined;
  }

  /** Gives the token another role, once what stands around it is known. */
  recast(type: TokenType): void {
    this.tokenType = type;
    this.tokenTypeIdx = type.tokenTypeIdx ?? 0;
  }

  static invalid(text: string, start: number, fault: string): Lexeme {
    return Object.assign(new Lexeme(Role.Invalid, text, start), { fault });
  }

  get image(): string {
    return this.text;
  }

  get startOffset(): number {
    return this.start;
  }
}
