import { inSeries } from '../../flux/tpfa.ts';
import { OUTSIDE } from '../../grid/mesh.ts';
import { SCHEMES } from '../catalogue.ts';
import { dot3, minus3, vectorAt } from '../meshes/solid-geometry.ts';
import type { Scheme } from '../scheme.ts';
import { applyLoad, Volumes } from '../solid/volumes.ts';
import { LinearSystem } from '../solve/linear.ts';

/** K |A·D| / (D·D) as in Eclipse, with the tensor's entry along the axis that the face lies across. */
function halfTransmissibility({ mesh, tensors }: Volumes, face: number, cell: number): number {
  const area = vectorAt(mesh.faces.normal, face);
  const reach = minus3(vectorAt(mesh.faces.centre, face), vectorAt(mesh.cells.centre, cell));
  const shares = area.map((part, d) => Math.abs(part * reach[d]));
  const k = tensors[6 * cell + shares.indexOf(Math.max(...shares))];
  return (k * Math.abs(dot3(area, reach))) / dot3(reach, reach);
}

/**
 * What the papers' schemes set out to improve on, and so the baseline of a comparison. Its detail
 * `outflow` is what diffuses out of each cell.
 */
export const TWO_POINT: Scheme = {
  name: 'tpfa',
  title: 'The two-point flux with which decks run, and first-order upwinding',
  paper: 'As in Eclipse and OPM Flow',
  dimension: 'both',
  unknowns: 'cells',
  linear: true,
  promises: ['conservation', 'maximum principle'],
  cells: 'polygons and polyhedra',
  supports: ['flux', 'held', 'velocity'],
  solve(mesh, problem) {
    const volumes = new Volumes(mesh, problem, 'vertex mean');
    const { faces } = volumes.mesh;
    const flows = problem.velocity && volumes.flows(problem.velocity);
    const system = new LinearSystem(volumes.nodeCount, mesh.dimension);
    const links: [a: number, b: number, t: number][] = [];
    for (let face = 0; face < faces.count; face++) {
      const [a, b] = faces.cells.subarray(2 * face);
      const flow = flows?.[face] ?? 0;
      if (b === OUTSIDE) {
        system.add(a, a, flow);
        continue;
      }
      const [half, inner] = [halfTransmissibility(volumes, face, a), b < volumes.cellCount];
      const t = inner ? inSeries(half, halfTransmissibility(volumes, face, b)) : half;
      links.push([a, b, t]);
      const [out, back] = [Math.max(flow, 0), Math.max(-flow, 0)];
      system.add(a, a, t + out);
      system.add(a, b, -t - back);
      // What is given at a point of the boundary is the diffusive flux alone.
      system.add(b, b, inner ? t + back : t);
      system.add(b, a, inner ? -t - out : -t);
    }
    applyLoad(system, volumes.load(0));
    const u = system.solve();
    const outflow = new Float64Array(volumes.nodeCount);
    for (const [a, b, t] of links) {
      outflow[a] += t * (u[a] - u[b]);
      outflow[b] -= t * (u[a] - u[b]);
    }
    const { values, points } = volumes.report(u, new Float64Array(0));
    return { values, points, iterations: 1, details: { outflow } };
  },
};

export const COMPARED_SCHEMES: readonly Scheme[] = [TWO_POINT, ...SCHEMES];
