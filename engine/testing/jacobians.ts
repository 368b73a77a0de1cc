import { Arena } from '../kernels/workspace.ts';
import { DAY } from '../study/units.ts';

const STEP = 10 * DAY;

function residualOf(model) {
  model.fluid.evaluate();
  model.equations.assemble(STEP);
  return model.equations.residual.slice(0, 2 * model.fluid.count);
}

/** The cells' Jacobian as dense rows, with the wells' unknowns eliminated. */
export function denseJacobian(model) {
  residualOf(model);
  const { jacobian, addCoupling } = model.equations;
  const { rows, start, column, blocks, own } = jacobian;
  const dense = Array.from({ length: 2 * rows }, () => new Float64Array(2 * rows));
  for (let row = 0; row < rows; row++) {
    for (let n = 0; n < 4; n++) dense[2 * row + (n & 1)][2 * row + (n >> 1)] = own[4 * row + n];
    for (let entry = start[row]; entry < start[row + 1]; entry++) {
      for (let n = 0; n < 4 && column[entry] !== row; n++) {
        const equation = dense[2 * row + (n >> 1)];
        equation[2 * column[entry] + (n & 1)] = blocks[4 * entry + n];
        if (n % 2 === 0) equation[2 * row] -= blocks[4 * entry + n];
      }
    }
  }
  const arena = new Arena(model.workspace);
  const [unit, product] = [arena.floats(2 * rows), arena.singles(2 * rows)];
  dense.forEach((_, n) => {
    unit.fill(0)[n] = 1;
    addCoupling(unit, product.fill(0));
    product.forEach((value, row) => (dense[row][n] += value));
  });
  arena.release();
  for (let pivot = 2 * rows - 1; pivot >= 2 * model.fluid.count; pivot--) {
    for (const row of dense.slice(0, pivot)) {
      const factor = row[pivot] / dense[pivot][pivot];
      if (factor !== 0) dense[pivot].forEach((value, n) => (row[n] -= factor * value));
    }
  }
  return dense;
}

/**
 * The worst miss of the Jacobian against central differences, as a share of its column's largest entry.
 * A column whose two one-sided differences disagree straddles a kink, and is tried with a shorter step.
 */
export function jacobianError(model) {
  const dense = denseJacobian(model);
  const { unknowns } = model.fluid;
  const middle = residualOf(model);
  let worst = 0;
  unknowns.forEach((value, n) => {
    const moved = (by) => {
      unknowns[n] = value + by;
      const slopes = residualOf(model).map((residual, row) => (residual - middle[row]) / by);
      unknowns[n] = value;
      return slopes;
    };
    const size = Math.max(...middle.map((_, row) => Math.abs(dense[row][n])));
    for (const h of n % 2 ? [1e-6, 1e-8] : [1, 1e-2]) {
      const [up, down] = [moved(h), moved(-h)];
      if (
        h === (n % 2 ? 1e-6 : 1) &&
        up.some((slope, row) => Math.abs(slope - down[row]) > 1e-4 * size)
      )
        continue;
      up.forEach(
        (slope, row) =>
          (worst = Math.max(worst, Math.abs((slope + down[row]) / 2 - dense[row][n]) / size)),
      );
      break;
    }
  });
  return worst;
}
