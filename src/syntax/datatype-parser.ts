import { nameOf } from "./leaves.ts";
import type {
  Constructor,
  Constructors,
  DatatypeDeclaration,
  Datatypes,
  Field,
  Name,
  RecordType,
  Token,
  TypeTree,
} from "./tree.ts";
import { TypeParser } from "./type-parser.ts";
import { Role } from "./vocabulary.ts";

/** `C num (α list)`, or the older `C of num => α list`. */
type Syntax = "current" | "old";

export class DatatypeParser extends TypeParser {
  constructor(validate = false) {
    super(validate);
    this.performSelfAnalysis();
  }

  readonly datatypes = this.RULE("datatypes", (syntax?: Syntax): Datatypes => {
    const declarations = [this.SUBRULE(this.datatype, { ARGS: [syntax] })];
    const semicolons: Token[] = [];
    this.MANY({
      GATE: () => semicolons.length < declarations.length,
      DEF: () => {
        semicolons.push(this.take(0, Role.Semicolon));
        this.OPTION(() => declarations.push(this.SUBRULE2(this.datatype, { ARGS: [syntax] })));
      },
    });
    return { kind: "datatypes", declarations, semicolons };
  });

  readonly datatype = this.RULE("datatype", (syntax?: Syntax): DatatypeDeclaration => {
    const name = this.SUBRULE(this.declaredName);
    const equals = this.take(0, Role.Equals);
    const form = this.OR<DatatypeDeclaration["form"]>([
      { ALT: () => this.SUBRULE(this.recordType) },
      { ALT: () => this.SUBRULE(this.constructors, { ARGS: [syntax] }) },
    ]);
    return { kind: "datatype", name, equals, form };
  });

  readonly constructors = this.RULE("constructors", (syntax?: Syntax): Constructors => {
    const first = this.OPTION(() => this.take(0, Role.Bar));
    const constructors = [this.SUBRULE(this.alternative, { ARGS: [first, syntax] })];
    this.MANY(() => {
      const bar = this.take(1, Role.Bar);
      constructors.push(this.SUBRULE2(this.alternative, { ARGS: [bar, syntax] }));
    });
    return { kind: "constructors", constructors };
  });

  readonly alternative = this.RULE("alternative", (bar?: Token, syntax?: Syntax): Constructor => {
    const name = this.SUBRULE(this.declaredName);
    const args: TypeTree[] = [];
    const links: Token[] = [];
    this.MANY({
      GATE: () => syntax !== "old",
      DEF: () => args.push(this.single(this.SUBRULE(this.typeAtom))),
    });
    this.OPTION({
      GATE: () => syntax === "old",
      DEF: () => {
        links.push(this.take(0, Role.Of));
        args.push(this.SUBRULE(this.type));
        this.MANY2(() => {
          links.push(this.take(0, Role.Then));
          args.push(this.SUBRULE2(this.type));
        });
      },
    });
    return { kind: "constructor", bar, name, args, links };
  });

  readonly recordType = this.RULE("recordType", (): RecordType => {
    const open = this.take(0, Role.FieldsOpen);
    const fields = [this.SUBRULE(this.field)];
    const semicolons: Token[] = [];
    this.MANY({
      GATE: () => semicolons.length < fields.length,
      DEF: () => {
        semicolons.push(this.take(0, Role.Semicolon));
        this.OPTION(() => fields.push(this.SUBRULE2(this.field)));
      },
    });
    return { kind: "record-type", open, fields, semicolons, close: this.take(0, Role.FieldsClose) };
  });

  readonly field = this.RULE("field", (): Field => {
    const name = this.SUBRULE(this.declaredName);
    return { kind: "field", name, colon: this.take(0, Role.Colon), type: this.SUBRULE(this.type) };
  });

  readonly declaredName = this.RULE("declaredName", (): Name =>
    this.OR([
      { ALT: () => this.leaf(Role.TypeName, nameOf) },
      { ALT: () => this.leaf(Role.Name, nameOf) },
      // A type's infix is free to name a constructor.
      { ALT: () => this.leaf(Role.TypeInfix, nameOf) },
    ]),
  );
}
