// All that a user has put into the page, and the link that carries it.
import * as v from "valibot";

export const WIDTHS = { least: 20, most: 120 };

const STATE = v.object({
  text: v.string(),
  /** The JSON of `--grammar`. With none the grammar is the standard one. */
  table: v.string(),
  width: v.pipe(v.number(), v.integer(), v.minValue(WIDTHS.least), v.maxValue(WIDTHS.most)),
  symbols: v.picklist(["keep", "ascii", "unicode"]),
  parens: v.picklist(["keep", "minimal"]),
  /** How far the text is checked. A language that is not HOL has only syntax. */
  depth: v.picklist(["syntax", "types", "proofs"]),
});

export type State = v.InferOutput<typeof STATE>;

export const BLANK: State = {
  text: "",
  table: '{\n  "format": 1,\n  "changes": []\n}\n',
  width: 50,
  symbols: "keep",
  parens: "keep",
  depth: "proofs",
};

/** The 1 is the version of the format. */
const PREFIX = "#1.";
const MOST_BYTES = 2 ** 20;

export function stateFrom(data: unknown): State | undefined {
  return v.is(STATE, data) ? data : undefined;
}

/** What follows the page's address in a link. No server ever sees it. */
export async function fragmentOf(state: State): Promise<string> {
  const packed = new Blob([JSON.stringify(state)])
    .stream()
    .pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const digits = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return PREFIX + digits.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** The state in a link, unless that is damaged. Deflate's checksum finds any change. */
export async function stateIn(fragment: string): Promise<State | undefined> {
  if (!fragment.startsWith(PREFIX)) return undefined;
  return unpack(fragment.slice(PREFIX.length)).then(stateFrom, () => undefined);
}

async function unpack(digits: string): Promise<unknown> {
  const binary = atob(digits.replaceAll("-", "+").replaceAll("_", "/"));
  let size = 0;
  const limited = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      if ((size += chunk.length) > MOST_BYTES) output.error(new RangeError("the link is too long"));
      else output.enqueue(chunk);
    },
  });
  const packed = new Blob([Uint8Array.from(binary, (byte) => byte.charCodeAt(0))]).stream();
  return new Response(
    packed.pipeThrough(new DecompressionStream("deflate")).pipeThrough(limited),
  ).json();
}
