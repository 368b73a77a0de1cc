/** How evenly the field is flooded, and the selected well's region beside it. */
import type { FlowCapacity } from '../../projects/api.ts';
import type { ChartData, Curve } from '../../projects/display/chart-data.ts';

export interface Region {
  readonly name: string;
  readonly colour: string;
  readonly capacity: FlowCapacity;
}

/** In pore volumes. The slowest paths would stretch the axis without end. */
const MOST_INJECTED = 3;

function even(colour: string, x: number[], y: number[]): Curve {
  return { name: 'Even', colour, dashed: true, x, y };
}

export function capacityPlot(regions: readonly Region[], muted: string): ChartData {
  const x = regions[0].capacity.storage;
  return {
    xLabel: 'Share of the pore volume, Φ',
    x,
    xEnd: 1,
    yLabel: 'Flow capacity',
    unit: 'F',
    yEnd: 1,
    curves: [
      ...regions.map(({ name, colour, capacity }) => ({
        name,
        colour,
        x: capacity.storage,
        y: capacity.flow,
      })),
      even(muted, [...x], [...x]),
    ],
  };
}

export function sweepPlot(regions: readonly Region[], muted: string): ChartData {
  const curves = regions.map(({ name, colour, capacity: { injected, swept } }): Curve => {
    // One point beyond the axis is kept, so that the curve runs up to it.
    const count = injected.findLastIndex((volumes) => volumes < MOST_INJECTED) + 2;
    return {
      name,
      colour,
      x: injected.slice(0, count),
      y: swept.slice(0, count).map((share) => 100 * share),
    };
  });
  const x = [...new Set([...(curves[0].x ?? []), 1, MOST_INJECTED])].sort((a, b) => a - b);
  return {
    xLabel: 'Pore volumes injected',
    x,
    xEnd: MOST_INJECTED,
    yLabel: 'Sweep efficiency',
    unit: '%',
    yEnd: 100,
    curves: [
      ...curves,
      even(
        muted,
        x,
        x.map((volumes) => 100 * Math.min(1, volumes)),
      ),
    ],
  };
}
