import type { CustomSeriesOption } from 'echarts/charts';

export interface Band {
  readonly name: string;
  readonly colour: string;
  readonly opacity: number;
  readonly x: readonly number[];
  readonly low: readonly number[];
  readonly high: readonly number[];
}

/** The area between two curves. ECharts stacks lines only over categories, so it is a polygon. */
export function bandSeries({ name, colour, opacity, x, low, high }: Band): CustomSeriesOption {
  const known = [...x.keys()].filter((n) => Number.isFinite(low[n] + high[n]));
  const outline = [
    ...known.map((n) => [x[n], high[n]]),
    ...known.toReversed().map((n) => [x[n], low[n]]),
  ];
  return {
    type: 'custom',
    name,
    color: colour,
    clip: true,
    silent: true,
    z: 1,
    data: known.map((n) => [x[n], low[n], high[n]]),
    encode: { x: 0, y: [1, 2] },
    renderItem: ({ dataIndexInside }, api) =>
      dataIndexInside > 0
        ? undefined
        : {
            type: 'polygon',
            shape: { points: outline.map((point) => api.coord(point)) },
            style: { fill: colour, opacity },
          },
  };
}
