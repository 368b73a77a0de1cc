import { describe, expect, it } from 'vitest';
import { acuteTriangles } from '../meshes/plane-families.ts';
import { cornersOf, OUTSIDE } from '../meshes/plane-mesh.ts';
import { MILD } from '../problems/plane-steady.ts';
import { LinearSystem } from '../solve/linear.ts';
import { cellMatrixFluxes, ringOf } from './cell-matrices.ts';
import { positiveWeights } from './centre-values.ts';
import { mimetic, splitCoNormals } from './ecs.ts';
import { combination, product, trace, transpose } from './small-matrices.ts';
import { anySetting, forAll } from './testing/random-settings.ts';
import { direct, indirect } from './vlps.ts';
import { dualEdges } from './vpps.ts';

const largest = (a) => Math.max(...a.flat().map(Math.abs));
const relativeGap = (a, b) => largest(combination(1, a, -1, b)) / largest(b);

function forAllRings(location, check) {
  forAll(anySetting, ({ mesh, tensor }) => {
    const problem = { tensor: () => tensor(1e4) };
    for (const cell of mesh.cells.keys()) check(ringOf(mesh, problem, cell, location));
  });
}

/** The least pivot of an elimination, which is positive only for a positive definite matrix. */
function leastPivot([[pivot, ...top], ...rest]) {
  if (rest.length === 0) return pivot;
  const reduced = rest.map(([left, ...row]) => row.map((v, j) => v - (left * top[j]) / pivot));
  return Math.min(pivot, leastPivot(reduced));
}

describe.each([
  ['ecs-fv', 'edges', splitCoNormals],
  ['ecs-mfd', 'edges', mimetic],
  ['vlps-d', 'vertices', direct],
  ['vlps-i', 'vertices', indirect],
])('the cell matrix of %s', (name, location, cellMatrix) => {
  it('gives the exact fluxes of linear functions', () => {
    forAllRings(location, (ring) => {
      const { N, X, area, tensor } = ring;
      expect(
        relativeGap(product(transpose(N), X), [
          [area, 0],
          [0, area],
        ]),
      ).toBeLessThan(1e-12);
      expect(relativeGap(product(cellMatrix(ring), X), product(N, tensor))).toBeLessThan(1e-8);
    });
  });

  if (name === 'ecs-fv') return;
  it('is symmetric and positive definite', () => {
    forAllRings(location, (ring) => {
      const A = cellMatrix(ring);
      expect(relativeGap(A, transpose(A))).toBeLessThan(1e-10);
      expect(leastPivot(A) / trace(A)).toBeGreaterThan(1e-9);
    });
  });
});

it('gives the edge schemes the non-zeros of Table 4 of Liu, Miao and Zhang', () => {
  const counts = [2, 4, 8].map((n) => {
    const mesh = acuteTriangles(n);
    const system = new LinearSystem(mesh.edges.length, 2);
    cellMatrixFluxes(mesh, MILD, 'edges', mimetic)(system);
    const { rowStart } = system.compress().matrix;
    const length = ({ right }, row) => (right === OUTSIDE ? 1 : rowStart[row + 1] - rowStart[row]);
    return mesh.edges.map(length).reduce((a, b) => a + b);
  });
  expect(counts).toEqual([396, 1632, 6624]);
});

it('splits the co-normals of vpps with α + β > 0', () => {
  forAll(anySetting, ({ mesh, tensor }) => {
    const edges = dualEdges(mesh, { tensor: () => tensor(1e4) });
    expect(Math.min(...edges.map(({ alpha, beta }) => alpha + beta))).toBeGreaterThan(0);
  });
});

it('interpolates to the centre with weights that are never negative and reproduce it', () => {
  forAll(anySetting, ({ mesh }) => {
    mesh.cells.forEach(({ centre }, cell) => {
      const corners = cornersOf(mesh, cell);
      const weights = positiveWeights(corners, centre);
      expect(Math.min(...weights)).toBeGreaterThanOrEqual(0);
      expect(relativeGap(product([weights], corners), [centre])).toBeLessThan(1e-12);
    });
  });
});
