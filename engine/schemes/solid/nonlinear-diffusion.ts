/**
 * The simulator's nonlinear stencils as Picard coefficients. With Δ = u(a) - u(b), a face's sides give
 *   qa = αa Δ + Σ c (u(a) - u(k))   and   qb = αb Δ - Σ c (u(b) - u(k)).
 */
import { resistance } from '../../flux/lps.ts';
import { oneSidedFluxes, SEALED } from '../../flux/one-sided.ts';
import { pairedStencils } from '../../flux/paired.ts';
import { type MultiPointFaces, NO_FACES, type Stencils } from '../../flux/stencils.ts';
import { BOUNDED_RULE, POSITIVE_RULE } from '../../kernels/layout.ts';
import { addAcross, addKnownAcross, type Flux, type FluxTerms } from './flux-terms.ts';
import type { Volumes } from './volumes.ts';

/** What a nonlinear scheme keeps: values that are not negative, or the maximum principle. */
export type Monotonicity = 'positive' | 'bounded';

type Range = readonly [lowest: number, highest: number];

/** A flux that fades is at most this many times what the distance to a bound would drive. */
const FADE = 4;

function rangeToKeep(u: Float64Array, monotonicity: Monotonicity): Range {
  let [lowest, highest] = [Infinity, -Infinity];
  for (const value of u) {
    lowest = Math.min(lowest, value);
    highest = Math.max(highest, value);
  }
  if (monotonicity === 'bounded') return [lowest, highest];
  return [lowest < 0 ? -Infinity : 0, Infinity];
}

class WideFluxes {
  private readonly stencils: MultiPointFaces;
  /** The mesh's face for each stencil. */
  private readonly faces: readonly number[];
  private readonly cellCount: number;

  constructor(stencils: MultiPointFaces, faces: readonly number[], cellCount: number) {
    this.stencils = stencils;
    this.faces = faces;
    this.cellCount = cellCount;
  }

  write(u: Float64Array, range: Range, terms: FluxTerms): void {
    const { count, cells, rule } = this.stencils;
    for (let n = 0; n < count; n++) {
      const atBoundary = cells[2 * n + 1] >= this.cellCount;
      if (rule[n] === POSITIVE_RULE) this.positive(n, u, atBoundary, terms);
      else if (rule[n] !== BOUNDED_RULE) this.mean(n, u, range, terms);
      else if (atBoundary) this.oneSided(2 * n, 2 * this.faces[n], 1, 0, terms);
      else this.bounded(n, u, terms);
    }
  }

  /**
   * Nikitin and Vassilevski (2.10) to (2.14). The other cells cancel where no value is negative.
   * What is left of them is lagged, as is their part in the single flux of a Dirichlet face.
   */
  private positive(n: number, u: Float64Array, atBoundary: boolean, terms: FluxTerms): void {
    const { cells, direct, termStart, termCell, termCoefficient } = this.stencils;
    let [sumA, sumB, dA, dB, sizeA, sizeB] = [0, 0, 0, 0, 0, 0];
    for (let term = termStart[2 * n]; term < termStart[2 * n + 1]; term++) {
      sumA += termCoefficient[term];
      dA += termCoefficient[term] * u[termCell[term]];
      sizeA += termCoefficient[term] * Math.abs(u[termCell[term]]);
    }
    for (let term = termStart[2 * n + 1]; term < termStart[2 * n + 2]; term++) {
      sumB += termCoefficient[term];
      dB += termCoefficient[term] * u[termCell[term]];
      sizeB += termCoefficient[term] * Math.abs(u[termCell[term]]);
    }
    const size = sizeA + sizeB;
    const muA = atBoundary ? 1 : size > 0 ? sizeB / size : 0.5;
    const muB = 1 - muA;
    const shared = muA * direct[2 * n] + muB * direct[2 * n + 1];
    addAcross(terms, this.faces[n], cells[2 * n], shared + muA * sumA);
    addAcross(terms, this.faces[n], cells[2 * n + 1], -shared - muB * sumB);
    if (atBoundary || dA < sizeA || dB < sizeB)
      addKnownAcross(terms, this.faces[n], muB * dB - muA * dA);
  }

  /**
   * Lipnikov, Svyatskiy and Vassilevski (2.5) to (2.9), as the simulator takes them: τ Δ, with τ the
   * smaller α, and the harmonic mean of the two remainders if they agree in sign. That has no jump
   * between the paper's cases, and each cell sees it as a positive multiple of its own remainder.
   */
  private bounded(n: number, u: Float64Array, terms: FluxTerms): void {
    const { direct } = this.stencils;
    const tau = Math.min(direct[2 * n], direct[2 * n + 1]);
    const ra = this.remainder(2 * n, tau, u);
    const rb = -this.remainder(2 * n + 1, tau, u);
    const alike = Math.sign(ra) === Math.sign(rb);
    const muA = ra + rb === 0 ? 0.5 : rb / (ra + rb);
    this.oneSided(2 * n, 2 * this.faces[n], alike ? 2 * muA : 0, tau, terms);
    this.oneSided(2 * n + 1, 2 * this.faces[n] + 1, alike ? 2 * (1 - muA) : 0, tau, terms);
  }

  /**
   * The papers assume enclosing triplets. Without one the simulator takes the mean of the sides, and
   * here the other cells' part of it fades out as either cell nears an end of `range`.
   */
  private mean(n: number, u: Float64Array, [lowest, highest]: Range, terms: FluxTerms): void {
    const { cells, direct, termStart, termCell, termCoefficient } = this.stencils;
    const [face, a, b] = [this.faces[n], cells[2 * n], cells[2 * n + 1]];
    const weights = b >= this.cellCount ? [1, 0] : [0.5, -0.5];
    const tau = weights[0] * direct[2 * n] - weights[1] * direct[2 * n + 1];
    const others = (side: number): number =>
      weights[side] * this.remainder(2 * n + side, direct[2 * n + side], u);
    const rest = others(0) + others(1);
    const [giver, taker] = rest > 0 ? [a, b] : [b, a];
    const room = Math.min(
      giver < this.cellCount ? u[giver] - lowest : Infinity,
      taker < this.cellCount ? highest - u[taker] : Infinity,
    );
    const size = termCoefficient
      .subarray(termStart[2 * n], termStart[2 * n + 2])
      .reduce((sum, c) => sum + Math.abs(c), tau);
    const kept = Math.min(Math.abs(rest), FADE * size * room);
    if (lowest === 0 && highest === Infinity) {
      // As a multiple of the giver's value, it leaves the matrix monotone.
      const folded = giver < this.cellCount && kept > 0 ? kept / room : 0;
      addAcross(terms, face, a, tau + (giver === a ? folded : 0));
      addAcross(terms, face, b, -tau - (giver === b ? folded : 0));
      if (giver >= this.cellCount) addKnownAcross(terms, face, -kept);
      return;
    }
    addAcross(terms, face, a, tau);
    addAcross(terms, face, b, -tau);
    weights.forEach((weight, side) => {
      const share = rest === 0 ? 0 : (weight * kept) / Math.abs(rest);
      for (let term = termStart[2 * n + side]; term < termStart[2 * n + side + 1]; term++) {
        addAcross(terms, face, cells[2 * n + side], share * termCoefficient[term]);
        addAcross(terms, face, termCell[term], -share * termCoefficient[term]);
      }
    });
  }

  /** What flows out of a stencil's side beyond τ Δ. */
  private remainder(place: number, tau: number, u: Float64Array): number {
    const { cells, direct, termStart, termCell, termCoefficient } = this.stencils;
    const own = u[cells[place]];
    let sum = (direct[place] - tau) * (own - u[cells[place ^ 1]]);
    for (let term = termStart[place]; term < termStart[place + 1]; term++)
      sum += termCoefficient[term] * (own - u[termCell[term]]);
    return sum;
  }

  /** Gives a side of the mesh τ Δ and a multiple of the remainder of the stencil's side `place`. */
  private oneSided(
    place: number,
    side: number,
    weight: number,
    tau: number,
    terms: FluxTerms,
  ): void {
    const { cells, direct, termStart, termCell, termCoefficient } = this.stencils;
    let own = tau + weight * (direct[place] - tau);
    terms.add(side, cells[place ^ 1], -own);
    for (let term = termStart[place]; term < termStart[place + 1]; term++) {
      terms.add(side, termCell[term], -weight * termCoefficient[term]);
      own += weight * termCoefficient[term];
    }
    terms.add(side, cells[place], own);
  }
}

function describeFallbacks({ fallbacks }: Stencils): string[] {
  const { linear = 0, twoPoint = 0 } = fallbacks ?? {};
  return [
    linear > 0 &&
      `${linear} faces have no enclosing triplet. Their flux is linear, and is cut back where it would break the bounds.`,
    twoPoint > 0 && `${twoPoint} faces fall back to the linear two-point flux.`,
  ].filter((warning) => warning !== false);
}

export function nonlinearDiffusion(
  { mesh, tensors, cellCount }: Volumes,
  monotonicity: Monotonicity,
): { flux: Flux; warnings: string[] } {
  const oneSided = oneSidedFluxes(mesh, tensors);
  const { stencils, wide } = pairedStencils(oneSided, {
    rule: monotonicity === 'positive' ? POSITIVE_RULE : BOUNDED_RULE,
    fallback: (face) =>
      1 / (resistance(mesh, tensors, 2 * face) + resistance(mesh, tensors, 2 * face + 1)),
  });
  const wideFluxes = new WideFluxes(stencils.multiPoint ?? NO_FACES, wide, cellCount);
  const narrow: number[] = [];
  for (let face = 0, n = 0; face < mesh.faces.count; face++) {
    if (face === wide[n]) n++;
    else if (oneSided.status[2 * face] !== SEALED) narrow.push(face);
  }
  const { cells, transmissibility } = stencils.twoPoint;
  const flux: Flux = (u, terms) => {
    for (let n = 0; n < narrow.length; n++) {
      addAcross(terms, narrow[n], cells[2 * n], transmissibility[n]);
      addAcross(terms, narrow[n], cells[2 * n + 1], -transmissibility[n]);
    }
    wideFluxes.write(u, rangeToKeep(u, monotonicity), terms);
  };
  return { flux, warnings: describeFallbacks(stencils) };
}
