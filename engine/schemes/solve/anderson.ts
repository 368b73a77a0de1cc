import { addScaled, dot } from './sparse.ts';

/** A difference that the newer ones span to within this share of its square is left out. */
const DEPENDENT = 1e-12;

function difference(a: Float64Array, b: Float64Array): Float64Array {
  const result = a.slice();
  addScaled(result, -1, b);
  return result;
}

/**
 * Anderson mixing over a sliding window (Lipnikov, Svyatskiy and Vassilevski, Algorithm 2.1).
 * The function returned takes each iterate with its image, and gives the mix of the last images,
 * with weights that add up to 1, whose increments cancel best.
 */
export function andersonMixer(
  depth: number,
): (iterate: Float64Array, image: Float64Array) => Float64Array {
  /** Differences of successive increments and images, the newest first. */
  const history: { increment: Float64Array; image: Float64Array }[] = [];
  /** The products of each difference of increments with itself and the older ones. */
  const products: number[][] = [];
  let last: { increment: Float64Array; image: Float64Array } | undefined;
  return (iterate, image) => {
    const increment = difference(image, iterate);
    if (last) {
      const newest = difference(increment, last.increment);
      history.unshift({ increment: newest, image: difference(image, last.image) });
      history.splice(depth);
      products.unshift(history.map((other) => dot(newest, other.increment)));
      products.splice(depth);
    }
    last = { increment, image };
    const overlaps = history.map((other) => dot(increment, other.increment));
    const mix = image.slice();
    leastSquares(products, overlaps).forEach((weight, n) => {
      addScaled(mix, -weight, history[n].image);
    });
    return mix;
  };
}

/** Solves the normal equations, given by their upper triangle, skipping dependent columns. */
function leastSquares(products: readonly number[][], b: number[]): number[] {
  const size = b.length;
  const rows = products.map((row) => row.slice());
  const usable = (i: number): boolean => rows[i][0] > DEPENDENT * products[i][0];
  for (let i = 0; i < size; i++) {
    if (!usable(i)) continue;
    for (let j = i + 1; j < size; j++) {
      const factor = rows[i][j - i] / rows[i][0];
      for (let k = j; k < size; k++) rows[j][k - j] -= factor * rows[i][k - i];
      b[j] -= factor * b[i];
    }
  }
  for (let i = size - 1; i >= 0; i--) {
    for (let j = i + 1; j < size; j++) b[i] -= rows[i][j - i] * b[j];
    b[i] = usable(i) ? b[i] / rows[i][0] : 0;
  }
  return b;
}
