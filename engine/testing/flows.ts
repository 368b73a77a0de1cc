import { simulate } from '../flow/simulate.ts';

/** The flow, the summary and the cells of each of a study's reports. */
export function flowsOf(study, options = { threads: 1 }) {
  const reports = [];
  for (const event of simulate(study, options))
    if (event.kind === 'report')
      reports.push({ flow: event.flow(), summary: event.summary, state: event.cells() });
  return reports;
}

export const lastFlow = (study) => flowsOf(study).at(-1);

/**
 * A flow given as numbers. A way is `[from, to, rate]`, and a well has a rate out of the rock for
 * each cell that it is open to. Every cell has a unit of pore volume and of mobile oil.
 */
export function flowField(count, ways, wells, more = {}) {
  const filled = (value) => new Float32Array(count).fill(value);
  return {
    grid: {
      size: [count, 1, 1],
      origin: Int32Array.from({ length: count }, (_, cell) => cell),
      links: Int32Array.from(ways.flatMap(([a, b]) => [Math.min(a, b), Math.max(a, b)])),
    },
    flux: Float32Array.from(ways, ([a, b, rate]) => (a < b ? rate : -rate)),
    expansion: filled(0),
    poreVolume: filled(1),
    waterSaturation: filled(0),
    oilCut: filled(0),
    mobileOil: filled(1),
    wells: wells.map((rates, n) => {
      const connections = Object.entries(rates).map(([cell, rate]) => {
        const oilRate = Math.max(0, rate) * (more.oilCut?.[cell] ?? 0);
        return { cell: Number(cell), layer: 0, rate, oilRate, waterRate: rate - oilRate };
      });
      const net = (key) => connections.reduce((sum, connection) => sum + connection[key], 0);
      return {
        name: `W${n}`,
        role: ['injector', 'idle', 'producer'][Math.sign(net('rate')) + 1],
        rate: Math.abs(net('rate')),
        oilRate: net('oilRate'),
        waterRate: Math.abs(net('waterRate')),
        connections,
      };
    }),
    aquifers: [],
    ...more,
  };
}
