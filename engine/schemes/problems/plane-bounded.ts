import { THIN } from '../meshes/fitted-families.ts';
import { FITTING } from '../meshes/plane-catalogue.ts';
import { dirichlet, type Point, type PublishedProblem, SEALED } from '../problem.ts';
import { manufactured } from './plane-steady.ts';
import { isotropic, rotated, symmetric } from './plane-tensors.ts';

const { PI, sin, cos } = Math;
const ε = 1e-3;

/** Le Potier, (21)-(22), on (0, 1/2)². */
export const TURNING_ANISOTROPY = manufactured(
  'turning-anisotropy',
  'Anisotropy of 1000 that turns about a corner',
  ['quarter-triangles'],
  {
    tensor(at) {
      const [x1, y1] = [at[0] + 1e-3, at[1] + 1e-3];
      return symmetric(y1 * y1 + ε * x1 * x1, -(1 - ε) * x1 * y1, x1 * x1 + ε * y1 * y1);
    },
    exact: ([x, y]) => sin(PI * x) * sin(PI * y),
    source([x, y]) {
      const [x1, y1] = [x + 1e-3, y + 1e-3];
      const [sx, cx, sy, cy] = [sin(PI * x), cos(PI * x), sin(PI * y), cos(PI * y)];
      return (
        (1 + ε) * PI * PI * (x1 * x1 + y1 * y1) * sx * sy +
        (1 - 3 * ε) * PI * (x1 * cx * sy + y1 * sx * cy) +
        2 * (1 - ε) * PI * PI * x1 * y1 * cx * cy
      );
    },
    bounds: [0, Infinity],
  },
);

/** From 1/2 down to 0 as s goes from `start` to `start` + 0.1. */
const ramp = (s: number, start: number): number =>
  Math.min(Math.max(0.5 - 5 * (s - start), 0), 0.5);
const OBLIQUE_TENSOR = rotated((40 * PI) / 180, 1, 1e-4);
/** On the boundary, x + y is the distance from the origin along it. */
const STEPS = dirichlet(([x, y]) => ramp(x + y, 0.2) + ramp(x + y, 1.7));

/** Le Potier, 3.2. */
export const OBLIQUE_FLOW: PublishedProblem = {
  name: 'oblique-flow',
  title: 'Oblique flow from steep boundary data',
  dimension: 2,
  meshes: ['random-triangles', ...FITTING.square.filter((name) => name !== 'random-triangles')],
  tensor: () => OBLIQUE_TENSOR,
  boundary: () => STEPS,
  bounds: [0, 1],
};

/** Whether a point of the unit square is in cell (i, j) of 11 by 11, counted from 1. */
const inCell = ([x, y]: Point, i: number, j: number): boolean =>
  Math.ceil(11 * x) === i && Math.ceil(11 * y) === j;

/** Le Potier, (23). */
export const THIN_SOURCE: PublishedProblem = {
  name: 'thin-parallelogram',
  title: 'A source in a thin parallelogram',
  dimension: 2,
  meshes: ['thin-triangles'],
  tensor: () => isotropic(1),
  source: ([x, y]) => (inCell([x - THIN.lean * y, y / THIN.height], 6, 6) ? 121 / THIN.height : 0),
  boundary: () => dirichlet(0),
  bounds: [0, Infinity],
};

const WELL_TENSOR = rotated((3 * PI) / 8, 1, 1e-3);

/** Le Potier, 3.4. */
export const HELD_WELLS: PublishedProblem = {
  name: 'held-wells',
  title: 'Two held cells in a sealed square',
  dimension: 2,
  meshes: ['eleven-triangles'],
  tensor: () => WELL_TENSOR,
  boundary: () => SEALED,
  held(centre) {
    if (inCell(centre, 4, 6)) return 0;
    return inCell(centre, 8, 6) ? 1 : undefined;
  },
  bounds: [0, 1],
};

export const PLANE_BOUNDED = [TURNING_ANISOTROPY, OBLIQUE_FLOW, THIN_SOURCE, HELD_WELLS];
