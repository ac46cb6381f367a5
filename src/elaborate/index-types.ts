// The types that measure words, such as the 32 of `bool[32]`: `one` under binary digits, least
// significant outermost.
import { BOOL, type Type } from "../kernel/index.ts";
import { typeArgumentsOf, typeNamed, type Signature } from "../terms/index.ts";

export function indexType(signature: Signature, size: bigint): Type {
  return [...size.toString(2).slice(1)].reduce(
    (type, bit) => typeNamed(signature, "fcp", `bit${bit}`, [type]),
    typeNamed(signature, "one", "one"),
  );
}

/** `bool[size]`, if there are words of that size. */
export function wordType(signature: Signature, size: number): Type | undefined {
  if (!signature.typeOperator("fcp", "cart") || !Number.isInteger(size) || size < 1)
    return undefined;
  return typeNamed(signature, "fcp", "cart", [BOOL, indexType(signature, BigInt(size))]);
}

export function sizeOfIndexType(type: Type): bigint | undefined {
  let digits = "";
  for (let rest = type; !typeArgumentsOf(rest, "one", "one");) {
    const even = typeArgumentsOf(rest, "fcp", "bit0");
    const half = even ?? typeArgumentsOf(rest, "fcp", "bit1");
    if (!half) return undefined;
    digits = (even ? "0" : "1") + digits;
    [rest] = half;
  }
  return BigInt(`0b1${digits}`);
}
