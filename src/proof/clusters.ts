/** Items that are linked to each other by the keys that they share. */
export interface Cluster<Item, Key> {
  readonly items: readonly Item[];
  readonly keys: readonly Key[];
}

/** The clusters once a new one has been merged with all that it touches. That one comes first. */
export function joined<Item, Key>(
  clusters: readonly Cluster<Item, Key>[],
  items: readonly Item[],
  keys: readonly Key[],
): Cluster<Item, Key>[] {
  const touched = clusters.filter((cluster) => cluster.keys.some((key) => keys.includes(key)));
  const merged = {
    items: [...touched.flatMap((cluster) => cluster.items), ...items],
    keys: [...new Set([...touched.flatMap((cluster) => cluster.keys), ...keys])],
  };
  return [merged, ...clusters.filter((cluster) => !touched.includes(cluster))];
}
