/** The two cell matrices of Sun, Wu and Zhang, section 4. Both satisfy (4.2). */
import { TripletSearch } from '../../flux/triplets.ts';
import { cross3, dot3, scaled3, type Vector3 } from '../meshes/solid-geometry.ts';

/** Three vectors whose volume is under this share of their lengths' product lie in a plane. */
const FLAT = 1e-9;

/** A cell as its faces see it. */
export interface Star {
  /** Outwards, and as long as the face's area. */
  readonly normals: readonly Vector3[];
  /** Λ times each normal. */
  readonly conormals: readonly Vector3[];
  /** From the cell's centre to each face's harmonic averaging point. */
  readonly reaches: readonly Vector3[];
  /** The cell's three half spans. */
  readonly spans: Float64Array;
}

/** A of (3.1) by rows, or nothing if the cell's points lie in a plane. */
export type CellMatrix = (star: Star) => Float64Array | undefined;

/** The vectors whose products with any v are its coordinates along a, b and c. */
function dualBasis(a: Vector3, b: Vector3, c: Vector3): Vector3[] | undefined {
  const duals = [cross3(b, c), cross3(c, a), cross3(a, b)];
  const volume = dot3(a, duals[0]);
  const flat = volume ** 2 <= FLAT ** 2 * dot3(a, a) * dot3(b, b) * dot3(c, c);
  return flat ? undefined : duals.map((dual) => scaled3(dual, 1 / volume));
}

/** (4.4): the triplet in which the face's own point outweighs the others most. */
function dominantTriplet({ conormals, reaches }: Star, own: number, row: Float64Array): boolean {
  let best = -Infinity;
  for (let j = 0; j < reaches.length; j++) {
    for (let k = j + 1; k < reaches.length; k++) {
      const duals = dualBasis(reaches[own], reaches[j], reaches[k]);
      if (!duals) continue;
      const xi = duals.map((dual) => dot3(dual, conormals[own]));
      const lead = Math.abs(xi[0]) - Math.abs(xi[1]) - Math.abs(xi[2]);
      if (lead <= best) continue;
      best = lead;
      row.fill(0);
      [row[own], row[j], row[k]] = xi;
    }
  }
  return best > -Infinity;
}

const search = new TripletSearch();
const scratch = new Float64Array(3);

/**
 * (4.5), with the tightest of the triplets that meet (4.3). To prefer the face's own point would,
 * under strong anisotropy, pick nearly flat ones and triple the error.
 */
export const tripletMatrix: CellMatrix = (star) => {
  const size = star.reaches.length;
  const matrix = new Float64Array(size * size);
  search.reset(star.spans, 0);
  star.reaches.forEach((reach, n) => {
    scratch.set(reach);
    search.add(scratch, n);
  });
  for (let own = 0; own < size; own++) {
    const row = matrix.subarray(own * size, (own + 1) * size);
    scratch.set(star.conormals[own]);
    if (search.tightest(scratch)) {
      for (let n = 0; n < 3; n++) row[search.chosen[n]] = search.coefficients[n];
    } else if (!dominantTriplet(star, own, row)) return undefined;
  }
  return matrix;
};

/**
 * (4.9). The paper leaves D open but for its size. Here it holds each face's half transmissibility,
 * which has the units of Λ, suits flat cells, and gives the two-point flux on boxes.
 */
export const stabilisedMatrix: CellMatrix = (star) => {
  const { normals, conormals, reaches } = star;
  const size = reaches.length;
  // G of (4.6) is Λ H, with H = Σ n (y - x)ᵀ, so Λ cancels in G⁻¹ Fᵀ = H⁻¹ Nᵀ.
  const [a, b, c] = [0, 1, 2].map((e): Vector3 => {
    const entry = (d: number): number =>
      normals.reduce((sum, normal, n) => sum + normal[d] * reaches[n][e], 0);
    return [entry(0), entry(1), entry(2)];
  });
  const inverse = dualBasis(a, b, c);
  if (!inverse) return tripletMatrix(star);
  const matrix = new Float64Array(size * size);
  const misfit = new Float64Array(size * size);
  normals.forEach((normal, j) => {
    const gradient: Vector3 = [
      dot3(inverse[0], normal),
      dot3(inverse[1], normal),
      dot3(inverse[2], normal),
    ];
    for (let i = 0; i < size; i++) {
      matrix[i * size + j] = dot3(conormals[i], gradient);
      misfit[i * size + j] = Number(i === j) - dot3(reaches[i], gradient);
    }
  });
  normals.forEach((normal, k) => {
    const lambda = dot3(normal, conormals[k]) / dot3(normal, normal);
    const d = (lambda * Math.abs(dot3(normal, reaches[k]))) / dot3(reaches[k], reaches[k]);
    for (let i = 0; i < size; i++) {
      const weight = d * misfit[k * size + i];
      for (let j = 0; j < size; j++) matrix[i * size + j] += weight * misfit[k * size + j];
    }
  });
  return matrix;
};
