import { applyTensor } from '../../../flux/tensors.ts';
import { isDirichlet, type Medium, type WallData } from './medium.ts';

/** Each vertex's value as a sum over cells and wall faces, in compressed rows; none if Dirichlet. */
export interface Interpolation {
  readonly start: Int32Array;
  /** A cell, or ~w for what `WallData.centre` gives on wall face w. */
  readonly source: Int32Array;
  readonly weight: Float64Array;
}

/** The wall faces that meet at a vertex. */
export function wallsAt({ around, across }: Medium, vertex: number): number[] {
  const walls: number[] = [];
  for (let n = around.start[vertex]; n < around.start[vertex + 1]; n++) {
    for (let step = 1; step < 4; step++) {
      const other = across[around.slot[n] ^ step];
      if (other < 0) walls.push(~other);
    }
  }
  return walls;
}

/** The vector c for which the flux out through a slot's face is c · ∇u. */
export function fluxVector({ tensors, gradient, volume }: Medium, slot: number): Float64Array {
  const c = new Float64Array(3);
  applyTensor(tensors, slot >> 2, gradient, 3 * slot, c);
  return c.map((component) => 3 * volume[slot >> 2] * component);
}

/** `weigh` gives the terms of one vertex; `walls` are its flux faces. */
export function interpolation(
  medium: Medium,
  weigh: (vertex: number, walls: number[], add: (source: number, weight: number) => void) => void,
): Interpolation {
  const start = new Int32Array(medium.vertexCount + 1);
  const sources: number[] = [];
  const weights: number[] = [];
  const add = (source: number, weight: number): void => {
    sources.push(source);
    weights.push(weight);
  };
  for (let vertex = 0; vertex < medium.vertexCount; vertex++) {
    const used = medium.around.start[vertex + 1] > medium.around.start[vertex];
    const walls = wallsAt(medium, vertex);
    if (used && !walls.some((wall) => isDirichlet(medium, wall))) weigh(vertex, walls, add);
    start[vertex + 1] = sources.length;
  }
  return { start, source: Int32Array.from(sources), weight: Float64Array.from(weights) };
}

export function interpolate(
  { start, source, weight }: Interpolation,
  data: WallData,
  u: Float64Array,
): Float64Array {
  const values = data.vertex.slice();
  for (let vertex = 0; vertex < values.length; vertex++) {
    if (!Number.isNaN(values[vertex])) continue;
    let sum = 0;
    for (let n = start[vertex]; n < start[vertex + 1]; n++) {
      sum += weight[n] * (source[n] < 0 ? data.centre[~source[n]] : u[source[n]]);
    }
    values[vertex] = sum;
  }
  return values;
}
