/** Rising targets: each step adds `rise` a level up to level `until`. The last step should never end. */
export type TargetCurve = readonly { readonly until: number; readonly rise: number }[];

export function levelTarget(curve: TargetCurve, level: number): number {
  let target = 0;
  let reached = 0;
  for (const { until, rise } of curve) {
    const end = Math.min(level, until);
    target += (end - reached) * rise;
    reached = end;
  }
  return target;
}
