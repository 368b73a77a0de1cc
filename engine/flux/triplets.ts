/** A coefficient this far under zero, for unit vectors, is rounding. */
const ROUNDING = 1e-10;
/** Three unit vectors that span less volume than this are taken to lie in a plane. */
const FLAT = 1e-7;

/**
 * The directions along which a cell knows its potential's slope, and the search among them for
 * three that enclose a co-normal (Nikitin and Vassilevski, section 2). Vectors are compared in the
 * cell's own coordinates, so that a flat cell chooses as a cube would.
 */
export class TripletSearch {
  count = 0;
  /** For each direction, the cell whose potential it reaches. */
  readonly target: number[] = [];
  /** The directions last found, and their coefficients. */
  readonly chosen = new Int32Array(3);
  readonly coefficients = new Float64Array(3);
  private readonly units: number[] = [];
  private readonly lengths: number[] = [];
  private readonly toLocal = new Float64Array(9);
  private readonly goal = new Float64Array(4);
  private readonly local = new Float64Array(4);
  private cost = Infinity;

  /** Starts on a cell whose three half spans are at `spans[from]`. */
  reset(spans: Float64Array, from: number): void {
    this.count = 0;
    const { toLocal } = this;
    for (let n = 0; n < 3; n++) {
      const u = from + 3 * ((n + 1) % 3);
      const v = from + 3 * ((n + 2) % 3);
      toLocal[3 * n] = spans[u + 1] * spans[v + 2] - spans[u + 2] * spans[v + 1];
      toLocal[3 * n + 1] = spans[u + 2] * spans[v] - spans[u] * spans[v + 2];
      toLocal[3 * n + 2] = spans[u] * spans[v + 1] - spans[u + 1] * spans[v];
    }
  }

  add(direction: Float64Array, target: number): void {
    const { local, units } = this;
    this.localise(direction, local);
    const n = this.count++;
    for (let d = 0; d < 3; d++) units[3 * n + d] = local[d];
    this.lengths[n] = local[3];
    this.target[n] = target;
  }

  /** Looks for the tightest enclosing triplet, preferring or demanding one with the direction `own`. */
  enclose(conormal: Float64Array, own: number, demanded: boolean): boolean {
    this.weighWith(conormal, own, false);
    if (this.cost === Infinity && !demanded) this.weighAll();
    return this.finish();
  }

  /** Looks for the tightest enclosing triplet of all. */
  tightest(conormal: Float64Array): boolean {
    this.localise(conormal, this.goal);
    this.cost = Infinity;
    this.weighAll();
    return this.finish();
  }

  /**
   * Takes the triplet with the smallest coefficients, of which only that of `own` must be positive.
   * Without it nothing would ever stop a face from filling the cell across.
   */
  span(conormal: Float64Array, own: number): boolean {
    this.weighWith(conormal, own, true);
    return this.finish();
  }

  private weighWith(conormal: Float64Array, own: number, anySign: boolean): void {
    this.localise(conormal, this.goal);
    this.cost = Infinity;
    for (let j = 0; j < this.count; j++) {
      for (let k = j + 1; k < this.count; k++)
        if (j !== own && k !== own) this.weigh(own, j, k, anySign);
    }
  }

  /** Writes the unit vector in the cell's coordinates, then the length that it had there. */
  private localise(v: Float64Array, out: Float64Array): void {
    const m = this.toLocal;
    const x = m[0] * v[0] + m[1] * v[1] + m[2] * v[2];
    const y = m[3] * v[0] + m[4] * v[1] + m[5] * v[2];
    const z = m[6] * v[0] + m[7] * v[1] + m[8] * v[2];
    const length = Math.sqrt(x * x + y * y + z * z);
    out[0] = x / length;
    out[1] = y / length;
    out[2] = z / length;
    out[3] = length;
  }

  private weighAll(): void {
    for (let i = 0; i < this.count; i++) {
      for (let j = i + 1; j < this.count; j++) {
        for (let k = j + 1; k < this.count; k++) this.weigh(i, j, k, false);
      }
    }
  }

  /** Cramer's rule, Terekhov and Vassilevski (3.8). */
  private weigh(i: number, j: number, k: number, anySign: boolean): void {
    const { units: t, goal: g } = this;
    const a = 3 * i;
    const b = 3 * j;
    const c = 3 * k;
    const x = t[b + 1] * t[c + 2] - t[b + 2] * t[c + 1];
    const y = t[b + 2] * t[c] - t[b] * t[c + 2];
    const z = t[b] * t[c + 1] - t[b + 1] * t[c];
    const volume = t[a] * x + t[a + 1] * y + t[a + 2] * z;
    if (!(Math.abs(volume) > FLAT)) return;
    const alpha = (g[0] * x + g[1] * y + g[2] * z) / volume;
    if (alpha < (anySign ? ROUNDING : -ROUNDING)) return;
    const u = t[a + 1] * g[2] - t[a + 2] * g[1];
    const v = t[a + 2] * g[0] - t[a] * g[2];
    const w = t[a] * g[1] - t[a + 1] * g[0];
    const beta = (t[c] * u + t[c + 1] * v + t[c + 2] * w) / volume;
    const gamma = -(t[b] * u + t[b + 1] * v + t[b + 2] * w) / volume;
    if (!anySign && (beta < -ROUNDING || gamma < -ROUNDING)) return;
    const cost = Math.abs(alpha) + Math.abs(beta) + Math.abs(gamma);
    if (cost >= this.cost - ROUNDING) return;
    this.cost = cost;
    this.chosen[0] = i;
    this.chosen[1] = j;
    this.chosen[2] = k;
    this.coefficients[0] = alpha;
    this.coefficients[1] = beta;
    this.coefficients[2] = gamma;
  }

  private finish(): boolean {
    const { coefficients, chosen } = this;
    for (let n = 0; n < 3; n++) {
      const kept = Math.abs(coefficients[n]) > ROUNDING ? coefficients[n] : 0;
      coefficients[n] = (kept * this.goal[3]) / this.lengths[chosen[n]];
    }
    return this.cost < Infinity;
  }
}
