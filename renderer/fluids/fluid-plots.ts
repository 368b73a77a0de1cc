import { liquidAt, type LiquidState } from '../../engine/properties/generators/liquid-forms.ts';
import type { Displacement } from '../../engine/properties/generators/fractional-flow.ts';
import type { Liquid, SaturationTable } from '../../engine/study/fluids.ts';
import { type UnitSystem, unitOf } from '../../engine/study/units.ts';
import { withUnit } from '../../projects/display/format.ts';
import { type Plot, type Point, rowMarks } from './plot.ts';

const SATURATION = { label: 'Water saturation', includes: [0, 1] };
const SHARE = { label: '', includes: [0, 1] };
const SAMPLES = 120;

export function permeabilityPlot({ rows }: SaturationTable, current?: number): Plot {
  const marks = (key: 'kro' | 'krw'): ReturnType<typeof rowMarks> =>
    rowMarks(
      rows.map((row) => [row.sw, row[key]]),
      current,
    );
  return {
    title: 'Relative permeability',
    x: SATURATION,
    y: SHARE,
    lines: [
      { name: 'Oil', colour: 'oil', ...marks('kro') },
      { name: 'Water', colour: 'water', ...marks('krw') },
    ],
  };
}

export function capillaryPlot(
  { rows }: SaturationTable,
  units: UnitSystem,
  current?: number,
): Plot {
  const { label, factor } = unitOf('pressure', units);
  return {
    title: 'Capillary pressure',
    x: SATURATION,
    y: { label, includes: [0] },
    lines: [
      {
        colour: 'injection',
        ...rowMarks(
          rows.map(({ sw, pc }) => [sw, pc / factor]),
          current,
        ),
      },
    ],
  };
}

export function fractionalFlowPlot(flood: Displacement | undefined): Plot {
  const frame = { title: 'Fractional flow', x: SATURATION, y: SHARE };
  if (!flood)
    return {
      ...frame,
      lines: [],
      empty: 'These curves have no range in which water displaces oil.',
    };
  const { curve, front, meanSaturation } = flood;
  const points = curve.map(({ sw, fw }): Point => [sw, fw]);
  return {
    ...frame,
    lines: [
      { colour: 'water', points },
      {
        name: 'Welge tangent',
        colour: 'text',
        dashed: true,
        points: [points[0], [meanSaturation, 1]],
        ring: [front.sw, front.fw],
      },
    ],
  };
}

/** Over a table's rows, or else from half to one and a half times the reservoir's pressure. */
export function liquidPlots(
  liquid: Liquid,
  view: { colour: 'oil' | 'water'; pressure: number; units: UnitSystem; current?: number },
): Plot[] {
  const { colour, pressure, units, current } = view;
  const rows = liquid.kind === 'table' ? liquid.rows : [];
  const span =
    rows.length > 1
      ? [...rows.map((row) => row.pressure), pressure]
      : [0.5 * pressure, 1.5 * pressure];
  const [low, high] = [Math.min(...span), Math.max(...span)];
  const inOrder = rows.every((row, n) => n === 0 || row.pressure > rows[n - 1].pressure);
  const curve = inOrder
    ? Array.from({ length: SAMPLES + 1 }, (_, n) =>
        liquidAt(liquid, low + ((high - low) * n) / SAMPLES),
      )
    : rows;
  const x = unitOf('pressure', units);

  return (['volumeFactor', 'viscosity'] as const).map((key) => {
    const y = unitOf(key, units);
    const point = (state: LiquidState): Point => [state.pressure / x.factor, state[key] / y.factor];
    return {
      title: key === 'viscosity' ? 'Viscosity' : 'Volume factor',
      x: { label: withUnit('Pressure', x.label) },
      y: { label: y.label },
      lines: [{ colour, ...rowMarks(rows.map(point), current), points: curve.map(point) }],
    };
  });
}
