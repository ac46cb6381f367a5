// HOL4's classes of characters, which decide where one token ends and the next begins.

const LAMBDA = 0x3bb;

const codesOf = (characters: string): Set<number> =>
  new Set(Array.from(characters, (c) => c.charCodeAt(0)));

/** Each of these is a token by itself, unless a known token has it inside. */
const SOLITARY = codesOf("()[]{}~.,;-¬⟨⟩⦇⦈⟦⟧⦃⦄⌈⌉⌊⌋❲❳⟪⟫❬❭❰❱❨❩❴❵⏴⏵");
const DELIMITERS = codesOf('$"«»‹›');

export enum CharClass {
  Space,
  Letter,
  Digit,
  /** Goes on with a name but cannot start one: a prime, or a subscript digit. */
  Mark,
  Symbol,
  Solitary,
  /** `$`, `"`, `λ`, the string delimiters and control characters. */
  Other,
}

function classify(code: number): CharClass {
  if (code === 32 || (code >= 9 && code <= 13) || code === 0xa0) return CharClass.Space;
  if (code >= 48 && code <= 57) return CharClass.Digit;
  if (code === LAMBDA) return CharClass.Other;
  if (isLetter(code)) return CharClass.Letter;
  if (code === 39 || (code >= 0x2080 && code <= 0x2089)) return CharClass.Mark;
  if (SOLITARY.has(code)) return CharClass.Solitary;
  if (code < 32 || (code >= 127 && code < 0xa0)) return CharClass.Other;
  return DELIMITERS.has(code) ? CharClass.Other : CharClass.Symbol;
}

function isLetter(code: number): boolean {
  if (code < 128) return (code >= 65 && code <= 90) || (code >= 97 && code <= 122) || code === 95;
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

export function continuesName(code: number): boolean {
  const kind = classOf(code);
  return kind === CharClass.Letter || kind === CharClass.Digit || kind === CharClass.Mark;
}

/** Where the run of characters that `accepts` takes, from `at`, ends. */
export function endOfRun(text: string, at: number, accepts: (code: number) => boolean): number {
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

export function isSymbol(code: number): boolean {
  return classOf(code) === CharClass.Symbol;
}

/** Whether `text` is an alphanumeric name. */
export function isWord(text: string): boolean {
  return (
    classOf(text.codePointAt(0) ?? 0) === CharClass.Letter &&
    endOfRun(text, 0, continuesName) === text.length
  );
}

/** Whether `text` would fall into several tokens if the grammar did not know it: `<=_c`, `|->`. */
export function isCompound(text: string): boolean {
  return text.length > 1 && !isWord(text) && endOfRun(text, 0, isSymbol) < text.length;
}

export function isAscii(text: string): boolean {
  return /^[ -~]*$/.test(text);
}
