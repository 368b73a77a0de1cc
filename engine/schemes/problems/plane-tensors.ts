import type { Tensor } from '../problem.ts';

export function symmetric(xx: number, xy: number, yy: number): Tensor {
  return [
    [xx, xy],
    [xy, yy],
  ];
}

export const isotropic = (k: number): Tensor => symmetric(k, 0, k);

/** diag(`along`, `across`) turned anticlockwise by `angle`, in radians. */
export function rotated(angle: number, along: number, across: number): Tensor {
  const [c, s] = [Math.cos(angle), Math.sin(angle)];
  const excess = along - across;
  return symmetric(across + excess * c * c, excess * c * s, across + excess * s * s);
}
