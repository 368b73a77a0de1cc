/** A point or a vector of the plane. */
export type Vector2 = readonly [x: number, y: number];

export const plus = (a: Vector2, b: Vector2): Vector2 => [a[0] + b[0], a[1] + b[1]];
export const minus = (a: Vector2, b: Vector2): Vector2 => [a[0] - b[0], a[1] - b[1]];
export const scaled = (a: Vector2, factor: number): Vector2 => [a[0] * factor, a[1] * factor];
export const dot = (a: Vector2, b: Vector2): number => a[0] * b[0] + a[1] * b[1];
/** Positive where `b` lies anticlockwise of `a`. */
export const cross = (a: Vector2, b: Vector2): number => a[0] * b[1] - a[1] * b[0];
export const norm = (a: Vector2): number => Math.sqrt(dot(a, a));
export const distance = (a: Vector2, b: Vector2): number => norm(minus(a, b));
/** A quarter turn. Clockwise, it takes a side of an anticlockwise polygon to its outward normal. */
export const clockwise = (a: Vector2): Vector2 => [a[1], -a[0]];
export const anticlockwise = (a: Vector2): Vector2 => [-a[1], a[0]];

export function average(points: readonly Vector2[]): Vector2 {
  return scaled(points.reduce(plus), 1 / points.length);
}

/** The coefficients α and β of `v` = α `a` + β `b`. */
export function decompose(v: Vector2, a: Vector2, b: Vector2): Vector2 {
  const determinant = cross(a, b);
  return [cross(v, b) / determinant, cross(a, v) / determinant];
}

/** Positive for an anticlockwise triangle. */
export function triangleArea(a: Vector2, b: Vector2, c: Vector2): number {
  return cross(minus(b, a), minus(c, a)) / 2;
}

/** Positive for an anticlockwise polygon. */
export function polygonArea(corners: readonly Vector2[]): number {
  let area = 0;
  for (let i = 2; i < corners.length; i++) {
    area += triangleArea(corners[0], corners[i - 1], corners[i]);
  }
  return area;
}

export function polygonCentroid(corners: readonly Vector2[]): Vector2 {
  let moment: Vector2 = [0, 0];
  for (let i = 2; i < corners.length; i++) {
    const fan = [corners[0], corners[i - 1], corners[i]] as const;
    moment = plus(moment, scaled(average(fan), triangleArea(...fan)));
  }
  return scaled(moment, 1 / polygonArea(corners));
}

export function diameter(points: readonly Vector2[]): number {
  let largest = 0;
  for (let i = 1; i < points.length; i++) {
    for (let j = 0; j < i; j++) largest = Math.max(largest, distance(points[i], points[j]));
  }
  return largest;
}

/** Whether every side of an anticlockwise polygon is seen from `point`, from the inside. */
export function isStarShaped(corners: readonly Vector2[], point: Vector2): boolean {
  return corners.every((corner, i) => triangleArea(point, corner, cyclic(corners, i + 1)) > 0);
}

/** The sine of the turn from a→b to b→c: positive to the left, zero on a straight line. */
export function turn(a: Vector2, b: Vector2, c: Vector2): number {
  return (2 * triangleArea(a, b, c)) / (distance(a, b) * distance(b, c));
}

/** A turn smaller than this is a straight line and its round-off. */
export const STRAIGHT = 1e-9;

/** Whether an anticlockwise polygon has no reflex corner. A hanging node is not one. */
export function isConvex(corners: readonly Vector2[]): boolean {
  return corners.every(
    (b, i) => turn(cyclic(corners, i - 1), b, cyclic(corners, i + 1)) > -STRAIGHT,
  );
}

/** The item at `index` of a ring, for any index from minus its length up. */
export function cyclic<T>(ring: readonly T[], index: number): T {
  return ring[(index + ring.length) % ring.length];
}
