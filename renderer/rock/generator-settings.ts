/** The fields of the generators' forms, and the values with which they start. */
import { typicalCellSize } from '../../engine/grid/cell-axes.ts';
import type { Study } from '../../engine/study/study.ts';
import type { UnitSystem } from '../../engine/study/units.ts';
import { NOT_NEGATIVE, POSITIVE } from '../../engine/study/validation/findings.ts';
import { spreadOf } from '../../projects/display/spread.ts';
import { between, roundIn } from '../forms/number-text.ts';
import { activeCells } from '../study/active-cells.ts';
import type { ChannelBelt, RandomField } from './generating.ts';
import { PROPERTIES, type PropertyName } from './properties.ts';

export const CORRELATION_RULES = {
  sigma: ['Deviation of its ln', between(0, 5)],
  lengthX: ['Correlation in X', NOT_NEGATIVE, 'length'],
  lengthY: ['Correlation in Y', NOT_NEGATIVE, 'length'],
  lengthZ: ['Correlation in Z', NOT_NEGATIVE, 'length'],
} as const;

export const CHANNEL_RULES = {
  width: ['Width', POSITIVE, 'length'],
  thickness: ['Thickness', POSITIVE, 'length'],
  amplitude: ['Meander height', NOT_NEGATIVE, 'length'],
  wavelength: ['Meander length', POSITIVE, 'length'],
} as const;

/** Round numbers that suit the grid and the rock. */
export function suggestedSettings(
  study: Study,
  name: PropertyName,
  units: UnitSystem,
): RandomField & ChannelBelt {
  const { quantity, range } = PROPERTIES[name];
  const length = (metres: number): number => roundIn(metres, 'length', units);
  const [{ nx, ny, nz }, [dx, dy, dz]] = [study.grid, typicalCellSize(study)];
  const isPermeability = quantity === 'permeability';
  const values = PROPERTIES[name].read(study.rock);
  const mean = roundIn(spreadOf(values, activeCells(study)).mean, quantity, units);
  return {
    median: mean,
    sigma: isPermeability ? 1 : 0.15,
    lengthX: length((nx * dx) / 6),
    lengthY: length((ny * dy) / 6),
    lengthZ: length(dz),
    inside: Math.min(range.max, mean * (isPermeability ? 10 : 1.3)),
    count: Math.max(2, Math.min(nz, 12)),
    width: length(Math.max(ny / 9, 1.5) * dy),
    thickness: length(Math.max(nz / 3, 1) * dz),
    amplitude: length((ny * dy) / 10),
    wavelength: length((nx * dx) / 1.7),
    seed: 1,
  };
}
