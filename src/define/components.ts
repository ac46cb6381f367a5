import { finish, type Calls } from "../proof/walk.ts";

/**
 * The groups of nodes that all reach one another, each after every group that it reaches. Within a
 * group the nodes keep their order.
 */
export function stronglyConnected<Node>(
  nodes: readonly Node[],
  successorsOf: (node: Node) => Iterable<Node>,
): Node[][] {
  const positions = new Map(nodes.map((node, i) => [node, i]));
  const depths = new Map<Node, number>();
  const open: Node[] = [];
  const groups: Node[][] = [];

  /** Gives the least depth among the open nodes that `node` reaches. */
  function* visit(node: Node): Calls<number> {
    const known = depths.get(node);
    if (known !== undefined) return known;
    const depth = open.push(node) - 1;
    depths.set(node, depth);
    let least = depth;
    for (const next of successorsOf(node)) least = Math.min(least, yield visit(next));
    if (least < depth) return least;
    const group = open.splice(depth);
    for (const member of group) depths.set(member, Infinity);
    groups.push(group.sort((a, b) => (positions.get(a) ?? 0) - (positions.get(b) ?? 0)));
    return Infinity;
  }

  for (const node of nodes) finish(visit(node));
  return groups;
}
