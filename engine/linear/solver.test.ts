import { expect, test } from 'vitest';
import { seededRandom } from '../grid/random.ts';
import { evenParts, Parts } from '../kernels/parts.ts';
import { Arena, Workspace } from '../kernels/workspace.ts';
import { Amg } from './amg.ts';
import { Anderson } from './anderson.ts';
import { Gmres } from './gmres.ts';
import { entryAt, symmetricPattern } from './pattern.ts';
import { sparse } from './sparse.ts';

/** A seven-point diffusion matrix, held at one corner, whose conductances `weight(axis, cell)` gives. */
function diffusion(arena, size, weight) {
  const rows = size[0] * size[1] * size[2];
  const strides = [1, size[0], size[0] * size[1]];
  const links = [];
  for (let cell = 0; cell < rows; cell++) {
    strides.forEach((stride, axis) => {
      if ((Math.floor(cell / stride) % size[axis]) + 1 < size[axis])
        links.push([cell, cell + stride, weight(axis, cell)]);
    });
  }
  const pattern = symmetricPattern(arena, rows, [
    Int32Array.from(links.flatMap(([a, b]) => [a, b])),
  ]);
  const value = arena.zeros(pattern.column.length);
  value[0] = 1;
  for (const [a, b, conductance] of links) {
    value[entryAt(pattern, a, b)] = value[entryAt(pattern, b, a)] = -conductance;
    value[pattern.diagonal[a]] += conductance;
    value[pattern.diagonal[b]] += conductance;
  }
  return { ...pattern, value };
}

function times({ rows, start, column, value }, x) {
  return Float64Array.from({ length: rows }, (_, row) => {
    let sum = 0;
    for (let entry = start[row]; entry < start[row + 1]; entry++)
      sum += value[entry] * x[column[entry]];
    return sum;
  });
}

const norm = (x) => Math.sqrt(x.reduce((sum, value) => sum + value * value, 0));

test.each([
  ['uniform rock', () => 1],
  ['thin layers', (axis) => (axis === 1 ? 1e4 : 1)],
  ['a contrast of a million', (_, __, random) => 1e6 ** random()],
  ['thin layers of mixed rock', (axis, _, random) => (axis === 1 ? 1e4 : 1) * 100 ** random()],
])('twenty cycles cut the residual a hundredfold in %s, in one part or several', (_, weight) => {
  for (const threads of [1, 3]) {
    const random = seededRandom(1);
    const workspace = new Workspace(threads);
    const arena = new Arena(workspace);
    const matrix = diffusion(arena, [24, 8, 20], (axis, cell) => weight(axis, cell, random));
    const { rows, start } = matrix;
    const finest = {
      parts: evenParts(arena, rows, 1),
      b: arena.singles(rows),
      x: arena.singles(rows),
    };
    const amg = new Amg(workspace, finest);
    amg.rebuild((scratch) => sparse(scratch, { ...matrix, begin: start, end: start.subarray(1) }));
    const b = times(matrix, new Float64Array(rows).map(random));
    const x = new Float64Array(rows);
    const residual = () => times(matrix, x).map((value, row) => b[row] - value);
    for (let cycle = 0; cycle < 20; cycle++) {
      finest.b.set(residual());
      amg.cycle();
      finest.x.forEach((change, row) => (x[row] += change));
    }
    workspace.team.dismiss();
    expect(norm(residual()) / norm(b)).toBeLessThan(1e-2);
  }
});

test('GMRES reaches the residual that it reports, through several restarts', () => {
  const arena = new Arena(new Workspace());
  const matrix = diffusion(arena, [12, 6, 1], () => 1);
  const operator = {
    apply(residual, z, product) {
      z.set(residual);
      product.set(times(matrix, z));
    },
  };
  const [b, x] = [arena.floats(72), arena.floats(72)];
  b.set(b.map(seededRandom(2)));
  const { iterations, reduction } = new Gmres(arena.workspace, new Parts(arena, [0, 36])).solve(
    operator,
    b,
    x,
    1e-3,
    1000,
  );
  expect(iterations).toBeGreaterThan(40);
  expect(reduction).toBeLessThan(1e-3);
  expect(
    norm(times(matrix, x).map((value, row) => value - b[row])) / norm(b) / reduction,
  ).toBeCloseTo(1, 1);
});

test("Anderson's method solves a slow linear iteration of four unknowns in six steps", () => {
  const arena = new Arena(new Workspace());
  const anderson = new Anderson(arena, 2);
  const rates = [0.01, 0.1, 0.5, 0.9];
  const [x, change] = [arena.zeros(4), arena.zeros(4)];
  for (let step = 0; step < 6; step++) {
    change.set(rates.map((rate, n) => rate * (n + 1 - x[n])));
    anderson.accelerate(x, change);
    change.forEach((move, n) => (x[n] += move));
  }
  x.forEach((value, n) => expect(value).toBeCloseTo(n + 1, 6));
});
