/** A monospace glyph is about 0.6 em wide, so this font size fills the cell. */
export const CELL = { width: 9, height: 18, fontSize: 15, baseline: 14 } as const;

export interface Rectangle {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

function joinAlong(rectangles: readonly Rectangle[], axis: 'x' | 'y'): Rectangle[] {
  const [length, across, breadth] =
    axis === 'x' ? (['width', 'y', 'height'] as const) : (['height', 'x', 'width'] as const);
  const joined: Rectangle[] = [];
  const inLanes = rectangles.toSorted(
    (a, b) => a[across] - b[across] || a[breadth] - b[breadth] || a[axis] - b[axis],
  );
  for (const next of inLanes) {
    const last = joined.at(-1);
    const inLane = last?.[across] === next[across] && last[breadth] === next[breadth];
    if (inLane && last[axis] + last[length] === next[axis])
      joined[joined.length - 1] = { ...last, [length]: last[length] + next[length] };
    else joined.push(next);
  }
  return joined;
}

/** Joins neighbours into runs, and then equal runs that lie one above the other. */
export const merge = (rectangles: readonly Rectangle[]): Rectangle[] =>
  joinAlong(joinAlong(rectangles, 'x'), 'y');

/** Gathers what is drawn alike, so that it can share an element. */
export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): [string, T[]][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key) ?? [];
    group.push(item);
    groups.set(key, group);
  }
  return [...groups];
}
