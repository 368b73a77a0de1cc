import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Model, runContext } from '../flow/model.ts';
import { OUTSIDE } from '../grid/mesh.ts';
import { seededRandom } from '../grid/random.ts';
import { entryAt } from '../linear/pattern.ts';
import { BAR, DAY, GRAVITY, MILLIDARCY } from '../study/units.ts';
import { randomOctrees } from '../testing/octrees.ts';
import { box, fluids, randomGrid, randomRock, study } from '../testing/studies.ts';
import { lpsStencils } from './lps.ts';
import { nonlinearStencils } from './nonlinear.ts';
import { ENCLOSED, oneSidedFluxes } from './one-sided.ts';

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const vector = (values, n) => values.subarray(3 * n, 3 * n + 3);
const times = ([xx, yy, zz, xy, xz, yz], v) =>
  [
    [xx, xy, xz],
    [xy, yy, yz],
    [xz, yz, zz],
  ].map((row) => dot(row, v));

/** A sum of three random dyads of very different weights: full, and anisotropic by up to about 1000. */
function randomTensor(random, size) {
  const tensor = [1e-3, 1e-3, 1e-3, 0, 0, 0];
  for (const weight of [1, 0.1, 0.01]) {
    const [x, y, z] = [0, 1, 2].map(() => 2 * random() - 1);
    [x * x, y * y, z * z, x * y, x * z, y * z].forEach(
      (product, n) => (tensor[n] += weight * product),
    );
  }
  return tensor.map((entry) => entry * size * MILLIDARCY);
}

/**
 * Puts a potential that is linear on each side of the plane at `jumpDepth` through the real kernels,
 * and returns the worst relative error of the oil's flux at faces away from the sealed boundary.
 */
function worstFluxError(input, octree, seed, contrast, jumpDepth) {
  const random = seededRandom(seed);
  const { cells, faces } = octree.mesh;
  const upper = {
    tensor: randomTensor(random, 100),
    gradient: [0, 1, 2].map(() => 1e3 * (random() - 0.5)),
  };
  const tensor = contrast ? randomTensor(random, 100 * contrast) : upper.tensor;
  const [gx, gy] = upper.gradient;
  const gz = (times(upper.tensor, upper.gradient)[2] - tensor[4] * gx - tensor[5] * gy) / tensor[2];
  const lower = { tensor, gradient: [gx, gy, gz] };
  const regionOf = (cell) => (cells.centre[3 * cell + 2] < jumpDepth ? upper : lower);

  const tensors = new Float64Array(6 * cells.count);
  const state = new Float64Array(2 * cells.count);
  for (let cell = 0; cell < cells.count; cell++) {
    const [x, y, z] = vector(cells.centre, cell);
    tensors.set(regionOf(cell).tensor, 6 * cell);
    const potential = dot(regionOf(cell).gradient, [x, y, z - jumpDepth]);
    state.set([2000 * BAR + potential + 850 * GRAVITY * cells.depth[cell], 0.2], 2 * cell);
  }
  const rock = { permeability: tensors, netToGross: new Float64Array(cells.count).fill(1) };
  const { flux } = input.numerics;
  const oneSided = oneSidedFluxes(octree.mesh, tensors);
  const stencils =
    flux === 'lps' ? lpsStencils(oneSided, rock, tensors) : nonlinearStencils(oneSided, rock, flux);
  const { equations } = new Model(runContext(input), { ...octree.reservoir, stencils }, state);
  equations.beginStep();
  equations.assemble(DAY);

  const atBoundary = new Set(
    faces.cells.subarray(0, 2 * faces.count).filter((_, s) => faces.cells[s ^ 1] === OUTSIDE),
  );
  const errors = [];
  for (let face = 0; face < faces.count; face++) {
    const [a, b] = faces.cells.subarray(2 * face);
    if (atBoundary.has(a) || atBoundary.has(b)) continue;
    const velocity = times(regionOf(a).tensor, regionOf(a).gradient);
    const normal = vector(faces.normal, face);
    const found = 5e-3 * equations.fluxes[2 * entryAt(equations.jacobian, a, b) + 1];
    errors.push(
      Math.abs(found + dot(velocity, normal)) / (Math.hypot(...velocity) * Math.hypot(...normal)),
    );
  }
  expect(errors.length).toBeGreaterThan(20);
  return Math.max(...errors);
}

describe.each(['ntpfa', 'dmp', 'lps'])('%s', (flux) => {
  const exact = (numerics, contrast) => {
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const grid = randomGrid(seed, [5, 5, 6], 0.5, { flatLayer: 3 });
        const input = study({
          grid,
          fluids: fluids({ perBar: 0 }),
          numerics: { flux, ...numerics },
        });
        const octree = randomOctrees(input, seed, numerics.refine ? 6 : 0)();
        expect(worstFluxError(input, octree, seed, contrast, 2012)).toBeLessThan(1e-6);
      }),
      { seed: 4, numRuns: 10 },
    );
  };

  test('is exact for linear fields on random grids and tensors', () => exact({}, 0));
  test('is exact for linear fields across hanging faces', () => exact({ refine: 2 }, 0));
  test('is exact across the hanging faces of refinement in the plane', () =>
    exact({ refine: 2, refineAxes: 'xy' }, 0));
  test.each([1, 1e-2, 1e3])('is exact across a planar jump of the tensor by %s', (contrast) => {
    exact({}, contrast);
    exact({ refine: 1 }, contrast);
  });

  test('equals TPFA on a K-orthogonal grid of any widths, rock and net-to-gross', () => {
    const random = seededRandom(6);
    const widths = (count) => new Float64Array(count).map(() => 1 + 30 * random());
    const { porosity, permeability } = randomRock(6, 60, 1e4);
    const parts = {
      grid: box(5, 4, 3, { dx: widths(5), dy: widths(4), dz: widths(3) }),
      rock: {
        porosity,
        netToGross: porosity,
        permeability: { ...permeability, rotation: undefined },
      },
    };
    const [linear, nonlinear] = ['tpfa', flux].map(
      (scheme) =>
        randomOctrees(study({ ...parts, numerics: { flux: scheme } }), 0, 0)().reservoir.stencils,
    );
    expect(nonlinear.multiPoint.count).toBe(0);
    expect(nonlinear.twoPoint.count).toBe(133);
    for (let face = 0; face < 133; face++) {
      expect(
        nonlinear.twoPoint.transmissibility[face] / linear.twoPoint.transmissibility[face],
      ).toBeCloseTo(1, 9);
    }
  });
});

test('a triplet that encloses its co-normal has no negative coefficient', () => {
  const input = study({
    grid: randomGrid(7, [6, 6, 4], 0.6),
    rock: randomRock(7, 144, 100),
    numerics: { flux: 'dmp' },
  });
  const { status, coefficient } = randomOctrees(input, 0, 0)().oneSided;
  const enclosed = coefficient.filter((_, term) => status[Math.floor(term / 3)] === ENCLOSED);
  expect(enclosed.length).toBeGreaterThan(1000);
  expect(Math.min(...enclosed)).toBeGreaterThanOrEqual(0);
});

test('a regrid searches only where the grid changed, and finds what a fresh search would', () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const input = study({
        grid: randomGrid(seed, [7, 7, 3], 0.3),
        numerics: { flux: 'ntpfa', refine: 2 },
      });
      const [withMemory, without] = [0, 1].map(() => randomOctrees(input, seed, 2));
      const reused = withMemory(withMemory()).oneSided;
      without();
      const fresh = without().oneSided;
      expect(reused.target).toEqual(fresh.target);
      expect(reused.coefficient).toEqual(fresh.coefficient);
      expect(reused.searched).toBeLessThan(fresh.searched);
    }),
    { seed: 8, numRuns: 10 },
  );
});
