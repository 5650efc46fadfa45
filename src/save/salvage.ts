import { isDeepStrictEqual } from 'node:util';
import * as v from 'valibot';

/** More than this is no longer a save with bad fields, and would be slow to mend. */
const MAX_ISSUES = 5000;

type Path = readonly string[];
type Container = Record<string, unknown>;

interface Pass {
  readonly input: Container;
  readonly lastGood: unknown;
  /** Paths mended before. The copy gets one chance at each. */
  readonly visited: Set<string>;
  /** Paths that are bad, or hold something bad. */
  readonly suspect: ReadonlySet<string>;
  /** Paths restored in this pass, below which its other issues no longer apply. */
  readonly restored: Set<string>;
  readonly shortened: Set<unknown[]>;
}

export interface Salvaged<Data> {
  readonly data: Data;
  /** The fields that were replaced or dropped, such as `popstar.best`. Empty if the input was valid. */
  readonly fields: readonly string[];
}

/**
 * Mends `input`, in place, until the schema accepts it. A bad field is taken from `lastGood` where that is
 * surely the same field, and is otherwise dropped; if it is required, whatever holds it goes too. Returns
 * nothing if the damage reaches the top, is everywhere, or outlasts `maxPasses`.
 */
export function salvage<Data>(
  schema: v.GenericSchema<unknown, Data>,
  input: Container,
  lastGood: unknown,
  maxPasses: number,
): Salvaged<Data> | undefined {
  const fields = new Set<string>();
  const visited = new Set<string>();

  // One pass is not enough: valibot names one unknown key an object, and checks a whole only once its parts pass.
  for (let count = 0; count < maxPasses; count++) {
    const result = v.safeParse(schema, input);
    if (result.success) return { data: result.output, fields: [...fields] };
    if (result.issues.length > MAX_ISSUES) return undefined;

    const paths = result.issues.map((issue) => issue.path?.map((item) => String(item.key)) ?? []);
    const suspect = new Set(paths.flatMap(prefixIds));
    const pass: Pass = { input, lastGood, visited, suspect, restored: new Set(), shortened: new Set() };

    for (const path of new Map(paths.map((each) => [id(each), each])).values()) {
      if (count === 0) fields.add(path.join('.'));
      if (!mend(path, pass)) return undefined;
    }
    // Holes close only now, so that the paths of this pass stayed true.
    for (const list of pass.shortened) closeHoles(list);
  }
  return undefined;
}

/** Restores or drops one field. False if there is nothing smaller to give up than the whole. */
function mend(path: Path, pass: Pass, forPart = false): boolean {
  const key = path.at(-1);
  if (key === undefined) return false;
  const holder = valueAt(pass.input, path.slice(0, -1));
  if (!isContainer(holder) || prefixIds(path).some((prefix) => pass.restored.has(prefix))) return true;
  const list = Array.isArray(holder) ? holder : undefined;

  // An entry whose part could not be restored is not the copy's entry, even if it has the same index.
  const mayRestore = !pass.visited.has(id(path)) && !(forPart && list);
  pass.visited.add(id(path));
  const good = mayRestore ? valueAt(pass.lastGood, path) : undefined;
  if (good !== undefined && isSamePlace(path, pass)) {
    holder[key] = structuredClone(good);
    pass.restored.add(id(path));
    return true;
  }
  if (!list && !Object.hasOwn(holder, key)) return mend(path.slice(0, -1), pass, true);
  delete holder[key];
  if (list) pass.shortened.add(list);
  return true;
}

/**
 * Whether `path` means the same in both: every list on the way has the same other entries, and every object
 * below the top the same plain values, which is where a seed or a date would tell two things apart.
 */
function isSamePlace(path: Path, { input, lastGood, suspect }: Pass): boolean {
  for (let depth = 1; depth < path.length; depth++) {
    const prefix = path.slice(0, depth);
    const ours = valueAt(input, prefix);
    const theirs = valueAt(lastGood, prefix);
    if (!isContainer(ours) || !isContainer(theirs)) return false;
    if (Array.isArray(ours) && ours.length !== theirs.length) return false;
    const differs = ([key, value]: [string, unknown]) =>
      (Array.isArray(ours) || !isContainer(value)) &&
      !suspect.has(id([...prefix, key])) &&
      !isDeepStrictEqual(value, theirs[key]);
    if (Object.entries(ours).some(differs)) return false;
  }
  return true;
}

function valueAt(root: unknown, path: Path): unknown {
  return path.reduce(
    (value, key) => (isContainer(value) && Object.hasOwn(value, key) ? value[key] : undefined),
    root,
  );
}

function closeHoles(list: unknown[]): void {
  const entries = Object.values(list);
  list.length = 0;
  for (const entry of entries) list.push(entry);
}

function id(path: Path): string {
  return JSON.stringify(path);
}

function prefixIds(path: Path): string[] {
  return path.map((_, depth) => id(path.slice(0, depth + 1)));
}

export function isContainer(value: unknown): value is Container {
  return typeof value === 'object' && value !== null;
}
