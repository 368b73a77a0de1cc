export type Vector3 = readonly [x: number, y: number, z: number];

/** Vector n of a list that stores x, y and z one after another. */
export function vectorAt(vectors: ArrayLike<number>, n: number): Vector3 {
  return [vectors[3 * n], vectors[3 * n + 1], vectors[3 * n + 2]];
}

export function minus3(a: Vector3, b: Vector3): Vector3 {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

export function scaled3(a: Vector3, factor: number): Vector3 {
  return [a[0] * factor, a[1] * factor, a[2] * factor];
}

export function dot3(a: Vector3, b: Vector3): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross3(a: Vector3, b: Vector3): Vector3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}
