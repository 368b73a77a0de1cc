/** The tables of `octoflood diagnose`. Scripts may count columns, so a new one goes at the end. */
import type { OilColumn } from '../../engine/diagnostics/oil-map.ts';
import type { Diagnostics, FlowCapacity, Passage } from '../../engine/diagnostics/results.ts';
import { DAY, fromSI, type Quantity, type UnitSystem } from '../../engine/study/units.ts';
import type { Table } from '../display/table-text.ts';

type Step = Diagnostics & { readonly date: string };
type Cell = Table[number][number];
type Column<Row> = readonly [heading: string, value: (row: Row) => Cell, quantity?: Quantity];

/** A table's headings and one step's rows, both without the leading TIME. */
export interface Sheet<Source> {
  readonly headings: readonly string[];
  readonly rows: (source: Source, units: UnitSystem) => Table;
}

function sheet<Source, Row>(
  rowsOf: (source: Source) => readonly Row[],
  columns: readonly Column<NoInfer<Row>>[],
): Sheet<Source> {
  return {
    headings: columns.map(([heading]) => heading),
    rows: (source, units) =>
      rowsOf(source).map((row) =>
        columns.map(([, value, quantity]) => {
          const cell = value(row);
          return quantity && typeof cell === 'number' ? fromSI(cell, quantity, units) : cell;
        }),
      ),
  };
}

const RATES: Column<Record<'rate' | 'oilRate' | 'waterRate', number>>[] = [
  ['RATE', (row) => row.rate, 'reservoirRate'],
  ['OIL_RATE', (row) => row.oilRate, 'surfaceRate'],
  ['WATER_RATE', (row) => row.waterRate, 'surfaceRate'],
];
const VOLUMES: Column<Record<'poreVolume' | 'mobileOil', number>>[] = [
  ['PORE_VOLUME', (row) => row.poreVolume, 'reservoirVolume'],
  ['MOBILE_OIL', (row) => row.mobileOil, 'surfaceVolume'],
];
const CAPACITY: Column<{ capacity: FlowCapacity | null }>[] = [
  ['LORENZ', (row) => row.capacity?.lorenz],
  ['SWEEP_EFFICIENCY', (row) => row.capacity?.sweepEfficiency],
];

/** A smaller share that reaches no producer is rounding. */
const ROUNDING = 1e-9;

function allocations({
  wells,
  pairs,
}: Diagnostics): { injector: string; producer?: string; fraction: number }[] {
  const own = Map.groupBy(pairs, ({ injector }) => injector);
  return wells.flatMap(({ name: injector, role, unallocated }, n) => [
    ...(own.get(n) ?? [])
      .filter(({ fraction }) => fraction > 0)
      .map(({ producer, fraction }) => ({ injector, producer: wells[producer].name, fraction })),
    ...(role === 'injector' && unallocated > ROUNDING ? [{ injector, fraction: unallocated }] : []),
  ]);
}

function passages({
  wells,
  aquifers,
  pairs,
}: Diagnostics): (Passage & { well?: string; aquifer?: string; to: string })[] {
  return [
    ...pairs.map((pair) => ({ ...pair, well: wells[pair.injector].name })),
    ...aquifers.flatMap(({ name, passages: own }) =>
      own.map((passage) => ({ ...passage, aquifer: name })),
    ),
  ].map((passage) => ({ ...passage, to: wells[passage.producer].name }));
}

function capacityPoints({
  field,
  wells,
}: Diagnostics): { name?: string; curve: FlowCapacity; n: number }[] {
  return [{ name: undefined, ...field }, ...wells].flatMap(({ name, capacity: curve }) =>
    curve ? curve.storage.map((_, n) => ({ name, curve, n })) : [],
  );
}

/** By the names of their files. */
export const STEP_SHEETS: Readonly<Record<string, Sheet<Step>>> = {
  'allocation.csv': sheet(allocations, [
    ['INJECTOR', (row) => row.injector],
    ['PRODUCER', (row) => row.producer],
    ['FRACTION', (row) => row.fraction],
  ]),
  'pairs.csv': sheet(passages, [
    ['INJECTOR', (row) => row.well],
    ['AQUIFER', (row) => row.aquifer],
    ['PRODUCER', (row) => row.to],
    ['FRACTION', (row) => row.fraction],
    ['PRODUCER_FRACTION', (row) => row.producerFraction],
    ...RATES,
    ...VOLUMES,
    ['TRAVEL_TIME', (row) => row.travelTime / DAY],
  ]),
  'wells.csv': sheet(
    ({ wells }: Step) => wells,
    [
      ['WELL', (row) => row.name],
      ['ROLE', (row) => row.role],
      ...RATES,
      ...VOLUMES,
      ['UNALLOCATED', (row) => (row.role === 'idle' ? null : row.unallocated)],
      ['OIL_GAINED', (row) => (row.role === 'injector' ? row.oilGained : null), 'surfaceRate'],
      ['EFFICIENCY', (row) => (row.role === 'injector' ? row.efficiency : null)],
      ...CAPACITY,
    ],
  ),
  'aquifers.csv': sheet(
    ({ aquifers }: Step) => aquifers,
    [
      ['AQUIFER', (row) => row.name],
      ['RATE', (row) => row.rate, 'reservoirRate'],
      ...VOLUMES,
      ['UNALLOCATED', (row) => row.unallocated],
      ['OIL_GAINED', (row) => row.oilGained, 'surfaceRate'],
    ],
  ),
  'layers.csv': sheet(
    ({ wells }: Step) =>
      wells.flatMap(({ name, layers }) => layers.map((layer) => ({ name, ...layer }))),
    [['WELL', (row) => row.name], ['LAYER', (row) => row.layer + 1], ...RATES],
  ),
  'capacity.csv': sheet(capacityPoints, [
    ['WELL', (row) => row.name],
    ['STORAGE_CAPACITY', ({ curve, n }) => curve.storage[n]],
    ['FLOW_CAPACITY', ({ curve, n }) => curve.flow[n]],
    ['PORE_VOLUMES_INJECTED', ({ curve, n }) => curve.injected[n]],
    ['SWEPT', ({ curve, n }) => curve.swept[n]],
  ]),
  'field.csv': sheet(
    ({ field, date }: Step) => [{ ...field, date }],
    [
      ['DATE', (row) => row.date],
      ...VOLUMES,
      ['SWEPT_VOLUME', (row) => row.sweptVolume, 'reservoirVolume'],
      ['DRAINED_VOLUME', (row) => row.drainedVolume, 'reservoirVolume'],
      ['FLOODED_VOLUME', (row) => row.floodedVolume, 'reservoirVolume'],
      ['BYPASSED_OIL', (row) => row.bypassedOil, 'surfaceVolume'],
      ['BYPASS_TIME', (row) => row.bypassTime / DAY],
      ['EFFICIENCY', (row) => row.efficiency],
      ...CAPACITY,
    ],
  ),
};

export const OIL_MAP_SHEET = sheet(
  (columns: readonly OilColumn[]) => columns,
  [
    ['I', (row) => row.i + 1],
    ['J', (row) => row.j + 1],
    ['MOBILE_OIL', (row) => row.mobile, 'surfaceVolume'],
    ['BYPASSED_OIL', (row) => row.bypassed, 'surfaceVolume'],
  ],
);
