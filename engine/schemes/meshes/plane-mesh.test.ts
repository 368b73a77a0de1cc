import { describe, expect, it } from 'vitest';
import { diamonds, dualCells, primaryCells } from './control-volumes.ts';
import { FITTING, PLANE_FAMILIES } from './plane-catalogue.ts';
import {
  acuteTriangles,
  locallyRefinedSquares,
  randomQuadrilaterals,
  uniformQuadrilaterals,
} from './plane-families.ts';
import { cyclic, dot, isConvex, isStarShaped, minus } from './plane-geometry.ts';
import { cornersOf, OUTSIDE, outwardNormal, planeMesh } from './plane-mesh.ts';
import { cellIntegral, quadraticRule } from './plane-quadrature.ts';
import { triangulated } from './plane-transforms.ts';

const total = (values) => values.reduce((sum, value) => sum + value, 0);

function domainOf(name) {
  if (FITTING.oneHole.includes(name)) return { area: 1 - 1 / 81, holes: 1 };
  if (FITTING.twoHoles.includes(name)) return { area: 1 - 2 / 121, holes: 2 };
  return { area: FITTING.strip.includes(name) ? 3 : 1, holes: 0 };
}

describe.each(PLANE_FAMILIES)('$name', ({ name, build }) => {
  const mesh = build(1);
  const { cells, edges, vertices, vertexCells, vertexEdges } = mesh;

  it('covers its domain with convex cells, and with the volumes of edges and vertices', () => {
    const { area, holes } = domainOf(name);
    expect(vertices.length - edges.length + cells.length).toBe(1 - holes);
    expect(cells.every((_, cell) => isConvex(cornersOf(mesh, cell)))).toBe(true);
    for (const { areas } of [primaryCells(mesh), diamonds(mesh), dualCells(mesh)]) {
      expect(total(areas)).toBeCloseTo(area, 12);
      expect(Math.min(...areas)).toBeGreaterThan(0);
    }
  });

  it('has normals that satisfy the divergence theorem in each cell', () => {
    const misses = cells.map(({ edges: own, area, centre }, cell) => {
      const outflow = (e) =>
        edges[e].length * dot(outwardNormal(edges[e], cell), minus(edges[e].midpoint, centre));
      return Math.abs(total(own.map(outflow)) / (2 * area) - 1);
    });
    expect(Math.max(...misses)).toBeLessThan(1e-12);
  });

  it('lists each cell at a vertex between its two edges there, anticlockwise', () => {
    const inOrder = vertexCells.every((around, vertex) =>
      around.every((cell, i) => {
        const corner = cells[cell].vertices.indexOf(vertex);
        return (
          cells[cell].edges[corner] === vertexEdges[vertex][i] &&
          cyclic(cells[cell].edges, corner - 1) === cyclic(vertexEdges[vertex], i + 1)
        );
      }),
    );
    expect(inOrder).toBe(true);
    expect(vertexEdges.flat()).toHaveLength(2 * edges.length);
  });

  it('follows the jumps that it is listed for', () => {
    const straddles = (axis) =>
      cells.some((_, cell) => {
        const offsets = cornersOf(mesh, cell).map((corner) => corner[axis] - 0.5);
        return Math.min(...offsets) < -1e-12 && Math.max(...offsets) > 1e-12;
      });
    expect(FITTING.halves.includes(name) && straddles(0)).toBe(false);
    expect(FITTING.quadrants.includes(name) && straddles(1)).toBe(false);
  });
});

describe('a polygon mesh', () => {
  it('has the sizes of the FVCA5 meshes', () => {
    expect([4, 8].map((n) => locallyRefinedSquares(n).cells.length)).toEqual([40, 160]);
    expect(locallyRefinedSquares(8).edges).toHaveLength(352);
    expect([2, 4, 8].map((n) => acuteTriangles(n).edges.length)).toEqual([92, 352, 1376]);
  });

  it('finds a centre for every dart of a hard-shaken mesh, and cuts it without a fold', () => {
    const mesh = randomQuadrilaterals(30, { amplitude: 0.45 });
    const corners = mesh.cells.map((_, cell) => cornersOf(mesh, cell));
    expect(corners.every(isConvex)).toBe(false);
    expect(corners.every((ring, cell) => isStarShaped(ring, mesh.cells[cell].centre))).toBe(true);
    expect(total(triangulated(mesh).cells.map(({ area }) => area))).toBeCloseTo(1, 12);
  });

  it('integrates quadratics exactly', () => {
    const mesh = randomQuadrilaterals(4, { amplitude: 0.4 });
    const f = ([x, y]) => 3 * x * x + 4 * x * y;
    expect(total(mesh.cells.map((_, cell) => cellIntegral(mesh, cell, f)))).toBeCloseTo(2, 13);
    const samples = dualCells(mesh, quadraticRule).samples();
    expect(total(samples.map(({ at, weight }) => weight * f(at)))).toBeCloseTo(2, 13);
  });

  const square = uniformQuadrilaterals(1).vertices;

  it('turns a clockwise polygon round and drops unused points', () => {
    const mesh = planeMesh(square, [[0, 3, 1]]);
    expect(mesh.cells[0].area).toBe(0.5);
    expect(mesh.vertices).toHaveLength(3);
    expect(mesh.edges.every((edge) => edge.right === OUTSIDE)).toBe(true);
  });

  it.each([
    ['[]', 'at least one cell'],
    ['[[0, 1, 7]]', 'Cell 0 names point 7'],
    ['[[0, 1]]', 'Cell 0 has an area of 0'],
    ['[[0, 1, 1, 3]]', 'Cell 0 has two corners at (1, 0)'],
    ['[[0, 1, 3], [0, 1, 2]]', 'Cell 1 overlaps a neighbour'],
  ])('refuses the polygons %s', (polygons, message) => {
    expect(() => planeMesh(square, JSON.parse(polygons))).toThrow(message);
  });
});
