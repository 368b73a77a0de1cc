import type { WellChange } from '../../engine/study/schedule.ts';
import type { Study } from '../../engine/study/study.ts';
import type { Completion, Control, Well } from '../../engine/study/wells.ts';
import { withValue } from '../forms/study-patches.ts';
import { activeLayers, flatten } from '../grid/slice.ts';
import { changeWellAt } from '../schedule/changes.ts';
import { activeCells } from '../study/active-cells.ts';
import { followWell } from '../tracers/references.ts';
import {
  completionAt,
  isVertical,
  mapCompletions,
  stagesOf,
  withoutGivenFactors,
} from './completions.ts';
import { setTrajectory, stationIn } from './trajectory.ts';

export type Column = Well['head'];

export function activeColumns(study: Study): Column[] {
  const [{ nx }, active] = [study.grid, activeCells(study)];
  return [...flatten(study, { axis: 'top' }).cells].flatMap((cell, n) =>
    active[cell] ? [{ i: n % nx, j: Math.floor(n / nx) }] : [],
  );
}

/** `to` may lie between columns. */
export function nearestColumn(columns: readonly Column[], to: Column): Column {
  const away = ({ i, j }: Column): number => (i - to.i) ** 2 + (j - to.j) ** 2;
  return columns.reduce((best, column) => (away(column) < away(best) ? column : best));
}

export function freeName(prefix: string, others: readonly { name: string }[]): string {
  const taken = new Set(others.map(({ name }) => name));
  let n = 1;
  while (taken.has(`${prefix}${n}`)) n++;
  return `${prefix}${n}`;
}

export function nameRefusal(study: Study, name: string): string | undefined {
  if (name === '') return 'A well needs a name.';
  return study.wells.some((well) => well.name === name) ? `There is a well ${name}.` : undefined;
}

function mapChanges(study: Study, change: (entry: WellChange) => WellChange[]): Study {
  return withValue(study, ['schedule', 'wellChanges'], study.schedule.wellChanges.flatMap(change));
}

function layersToComplete(study: Study, { i, j }: Column): number[] {
  const layers = activeLayers(study, i, j);
  if (layers.length === 0) throw new Error(`Column (${i + 1}, ${j + 1}) has no active cell.`);
  return layers;
}

/** Adds a vertical well that is completed in every active layer and open from the start. */
export function addWell(study: Study, head: Column, control: Control, given?: string): Study {
  const name = given ?? freeName(control.role === 'injector' ? 'I' : 'P', study.wells);
  const completions = layersToComplete(study, head).map((k) => completionAt({ ...head, k }));
  const wells = [...study.wells, { name, head, crossflow: true, completions }];
  return changeWellAt({ ...study, wells }, name, 0, () => ({ status: 'open', control }));
}

function withFollowOn(change: WellChange, old: string, followOn: string | undefined): WellChange {
  const limits = change.economicLimits;
  return limits?.followOn === old ? { ...change, economicLimits: { ...limits, followOn } } : change;
}

/** Of two wells with one name, which a faulty study may have, the other keeps the schedule. */
function sharesName({ wells }: Study, index: number): boolean {
  return wells.some(({ name }, n) => n !== index && name === wells[index].name);
}

export function renameWell(study: Study, index: number, name: string): Study {
  const refusal = nameRefusal(study, name);
  if (refusal) throw new Error(refusal);
  const old = study.wells[index].name;
  const renamed = withValue(study, ['wells', index, 'name'], name);
  if (sharesName(study, index)) return renamed;
  return mapChanges(followWell(renamed, old, name), (change) => [
    withFollowOn(change.well === old ? { ...change, well: name } : change, old, name),
  ]);
}

export function deleteWell(study: Study, index: number): Study {
  const { name } = study.wells[index];
  const fewer = { ...study, wells: study.wells.toSpliced(index, 1) };
  if (sharesName(study, index)) return fewer;
  return mapChanges(followWell(fewer, name), (change) =>
    change.well === name ? [] : [withFollowOn(change, name, undefined)],
  );
}

/** Shifts a whole well, at all times, as far towards `to` as the grid has room for. */
export function moveWell(study: Study, index: number, to: Column): Study {
  const { name, head, trajectory } = study.wells[index];
  const cells = stagesOf(study, index).flatMap(({ completions }) => completions);
  const shiftAlong = (axis: keyof Column, count: number): number => {
    const places = [head, ...cells].map((cell) => cell[axis]);
    const [least, most] = [-Math.min(...places), count - 1 - Math.max(...places)];
    return Math.max(least, Math.min(most, to[axis] - head[axis]));
  };
  const [di, dj] = [shiftAlong('i', study.grid.nx), shiftAlong('j', study.grid.ny)];
  if (di === 0 && dj === 0) return study;
  const shift = <Cell extends Column>(cell: Cell): Cell => ({
    ...cell,
    i: cell.i + di,
    j: cell.j + dj,
  });

  if (trajectory) {
    // The path follows its first layer up or down.
    const first = { ...head, k: cells.at(0)?.k ?? 0 };
    const [a, b] = [stationIn(study, first), stationIn(study, shift(first))];
    const moved = trajectory.map(({ x, y, depth }) => ({
      x: x + b.x - a.x,
      y: y + b.y - a.y,
      depth: depth + b.depth - a.depth,
    }));
    return setTrajectory(study, index, moved);
  }

  const move = (completions: Completion[]): Completion[] => {
    const moved = completions.map((completion) => shift(withoutGivenFactors(completion)));
    if (moved.length === 0 || !isVertical(moved)) return moved;
    const [from, [column]] = [completions[0], moved];
    const layers = layersToComplete(study, column);
    const throughAll =
      activeLayers(study, from.i, from.j).join() === moved.map(({ k }) => k).join();
    // A well through the whole reservoir stays so, though other layers are active where it goes.
    return throughAll
      ? layers.map(
          (k) => moved.find((cell) => cell.k === k) ?? completionAt({ ...column, k }, column),
        )
      : moved;
  };
  const placed = mapCompletions(
    withValue(study, ['wells', index, 'head'], shift(head)),
    move,
    name,
  );
  return mapChanges(placed, (change) => [
    change.well === name && change.reopen
      ? { ...change, reopen: change.reopen.map(shift) }
      : change,
  ]);
}

/** Completes the well straight down from its head, in every active layer. */
export function makeVertical(study: Study, index: number): Study {
  const { name, head } = study.wells[index];
  const layers = layersToComplete(study, head);
  return mapCompletions(
    withValue(study, ['wells', index, 'trajectory'], undefined),
    (old) => (old.length > 0 ? layers.map((k) => completionAt({ ...head, k }, old[0])) : old),
    name,
  );
}
