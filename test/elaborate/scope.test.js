import test from "ava";
import fc from "fast-check";
import { elaborateType } from "../../src/elaborate/elaborate.ts";
import * as declare from "../../src/elaborate/scope/declare.ts";
import { LayeredMap } from "../../src/elaborate/scope/layered-map.ts";
import { disableMonad } from "../../src/elaborate/scope/monads.ts";
import { packTerm, packType, unpackTerm } from "../../src/elaborate/scope/packed.ts";
import { deprecate, prefer } from "../../src/elaborate/scope/preferences.ts";
import { aconv, BOOL, IND, mkFunType, mkType } from "../../src/kernel/index.ts";
import { parseType } from "../../src/syntax/parse.ts";
import { listMkFunType, Signature } from "../../src/terms/index.ts";
import { standard } from "../support/grammars.js";
import { bare, environmentOf, signatures, termOf, treeOf } from "./reading.js";

/** Changes go through JSON, as they do when they are cached. */
function changed({ grammar, scope }, ...changes) {
  return { grammar, scope: scope.apply(JSON.parse(JSON.stringify(changes.flat()))) };
}

test("every meaning in the standard theories unpacks, and packs to the same text", (t) => {
  const { scope } = signatures.environment(standard.names);
  const meanings = scope.names().flatMap((name) => scope.meanings(name));
  t.true(meanings.length > 3000);
  t.deepEqual(
    meanings.filter(({ term, packed }) => packTerm(term) !== packed),
    [],
  );
});

test("awkward names and long lists survive packing", (t) => {
  const hol = environmentOf();
  for (const text of ["λ$var$(a (b\\) #%). $var$(a (b\\) #%) ## f", `[${"T;".repeat(20_000)}]`]) {
    const term = termOf(text, hol);
    t.true(aconv(unpackTerm(packTerm(term), hol.scope.signature), term));
  }
});

test("the type of a long tuple is packed", (t) => {
  const { type } = termOf(`(${"T, ".repeat(20_000)}$/\\)`, environmentOf());
  const last = "(-> min$bool min$bool min$bool)";
  t.is(packType(type), "(pair$prod min$bool ".repeat(20_000) + last + ")".repeat(20_000));
});

test("a constant is declared when it is first used, unless the signature has it", (t) => {
  const signature = new Signature();
  const own = signature.declareConstant("bool", "T", BOOL);
  const hol = signatures.environment(["hol"], signature);
  t.deepEqual(signature.declaredBy("list").constants, []);
  t.is(termOf("T", hol).constant, own);
  t.deepEqual(signature.declaredBy("list").constants, []);
  t.deepEqual([termOf("MAP", hol).constant], signature.declaredBy("list").constants);
});

test("a change leaves the scope that it was applied to as it was", (t) => {
  const hol = environmentOf();
  const hidden = changed(hol, declare.hide("SUC"));
  t.is(termOf("SUC", hidden).kind, "var");
  t.is(termOf("SUC", hol).kind, "const");
  t.is(termOf("SUC", changed(hidden, declare.reveal("SUC", hidden.scope))), termOf("SUC", hol));
});

test("a constant that is declared again ends the meanings of the old one", (t) => {
  const c = (type) => declare.declareConstant({ theory: "scratch", name: "c", type });
  let environment = changed(environmentOf(), c(BOOL));
  environment = changed(environment, declare.overload("not_c", termOf("¬c", environment)));
  t.is(bare(termOf("not_c", environment)), "~ c");
  environment = changed(environment, c(IND));
  t.is(termOf("c", environment).type, IND);
  t.is(termOf("not_c", environment).kind, "var");
  environment = changed(environment, { kind: "delete-constant", name: "scratch$c" });
  t.is(termOf("c", environment).kind, "var");
  t.is(environment.scope.signature.constant("scratch", "c"), undefined);
});

test("each kind of number can be preferred and deprecated", (t) => {
  const numbers = environmentOf("intreal", "rat");
  const typeOfSum = (...changes) =>
    termOf("x + 1", changed(numbers, ...changes)).type.operator.name;
  for (const type of ["num", "int", "real", "rat"]) {
    t.is(typeOfSum(prefer(type)), type);
    t.not(typeOfSum(prefer(type), deprecate(type)), type);
    for (const { name, term } of prefer(type)) {
      t.true(
        numbers.scope.meanings(name).some(({ packed }) => packed === term),
        term,
      );
    }
  }
});

test("lengths of words are guessed only on request, each from the last", (t) => {
  const words = environmentOf("words");
  const guessing = changed(words, { kind: "guess-word-lengths", guesses: true });
  const text = "word_replicate 2 ((7 >< 0) (w : word32) @@ (v : word4))";
  t.true(termOf(text, words).isPolymorphic);
  t.is(termOf(text, guessing).type, termOf("w : word24", words).type);
});

test("a monad can be disabled", (t) => {
  const hol = environmentOf();
  const without = changed(hol, disableMonad(hol.scope.monad("option"), hol.scope));
  t.is(bare(termOf("return 1", hol)), "SOME 1");
  t.is(bare(termOf("return 1", without)), "return 1");
});

test("the names that can show a constant come newest first, and inferior ones last", (t) => {
  const hol = environmentOf();
  const SUC = termOf("SUC", hol);
  const { scope } = changed(
    hol,
    declare.overload("next", SUC),
    declare.overload("after", SUC, true),
  );
  t.deepEqual(
    scope.meaningsHeadedBy(SUC.constant).map(({ name }) => name),
    ["next", "SUC", "after"],
  );
});

test("an abbreviation takes its arguments in the alphabetical order of its variables", (t) => {
  const hol = environmentOf();
  const typeOf = (text, { scope }) =>
    elaborateType(treeOf(text, hol, parseType), { ...hol, scope });
  const name = { theory: "scratch", name: "sum" };
  const shadowed = changed(hol, declare.abbreviateType(name, typeOf("'b -> 'a", hol), true));
  t.is(typeOf("(bool, ind) sum", shadowed), mkFunType(IND, BOOL));
  t.is(typeOf("(bool, ind) sum$sum", shadowed), typeOf("bool + ind", hol));
  const removed = changed(shadowed, { kind: "remove-type-name", name: "scratch$sum" });
  t.is(typeOf("(bool, ind) sum", removed), typeOf("bool + ind", hol));
});

test("a declared record has fields, updates and a case", (t) => {
  const hol = environmentOf();
  const { signature } = hol.scope;
  const operator = signature.declareType("scratch", "switch", 0);
  const [record, flip] = [mkType(operator), mkFunType(BOOL, BOOL)];
  const constant = (name, ...types) =>
    signature.declareConstant("scratch", name, listMkFunType(types.slice(0, -1), types.at(-1)));
  const [select, update] = [constant("get", record, BOOL), constant("set", flip, record, record)];
  const environment = changed(
    hol,
    declare.declareDatatype({
      operator,
      constructors: [constant("make", BOOL, record)],
      caseConstant: constant("open", record, flip, BOOL),
      fields: [{ name: "on", select, update }],
    }),
  );
  t.is(bare(termOf("(s with on := T).on", environment)), "get (set (K T) s)");
  t.is(bare(termOf("case s of switch b => ¬b", environment)), "open s (λb. ~ b)");
});

test("every version of a layered map keeps its own entries", (t) => {
  const batch = fc.array(
    fc.tuple(fc.nat(300).map(String), fc.option(fc.nat(), { nil: undefined })),
    {
      maxLength: 100,
      size: "max",
    },
  );
  const property = fc.property(fc.array(batch), (batches) => {
    const versions = [[new LayeredMap(), new Map()]];
    for (const changes of batches) {
      const [layered, plain] = versions.at(-1);
      versions.push([layered.with(new Map(changes)), new Map([...plain, ...changes])]);
    }
    for (const [layered, plain] of versions) {
      const present = [...plain].filter(([, value]) => value !== undefined);
      t.deepEqual([...layered.entries()].sort(), present.sort());
      t.true([...plain].every(([key, value]) => layered.get(key) === value));
    }
  });
  fc.assert(property, { seed: 3, numRuns: 30 });
});
