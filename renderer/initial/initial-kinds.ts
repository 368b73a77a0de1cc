/** Changes between an equilibrium and given values, starting from what the study has. */
import type { Study } from '../../engine/study/study.ts';
import { compactValues, valueAt } from '../../engine/study/values.ts';
import { spreadOf } from '../../projects/display/spread.ts';
import { cellDepths } from '../grid/measures.ts';
import { activeCells } from '../study/active-cells.ts';

/** How far below the deepest cell a new contact is put, at least. */
const CLEARANCE = 100;

/** One region, full of oil, with the mean pressure at the mean depth. */
export function atEquilibrium(study: Study): Study {
  const { initial } = study;
  if (initial.kind === 'equilibrium') return study;
  const active = activeCells(study);
  const depth = spreadOf(cellDepths(study), active);
  const region = {
    datumDepth: depth.mean,
    datumPressure: spreadOf(initial.pressure, active).mean,
    contactDepth: Math.ceil((2 * depth.max - depth.min + CLEARANCE) / 10) * 10,
    contactCapillaryPressure: 0,
    slices: 0,
  };
  return {
    ...study,
    initial: { kind: 'equilibrium', regions: [region] },
    regions: { ...study.regions, equilibration: 0 },
  };
}

/** Each cell gets its datum's pressure, and its imposed or else its connate water. */
export function withGivenValues(study: Study): Study {
  const { initial, regions, fluids, endPoints } = study;
  if (initial.kind === 'explicit') return study;
  const byCell = (of: (cell: number) => number): number | Float64Array =>
    compactValues(Float64Array.from(activeCells(study), (_, cell) => of(cell)));
  const datum = (cell: number): number =>
    (initial.regions.at(valueAt(regions.equilibration, cell)) ?? initial.regions[0]).datumPressure;
  const connate = (cell: number): number =>
    fluids.saturation.at(valueAt(regions.saturation, cell))?.rows.at(0)?.sw ?? 0;
  const waterSaturation = initial.waterSaturation ?? endPoints?.connateWater ?? byCell(connate);
  return { ...study, initial: { kind: 'explicit', pressure: byCell(datum), waterSaturation } };
}
