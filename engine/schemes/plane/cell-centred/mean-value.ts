import {
  cross,
  cyclic,
  dot,
  minus,
  norm,
  STRAIGHT,
  type Vector2,
} from '../../meshes/plane-geometry.ts';
import { type Stencil, stencil, type Term } from './stencil.ts';

/** A point and the value there. */
export interface Sample {
  readonly at: Vector2;
  readonly value: number | Stencil;
}

/**
 * The value at O by Floater's mean value weights, which are positive and exact for linear functions.
 * There is none unless the samples run around O, anticlockwise.
 */
export function meanValue(O: Vector2, ring: readonly Sample[]): Stencil | undefined {
  const rays = ring.map(({ at }) => minus(at, O));
  const halfTangents = rays.map((a, i) => {
    const b = cyclic(rays, i + 1);
    return (norm(a) * norm(b) - dot(a, b)) / cross(a, b);
  });
  if (!halfTangents.every((tangent) => tangent > 0 && tangent < 1 / STRAIGHT)) return undefined;
  const weights = rays.map((ray, i) => (cyclic(halfTangents, i - 1) + halfTangents[i]) / norm(ray));
  const sum = weights.reduce((a, b) => a + b);
  return stencil(...ring.map(({ value }, i): Term => [weights[i] / sum, value]));
}
