import type { Tensor } from '../problem.ts';

export function diagonalTensor(xx: number, yy = xx, zz = yy): Tensor {
  return [
    [xx, 0, 0],
    [0, yy, 0],
    [0, 0, zz],
  ];
}
