import type { Location } from '../mesh.ts';
import { average, cyclic, triangleArea, type Vector2 } from './plane-geometry.ts';
import { cornersOf, OUTSIDE, type PlaneMesh } from './plane-mesh.ts';
import { centroidRule, type TriangleRule, type WeightedPoint } from './plane-quadrature.ts';

/** The regions, one to each unknown, over which a scheme balances its fluxes. */
export interface ControlVolumes {
  readonly location: Location;
  /** Where the unknowns stand. */
  readonly points: readonly Vector2[];
  readonly areas: Float64Array;
  /** The quadrature of a source. */
  readonly samples: () => Sample[];
  /** The stretches of the boundary on which an unknown stands. */
  readonly borders: readonly Border[];
}

export interface Sample extends WeightedPoint {
  readonly unknown: number;
  readonly cell: number;
}

interface Border {
  readonly unknown: number;
  readonly edge: number;
  readonly middle: Vector2;
  readonly length: number;
}

/** The cells themselves, with a source taken at their centres. */
export function primaryCells({ cells }: PlaneMesh): ControlVolumes {
  return {
    location: 'cells',
    points: cells.map(({ centre }) => centre),
    areas: Float64Array.from(cells, ({ area }) => area),
    samples: () =>
      cells.map(({ centre, area }, cell) => ({ unknown: cell, cell, at: centre, weight: area })),
    borders: [],
  };
}

/** Around each edge, the diamond between its ends and the centres of its cells. */
export function diamonds(mesh: PlaneMesh): ControlVolumes {
  const points = mesh.edges.map(({ midpoint }) => midpoint);
  return {
    location: 'edges',
    points,
    ...fans(mesh, points.length, centroidRule, (cell, corners) =>
      mesh.cells[cell].edges.map((edge, i) => [edge, corners[i], cyclic(corners, i + 1)]),
    ),
    borders: mesh.edges.flatMap(({ right, midpoint, length }, edge) =>
      right === OUTSIDE ? [{ unknown: edge, edge, middle: midpoint, length }] : [],
    ),
  };
}

/** Around each vertex, the polygon through the centres of its cells and midpoints of its edges. */
export function dualCells(mesh: PlaneMesh, rule: TriangleRule = centroidRule): ControlVolumes {
  const { vertices, cells, edges } = mesh;
  return {
    location: 'vertices',
    points: vertices,
    ...fans(mesh, vertices.length, rule, (cell, corners) =>
      cells[cell].vertices.flatMap((vertex, i): Blade[] => [
        [vertex, edges[cyclic(cells[cell].edges, i - 1)].midpoint, corners[i]],
        [vertex, corners[i], edges[cells[cell].edges[i]].midpoint],
      ]),
    ),
    borders: edges.flatMap(({ from, to, right, midpoint, length }, edge) =>
      (right === OUTSIDE ? [from, to] : []).map((unknown) => {
        const middle = average([vertices[unknown], midpoint]);
        return { unknown, edge, middle, length: length / 2 };
      }),
    ),
  };
}

/** A triangle of an unknown's volume, by its two corners beside the cell's centre. */
type Blade = readonly [unknown: number, a: Vector2, b: Vector2];

function fans(
  mesh: PlaneMesh,
  unknowns: number,
  rule: TriangleRule,
  bladesOf: (cell: number, corners: readonly Vector2[]) => Blade[],
): Pick<ControlVolumes, 'areas' | 'samples'> {
  const eachBlade = (visit: (cell: number, ...blade: Blade) => void): void => {
    for (const cell of mesh.cells.keys()) {
      for (const blade of bladesOf(cell, cornersOf(mesh, cell))) visit(cell, ...blade);
    }
  };
  const areas = new Float64Array(unknowns);
  eachBlade((cell, unknown, a, b) => {
    areas[unknown] += triangleArea(mesh.cells[cell].centre, a, b);
  });
  const samples = (): Sample[] => {
    const all: Sample[] = [];
    eachBlade((cell, unknown, a, b) => {
      for (const { at, weight } of rule(mesh.cells[cell].centre, a, b)) {
        all.push({ unknown, cell, at, weight });
      }
    });
    return all;
  };
  return { areas, samples };
}
