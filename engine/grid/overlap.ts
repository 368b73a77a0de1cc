import type { CornerPointGrid } from '../study/grid.ts';

/** A rectangle of a cell's side: from and to along it, then from and to down it, all in [0, 1]. */
export const WHOLE_SIDE: ArrayLike<number> = [0, 1, 0, 1];

/** In m. Sides that overlap by less only touch. */
const TOUCHING = 1e-9;

/** Where ZCORN keeps a corner of a cell, with corners numbered as in `GridShape.corners`. */
export function cornerIndex(
  { nx, ny }: CornerPointGrid,
  i: number,
  j: number,
  k: number,
  corner: number,
): number {
  const row = 2 * j + ((corner >> 1) & 1) + 2 * ny * (2 * k + (corner >> 2));
  return 2 * i + (corner & 1) + 2 * nx * row;
}

/**
 * The surface that two cells in neighbouring columns share. Their sides hang between the same two
 * pillars, and in the plane of depth and the way s from one pillar to the other each is a
 * trapezium. So the overlap is the one clipped by the top and the bottom of the other.
 */
export class SideOverlap {
  /** Each side's top at the two pillars and then its bottom, in depths that grow with k. */
  private readonly near = new Float64Array(4);
  private readonly far = new Float64Array(4);
  private readonly grid: CornerPointGrid;
  private readonly down: number;
  private readonly handedness: number;
  private readonly polygon = new Float64Array(16);
  private readonly clipped = new Float64Array(16);
  private readonly points = new Float64Array(24);
  private axis = 0;
  private i = 0;
  private j = 0;

  /** `down` is 1 if depth grows with k, and -1 if it falls. */
  constructor(grid: CornerPointGrid, down: number, handedness: number) {
    this.grid = grid;
    this.down = down;
    this.handedness = handedness;
  }

  /** Whether a cell's far side has the very depths of the next cell's near side, and so is that side. */
  isFlush(i: number, j: number, k: number, axis: number): boolean {
    const { nx, ny, zcorn } = this.grid;
    const at = cornerIndex(this.grid, i, j, k, 1 << axis);
    const row = 2 * nx;
    const surface = 2 * ny * row;
    const across = axis === 0 ? 1 : axis === 1 ? row : surface;
    const u = axis === 0 ? row : 1;
    const v = axis === 2 ? row : surface;
    return (
      zcorn[at] === zcorn[at + across] &&
      zcorn[at + u] === zcorn[at + u + across] &&
      zcorn[at + v] === zcorn[at + v + across] &&
      zcorn[at + u + v] === zcorn[at + u + v + across]
    );
  }

  /** Chooses a cell's far side along i or j. */
  from(i: number, j: number, k: number, axis: number): void {
    this.i = i;
    this.j = j;
    this.axis = axis;
    this.load(i, j, k, 1 << axis, this.near);
  }

  /** Chooses the layer of the cell across. Returns -1 if it lies wholly before, 1 if after, else 0. */
  to(k: number): number {
    const { near, far, axis } = this;
    this.load(this.i + 1 - axis, this.j + axis, k, 0, far);
    if (far[2] <= near[0] && far[3] <= near[1]) return -1;
    return far[0] >= near[2] && far[1] >= near[3] ? 1 : 0;
  }

  /** Writes the area vector and the centre of what two rectangles of the sides share, if anything. */
  measure(nearPart: ArrayLike<number>, farPart: ArrayLike<number>, out: Float64Array): boolean {
    const { polygon, clipped, near } = this;
    const from = Math.max(nearPart[0], farPart[0]);
    const to = Math.min(nearPart[1], farPart[1]);
    if (to <= from) return false;
    for (let n = 0; n < 4; n++) {
      const s = n === 1 || n === 2 ? to : from;
      polygon[2 * n] = s;
      polygon[2 * n + 1] = depthOn(near, s, nearPart[2 + (n >> 1)]);
    }
    const underTop = this.clip(polygon, 4, farPart[2], 1, clipped);
    const count = this.clip(clipped, underTop, farPart[3], -1, polygon);
    let height = 0;
    for (let n = 0; n < count; n++) {
      const next = 2 * ((n + 1) % count);
      const middle = (polygon[2 * n + 1] + polygon[next + 1]) / 2 - polygon[1];
      height += (polygon[2 * n] - polygon[next]) * middle;
    }
    if (height <= TOUCHING) return false;
    this.inSpace(count, out);
    return true;
  }

  private load(i: number, j: number, k: number, first: number, side: Float64Array): void {
    const { grid } = this;
    for (let n = 0; n < 4; n++) {
      const corner = first + (n & 1) * (2 >> this.axis) + 4 * (n >> 1);
      side[n] = this.down * grid.zcorn[cornerIndex(grid, i, j, k, corner)];
    }
  }

  /** Keeps what lies under (`sign` 1) or over (-1) the line that is `t` of the way down the far side. */
  private clip(
    source: Float64Array,
    count: number,
    t: number,
    sign: number,
    out: Float64Array,
  ): number {
    let kept = 0;
    for (let n = 0; n < count; n++) {
      const a = 2 * n;
      const b = 2 * ((n + 1) % count);
      const here = sign * (source[a + 1] - depthOn(this.far, source[a], t));
      const there = sign * (source[b + 1] - depthOn(this.far, source[b], t));
      if (here >= 0) {
        out[kept++] = source[a];
        out[kept++] = source[a + 1];
      }
      if (here * there < 0) {
        const share = here / (here - there);
        out[kept++] = source[a] + share * (source[b] - source[a]);
        out[kept++] = source[a + 1] + share * (source[b + 1] - source[a + 1]);
      }
    }
    return kept / 2;
  }

  /** Puts the polygon's corners on the surface between the pillars, and sums the fan from the first. */
  private inSpace(count: number, out: Float64Array): void {
    const { polygon, points: p, axis } = this;
    const { coord, nx } = this.grid;
    const second = this.i + 1 + (nx + 1) * (this.j + 1);
    const first = second - (axis === 0 ? nx + 1 : 1);
    out.fill(0);
    for (let n = 0; n < count; n++) {
      const s = polygon[2 * n];
      const z = (p[3 * n + 2] = this.down * polygon[2 * n + 1]);
      for (let d = 0; d < 2; d++) {
        const start = onPillar(coord, first, z, d);
        p[3 * n + d] = start + s * (onPillar(coord, second, z, d) - start);
      }
      for (let d = 0; d < 3; d++) out[3 + d] += p[3 * n + d] / count;
    }
    const half = (axis === 0 ? 0.5 : -0.5) * this.handedness;
    for (let a = 3; a < 3 * count - 3; a += 3) {
      for (let d = 0; d < 3; d++) {
        const u = (d + 1) % 3;
        const v = (d + 2) % 3;
        out[d] +=
          half *
          ((p[a + u] - p[u]) * (p[a + 3 + v] - p[v]) - (p[a + v] - p[v]) * (p[a + 3 + u] - p[u]));
      }
    }
  }
}

function depthOn(side: Float64Array, s: number, t: number): number {
  const top = side[0] + s * (side[1] - side[0]);
  return top + t * (side[2] + s * (side[3] - side[2]) - top);
}

/** How far a depth is from the first point of the pillar at `coord[p]` to its second. One of no height is vertical. */
export function wayDownPillar(coord: Float64Array, p: number, depth: number): number {
  const height = coord[p + 5] - coord[p + 2];
  return height === 0 ? 0 : (depth - coord[p + 2]) / height;
}

/** x (`d` 0) or y (1) of a pillar at a depth. */
export function onPillar(coord: Float64Array, pillar: number, depth: number, d: number): number {
  const p = 6 * pillar;
  return coord[p + d] + wayDownPillar(coord, p, depth) * (coord[p + 3 + d] - coord[p + d]);
}
