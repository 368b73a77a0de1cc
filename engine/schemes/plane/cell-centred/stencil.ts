/** A weighted sum of the values at some nodes. */
export interface Stencil {
  readonly nodes: readonly number[];
  readonly weights: readonly number[];
}

/** A weight, and the node or the stencil that it multiplies. */
export type Term = readonly [weight: number, of: number | Stencil];

/** The sum of `terms`, with each node once. */
export function stencil(...terms: readonly Term[]): Stencil {
  const nodes: number[] = [];
  const weights: number[] = [];
  const add = (weight: number, node: number): void => {
    const known = nodes.indexOf(node);
    if (known >= 0) weights[known] += weight;
    else weights[nodes.push(node) - 1] = weight;
  };
  for (const [weight, of] of terms) {
    if (typeof of === 'number') add(weight, of);
    else for (let n = 0; n < of.nodes.length; n++) add(weight * of.weights[n], of.nodes[n]);
  }
  return { nodes, weights };
}

export function evaluate({ nodes, weights }: Stencil, values: Float64Array): number {
  let sum = 0;
  for (let n = 0; n < nodes.length; n++) sum += weights[n] * values[nodes[n]];
  return sum;
}

export const total = ({ weights }: Stencil): number => weights.reduce((sum, w) => sum + w, 0);

/** The sum of the weights' moduli: by how much the stencil can magnify an error. */
export function magnitude({ weights }: Stencil): number {
  return weights.reduce((sum, w) => sum + Math.abs(w), 0);
}

/** The weight μ of `own` in μ `own` = (1 - μ) `other`, for two terms that are not negative. */
export function weightOf(own: number, other: number): number {
  return own + other > 0 ? other / (own + other) : 0.5;
}
