import {
  cellAxes,
  dot,
  meanCorner,
  minus,
  SIDE_CORNERS,
  type Vector,
} from '../../engine/grid/cell-axes.ts';
import { type GridShape, gridShape } from '../../engine/grid/shape.ts';
import { type CellPosition, cellPosition } from '../../engine/study/grid.ts';
import type { Study } from '../../engine/study/study.ts';
import type { Completion, Well } from '../../engine/study/wells.ts';
import { withValue } from '../forms/study-patches.ts';
import { activeCells } from '../study/active-cells.ts';
import { completionAt, mapCompletions, sameCell, stagesOf } from './completions.ts';

export type Trajectory = NonNullable<Well['trajectory']>;
export type Station = Trajectory[number];

/** A cell that a path runs through, and the share of the cell's length that it runs. */
export interface Crossing extends CellPosition {
  readonly direction: Completion['direction'];
  readonly share: number;
}

/** A path that only grazes a cell does not complete it. */
const LEAST_SHARE = 0.01;
/** In metres. It decides to which cell a path belongs that runs exactly between two. */
const NUDGE = [1.1e-6, 1.3e-6, 1.7e-6];

/** Distortion spares the cells that have completions, so they are found without it. */
function plainShape({ grid }: Study): GridShape {
  return gridShape({
    grid: grid.kind === 'box' ? { ...grid, distortion: undefined } : grid,
    wells: [],
  });
}

/** The mean of some corners of a cell; by default, its centre. */
export function stationIn(study: Study, { i, j, k }: CellPosition, corners?: number[]): Station {
  const box = new Float64Array(24);
  plainShape(study).corners(i, j, k, box);
  const [x, y, depth] = meanCorner(box, corners);
  return { x, y, depth };
}

function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** Where along a segment, from 0 to 1, it enters and leaves a cell: Cyrus and Beck's clipping. */
function clip(box: Float64Array, from: Vector, to: Vector): [number, number] {
  const centre = meanCorner(box);
  let [enter, leave] = [0, 1];
  for (const corners of SIDE_CORNERS) {
    const [a, b, c, d] = corners.map((corner) => meanCorner(box, [corner]));
    const [middle, normal] = [meanCorner(box, corners), cross(minus(c, a), minus(d, b))];
    if (dot(normal, normal) === 0) continue;
    const outwards = Math.sign(dot(normal, minus(middle, centre)));
    const [start, end] = [from, to].map((point) => outwards * dot(normal, minus(point, middle)));
    if (start >= 0 && end >= 0) return [1, 0];
    if (start > 0) enter = Math.max(enter, start / (start - end));
    if (end > 0) leave = Math.min(leave, start / (start - end));
  }
  return [enter, leave];
}

function isApart(box: Float64Array, points: readonly Vector[]): boolean {
  for (let axis = 0; axis < 3; axis++) {
    let [least, most] = [Infinity, -Infinity];
    for (let n = axis; n < 24; n += 3) {
      least = Math.min(least, box[n]);
      most = Math.max(most, box[n]);
    }
    if (points.every((point) => point[axis] < least)) return true;
    if (points.every((point) => point[axis] > most)) return true;
  }
  return false;
}

/** The active cells along a path, in its order. */
export function crossings(study: Study, trajectory: Trajectory): Crossing[] {
  const [shape, active, box] = [plainShape(study), activeCells(study), new Float64Array(24)];
  const points = trajectory.map(({ x, y, depth }): Vector => [
    x + NUDGE[0],
    y + NUDGE[1],
    depth + NUDGE[2],
  ]);
  const found: { at: number; crossing: Crossing }[] = [];
  for (let cell = 0; cell < active.length; cell++) {
    if (active[cell] === 0) continue;
    const position = cellPosition(shape, cell);
    shape.corners(position.i, position.j, position.k, box);
    if (isApart(box, points)) continue;
    const axes = cellAxes(box);
    const runs = [0, 0, 0];
    let [at, length] = [Infinity, 0];
    for (let n = 1; n < points.length; n++) {
      const [enter, leave] = clip(box, points[n - 1], points[n]);
      if (!(leave > enter)) continue;
      const segment = minus(points[n], points[n - 1]);
      axes.forEach((axis, m) => {
        runs[m] += ((leave - enter) * Math.abs(dot(segment, axis))) / Math.hypot(...axis);
      });
      length += (leave - enter) * Math.hypot(...segment);
      at = Math.min(at, n + enter);
    }
    const main = runs.indexOf(Math.max(...runs));
    const share = main < 0 ? 0 : Number((length / Math.hypot(...axes[main])).toPrecision(4));
    if (share >= LEAST_SHARE)
      found.push({
        at,
        crossing: { ...position, direction: (['x', 'y', 'z'] as const)[main], share },
      });
  }
  return found.sort((a, b) => a.at - b.at).map(({ crossing }) => crossing);
}

function layWell(study: Study, index: number, trajectory: Trajectory, cells: Crossing[]): Study {
  const well = study.wells[index];
  const lay = (old: Completion[]): Completion[] =>
    cells.map(({ direction, share, ...cell }) => {
      const same = old.find((completion) => sameCell(completion, cell));
      return {
        ...completionAt(cell, same ?? old.at(0)),
        open: same?.open ?? true,
        direction,
        ...(share !== 1 && { multiplier: share }),
      };
    });
  const placed = withValue(study, ['wells', index], {
    ...well,
    head: { i: cells[0].i, j: cells[0].j },
    trajectory,
  });
  // A well that is drilled later stays without completions until then.
  const drilled = stagesOf(study, index)[0].completions.length > 0;
  return mapCompletions(placed, (old) => (drilled && old.length === 0 ? old : lay(old)), well.name);
}

/** Completes a well along a path. Each connection is scaled to the length of path in its cell. */
export function setTrajectory(study: Study, index: number, trajectory: Trajectory): Study {
  const cells = crossings(study, trajectory);
  if (cells.length === 0)
    throw new Error(`This path of well ${study.wells[index].name} runs through no active cell.`);
  return layWell(study, index, trajectory, cells);
}

/** After a change to the grid. A well whose path now misses it keeps its cells instead. */
export function followTrajectories(study: Study): Study {
  return study.wells.reduce((next, { trajectory }, index) => {
    if (!trajectory) return next;
    const cells = crossings(study, trajectory);
    return cells.length > 0
      ? layWell(next, index, trajectory, cells)
      : withValue(next, ['wells', index, 'trajectory'], undefined);
  }, study);
}

/** A path through a well's present completions, with a station at every bend. */
export function pathThrough(study: Study, index: number): Trajectory {
  const { completions } = stagesOf(study, index)[0];
  const cells: readonly CellPosition[] =
    completions.length > 0 ? completions : [{ ...study.wells[index].head, k: 0 }];
  const stride = (n: number): string =>
    (['i', 'j', 'k'] as const).map((axis) => cells[n][axis] - cells[n - 1][axis]).join();
  const [first, last] = [cells[0], cells[cells.length - 1]];
  if (cells.every(({ i, j }) => i === first.i && j === first.j))
    return [stationIn(study, first, SIDE_CORNERS[4]), stationIn(study, last, SIDE_CORNERS[5])];
  return cells
    .filter((_, n) => n === 0 || n === cells.length - 1 || stride(n) !== stride(n + 1))
    .map((cell) => stationIn(study, cell));
}
