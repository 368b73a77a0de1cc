/** A normal that the planes already met span to within this share of its square adds nothing. */
const DEPENDENT = 1e-14;

/**
 * The points y with lower ≤ a·y ≤ upper for some vectors a. They find the one nearest to a given
 * point as Algorithm 2.1 of Nikitin and Vassilevski does, on planes, then lines, then corners, but
 * visit only those that the best point so far lies beyond, as Seidel's linear programming does.
 */
export class Slabs {
  /** The point to be moved, and then the nearest one. */
  readonly point = new Float64Array(3);
  private count = 0;
  private readonly normals: Float64Array;
  private readonly lower: number[] = [];
  private readonly upper: number[] = [];
  private readonly places: number[] = [];
  /** The nearest point in all of space, and then on the plane and the line being searched. */
  private readonly anchors = new Float64Array(12);
  /** Orthonormal, and across that plane and that line. */
  private readonly basis = new Float64Array(9);
  private slack = 0;

  constructor(normals: Float64Array) {
    this.normals = normals;
  }

  clear(): void {
    this.count = 0;
  }

  /** Adds the slab across vector n of `normals`. The origin must lie in it. */
  add(n: number, lower: number, upper: number): void {
    this.places[this.count] = 3 * n;
    this.lower[this.count] = lower;
    this.upper[this.count++] = upper;
  }

  /** Moves `point` into every slab, to within `slack`. */
  project(slack: number): void {
    this.slack = slack;
    for (let d = 0; d < 3; d++) this.anchors[d] = this.point[d];
    this.settle(this.count, 0);
  }

  private settle(count: number, depth: number): void {
    const { normals, point, anchors, basis, slack } = this;
    const along = (at: number, vectors: Float64Array, from: number): number =>
      normals[at] * vectors[from] +
      normals[at + 1] * vectors[from + 1] +
      normals[at + 2] * vectors[from + 2];
    const b = 3 * depth;
    for (let n = 0; n < count; n++) {
      const at = this.places[n];
      const value = along(at, point, 0);
      if (value >= this.lower[n] - slack && value <= this.upper[n] + slack) continue;
      for (let d = 0; d < 3; d++) basis[b + d] = normals[at + d];
      for (let earlier = 0; earlier < b; earlier += 3) {
        const overlap = along(at, basis, earlier);
        for (let d = 0; d < 3; d++) basis[b + d] -= overlap * basis[earlier + d];
      }
      const square = basis[b] ** 2 + basis[b + 1] ** 2 + basis[b + 2] ** 2;
      if (square <= DEPENDENT * along(at, normals, at)) continue;
      const length = Math.sqrt(square);
      const limit = value < this.lower[n] ? this.lower[n] : this.upper[n];
      const distance = (limit - along(at, anchors, b)) / length;
      for (let d = 0; d < 3; d++) {
        basis[b + d] /= length;
        point[d] = anchors[b + 3 + d] = anchors[b + d] + distance * basis[b + d];
      }
      if (depth < 2) this.settle(n, depth + 1);
    }
  }
}
