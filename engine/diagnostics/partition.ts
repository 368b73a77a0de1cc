/** Where each node's fluid comes from and goes to, and how long it takes. */
import type { FlowField, WellRole } from './flow-field.ts';
import { type Network, networksOf } from './network.ts';
import { Shares } from './shares.ts';
import { Upwind } from './upwind.ts';

/** Fluid is stagnant if it takes longer than the field needs to pass this many pore volumes. */
const HORIZON = 50;

/** What is found by following the flow from the sources, or against it from the producers. */
export interface Reach {
  readonly shares: Shares;
  /** The time of flight of those shares at each cell's middle. Infinity where it is stagnant. */
  readonly time: Float64Array;
}

export interface Partition {
  readonly field: FlowField;
  readonly horizon: number;
  readonly forward: Reach;
  readonly backward: Reach;
  /** The sources' shares of the oil that flows through each node: they displaced it. */
  readonly oil: Shares;
  /** What each well gives to the flow from outside, and then each aquifer. */
  readonly sourceRates: readonly number[];
}

export function sumOf<Item>(items: Iterable<Item>, value: (item: Item) => number): number {
  let sum = 0;
  for (const item of items) sum += value(item);
  return sum;
}

function wellRates({ wells }: FlowField, wanted: WellRole): number[] {
  return wells.map(({ role, rate }) => (role === wanted ? rate : 0));
}

/**
 * ∇·(v c) = 0 for each well's share c, and v·∇τ = φ. The time is carried as c τ, so that fluid which
 * no well accounts for, such as that from expansion, has no say in it.
 */
function follow(
  { poreVolume }: FlowField,
  upwind: Upwind,
  rates: readonly number[],
  horizon: number,
): Reach {
  const { throughput } = upwind;
  const [cells, nodes] = [poreVolume.length, throughput.length];
  const fed = new Float64Array(nodes);
  const feeds = new Shares(nodes, rates.length);
  rates.forEach((rate, well) => {
    fed[cells + well] = rate;
    feeds.add(well, 1);
    feeds.settle(cells + well);
  });
  const shares = upwind.mix(fed, feeds, rates.length);

  const { total } = shares;
  const gain = new Float64Array(nodes);
  for (let cell = 0; cell < cells; cell++) {
    if (total[cell] > 0)
      gain[cell] = total[cell] * Math.min(horizon, poreVolume[cell] / throughput[cell]);
  }
  const most = total.map((share) => share * horizon);
  const leaving = upwind.accumulate(gain, most);
  const time = new Float64Array(cells);
  for (let cell = 0; cell < cells; cell++) {
    const flows = leaving[cell] < most[cell] && leaving[cell] >= gain[cell] / 2;
    time[cell] = flows ? (leaving[cell] - gain[cell] / 2) / total[cell] : Infinity;
  }
  return { shares, time };
}

/**
 * Follows the oil alone. What a cell gives off beyond what it receives was displaced there, and
 * counts for the sources that sweep the cell. So two floods that meet at a producer keep their own
 * water cuts.
 */
function followOil(
  field: FlowField,
  network: Network,
  { throughput }: Upwind,
  swept: Shares,
): Shares {
  const { start, from } = network;
  const cells = field.oilCut.length;
  const cut = new Float64Array(throughput.length);
  cut.set(field.oilCut);
  for (let node = cells; node < cut.length; node++) {
    for (let way = start[node]; way < start[node + 1]; way++)
      cut[node] += (network.rate[way] * cut[from[way]]) / throughput[node];
  }
  const rate = new Float64Array(from.length);
  for (let way = 0; way < rate.length; way++) rate[way] = network.rate[way] * cut[from[way]];

  const [displaced, inlet] = [new Float64Array(cut.length), new Float64Array(cut.length)];
  for (let cell = 0; cell < cells; cell++) {
    const expanded = cut[cell] * Math.max(0, field.expansion[cell]);
    let gained = cut[cell] * throughput[cell] - expanded;
    for (let way = start[cell]; way < start[cell + 1]; way++) gained -= rate[way];
    displaced[cell] = Math.max(0, gained);
    inlet[cell] = displaced[cell] + expanded;
  }
  return new Upwind({ ...network, rate }, inlet).mix(displaced, swept, cut.length - cells);
}

export function partitionOf(field: FlowField): Partition {
  const { expansion, poreVolume, aquifers } = field;
  const cells = poreVolume.length;
  const sourceRates = [
    ...wellRates(field, 'injector'),
    ...aquifers.map(({ contacts }) => sumOf(contacts, ({ rate }) => Math.max(0, rate))),
  ];
  const sinkRates = wellRates(field, 'producer');
  const fieldRate = Math.max(sumOf(sourceRates, Number), sumOf(sinkRates, Number));
  const horizon = fieldRate > 0 ? (HORIZON * sumOf(poreVolume, Number)) / fieldRate : 0;

  const [inlet, outlet] = [0, 1].map(() => new Float64Array(cells + sourceRates.length));
  for (let cell = 0; cell < cells; cell++)
    (expansion[cell] > 0 ? inlet : outlet)[cell] = Math.abs(expansion[cell]);
  for (const { contacts } of aquifers)
    for (const { cell, rate } of contacts) outlet[cell] += Math.max(0, -rate);
  inlet.set(sourceRates, cells);
  outlet.set(sinkRates, cells);

  const networks = networksOf(field);
  const downstream = new Upwind(networks.forward, inlet);
  const forward = follow(field, downstream, sourceRates, horizon);
  const backward = follow(field, new Upwind(networks.backward, outlet), sinkRates, horizon);
  const oil = followOil(field, networks.forward, downstream, forward.shares);
  return { field, horizon, forward, backward, oil, sourceRates };
}
