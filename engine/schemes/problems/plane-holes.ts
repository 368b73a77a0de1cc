import { FITTING } from '../meshes/plane-catalogue.ts';
import { dirichlet, type Point, type PublishedProblem, SEALED, type Tensor } from '../problem.ts';
import { rotated } from './plane-tensors.ts';

const onOuterBoundary = ([x, y]: Point): boolean => Math.min(x, y, 1 - x, 1 - y) < 1e-9;

/** No source; the hole [4/9, 5/9]² is held at `inner` and the outer boundary at the lower `outer`. */
export function centralHole(
  name: string,
  title: string,
  tensor: Tensor,
  [outer, inner]: readonly [number, number],
): PublishedProblem {
  return {
    name,
    title,
    dimension: 2,
    meshes: FITTING.oneHole,
    tensor: () => tensor,
    boundary: (centre) => dirichlet(onOuterBoundary(centre) ? outer : inner),
    bounds: [outer, inner],
  };
}

/** Zhang, Su and Wu, 6.4. */
export const HOLE = centralHole(
  'plane-hole',
  'A hole in anisotropic rock',
  rotated(-Math.PI / 6, 100, 1),
  [0, 2],
);

/** Liu, Miao and Zhang, 5.6, state 80°, but their two-well figures are those of 67.5°. */
const WELL_TENSOR = rotated((3 * Math.PI) / 8, 1000, 1);

export const ONE_WELL = centralHole('plane-one-well', 'One well', WELL_TENSOR, [10, 12]);

export const TWO_WELLS: PublishedProblem = {
  name: 'plane-two-wells',
  title: 'Two wells in a sealed square',
  dimension: 2,
  meshes: FITTING.twoHoles,
  tensor: () => WELL_TENSOR,
  boundary: (centre) => (onOuterBoundary(centre) ? SEALED : dirichlet(centre[0] < 0.5 ? 0 : 1)),
  bounds: [0, 1],
};

export const PLANE_HOLES = [HOLE, ONE_WELL, TWO_WELLS];
