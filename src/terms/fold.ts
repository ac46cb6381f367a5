/**
 * Computes a value for a tree from the values for its children, by a loop, so depth is no limit.
 * A node that is shared is done once.
 */
export function foldTree<Node, Value>(
  root: Node,
  childrenOf: (node: Node) => readonly Node[],
  combine: (node: Node, values: Value[]) => Value,
  done = new Map<Node, Value>(),
): Value {
  const values: Value[] = [];
  const pending: [node: Node, childCount?: number][] = [[root]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, childCount] = next;
    let value = done.get(node);
    if (value === undefined && childCount === undefined) {
      const children = childrenOf(node);
      pending.push([node, children.length]);
      for (let i = children.length - 1; i >= 0; i--) pending.push([children[i]]);
      continue;
    }
    value ??= combine(node, values.splice(values.length - (childCount ?? 0)));
    done.set(node, value);
    values.push(value);
  }
  return values[0];
}
