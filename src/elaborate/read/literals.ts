import { mkConst, mkType, type Term } from "../../kernel/index.ts";
import { SourceError } from "../../syntax/diagnostic.ts";
import type { Character, Decimal, Itself, Numeral, StringLiteral } from "../../syntax/tree.ts";
import { mkChar, mkNumeral, mkString } from "../../terms/index.ts";
import { needsTheory, quote, spanAt, type Place } from "../infer/place.ts";
import { ready, type Preterm, type Slot } from "../infer/preterm.ts";
import { DECIMAL_DIVISION, NUMERAL_INJECTION, stringInjection } from "../special-names.ts";
import type { Reader } from "./reader.ts";

type Literal = Numeral | Decimal | StringLiteral | Character | Itself;

export function readLiteral(reader: Reader, tree: Literal, slot: Slot): void {
  const { signature } = reader.environment.scope;
  switch (tree.kind) {
    case "numeral":
      return readNumeral(reader, tree.value, tree.suffix, tree, slot);
    case "decimal": {
      const unknown = (): string => `${quote(tree)} needs a type of fractions, such as real or rat`;
      const division = reader.implied(DECIMAL_DIVISION, tree, unknown);
      const [numerator, denominator] = reader.apply(slot, division, 2, tree);
      readNumeral(reader, tree.digits, undefined, tree, numerator);
      return readNumeral(reader, 10n ** BigInt(tree.places), undefined, tree, denominator);
    }
    case "character":
      needConstant(reader, "string", "CHR", tree);
      return reader.fill(slot, ready(mkChar(signature, tree.code), tree));
    case "string": {
      needConstant(reader, "string", "CHR", tree);
      const name = stringInjection(tree.delimiter);
      const unknown = (): string => `no type has literals that open with ${tree.delimiter}`;
      const injection =
        tree.delimiter === '"' ? optional(reader, name, tree) : reader.implied(name, tree, unknown);
      return inject(reader, injection, mkString(signature, tree.value), tree, slot);
    }
    case "itself": {
      const operator = signature.typeOperator("bool", "itself");
      const value = signature.constant("bool", "the_value");
      if (!operator || !value) throw new SourceError(needsTheory(tree, "bool"), spanAt(tree));
      const type = mkType(operator, [reader.type(tree.type)]);
      return reader.fill(slot, ready(mkConst(value, type), tree));
    }
  }
}

function readNumeral(
  reader: Reader,
  value: bigint,
  suffix: string | undefined,
  place: Place,
  slot: Slot,
): void {
  const { grammar, scope } = reader.environment;
  if (value === 0n) needConstant(reader, "num", "0", place);
  else needConstant(reader, "arithmetic", "NUMERAL", place);
  let injection: Preterm | undefined;
  if (suffix === undefined) injection = optional(reader, NUMERAL_INJECTION, place);
  else {
    const { numeralForms } = grammar.tables;
    const unknown = (): string => `no type here has numerals that end in \`${suffix}\``;
    if (!numeralForms.has(suffix)) throw new SourceError(unknown(), spanAt(place));
    const name = numeralForms.get(suffix);
    injection = name === undefined ? undefined : reader.implied(name, place, unknown);
  }
  inject(reader, injection, mkNumeral(scope.signature, value), place, slot);
}

function optional(reader: Reader, name: string, place: Place): Preterm | undefined {
  const meanings = reader.environment.scope.meanings(name);
  return meanings.length === 0 ? undefined : reader.use(meanings, place);
}

function inject(
  reader: Reader,
  injection: Preterm | undefined,
  term: Term,
  place: Place,
  slot: Slot,
): void {
  reader.fill(injection ? reader.apply(slot, injection, 1, place)[0] : slot, ready(term, place));
}

function needConstant(reader: Reader, theory: string, constant: string, place: Place): void {
  if (reader.environment.scope.signature.constant(theory, constant)) return;
  throw new SourceError(needsTheory(place, theory), spanAt(place));
}
