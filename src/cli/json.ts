/** Text that is ready to be written, among values that are not. */
class Punctuation {
  constructor(readonly text: string) {}
}

const COMMA = new Punctuation(",");
const CLOSE = new Punctuation("]");

/** Pieces are joined this many at a time, as they take far more memory apart than together. */
const BATCH = 4096;

/** As `JSON.stringify`, which takes quadratic time on arrays nested as deeply as a long term's are. */
export function stringify(record: object): string {
  const fields = Object.entries(record).filter(([, value]) => value !== undefined);
  return `{${fields.map(([key, value]) => `${JSON.stringify(key)}:${fieldText(value)}`).join(",")}}`;
}

function fieldText(field: unknown): string {
  let text = "";
  let pieces: string[] = [];
  const pending = [field];
  while (pending.length > 0) {
    const value = pending.pop();
    if (value instanceof Punctuation) pieces.push(value.text);
    else if (!Array.isArray(value)) pieces.push(JSON.stringify(value ?? null));
    else {
      pieces.push("[");
      pending.push(CLOSE);
      for (let i = value.length - 1; i > 0; i--) pending.push(value[i], COMMA);
      if (value.length > 0) pending.push(value[0]);
    }
    if (pieces.length >= BATCH) {
      text += pieces.join("");
      pieces = [];
    }
  }
  return text + pieces.join("");
}
