// A new token that is made of old ones takes text away from them: `--` changes `a--b`.
import { isCompound, isWord } from "../../grammar/characters.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { tokensOf, type Rule } from "../../grammar/rule.ts";
import { tokenize } from "../../syntax/lexer.ts";
import { parseTerm } from "../../syntax/parse.ts";
import type { Clash } from "./clash.ts";
import { useOf } from "../wording.ts";

export function splitClash(rule: Rule, grammar: Grammar): Clash | undefined {
  for (const token of tokensOf(rule).filter(isCompound)) {
    const users = grammar.rules.filter((other) => tokensOf(other).includes(token));
    if (users[0] !== rule) continue;
    const without = grammar.apply([{ kind: "remove-rule", token }]);
    const pieces = tokenize(token, { start: 0, end: token.length }, without, "term");
    const texts = pieces.map(({ text }) => text);
    if (texts.length < 2 || pieces.some(({ text, keyword }) => !keyword && !isWord(text))) continue;
    const owners = without.rules.filter((other) =>
      tokensOf(other).some((old) => texts.includes(old)),
    );
    const example = candidates(token, texts, owners).find((text) => parseTerm(text, without).tree);
    if (example === undefined || owners.length === 0) continue;
    const split = texts.map((text) => `\`${text}\``).join(" then ");
    const message = `\`${token}\` is now one token, where it was ${split}`;
    const other = owners.find((owner) => tokensOf(owner).includes(texts[0])) ?? owners[0];
    return { kind: "splitting", message, rule, other, example };
  }
  return undefined;
}

/** Short texts with the token's pieces side by side, alone or inside a rule that has one of them. */
function candidates(token: string, pieces: readonly string[], owners: readonly Rule[]): string[] {
  const plain = [`a ${token} b`, `${token} a`, `a ${token}`, `${token} a )`, `( a ${token}`];
  const [first, last] = [pieces[0], pieces[pieces.length - 1]];
  const enclosed = owners.flatMap((owner) => {
    const words = useOf(owner, "abcdefgh").split(" ");
    return words.flatMap((word, i) => {
      if (word !== first && word !== last) return [];
      return [token, `${token} x`, `x ${token}`].map((text) => words.with(i, text).join(" "));
    });
  });
  return [...plain, ...enclosed];
}
