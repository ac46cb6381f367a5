import { HolError } from "./error.ts";

/** Leaves no way from an instance to its class, and no way to change what instances inherit. */
export function seal(...classes: { prototype: object }[]): void {
  for (const { prototype } of classes) {
    Reflect.deleteProperty(prototype, "constructor");
    Object.freeze(prototype);
  }
}

export function checkName(origin: string, name: string): void {
  if (typeof name !== "string") throw new HolError(origin, "a name must be a string");
}

/** Combines two hashes into 30 bits, which every engine stores unboxed. */
export function mix(a: number, b: number): number {
  const product = Math.imul(Math.imul(a, 31) + b + 1, 0x9e3779b1);
  return (product ^ (product >>> 15)) & 0x3fffffff;
}

export function hashName(name: string): number {
  let hash = 0;
  for (let i = 0; i < name.length; i++) hash = mix(hash, name.charCodeAt(i));
  return hash;
}

/** The entry for `key`, which is made and kept if there is none. */
export function intern<K, V>(
  table: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  let value = table.get(key);
  if (value === undefined) table.set(key, (value = make()));
  return value;
}
