/** A loop on points in the plane. */

/**
 * Lists the points that are not strictly within the hull of the farthest in eight directions (Akl and Toussaint 1978),
 * and returns their number. It drops `shift` bits of each coordinate, after which they must differ by less than 2^15,
 * and lists the points too that this leaves in doubt.
 *
 * @param corners - Room for nine positions.
 */
export function findOuter(
  count: number,
  out: Int32Array,
  corners: Int32Array,
  xs: Readonly<Int32Array>,
  ys: Readonly<Int32Array>,
  shift: number,
): number {
  for (let k = 0, a = 1, b = 0; k < 9; k++) {
    corners[k] = findFarthest(count, xs, ys, shift, a, b);
    // An eighth of a turn.
    const turned = Math.max(-1, Math.min(a - b, 1));
    b = Math.max(-1, Math.min(a + b, 1));
    a = turned;
  }
  let edges = 0;
  for (let i = 0; i < count; i++) out[i] = 0;
  for (let k = 0; k < 8; k++) {
    const x = xs[corners[k]] >> shift;
    const y = ys[corners[k]] >> shift;
    const dx = (xs[corners[k + 1]] >> shift) - x;
    const dy = (ys[corners[k + 1]] >> shift) - y;
    if (dx === 0 && dy === 0) continue;
    edges++;
    const doubt = shift === 0 ? 0 : Math.abs(dx) + Math.abs(dy);
    for (let i = 0; i < count; i++)
      if (dx * ((ys[i] >> shift) - y) - dy * ((xs[i] >> shift) - x) <= doubt) out[i] = 1;
  }
  let found = 0;
  for (let i = 0; i < count; i++) if (out[i] === 1 || edges === 0) out[found++] = i;
  return found;
}

function findFarthest(
  count: number,
  xs: Readonly<Int32Array>,
  ys: Readonly<Int32Array>,
  shift: number,
  a: number,
  b: number,
): number {
  let best = 0;
  for (let i = 0, most = 0; i < count; i++) {
    const reach = a * (xs[i] >> shift) + b * (ys[i] >> shift);
    if (i === 0 || reach > most) {
      most = reach;
      best = i;
    }
  }
  return best;
}
