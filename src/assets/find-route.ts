/** The nodes from `start` to `goal`, both included, if the edges lead there. */
export function findRoute<T>(start: T, goal: T, edges: (node: T) => Iterable<T>): T[] | undefined {
  const cameFrom = new Map<T, T | undefined>([[start, undefined]]);
  for (const node of cameFrom.keys()) {
    if (node === goal) {
      const route: T[] = [];
      for (let step: T | undefined = goal; step !== undefined; step = cameFrom.get(step)) route.push(step);
      return route.reverse();
    }
    for (const next of edges(node)) if (!cameFrom.has(next)) cameFrom.set(next, node);
  }
  return undefined;
}
