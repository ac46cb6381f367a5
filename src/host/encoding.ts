import { isUtf8 } from "node:buffer";

/** How a file stores its text: all that is needed to write it back the same way. */
export interface Encoding {
  readonly name: "utf-8" | "utf-16le" | "utf-16be";
  readonly byteOrderMark: boolean;
  /** Every line ends in a carriage return alone. The text has line feeds in their place. */
  readonly carriageReturns: boolean;
}

export const PLAIN_UTF8: Encoding = { name: "utf-8", byteOrderMark: false, carriageReturns: false };

export interface DecodedText {
  readonly text: string;
  readonly encoding: Encoding;
}

export const BYTE_ORDER_MARK = "\ufeff";

/**
 * A byte that is no part of a UTF-8 sequence (Latin-1 in a comment, say) is held as a lone low
 * surrogate, which no UTF-8 text contains. So it is written back as it came, with no need to guess
 * the code page.
 */
const STRAY_BYTE_BASE = 0xdc00;
const STRAY_BYTES = /([\udc80-\udcff]+)/u;

/** The text of a file without its byte-order mark, or `undefined` if the file is not text. */
export function decode(bytes: Buffer): DecodedText | undefined {
  const name = detectEncoding(bytes);
  if (name !== "utf-8" && bytes.length % 2 !== 0) return undefined;
  const whole =
    name === "utf-8"
      ? decodeUtf8(bytes)
      : (name === "utf-16le" ? bytes : Buffer.from(bytes).swap16()).toString("utf16le");
  if (whole.includes("\0")) return undefined;
  const byteOrderMark = whole.startsWith(BYTE_ORDER_MARK);
  const carriageReturns = !whole.includes("\n") && whole.includes("\r");
  const text = byteOrderMark ? whole.slice(1) : whole;
  return {
    text: carriageReturns ? text.replaceAll("\r", "\n") : text,
    encoding: { name, byteOrderMark, carriageReturns },
  };
}

/** The inverse of `decode`. */
export function encode({ text, encoding }: DecodedText): Buffer {
  const lines = encoding.carriageReturns ? text.replaceAll("\n", "\r") : text;
  const whole = encoding.byteOrderMark ? BYTE_ORDER_MARK + lines : lines;
  if (encoding.name === "utf-8") return encodeUtf8(whole);
  const bytes = Buffer.from(whole, "utf16le");
  return encoding.name === "utf-16le" ? bytes : bytes.swap16();
}

/** Without a mark, UTF-16 shows in the zero byte of a first character from Latin-1. */
function detectEncoding([first, second]: Buffer): Encoding["name"] {
  if (second === 0 || (first === 0xff && second === 0xfe)) return "utf-16le";
  if (first === 0 || (first === 0xfe && second === 0xff)) return "utf-16be";
  return "utf-8";
}

function decodeUtf8(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let text = "";
  let start = 0;
  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at];
    const length = lead < 0xc0 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    if (lead < 0x80 || isUtf8(bytes.subarray(at, at + length))) {
      at += length;
    } else {
      text += bytes.toString("utf8", start, at) + String.fromCharCode(STRAY_BYTE_BASE + lead);
      start = ++at;
    }
  }
  return text + bytes.toString("utf8", start);
}

function encodeUtf8(text: string): Buffer {
  // Latin-1 keeps the low byte of each code unit, which is the stray byte itself.
  const parts = text.split(STRAY_BYTES);
  return Buffer.concat(parts.map((part, i) => Buffer.from(part, i % 2 === 0 ? "utf8" : "latin1")));
}
