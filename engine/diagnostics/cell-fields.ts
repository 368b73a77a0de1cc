import type { CellDiagnostics } from './diagnose.ts';
import type { Reach } from './partition.ts';
import { type DiagnosticField, NO_WELL } from './results.ts';

/** A value for each cell of the flow's grid. `reportedValues` lays them out as a report does. */
export function cellField(cells: CellDiagnostics, name: DiagnosticField): Float32Array {
  const { forward, backward } = cells;
  const { poreVolume, mobileOil, wells } = cells.field;
  const each = (value: (cell: number) => number): Float32Array =>
    poreVolume.map((_, cell) => value(cell));
  const owners = ({ shares, time }: Reach): Float32Array =>
    each((cell) => (time[cell] < Infinity ? shares.largest(cell, NO_WELL) : NO_WELL));
  switch (name) {
    case 'forwardTime':
      return Float32Array.from(forward.time);
    case 'backwardTime':
      return Float32Array.from(backward.time);
    case 'travelTime':
      return each((cell) => forward.time[cell] + backward.time[cell]);
    case 'sweptBy':
      return owners(forward);
    case 'drainedBy':
      return owners(backward);
    case 'mobileOil':
      return each((cell) => mobileOil[cell] / poreVolume[cell]);
    case 'bypassedOil':
      return each((cell) => cells.bypassedOil[cell] / poreVolume[cell]);
    case 'poreVolume':
      return poreVolume.slice();
    default: {
      const well = Number(name.slice('share.'.length));
      if (!(well >= 0 && well < cells.sourceRates.length))
        throw new Error(`This run has no well or aquifer number ${well}.`);
      const { shares, time } = wells.at(well)?.role === 'producer' ? backward : forward;
      return each((cell) => (time[cell] < Infinity ? shares.of(cell, well) : 0));
    }
  }
}
