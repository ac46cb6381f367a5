// One walk over a kernel term that makes a syntax tree of it.
import { isAscii } from "../../grammar/characters.ts";
import type { Rule } from "../../grammar/rule.ts";
import type { Constant, Term, Type, Var } from "../../kernel/index.ts";
import { name, parenthesized, qualifiedName, token } from "../../syntax/build.ts";
import { MOST_DEPTH } from "../../syntax/limits.ts";
import type { Name, TypeTree } from "../../syntax/tree.ts";
import { stripApp } from "../../terms/basic.ts";
import type { Meaning } from "../scope/meaning.ts";
import type { Environment } from "../scope/scope.ts";
import type { Call, Form, Place, Tree } from "./form.ts";
import { variableName, writtenOut } from "./names.ts";
import { Notation } from "./notation.ts";
import { Overloads } from "./overloads.ts";
import { SUGAR } from "./sugar/index.ts";
import { typeTree, type Symbols } from "./types.ts";
import { renamedApart, Variables, type Renaming } from "./variables.ts";

/** Something that makes a term nicer to read, and that the term can be written without. */
export type Nicety =
  | Meaning
  | Rule
  /** Its `case` syntax. */
  | Constant
  /** The bare name of a free variable. */
  | Var
  | "literals"
  | "tuple binders"
  | "restricted binders"
  | "local functions"
  | "nested patterns"
  | "implicit variables";

/** A place where a type could be written. */
export interface Site {
  readonly type: Type;
  readonly kind: "suffix" | "variable" | "constant" | "compound";
}

/** What to do so that the text reads back. */
export interface Precautions {
  allows(nicety: Nicety): boolean;
  /** Is asked about each site in turn. The answers do not change which sites there are. */
  annotates(site: Site): boolean;
}

/** Past this, or the depth that can be read, comes `...`. Sharing can make a term vast to write. */
const MOST_SUBTERMS = 3_000_000;

/** Above this size strings are joined as lists are, since `STRCAT a (STRCAT b …)` would nest. */
const LARGE = 2000;

const NO_RENAMING: Renaming = new Map();

export interface Manner {
  readonly symbols: Symbols;
  /** Whether `x'''` is shown as `x'³'`. */
  readonly countsPrimes: boolean;
  /** Makes the precautions for one walk over the term. */
  readonly precautions?: () => Precautions;
}

/** The tree for `term`. Bound variables are renamed only where their names would mislead. */
export function unparse(term: Term, environment: Environment, manner: Manner): Tree {
  const first = new Unparser(term, environment, manner, NO_RENAMING);
  const tree = first.tree(term, "top");
  const { clashing } = first.variables;
  if (clashing.size === 0) return tree;
  const renaming = renamedApart(clashing, term, (text) => first.isConstant(text));
  return new Unparser(term, environment, manner, renaming).tree(term, "top");
}

export class Unparser {
  readonly environment: Environment;
  readonly symbols: Symbols;
  readonly notation: Notation;
  readonly variables: Variables;
  /** The cells of chains that turned out not to end as a list does. */
  readonly openEnded = new Set<Term>();
  /** Between the braces of a comprehension, the bars of a `case` would be hard to tell apart. */
  isInComprehension = false;
  readonly #overloads: Overloads;
  readonly #precautions: Precautions | undefined;
  readonly #isLarge: boolean;
  readonly #countsPrimes: boolean;
  #level = 0;
  #subterms = 0;

  constructor(whole: Term, environment: Environment, manner: Manner, renaming: Renaming) {
    const { symbols, countsPrimes, precautions } = manner;
    this.#countsPrimes = countsPrimes;
    this.environment = environment;
    this.symbols = symbols;
    this.notation = Notation.of(environment.grammar, symbols);
    this.variables = new Variables(renaming);
    this.#overloads = Overloads.of(environment.scope);
    this.#precautions = precautions?.();
    this.#isLarge = whole.size > LARGE;
  }

  /** What a form binds goes out of scope when its tree is made. */
  tree(term: Term, place: Place): Tree {
    if (term.kind === "var") return this.variable(term);
    if (this.#level > MOST_DEPTH || ++this.#subterms > MOST_SUBTERMS) return ELLIPSIS;
    const call = this.callOf(term);
    const form = this.formOf(call);
    const type = this.#precautions && this.annotation(term.type, siteKind(call, form));
    if (type && form?.typed) return form.typed;
    const { depth } = this.variables;
    this.#level++;
    const tree = this.#build(call, form, type ? "enclosed" : place);
    this.#level--;
    this.variables.unbindTo(depth);
    return type ? annotated(tree, type) : tree;
  }

  trees(terms: readonly Term[], place: Place): Tree[] {
    return terms.map((term) => this.tree(term, place));
  }

  variable(variable: Var): Tree {
    const { name: text, isBound, isFirst } = this.variables.use(variable);
    if (!isBound && !this.allows(variable)) {
      return annotated(writtenOut(this.environment.grammar, text), this.type(variable.type));
    }
    const tree = this.variableName(text, isBound);
    const type = isFirst && this.annotation(variable.type, "variable");
    return type ? annotated(tree, type) : tree;
  }

  variableName(text: string, isBound: boolean): Name {
    const { grammar } = this.environment;
    const role = isBound ? "bound" : "free";
    return this.#countsPrimes
      ? variableName(grammar, text, role, this.symbols)
      : name(grammar, text, role);
  }

  type(type: Type): TypeTree {
    return typeTree(type, this.environment, this.symbols);
  }

  /** The type to write at this site, if one is wanted there. */
  annotation(type: Type, kind: Site["kind"]): TypeTree | undefined {
    return this.#precautions?.annotates({ type, kind }) ? this.type(type) : undefined;
  }

  allows(nicety: Nicety): boolean {
    return this.#precautions?.allows(nicety) ?? true;
  }

  /** The rule that writes `name`, if there is one and it may be used. */
  rule(name: string): Rule | undefined {
    const rule = this.notation.rule(name);
    return rule && this.allows(rule) ? rule : undefined;
  }

  isConstant(text: string): boolean {
    return this.environment.scope.meanings(text).length > 0;
  }

  callOf(term: Term): Call {
    const [head, args] = stripApp(term);
    if (head.kind !== "const") {
      const text = head.kind === "var" ? this.variables.nameOf(head) : undefined;
      return { term, head, name: text, args };
    }
    const infix =
      this.#isLarge &&
      head.constant.theory === "list" &&
      this.#overloads.choose(head, args, this.#isListInfix);
    const overload = infix || this.#overloads.choose(head, args, this.#isUsable);
    if (!overload?.meaning.name) return { term, head, name: undefined, args };
    return { term, head, name: overload.meaning.name, args: overload.args };
  }

  formOf(call: Call): Form | undefined {
    for (const recognise of SUGAR) {
      const form = recognise(call, this);
      if (form) return form;
    }
    return undefined;
  }

  readonly #isUsable = (meaning: Meaning): boolean =>
    meaning.name !== CASE &&
    !this.variables.hides(meaning.name) &&
    (this.symbols === "unicode" || isAscii(meaning.name)) &&
    this.allows(meaning);

  readonly #isListInfix = (meaning: Meaning): boolean =>
    (meaning.name === "CONS" || meaning.name === "++") && this.#isUsable(meaning);

  #build(call: Call, form: Form | undefined, place: Place): Tree {
    const rest = form ? call.args.slice(form.arity) : call.args;
    if (rest.length === 0) return form ? form.build(place) : this.#head(call);
    const { depth } = this.variables;
    const head = form ? form.build("function") : this.#head(call);
    this.variables.unbindTo(depth);
    return { kind: "application", head, args: this.trees(rest, "argument") };
  }

  #head({ head, name: text }: Call): Tree {
    if (head.kind !== "const") return this.tree(head, "function");
    if (text !== undefined) return name(this.environment.grammar, text, "constant");
    return qualifiedName(head.constant.theory, head.constant.name);
  }
}

/** Every case constant has this name, but is shown by its own when it is not a `case`. */
const CASE = "case";
const ELLIPSIS: Tree = { kind: "name", name: "...", token: token("...") };

function siteKind({ args }: Call, form: Form | undefined): Site["kind"] {
  if (form?.typed) return "suffix";
  return args.length === 0 ? "constant" : "compound";
}

function annotated(term: Tree, type: TypeTree): Tree {
  return parenthesized({ kind: "annotated", term, colon: token(":"), type });
}
