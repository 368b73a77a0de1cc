/**
 * What a multiplier of the study's becomes between leaves of other sizes, such that the resistance
 * between the centres of the study's two cells stays what it was.
 *
 * One under 1 is a membrane on the face, of resistance (1/m - 1) / T whatever the leaves are. One
 * over 1 takes away more resistance than small leaves have, so it holds through the two half cells.
 */
import type { Geology } from '../flow/geology.ts';
import { halfTransmissibility, inSeries, shapeTransmissibility } from '../flux/tpfa.ts';
import { lengthOf, OUTSIDE } from '../grid/mesh.ts';
import type { LeafCells } from './leaf-cells.ts';

export class LeafMultipliers {
  private readonly geology: Geology;
  private readonly leaves: LeafCells;
  /** For each side of each of the study's cells, the mean over it of multipliers raised to at least 1. */
  private readonly boost?: Float64Array;

  constructor(geology: Geology, leaves: LeafCells) {
    this.geology = geology;
    this.leaves = leaves;
    const { cells, faces } = geology.mesh;
    let boosted = 0;
    while (boosted < faces.count && faces.multiplier[boosted] <= 1) boosted++;
    if (boosted === faces.count) return;
    const [sums, areas] = [new Float64Array(6 * cells.count), new Float64Array(6 * cells.count)];
    for (let side = 0; side < 2 * faces.count; side++) {
      if (faces.cells[side | 1] === OUTSIDE) continue;
      const face = side >> 1;
      const at = 6 * faces.cells[side] + 2 * faces.axis[face] + 1 - (side & 1);
      const area = lengthOf(faces.normal, 3 * face);
      sums[at] += area * Math.max(1, faces.multiplier[face]);
      areas[at] += area;
    }
    this.boost = sums.map((sum, at) => (sum > 0 ? sum / areas[at] : 1));
  }

  /** Whether any multiplier reaches inside a cell. */
  get boosts(): boolean {
    return this.boost !== undefined;
  }

  /** For a piece, with the area vector `normal`, of one of the study's faces between two leaves. */
  along(face: number, near: number, far: number, normal: Float64Array): number {
    const { mesh, rock } = this.geology;
    const multiplier = mesh.faces.multiplier[face];
    if (multiplier === 1 || multiplier === 0) return multiplier;
    const axis = mesh.faces.axis[face];
    const piece = inSeries(
      halfTransmissibility(this.leaves.cells, this.leaves.rock, near, axis, normal, 0),
      halfTransmissibility(this.leaves.cells, this.leaves.rock, far, axis, normal, 0),
    );
    const share = lengthOf(normal, 0) / lengthOf(mesh.faces.normal, 3 * face);
    const nearer = piece / (share * shapeTransmissibility(mesh, rock, face));
    if (!(nearer > 0 && nearer < Infinity) || (multiplier > 1 && nearer > 1)) return multiplier;
    return 1 / (1 + (1 / multiplier - 1) * nearer);
  }

  /** Inside one of the study's cells, between leaves whose centres are `from` and `to` of the way along it. */
  within(cell: number, axis: number, from: number, to: number): number {
    if (!this.boost) return 1;
    const inNearHalf = Math.max(0, Math.min(to, 0.5) - from) / (to - from);
    const at = 6 * cell + 2 * axis;
    if (this.boost[at] === 1 && this.boost[at + 1] === 1) return 1;
    return 1 / (inNearHalf / this.boost[at] + (1 - inNearHalf) / this.boost[at + 1]);
  }
}
