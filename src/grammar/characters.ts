// HOL4's classes of characters, which decide where one token ends and the next begins.

export const DOLLAR = 36;
export const PRIME = 39;
export const UNDERSCORE = 95;
const LAMBDA = 0x3bb;

const codesOf = (characters: string): Set<number> =>
  new Set(Array.from(characters, (c) => c.charCodeAt(0)));

/** Each of these is a token by itself, unless a known token has it inside. */
const SOLITARY = codesOf("()[]{}~.,;-¬⟨⟩⦇⦈⟦⟧⦃⦄⌈⌉⌊⌋❲❳⟪⟫❬❭❰❱❨❩❴❵⏴⏵");
const DELIMITERS = codesOf('$"«»‹›');

/** Each is a bit, so that a sum of them is a set. */
export enum CharClass {
  Space = 1,
  Letter = 2,
  Digit = 4,
  /** Goes on with a name but cannot start one: a prime, or a subscript digit. */
  Mark = 8,
  Symbol = 16,
  Solitary = 32,
  /** `$`, `"`, `λ` and the string delimiters. */
  Other = 64,
  /** Cannot be seen, so is never meant: a control, a character of no width, a byte that is no text. */
  Stray = 128,
}

export const IN_NAME = CharClass.Letter | CharClass.Digit | CharClass.Mark;

function classify(code: number): CharClass {
  if (code >= 48 && code <= 57) return CharClass.Digit;
  if (code === LAMBDA) return CharClass.Other;
  if (isLetter(code)) return CharClass.Letter;
  if (code === PRIME || (code >= 0x2080 && code <= 0x2089)) return CharClass.Mark;
  if (SOLITARY.has(code)) return CharClass.Solitary;
  if (DELIMITERS.has(code)) return CharClass.Other;
  // Nearly all of HOL's signs lie in between, and are spared the patterns.
  if (code < 0x2070 || code >= 0x3000) {
    const character = String.fromCodePoint(code);
    if (/\s/.test(character)) return CharClass.Space;
    if (/[\p{Cc}\p{Cf}\p{Cs}]/u.test(character)) return CharClass.Stray;
  }
  return CharClass.Symbol;
}

function isLetter(code: number): boolean {
  if (code < 128)
    return (code >= 65 && code <= 90) || (code >= 97 && code <= 122) || code === UNDERSCORE;
  return (
    (code >= 0x370 && code <= 0x3ff && code !== 0x37e) ||
    (code >= 0xc0 && code <= 0xff && code !== 0xd7 && code !== 0xf7) ||
    (code >= 0x1d400 && code <= 0x1d7cb) ||
    code === 0xaa ||
    code === 0xb5 ||
    code === 0xba
  );
}

const ASCII_CLASSES = Uint8Array.from({ length: 128 }, (_, code) => classify(code));

export function classOf(code: number): CharClass {
  return code < 128 ? ASCII_CLASSES[code] : classify(code);
}

/** The same white space as `\s` matches, which takes in the no-break spaces. */
export function isSpace(code: number): boolean {
  return classOf(code) === CharClass.Space;
}

export function continuesName(code: number): boolean {
  return (classOf(code) & IN_NAME) !== 0;
}

/** Whether no token can go on at `at`: there is white space, or the end of the text. */
export function isGapAt(text: string, at: number): boolean {
  return at >= text.length || isSpace(text.charCodeAt(at));
}

/** Where the run of characters of these classes, from `at`, ends. */
export function endOfRun(text: string, at: number, classes: number): number {
  while (at < text.length) {
    const code = codeAt(text, at);
    if ((classOf(code) & classes) === 0) break;
    at += code > 0xffff ? 2 : 1;
  }
  return at;
}

/** Where the characters that `accepts` takes, from `at`, end. */
export function endOfAll(text: string, at: number, accepts: (code: number) => boolean): number {
  while (at < text.length) {
    const code = codeAt(text, at);
    if (!accepts(code)) break;
    at += code > 0xffff ? 2 : 1;
  }
  return at;
}

/** The code point at `at`, which is inside the text. Quicker than `codePointAt` for most. */
export function codeAt(text: string, at: number): number {
  const unit = text.charCodeAt(at);
  return unit < 0xd800 ? unit : (text.codePointAt(at) ?? unit);
}

/** Whether `text` is an alphanumeric name. */
export function isWord(text: string): boolean {
  return (
    classOf(text.codePointAt(0) ?? 0) === CharClass.Letter &&
    endOfRun(text, 0, IN_NAME) === text.length
  );
}

/** Whether `text` would fall into several tokens if the grammar did not know it: `<=_c`, `|->`. */
export function isCompound(text: string): boolean {
  if (text.length < 2 || isWord(text)) return false;
  const spans = (classes: number): boolean => endOfRun(text, 0, classes) === text.length;
  return !spans(CharClass.Symbol) && spans(~CharClass.Space);
}

export function isAscii(text: string): boolean {
  return /^[ -~]*$/.test(text);
}
