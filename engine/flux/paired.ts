import { OUTSIDE } from '../grid/mesh.ts';
import { MEAN_RULE } from '../kernels/layout.ts';
import { INDEFINITE, type OneSidedFluxes, SEALED, UNRESOLVED } from './one-sided.ts';
import type { Stencils } from './stencils.ts';
import { startTwoPointFaces } from './tpfa.ts';

export interface Pairing {
  /** One of the rules in kernels/layout.ts. */
  readonly rule: number;
  /** The two-point transmissibility of a face that has no consistent flux. */
  readonly fallback: (face: number) => number;
  /** What a side's coefficients are multiplied by, which makes the mean rule a weighted mean. */
  readonly weight?: (side: number) => number;
}

/** The coefficient of the cell across a side, and how many other cells the side draws on. */
function tally(
  { mesh, target, coefficient }: OneSidedFluxes,
  side: number,
  out: Float64Array,
): void {
  out[0] = out[1] = 0;
  for (let n = 3 * side; n < 3 * side + 3; n++) {
    if (target[n] === mesh.faces.cells[side ^ 1]) out[0] += coefficient[n];
    else if (target[n] !== OUTSIDE) out[1]++;
  }
}

/**
 * Pairs up the one-sided fluxes. A face where one of them has only two points takes that one, and
 * `wide` lists the others. Both kinds keep the mesh's order.
 */
export function pairedStencils(
  fluxes: OneSidedFluxes,
  { rule, fallback, weight }: Pairing,
): { stencils: Stencils; wide: readonly number[] } {
  const { mesh, status, target, coefficient } = fluxes;
  const { faces } = mesh;
  const twoPoint = startTwoPointFaces(mesh);
  const wide: number[] = [];
  const [a, b] = [new Float64Array(2), new Float64Array(2)];
  let termCount = 0;
  let inconsistentFaces = twoPoint.count;
  for (let face = 0; face < faces.count; face++) {
    if (status[2 * face] === SEALED) continue;
    tally(fluxes, 2 * face, a);
    tally(fluxes, 2 * face + 1, b);
    const unresolved = Math.max(status[2 * face], status[2 * face + 1]) === UNRESOLVED;
    let transmissibility = 0;
    if (a[1] === 0 && a[0] > 0) transmissibility = a[0];
    if (b[1] === 0 && b[0] > 0) transmissibility = transmissibility > 0 ? (a[0] + b[0]) / 2 : b[0];
    if (transmissibility === 0 && (unresolved || a[1] + b[1] === 0)) {
      transmissibility = fallback(face);
      inconsistentFaces++;
    } else if (transmissibility === 0) {
      wide.push(face);
      termCount += a[1] + b[1];
      continue;
    }
    twoPoint.cells[2 * twoPoint.count] = faces.cells[2 * face];
    twoPoint.cells[2 * twoPoint.count + 1] = faces.cells[2 * face + 1];
    twoPoint.transmissibility[twoPoint.count++] = transmissibility;
  }

  const multiPoint = {
    count: wide.length,
    cells: new Int32Array(2 * wide.length),
    direct: new Float64Array(2 * wide.length),
    termStart: new Int32Array(2 * wide.length + 1),
    termCell: new Int32Array(termCount),
    termCoefficient: new Float64Array(termCount),
    rule: new Uint8Array(wide.length).fill(rule),
  };
  for (let place = 0, term = 0; place < 2 * wide.length; place++) {
    const side = 2 * wide[place >> 1] + (place & 1);
    multiPoint.cells[place] = faces.cells[side];
    if (status[side] === INDEFINITE) multiPoint.rule[place >> 1] = MEAN_RULE;
    const factor = weight?.(side) ?? 1;
    for (let n = 3 * side; n < 3 * side + 3; n++) {
      if (target[n] === faces.cells[side ^ 1]) {
        multiPoint.direct[place] += factor * coefficient[n];
      } else if (target[n] !== OUTSIDE) {
        multiPoint.termCell[term] = target[n];
        multiPoint.termCoefficient[term++] = factor * coefficient[n];
      }
    }
    multiPoint.termStart[place + 1] = term;
  }
  const linear = multiPoint.rule.filter((taken) => taken !== rule).length;
  const fallbacks = { linear, twoPoint: inconsistentFaces };
  return { stencils: { twoPoint, multiPoint, fallbacks }, wide };
}
