/** How near the main kernels come to the speed of memory, on a model too large for the caches. */
import { fixedGrid } from '../engine/flow/fixed-grid.ts';
import { studyGeology } from '../engine/flow/geology.ts';
import { type Model, runContext } from '../engine/flow/model.ts';
import { bySlabs } from '../engine/grid/numbering.ts';
import { PARTED_KERNELS } from '../engine/kernels/kernels.generated.ts';
import { Parts } from '../engine/kernels/parts.ts';
import { Arena, Workspace } from '../engine/kernels/workspace.ts';
import { DAY } from '../engine/study/units.ts';
import { WellSchedule } from '../engine/wells/schedule.ts';
import { readDeck } from '../projects/formats/eclipse/read-deck.ts';
import { unpackLayers } from './cases.ts';
import { formatNumber, percent, printHeading, printRow } from './table.ts';

const LAYERS = 40;
const STEPS = 4;

/**
 * The bytes that a kernel must move, for each row and for each of the Jacobian's entries. What is
 * written counts twice, since its cache line is read first. `smooth` is on the finest level.
 */
const TRAFFIC = new Map([
  ['evaluateProperties', [408, 0]],
  ['assembleStorage', [320, 0]],
  ['assembleTwoPoint', [280, 56]],
  ['factorBlocks', [104, 24]],
  ['smooth', [12, 8]],
  ['sweepForward', [68, 20]],
  ['sweepBackward', [40, 20]],
  ['joinCorrections', [68, 20]],
]);

/** In bytes a second, from the best of several passes of y += a x over a gigabyte. */
function bandwidth(): number {
  const rows = 2 ** 25;
  const arena = new Arena(new Workspace(1));
  const [x, y] = [arena.zeros(2 * rows), arena.zeros(2 * rows)];
  const parts = new Parts(arena, [0, rows]);
  const seconds = Array.from({ length: 8 }, () => {
    const started = performance.now();
    arena.workspace.kernels.addScaled(parts, 1, x, y);
    return (performance.now() - started) / 1000;
  });
  return (3 * x.byteLength) / Math.min(...seconds);
}

/** Starts to list the seconds of each kernel's calls on the whole grid. */
function timeKernels({ workspace, equations }: Model): Map<string, number[]> {
  const { leader } = workspace.team;
  const { cells, all } = equations.jacobian.parts;
  const lead = leader.lead.bind(leader);
  const times = new Map(PARTED_KERNELS.map((name) => [name, new Array<number>()]));
  leader.lead = (kernel, parts, results) => {
    const started = performance.now();
    lead(kernel, parts, results);
    if (parts === cells.address || parts === all.address)
      times.get(PARTED_KERNELS[kernel])?.push((performance.now() - started) / 1000);
  };
  return times;
}

export function kernelSpeeds(): void {
  const { study } = readDeck(unpackLayers(LAYERS));
  const { model } = fixedGrid(runContext(study, 1), studyGeology(study, bySlabs));
  const schedule = new WellSchedule(study);
  schedule.advanceTo(0);
  model.equations.wells.configure(schedule.wells);
  const times = timeKernels(model);
  for (let step = 0; step < STEPS; step++) {
    model.newton.solve(DAY);
    model.newton.accept(DAY);
  }

  const most = bandwidth();
  const { rows, column } = model.equations.jacobian;
  printHeading(
    `Kernels on ${LAYERS} layers of SPE10, where memory gives ${formatNumber(most / 1e9)} GB/s`,
    ['Kernel', 'ns a cell', 'GB/s', "Of memory's"],
  );
  for (const [name, [perRow, perEntry]] of TRAFFIC) {
    const calls = (times.get(name) ?? []).sort((a, b) => a - b);
    const seconds = calls[calls.length >> 1];
    const speed = (perRow * rows + perEntry * column.length) / seconds;
    printRow([name, (1e9 * seconds) / rows, speed / 1e9, percent(speed / most)]);
  }
}
