/** Upwinding of a limited linear reconstruction (Nikitin and Vassilevski, sections 2.2 and 2.3). */
import { OUTSIDE } from '../../grid/mesh.ts';
import type { FluxTerms } from './flux-terms.ts';
import { type GradientStencils, gradientStencils } from './gradient-stencils.ts';
import { Slabs } from './slabs.ts';
import type { Volumes } from './volumes.ts';

/**
 * For the maximum principle, a cell at an extreme must not send out less extreme a value. So a face
 * may rise by this many times the cell's height above its lowest point, and likewise fall.
 */
const STEEPEST = 4;

/**
 * A face may go this share of the way to the extreme value around its cell. At 1, an extreme could
 * be fed with its own value, and only diffusion would ever remove it.
 */
const NEAREST = 0.8;

export class LimitedAdvection {
  private readonly volumes: Volumes;
  /** Out of each face's first cell. */
  private readonly flows: Float64Array;
  private readonly stencils: GradientStencils;
  private readonly slabs: Slabs;
  private readonly inlets: number[] = [];

  constructor(volumes: Volumes, flows: Float64Array) {
    this.volumes = volumes;
    this.flows = flows;
    this.stencils = gradientStencils(volumes, (side) => (side & 1 ? -1 : 1) * flows[side >> 1]);
    this.slabs = new Slabs(this.stencils.offsets);
    flows.forEach((flow, face) => {
      if (flow < 0 && this.onBoundary(2 * face)) this.inlets.push(face);
    });
  }

  write(u: Float64Array, terms: FluxTerms): void {
    const { volumes, flows } = this;
    const { start, item, offsets } = this.stencils;
    const g = this.slabs.point;
    for (let cell = 0; cell < volumes.cellCount; cell++) {
      const lowest = this.limit(cell, u);
      const own = u[cell];
      for (let n = start[2 * cell + 1]; n < start[2 * cell + 2]; n++) {
        const side = item[n];
        const flow = Math.abs(flows[side >> 1]);
        const rise = g[0] * offsets[3 * n] + g[1] * offsets[3 * n + 1] + g[2] * offsets[3 * n + 2];
        // (2.26) makes the rise a multiple of the cell's value, which keeps the matrix monotone.
        const folded = lowest >= 0;
        const share = folded && own > 0 ? Math.min(Math.max(-1, rise / own), STEEPEST) : 0;
        const coefficient = flow * (1 + share);
        const lagged = folded ? 0 : flow * rise;
        terms.add(side, cell, coefficient);
        terms.addKnown(side, lagged);
        if (this.onBoundary(side)) continue;
        terms.add(side ^ 1, cell, -coefficient);
        terms.addKnown(side ^ 1, -lagged);
      }
    }
    // (2.33). Where only the diffusive flux is given, what enters has the cell's own value.
    const { cells } = volumes.mesh.faces;
    for (const face of this.inlets) {
      const point = cells[2 * face + 1];
      terms.add(2 * face, volumes.isDirichlet(point) ? point : cells[2 * face], flows[face]);
    }
  }

  private onBoundary(side: number): boolean {
    const across = this.volumes.mesh.faces.cells[side ^ 1];
    return across === OUTSIDE || across >= this.volumes.cellCount;
  }

  /** Leaves the gradient of (2.21) in the slabs' point, and returns the least value around the cell. */
  private limit(cell: number, u: Float64Array): number {
    const { slabs } = this;
    const { start, item, offsets } = this.stencils;
    const own = u[cell];
    let [down, up, x, y, z] = [0, 0, 0, 0, 0];
    for (let n = start[2 * cell]; n < start[2 * cell + 1]; n++) {
      const difference = u[item[n]] - own;
      down = Math.min(down, difference);
      up = Math.max(up, difference);
      x += difference * offsets[3 * n];
      y += difference * offsets[3 * n + 1];
      z += difference * offsets[3 * n + 2];
    }
    slabs.point[0] = x;
    slabs.point[1] = y;
    slabs.point[2] = z;
    // The bounds take in Dirichlet outlets, as in (2.15) of Lipnikov, Svyatskiy and Vassilevski.
    // Without them a cell at an outlet can settle as a false extreme, at first order.
    for (let n = start[2 * cell + 1]; n < start[2 * cell + 2]; n++) {
      const point = this.volumes.mesh.faces.cells[item[n] ^ 1];
      if (!this.volumes.isDirichlet(point)) continue;
      down = Math.min(down, u[point] - own);
      up = Math.max(up, u[point] - own);
    }
    slabs.clear();
    // (2.22)
    for (let n = start[2 * cell]; n < start[2 * cell + 1]; n++) slabs.add(n, down, up);
    // These imply (2.23) and (2.24). With those two alone, a front overshoots and Picard cycles.
    for (let n = start[2 * cell + 1]; n < start[2 * cell + 2]; n++) {
      const outlet = this.onBoundary(item[n]);
      const least = outlet ? down : NEAREST * down;
      const most = outlet ? Infinity : NEAREST * up;
      slabs.add(n, Math.max(least, -STEEPEST * up), Math.min(most, -STEEPEST * down));
    }
    slabs.project(1e-14 * (up - down));
    return own + down;
  }
}
