// Random well-typed terms, made to be hard to print: few names, many of them taken or odd.
import fc from "fast-check";
import { bindTypes, BOOL, mkAbs, mkApp, mkConst, mkFunType } from "../../src/kernel/index.ts";
import { mkVar, mkVartype, typeInstantiator, typeVariables } from "../../src/kernel/index.ts";
import * as terms from "../../src/terms/index.ts";

const NAMES = [
  ...["x", "x", "x", "y", "y", "f", "x'", "x''''", "v", "_", "_0", "α"],
  ...["T", "SUC", "NONE", "CONS", "LET", "o", "+", ",", "~", "!", "if", "of", "IN", "(", "$"],
  ...["two words", "1", "a)b", "*", "(*", '"', "\\", "\x1b[2J", "a\nb", "", "x'3'", "a$b", "<b>"],
];

const CONSTANTS = `
  min$= min$==> min$@ bool$! bool$? bool$?! bool$~ bool$/\\ bool$\\/ bool$T bool$COND bool$LET
  bool$LET bool$ARB bool$IN bool$the_value bool$literal_case bool$RES_FORALL bool$RES_ABSTRACT
  combin$K combin$o combin$UPDATE pair$, pair$, pair$FST pair$UNCURRY pair$pair_CASE one$one
  option$SOME option$NONE option$option_CASE option$OPTION_BIND option$OPTION_IGNORE_BIND
  list$NIL list$CONS list$CONS list$APPEND list$LENGTH list$list_CASE list$LIST_TO_SET list$EL
  pred_set$EMPTY pred_set$INSERT pred_set$UNIV pred_set$GSPEC pred_set$UNION relation$RTC
  num$SUC arithmetic$+ arithmetic$- arithmetic$* arithmetic$EXP prim_rec$num_CASE prim_rec$<
  arithmetic$NUMERAL arithmetic$BIT1 arithmetic$ZERO arithmetic$nat_elim__magic string$CHR
  integer$int_add integer$int_neg integer$int_lt integer$int_of_num realax$/ realax$real_neg
  words$word_add words$word_concat words$w2w words$w2n words$n2w finite_map$FUPDATE
  finite_map$FAPPLY binary_ieee$recordtype.float.seldef.Sign
  binary_ieee$recordtype.float.seldef.Sign_fupd binary_ieee$recordtype.float.seldef.Exponent_fupd`;

/** The theories beyond `hol` and `string` that the terms are made from. */
export const THEORIES = ["integer", "real", "words", "finite_map", "binary_ieee"];

/** A term is a function of a list of choices, so that shrinking the list shrinks the term. */
export function randomTerms(signature) {
  const constants = CONSTANTS.trim()
    .split(/\s+/)
    .map((name) => terms.constantAt(signature, ...terms.splitQualifiedName(name)).constant);
  return fc
    .array(fc.noBias(fc.nat(9999)), { maxLength: 150, size: "max" })
    .map((choices) => new Maker(signature, constants, choices).make());
}

class Maker {
  #next = 0;

  constructor(signature, constants, choices) {
    Object.assign(this, { signature, constants, choices });
  }

  make() {
    return this.term(this.pick([BOOL, this.type(2)]), 4, []);
  }

  pick(options) {
    return options[(this.choices[this.#next++] ?? 0) % options.length];
  }

  named(theory, name, ...args) {
    return terms.typeNamed(this.signature, theory, name, args);
  }

  type(depth) {
    const part = () => this.type(depth - 1);
    const one = this.named("one", "one");
    const index = () => this.pick([mkVartype("'b"), one, this.named("fcp", "bit0", one)]);
    const leaves = [
      () => BOOL,
      () => this.named("num", "num"),
      () => this.named("num", "num"),
      () => mkVartype(this.pick(["'a", "'b", "'l", "'key"])),
      () => this.named("integer", "int"),
      () => this.named("realax", "real"),
      () => this.named("list", "list", this.named("string", "char")),
      () => this.named("fcp", "cart", BOOL, index()),
      () => this.named("binary_ieee", "float", index(), index()),
    ];
    const branches = [
      () => mkFunType(part(), part()),
      () => mkFunType(part(), BOOL),
      () => this.named("list", "list", part()),
      () => this.named("option", "option", part()),
      () => this.named("pair", "prod", part(), part()),
      () => this.named("finite_map", "fmap", part(), part()),
    ];
    return this.pick(depth === 0 ? leaves : [...leaves, ...branches])();
  }

  term(type, depth, bound) {
    const shape = this.pick(["variable", "literal", "literal", "call", "call", "call", "redex"]);
    const own = shape === "literal" ? this.literal(type, depth, bound) : undefined;
    if (own) return own;
    if (shape === "variable" || depth <= 0) return this.variable(type, bound);
    if (shape !== "redex") return this.call(type, depth, bound);
    const argument = this.term(this.type(1), depth - 1, bound);
    return mkApp(this.term(mkFunType(argument.type, type), depth - 1, bound), argument);
  }

  variable(type, bound) {
    const fitting = bound.filter((variable) => variable.type === type);
    return this.pick([...fitting, ...fitting, mkVar(this.name(), type)]);
  }

  name() {
    return this.pick(this.pick([NAMES.slice(0, 6), NAMES]));
  }

  /** The form that values of the type are written in, if it has one. */
  literal(type, depth, bound) {
    if (type.kind === "variable") return undefined;
    const numeral = () => terms.mkNumeral(this.signature, this.pick([0n, 1n, 10n, 25n, 70000n]));
    const injected = (theory, name) => {
      const injection = mkFunType(terms.numType(this.signature), type);
      return mkApp(terms.constantAt(this.signature, theory, name, injection), numeral());
    };
    const parts = () => type.args.map((part) => this.term(part, depth - 1, bound));
    const makers = {
      num: numeral,
      int: () => injected("integer", "int_of_num"),
      real: () => injected("realax", "real_of_num"),
      cart: () => (type.args[0] === BOOL ? injected("words", "n2w") : undefined),
      char: () => terms.mkChar(this.signature, this.pick([97, 34, 92, 10, 27, 200])),
      list: () => terms.mkList(this.signature, [...parts(), ...parts()], type.args[0]),
      prod: () => terms.mkPair(this.signature, ...parts()),
      fun: () => this.abstraction(type, depth, bound),
    };
    return makers[type.operator.name]?.();
  }

  abstraction({ args: [domain, range] }, depth, bound) {
    const pattern = this.pattern(domain);
    const body = this.argument(range, depth, [...bound, ...terms.stripPair(pattern)]);
    return this.pairedAbs(pattern, body);
  }

  pairedAbs(pattern, body) {
    if (pattern.kind === "var") return mkAbs(pattern, body);
    const [first, second] = terms.destPair(pattern);
    const curried = this.pairedAbs(first, this.pairedAbs(second, body));
    return terms.applyConstant(this.signature, "pair", "UNCURRY", [curried]);
  }

  pattern(type) {
    const parts = terms.destPairType(type);
    if (!parts || this.pick([true, false, false])) return mkVar(this.name(), type);
    return terms.mkPair(this.signature, this.pattern(parts[0]), this.pattern(parts[1]));
  }

  /** Most sugar needs an abstraction or a pair for an argument. */
  argument(type, depth, bound) {
    const isShaped = terms.destFunType(type) ?? terms.destPairType(type);
    const make = isShaped && this.pick([false, true, true, true]) ? this.literal : this.term;
    return make.call(this, type, depth, bound);
  }

  /** A constant applied to as many arguments as give it the type. */
  call(type, depth, bound) {
    const candidates = this.constants.flatMap((constant) => {
      const [domains, range] = terms.stripFunType(constant.type);
      const counts = Array.from({ length: domains.length + 1 }, (_, count) => count);
      return counts.flatMap((count) => {
        const bindings = new Map();
        const result = terms.listMkFunType(domains.slice(count), range);
        return bindTypes(result, type, bindings) ? { constant, count, bindings } : [];
      });
    });
    const { constant, count, bindings } = this.pick(candidates);
    for (const variable of typeVariables([constant.type])) {
      if (!bindings.has(variable)) bindings.set(variable, this.type(1));
    }
    let term = mkConst(constant, typeInstantiator(bindings)(constant.type));
    for (let n = 0; n < count; n++) {
      term = mkApp(term, this.argument(term.type.args[0], depth - 1, bound));
    }
    return term;
  }
}
