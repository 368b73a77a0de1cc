/** The points from which each cell takes its gradient (Nikitin and Vassilevski, section 2.2). */
import { OUTSIDE } from '../../grid/mesh.ts';
import { dot3, minus3, type Vector3, vectorAt } from '../meshes/solid-geometry.ts';
import type { Volumes } from './volumes.ts';

/** The fit ignores a direction in which its points reach less far than this many cell sizes. */
const BLIND = 1e-6;
/** A set of points that reaches less far than this in some direction is too flat. */
const FLAT = 0.5;

/**
 * In compressed rows, each cell's points and then the faces by which flow leaves it. Their offsets
 * from the cell are in coordinates in which the functional of (2.21) is a squared distance, so the
 * unlimited gradient is the sum of each point's offset times its difference of value.
 */
export interface GradientStencils {
  /** Two a cell: where its points start, and where its faces do. */
  readonly start: Int32Array;
  /** A point's node, or a face's side. */
  readonly item: Int32Array;
  readonly offsets: Float64Array;
}

/** Solves L y = v, where L Lᵀ is the sum of the squares of the offsets and of `floor` times the spans. */
function whitening(
  offsets: readonly Vector3[],
  spans: readonly Vector3[],
  floor: number,
): (v: Vector3) => Vector3 {
  const moment = (d: number, e: number): number => {
    let sum = 0;
    for (const offset of offsets) sum += offset[d] * offset[e];
    for (const span of spans) sum += floor * floor * span[d] * span[e];
    return sum;
  };
  const xx = Math.sqrt(moment(0, 0));
  const [yx, zx] = [moment(1, 0) / xx, moment(2, 0) / xx];
  const yy = Math.sqrt(moment(1, 1) - yx * yx);
  const zy = (moment(2, 1) - zx * yx) / yy;
  const zz = Math.sqrt(moment(2, 2) - zx * zx - zy * zy);
  return (v) => {
    const x = v[0] / xx;
    const y = (v[1] - yx * x) / yy;
    return [x, y, (v[2] - zx * x - zy * y) / zz];
  };
}

/** `outflow` is what leaves by a side. */
export function gradientStencils(
  volumes: Volumes,
  outflow: (side: number) => number,
): GradientStencils {
  const { mesh, sides, cellCount, dimension } = volumes;
  const sidesOf = (cell: number): Int32Array =>
    sides.side.subarray(sides.start[cell], sides.start[cell + 1]);
  // Σ̂: the neighbours, and the Dirichlet faces by which flow enters.
  const nearest = (cell: number): number[] => {
    const nodes: number[] = [];
    for (const side of sidesOf(cell)) {
      const node = mesh.faces.cells[side ^ 1];
      if (node === OUTSIDE || nodes.includes(node)) continue;
      if (node < cellCount || (volumes.isDirichlet(node) && outflow(side) < 0)) nodes.push(node);
    }
    return nodes;
  };
  const start = new Int32Array(2 * cellCount + 1);
  const [item, offsets]: number[][] = [[], []];
  for (let cell = 0; cell < cellCount; cell++) {
    const centre = vectorAt(mesh.cells.centre, cell);
    const spans = [0, 1, 2].map((n) => vectorAt(mesh.cells.halfSpan, 3 * cell + n));
    const towards = (node: number): Vector3 => minus3(vectorAt(mesh.cells.centre, node), centre);
    const rank = (nodes: readonly number[]): number => {
      const reach = nodes.map(towards);
      const whitened = reach.map(whitening(reach, spans, FLAT));
      return Math.round(whitened.reduce((sum, offset) => sum + dot3(offset, offset), 0));
    };
    let nodes = nearest(cell);
    // The paper keeps four points unless they are flat, but on tetrahedra that fit lets
    // oscillations grow until the limiter stops them, which leaves first order.
    if ((dimension === 3 && nodes.length <= 4) || rank(nodes) < dimension) {
      const further = nodes.filter((node) => node < cellCount).flatMap(nearest);
      nodes = [...new Set([...nodes, ...further])].filter((node) => node !== cell);
    }
    const whiten = whitening(nodes.map(towards), spans, BLIND);
    for (const node of nodes) {
      item.push(node);
      offsets.push(...whiten(towards(node)));
    }
    start[2 * cell + 1] = item.length;
    for (const side of sidesOf(cell)) {
      if (outflow(side) <= 0) continue;
      item.push(side);
      offsets.push(...whiten(minus3(vectorAt(mesh.faces.centre, side >> 1), centre)));
    }
    start[2 * cell + 2] = item.length;
  }
  return { start, item: Int32Array.from(item), offsets: Float64Array.from(offsets) };
}
