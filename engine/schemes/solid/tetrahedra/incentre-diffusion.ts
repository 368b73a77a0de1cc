/** The monotone diffusion operator of Vassilevski and Kapyrin (2008), (13) to (23). */
import { ConvergenceError } from '../../errors.ts';
import { extremes } from '../../mesh.ts';
import type { SolveOptions } from '../../scheme.ts';
import { LinearSystem } from '../../solve/linear.ts';
import { convexVertices } from './convex-vertices.ts';
import { interpolate, type Interpolation } from './interpolation.ts';
import {
  givenValues,
  isDirichlet,
  keepsPositive,
  type Medium,
  ownStiffness,
  type WallData,
} from './medium.ts';
import { fluxesToFaces, type OneSidedFluxes } from './one-sided.ts';
import { pointIn } from './tetrahedra.ts';
import { addTwoPointFluxes, iterate, twoPointFluxes } from './two-point.ts';

/**
 * The scheme has no upper bound. Under strong anisotropy across the mesh, four points to a vertex
 * can make it unstable, and it then settles far above its data. Where those bound the solution, an
 * overshoot by more than their whole range is refused.
 */
function checkStable(
  medium: Medium,
  supply: Float64Array,
  dt: number,
  data: WallData,
  values: Float64Array,
): void {
  const steady = dt === Infinity;
  if (steady && supply.some((rate) => rate !== 0)) return;
  if (data.centre.some((flux, wall) => !isDirichlet(medium, wall) && flux !== 0)) return;
  const given = [
    steady ? new Float64Array(0) : supply.map((rate, cell) => (rate * dt) / medium.volume[cell]),
    givenValues(medium, data),
  ].flatMap((list) => (list.length > 0 ? extremes(list) : []));
  const [least, most, top] = [Math.min(...given), Math.max(...given), extremes(values)[1]];
  if (top - most <= Math.max(most - least, 0.01 * Math.abs(most))) return;
  throw new ConvergenceError(
    `The scheme is unstable on this mesh with this tensor: it reaches ${top.toPrecision(3)}, ` +
      `and the data do not exceed ${most.toPrecision(3)}. ntpfa-tet-lai bears anisotropy better.`,
  );
}

/**
 * From the incentre X in the metric of the tensor, each co-normal meets its own face, at X'. With
 * the values at M eliminated from (21), the weights (22), or (16) for one tensor, turn (15) into
 *   δ₊ δ₋ (C'₋ C₊ - C'₊ C₋) / (δ₊ C'₊ + δ₋ C'₋),
 * which is the two-point blend of the one-sided fluxes δ (C - C') for the values C' at X'.
 */
export class IncentreDiffusion {
  /** The barycentric coordinates of X, by slot. */
  readonly incentres: Float64Array;
  /** X, packed. */
  readonly points: Float64Array;
  private readonly medium: Medium;
  private readonly options: SolveOptions;
  private readonly oneSided: OneSidedFluxes;
  private readonly interpolation: Interpolation;
  private readonly system: LinearSystem;
  private lastFluxes = (): Float64Array => new Float64Array(this.medium.mesh.faces.count);

  constructor(medium: Medium, options: SolveOptions) {
    const { count } = medium;
    // (20), in which ‖Nᵢ‖_D is in proportion to √Sᵢᵢ.
    const sizes = new Float64Array(4 * count).map((_, s) => Math.sqrt(ownStiffness(medium, s)));
    this.incentres = sizes.map(
      (size, s) => size / (size + sizes[s ^ 1] + sizes[s ^ 2] + sizes[s ^ 3]),
    );
    this.points = new Float64Array(3 * count);
    for (let cell = 0; cell < count; cell++) {
      this.points.set(pointIn(medium, cell, this.incentres, 4 * cell), 3 * cell);
    }
    this.medium = medium;
    this.options = options;
    this.oneSided = fluxesToFaces(medium, this.incentres);
    this.interpolation = convexVertices(medium, this.points);
    this.system = new LinearSystem(count, 3);
  }

  /** (23): |K| c / dt + the net outflow = `supply`. An infinite step gives the steady state. */
  solve(
    supply: Float64Array,
    dt: number,
    data: WallData,
    guess: Float64Array,
  ): { values: Float64Array; iterations: number } {
    const { medium, oneSided, system } = this;
    const positive = keepsPositive(medium, data, supply);
    let vertices = data.vertex;
    const assemble = (c: Float64Array): void => {
      vertices = interpolate(this.interpolation, data, c);
      // An extrapolated or mixed iterate may dip below zero.
      if (positive) vertices = vertices.map((value) => Math.max(0, value));
      system.rhs.set(supply);
      for (let cell = 0; cell < medium.count; cell++)
        system.add(cell, cell, medium.volume[cell] / dt);
      addTwoPointFluxes(system, medium, oneSided, data, vertices);
    };
    const result = iterate(system, guess, assemble, this.options);
    checkStable(medium, supply, dt, data, result.values);
    this.lastFluxes = () => twoPointFluxes(medium, oneSided, data, vertices, result.values);
    return result;
  }

  /** Of the last solution, by face. */
  fluxes(): Float64Array {
    return this.lastFluxes();
  }
}
