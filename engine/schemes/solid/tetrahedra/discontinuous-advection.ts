/**
 * Advection of a field that is linear in each cell, with one value a slot, by discontinuous finite
 * elements: Vassilevski and Kapyrin, (3a) and (3b), or (12a) and (12b). The velocity is linear
 * between the vertices, and the integrals are exact for that.
 */
import { vectorAt } from '../../meshes/solid-geometry.ts';
import type { Point, TimeStepping } from '../../problem.ts';
import { isDirichlet, type Medium, wallData } from './medium.ts';
import { limitSlopes } from './slope-limiter.ts';
import { pointIn, slotAt } from './tetrahedra.ts';

/** The most of its volume that may leave a cell in a step. Up to 3/4, its mean stays positive. */
const COURANT = 0.5;

/** The barycentric coordinates of the four-point Gauss rule. */
const [FAR, NEAR] = [(5 - Math.sqrt(5)) / 20, (5 + 3 * Math.sqrt(5)) / 20];
const GAUSS = Float64Array.from({ length: 16 }, (_, n) => (n % 5 === 0 ? NEAR : FAR));

/** The linear function nearest to f in each cell. */
export function projected(medium: Medium, f: (at: Point, cell: number) => number): Float64Array {
  const C = new Float64Array(4 * medium.count);
  for (let cell = 0, k = 0; k < C.length; cell++, k += 4) {
    let sum = 0;
    for (let j = 0; j < 4; j++) sum += C[k + j] = f(pointIn(medium, cell, GAUSS, 4 * j), cell);
    for (let j = 0; j < 4; j++) C[k + j] = (C[k + j] - FAR * sum) / (NEAR - FAR);
  }
  return C;
}

export interface AdvectionStep {
  /** At the end of the step. */
  readonly time: number;
  readonly dt: number;
  readonly old: Float64Array;
  /** By cell: a further rate of change that the predictor alone takes. */
  readonly drift?: Float64Array;
  /** Whether a cell with no negative value is kept from sending less than none or more than all. */
  readonly guarded?: boolean;
}

export class DiscontinuousAdvection {
  private readonly medium: Medium;
  /** qᵢⱼ, the velocity at corner j times the area normal of face i; four numbers a slot. */
  private readonly flow: Float64Array;
  /** For each inner face and each corner of its cell, the slot of that vertex in the next cell. */
  private readonly twin: Int32Array;

  constructor(medium: Medium) {
    const { mesh, problem, corner, across, gradient, volume } = medium;
    const velocities = Array.from(
      { length: medium.vertexCount },
      (_, vertex) => problem.velocity?.(vectorAt(mesh.vertices, vertex)) ?? [0, 0, 0],
    );
    this.medium = medium;
    this.flow = new Float64Array(16 * medium.count);
    this.twin = new Int32Array(16 * medium.count);
    for (let n = 0; n < this.flow.length; n++) {
      const s = n >> 2;
      const vertex = corner[(s & ~3) + (n & 3)];
      for (let d = 0; d < 3; d++) {
        this.flow[n] -= 3 * volume[s >> 2] * gradient[3 * s + d] * velocities[vertex][d];
      }
      if (across[s] >= 0 && vertex !== corner[s])
        this.twin[n] = slotAt(medium, across[s] >> 2, vertex);
    }
  }

  /** `stepping`, with its steps cut to what the explicit method can bear. */
  stable(stepping: TimeStepping): TimeStepping {
    const { flow, medium } = this;
    let limit = Infinity;
    for (let cell = 0; cell < medium.count; cell++) {
      let out = 0;
      for (let n = 0; n < 16; n++) if (n % 5 !== 0) out += Math.max(0, flow[16 * cell + n]) / 3;
      limit = Math.min(limit, (COURANT * medium.volume[cell]) / out);
    }
    const { nextStep } = stepping;
    return {
      ...stepping,
      step: (mesh) => Math.min(limit, stepping.step(mesh)),
      nextStep: nextStep && ((dt, iterations) => Math.min(limit, nextStep(dt, iterations))),
    };
  }

  initial({ initial, start = 0 }: TimeStepping): Float64Array {
    const C = projected(this.medium, initial);
    limitSlopes(this.medium, C, wallData(this.medium, start).vertex);
    return C;
  }

  /** C* for advection and the source alone, before the limiter. */
  advance(step: AdvectionStep): Float64Array {
    const { time, dt, old } = step;
    const { volume } = this.medium;
    const half = this.predict(step);
    const C = this.source(time - dt / 2);
    const gains = this.exchange(half, C, step);
    this.addInflow(half, time - dt / 2, gains);
    // The mass matrix is |K| (I + 1 1ᵀ) / 20.
    for (let k = 0; k < C.length; k += 4) {
      const fifth = (gains[k] + gains[k + 1] + gains[k + 2] + gains[k + 3]) / 5;
      const inverse = 20 / volume[k >> 2];
      for (let s = k; s < k + 4; s++) C[s] = old[s] + dt * (C[s] + inverse * (gains[s] - fifth));
    }
    return C;
  }

  private source(time: number): Float64Array {
    const { medium } = this;
    const { source } = medium.problem;
    if (!source) return new Float64Array(4 * medium.count);
    return projected(medium, (at, cell) => source(at, time, cell));
  }

  /** With the cell's own traces, the weak form is ∂C/∂t = F - div(b C) at each corner. */
  private predict({ time, dt, old, drift }: AdvectionStep): Float64Array {
    const { flow } = this;
    const half = this.source(time - dt);
    for (let cell = 0, k = 0; k < old.length; cell++, k += 4) {
      const q = 4 * k;
      const shrinking = flow[q] + flow[q + 5] + flow[q + 10] + flow[q + 15];
      const scale = 1 / (3 * this.medium.volume[cell]);
      for (let j = 0; j < 4; j++) {
        let sum = shrinking * old[k + j];
        for (let i = 0; i < 4; i++) sum += flow[q + 4 * i + j] * old[k + i];
        half[k + j] =
          old[k + j] + (dt / 2) * (half[k + j] + scale * sum + (drift ? drift[cell] : 0));
      }
    }
    return half;
  }

  /** The mean of b · n over a slot's face, times its area. */
  private outflow(s: number): number {
    const { flow } = this;
    const own = 4 * s + (s & 3);
    return (flow[own ^ 1] + flow[own ^ 2] + flow[own ^ 3]) / 3;
  }

  /**
   * ∫ b · n C λⱼ over a slot's face, for the corner values from `C[from]`. Writes them by corner
   * from `moments[to]`, and returns their sum.
   */
  private carry(
    s: number,
    C: Float64Array,
    from: number,
    moments: Float64Array,
    to: number,
  ): number {
    const { flow } = this;
    const i = s & 3;
    let flows = 0;
    let values = 0;
    let products = 0;
    for (let step = 1; step < 4; step++) {
      flows += flow[4 * s + (i ^ step)];
      values += C[from + (i ^ step)];
      products += flow[4 * s + (i ^ step)] * C[from + (i ^ step)];
    }
    const common = flows * values + products;
    for (let step = 1; step < 4; step++) {
      const q = flow[4 * s + (i ^ step)];
      const value = C[from + (i ^ step)];
      moments[to + (i ^ step)] = (common + q * values + (flows + 2 * q) * value) / 60;
    }
    return common / 12;
  }

  /** ∫ b C · ∇λⱼ over each cell, less what leaves it and plus what its neighbours send. */
  private exchange(half: Float64Array, F: Float64Array, step: AdvectionStep): Float64Array {
    const { flow, twin } = this;
    const { across, volume } = this.medium;
    const { old, dt, guarded = false } = step;
    const gains = new Float64Array(half.length);
    const moments = new Float64Array(16);
    for (let k = 0; k < half.length; k += 4) {
      const guard = guarded && old[k] >= 0 && old[k + 1] >= 0 && old[k + 2] >= 0 && old[k + 3] >= 0;
      const sum = half[k] + half[k + 1] + half[k + 2] + half[k + 3];
      let sending = 0;
      let sent = 0;
      let stock = 0;
      for (let i = 0, s = k; i < 4; i++, s++) {
        for (let j = 0; j < 4; j++) gains[s] -= (flow[4 * s + j] * (half[k + j] + sum)) / 60;
        stock += old[s] / dt + F[s];
        if (this.outflow(s) <= 0) continue;
        const mass = this.carry(s, half, k, moments, 4 * i);
        if (guard && mass <= 0) continue;
        sending |= 1 << i;
        sent += mass;
      }
      const most = (volume[k >> 2] / 4) * stock * (1 - 1e-9);
      const share = guard && most >= 0 && sent > most ? most / sent : 1;
      for (let i = 0, s = k; i < 4; i++, s++) {
        if (!(sending & (1 << i))) continue;
        for (let step = 1; step < 4; step++) {
          const moment = share * moments[4 * i + (i ^ step)];
          gains[s ^ step] -= moment;
          if (across[s] >= 0) gains[twin[4 * s + (i ^ step)]] += moment;
        }
      }
    }
    return gains;
  }

  /** What flows in carries the boundary value or, through a flux boundary, the cell's own mean. */
  private addInflow(half: Float64Array, time: number, gains: Float64Array): void {
    const { medium } = this;
    const { corner } = wallData(medium, time);
    const moments = new Float64Array(4);
    medium.walls.forEach((s, wall) => {
      if (this.outflow(s) >= 0) return;
      if (!isDirichlet(medium, wall)) {
        corner.fill(
          (half[s] + half[s ^ 1] + half[s ^ 2] + half[s ^ 3]) / 4,
          4 * wall,
          4 * wall + 4,
        );
      }
      this.carry(s, corner, 4 * wall, moments, 0);
      for (let step = 1; step < 4; step++) gains[s ^ step] -= moments[(s ^ step) & 3];
    });
  }
}
