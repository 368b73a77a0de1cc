import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ConvergenceError } from '../errors.ts';
import { LinearSystem } from './linear.ts';
import { march } from './march.ts';
import { picard } from './picard.ts';

/** Upwind advection and diffusion on a lattice, with the right-hand side of a known solution. */
function fill(system, side, dimension, { anisotropy = 1, drift = 0, unit = 1 }) {
  const truth = Float64Array.from({ length: system.size }, (_, n) => 2 + Math.sin(n));
  const add = (row, column, value) => {
    system.add(row, column, unit * value);
    system.rhs[row] += unit * value * truth[column];
  };
  system.clear();
  for (let row = 0; row < system.size; row++) {
    for (let axis = 0; axis < dimension; axis++) {
      const [stride, k] = [side ** axis, axis === 1 ? anisotropy : 1];
      const at = Math.floor(row / stride) % side;
      add(row, row, 2 * k + drift);
      if (at > 0) add(row, row - stride, -k - drift);
      if (at < side - 1) add(row, row + stride, -k);
    }
  }
  return truth;
}

const distance = (a, b) => a.reduce((most, value, n) => Math.max(most, Math.abs(value - b[n])), 0);

describe('a linear system', () => {
  it('finds a known solution whatever the anisotropy, drift and units, also with older factors', () => {
    const physics = fc.record({
      anisotropy: fc.constantFrom(1, 1e3, 1e6),
      drift: fc.constantFrom(0, 1, 1e4),
      unit: fc.constantFrom(1, 1e-13),
    });
    const sequence = fc.array(physics, { minLength: 1, maxLength: 3 });
    fc.assert(
      fc.property(fc.constantFrom(2, 3), fc.integer({ min: 1, max: 11 }), sequence, (d, n, all) => {
        const side = d === 2 ? 3 * n : n;
        const system = new LinearSystem(side ** d, d);
        for (const each of all) {
          const truth = fill(system, side, d, each);
          expect(distance(system.solve(), truth)).toBeLessThan(1e-9);
        }
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  it('solves unconnected pairs with nothing on the diagonal', () => {
    const system = new LinearSystem(40, 2);
    for (let row = 0; row < 40; row++) {
      system.add(row, row ^ 1, 1);
      system.rhs[row] = row;
    }
    const truth = Array.from({ length: 40 }, (_, row) => row ^ 1);
    expect(distance(system.solve(), truth)).toBeLessThan(1e-10);
  });

  function sealedRod() {
    const system = new LinearSystem(5, 2);
    for (let n = 0; n < 4; n++) {
      for (const [i, j] of [
        [n, n + 1],
        [n + 1, n],
      ]) {
        system.add(i, i, 1e-13);
        system.add(i, j, -1e-13);
      }
    }
    return system;
  }

  it('holds fixed unknowns', () => {
    const system = sealedRod();
    system.fix(0, 1);
    system.fix(4, 5);
    expect(distance(system.solve(), [1, 2, 3, 4, 5])).toBeLessThan(1e-13);
  });

  it('refuses a system without a solution', () => {
    const system = sealedRod();
    system.rhs[0] = 1;
    expect(() => system.solve()).toThrow(/singular/);
  });
});

describe('Picard iteration', () => {
  const system = new LinearSystem(3, 2);
  const squares = [1.1, 2, 3];
  const assemble = (u) => {
    squares.forEach((square, n) => {
      system.add(n, n, u[n] + 0.1);
      system.rhs[n] = square + 0.1 * u[n];
    });
  };
  const start = new Float64Array(3).fill(1);

  it.each(['change', 'residual'])(
    'converges by its %s, and sooner with Anderson mixing',
    (stop) => {
      const plain = picard(system, start, assemble, { stop });
      const mixed = picard(system, start, assemble, { stop, depth: 3 });
      expect(distance(plain.values, squares.map(Math.sqrt))).toBeLessThan(1e-7);
      expect(distance(mixed.values, squares.map(Math.sqrt))).toBeLessThan(1e-7);
      expect(mixed.iterations).toBeLessThan(plain.iterations / 4);
    },
  );

  it('never returns what has not converged', () => {
    expect(() => picard(system, start, assemble, { maxIterations: 5 })).toThrow(ConvergenceError);
  });
});

describe('time stepping', () => {
  const stepsOf = (stepping) => {
    const steps = [];
    march(undefined, stepping, new Float64Array(1), ({ dt, old }) => {
      steps.push(dt);
      return { values: old, iterations: 1 };
    });
    return steps;
  };

  it('lands on the end time with equal steps, or with growing ones', () => {
    expect(stepsOf({ end: 1, step: () => 0.3 })).toEqual([0.25, 0.25, 0.25, 0.25]);
    expect(stepsOf({ end: 0.1, step: () => 1e-3 })).toHaveLength(100);
    expect(stepsOf({ start: 1, end: 6, step: () => 1, nextStep: (dt) => 2 * dt })).toEqual([
      1, 2, 2,
    ]);
  });
});
