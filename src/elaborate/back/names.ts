// How variables are spelt.
import type { Grammar } from "../../grammar/grammar.ts";
import { name } from "../../syntax/build.ts";
import { SUPERSCRIPTS } from "../../syntax/leaves.ts";
import type { Name } from "../../syntax/tree.ts";
import type { Symbols } from "./types.ts";

/** More than two primes are counted: `x'³'`. */
export function variableName(
  grammar: Grammar,
  text: string,
  role: "free" | "bound",
  symbols: Symbols,
): Name {
  const plain = name(grammar, text, role);
  if (!text.endsWith("'''") || text[0] === "'" || plain.token.text !== text) return plain;
  const stem = text.replace(/(?<!')'+$/, "");
  const count = String(text.length - stem.length);
  const digits = symbols === "ascii" ? count : count.replace(/\d/g, (n) => SUPERSCRIPTS[+n]);
  return respelt(plain, `${stem}'${digits}'`);
}

/** A name in quotes that it does not need. With a type, that is a variable whatever else it means. */
export function writtenOut(grammar: Grammar, text: string): Name {
  const plain = name(grammar, text, "free");
  const quoted = /^\$var\$\((.*)\)$/s.exec(plain.token.text)?.[1];
  const isWord = /^\w[\w']*$/.test(text) && quoted === undefined;
  // `\z` stands for nothing. It also keeps a star from opening or closing a comment.
  const inside = isWord ? text : `\\z${quoted ?? text.replace(/[\\)]/g, "\\$&")}\\z`;
  return respelt(plain, `$var$(${inside})`);
}

function respelt(plain: Name, text: string): Name {
  return { ...plain, token: { ...plain.token, text } };
}
