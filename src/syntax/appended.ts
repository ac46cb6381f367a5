/**
 * `items` and then `last`, which uses up `items`. An array that is pushed on takes room for sixteen
 * more, and most of a tree's arrays stay short, so short ones are copied.
 */
export function appended<T>(items: T[], last: T): T[] {
  if (items.length === 0) return [last];
  if (items.length === 1) return [items[0], last];
  if (items.length === 2) return [items[0], items[1], last];
  items.push(last);
  return items;
}
