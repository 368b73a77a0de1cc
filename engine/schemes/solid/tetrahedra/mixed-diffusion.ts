/**
 * The hybrid mixed method with Raviart-Thomas fluxes: Vassilevski and Kapyrin, (7) to (11). On a
 * tetrahedron the local matrix has a known inverse. With the face multipliers λ and the net outflow d,
 *   rᵢ = d / 4 - 9 Σⱼ Sᵢⱼ λⱼ   and   c = mean λ + ρ d,   ρ = ∫ (x - x_K) · D⁻¹ (x - x_K) / (3 |K|)².
 */
import { minus3, vectorAt } from '../../meshes/solid-geometry.ts';
import { LinearSystem } from '../../solve/linear.ts';
import { inverseMetric, isDirichlet, type Medium, type WallData } from './medium.ts';
import { byFace } from './tetrahedra.ts';

export interface MixedSolution {
  /** λ, by face. */
  readonly multipliers: Float64Array;
  /** d, by cell. */
  readonly outflows: Float64Array;
}

/** ρ */
function resistance(medium: Medium, cell: number): number {
  const { mesh, corner, volume } = medium;
  const square = inverseMetric(medium, cell);
  let sum = 0;
  for (let s = 4 * cell; s < 4 * cell + 4; s++) {
    sum += square(minus3(vectorAt(mesh.vertices, corner[s]), vectorAt(mesh.cells.centre, cell)));
  }
  return sum / (180 * volume[cell]);
}

export class MixedDiffusion {
  private readonly medium: Medium;
  private readonly resistances: Float64Array;
  private readonly system: LinearSystem;

  constructor(medium: Medium) {
    this.medium = medium;
    this.resistances = medium.volume.map((_, cell) => resistance(medium, cell));
    this.system = new LinearSystem(medium.mesh.faces.count, 3);
  }

  /** (10) for the cell equations |K| (c - target) + lag d = 0. With no lag, c is the target. */
  solve(target: Float64Array, lag: number, data: WallData, guess?: Float64Array): MixedSolution {
    const { medium, system } = this;
    const { face, stiffness, volume } = medium;
    const transfer = this.resistances.map((rho, cell) => 1 / (rho + lag / volume[cell]));
    system.clear();
    for (let s = 0; s < face.length; s++) {
      const share = transfer[s >> 2] / 4;
      system.rhs[face[s]] += share * target[s >> 2];
      for (let j = 0; j < 4; j++) {
        system.add(face[s], face[(s & ~3) + j], 9 * stiffness[4 * s + j] + share / 4);
      }
    }
    medium.walls.forEach((s, wall) => {
      const { centre, corner } = data;
      const rim =
        corner[4 * wall] + corner[4 * wall + 1] + corner[4 * wall + 2] + corner[4 * wall + 3];
      // The face's mean, by a rule that is exact for quadratics.
      if (isDirichlet(medium, wall)) system.fix(face[s], (9 * centre[wall] + rim) / 12);
      else system.rhs[face[s]] -= centre[wall];
    });
    const multipliers = system.solve(guess);
    const outflows = transfer.map((factor, cell) => {
      let sum = 0;
      for (let s = 4 * cell; s < 4 * cell + 4; s++) sum += multipliers[face[s]];
      return factor * (target[cell] - sum / 4);
    });
    return { multipliers, outflows };
  }

  /** (11b), by face. */
  fluxes({ multipliers, outflows }: MixedSolution): Float64Array {
    const { face, stiffness } = this.medium;
    return byFace(this.medium, (s) => {
      let flux = outflows[s >> 2] / 4;
      for (let j = 0; j < 4; j++)
        flux -= 9 * stiffness[4 * s + j] * multipliers[face[(s & ~3) + j]];
      return flux;
    });
  }
}
