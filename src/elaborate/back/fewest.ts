/**
 * As few of `items` as `suffices` accepts, given that it accepts them all. Earlier ones are given up
 * first, and in blocks, so that needing k of n takes about k log n tests. It stops when told to.
 */
export function fewest<T>(
  items: readonly T[],
  suffices: (kept: ReadonlySet<T>) => boolean,
  mayGoOn: (tests: number) => boolean,
): Set<T> {
  const kept = new Set(items);
  const blocks = items.length > 0 ? [items] : [];
  let tests = 0;
  for (let block = blocks.pop(); block && mayGoOn(tests++); block = blocks.pop()) {
    for (const item of block) kept.delete(item);
    if (suffices(kept)) continue;
    for (const item of block) kept.add(item);
    const half = block.length >> 1;
    if (half > 0) blocks.push(block.slice(half), block.slice(0, half));
  }
  return kept;
}
