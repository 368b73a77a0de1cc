/** The flow diagnostics of one instant. docs/diagnostics.md defines each figure. */
import { passagesOf } from './allocation.ts';
import { flowCapacities } from './capacity.ts';
import type { FlowField, WellFlow } from './flow-field.ts';
import { type Partition, partitionOf, type Reach, sumOf } from './partition.ts';
import type { Diagnostics, LayerRates, Passage } from './results.ts';

/** Oil is bypassed if the flood does not flush it while it passes this many flooded pore volumes. */
const BYPASS = 2;

/** What `cellField` reads. */
export interface CellDiagnostics extends Partition {
  /** The surface volume in each cell. */
  readonly bypassedOil: Float32Array;
}

export interface Diagnosis {
  readonly tables: Diagnostics;
  readonly cells: CellDiagnostics;
}

interface Volumes {
  poreVolume: number;
  mobileOil: number;
}

/** What each well or aquifer reaches, short of what is stagnant. */
function reachedVolumes({ field, sourceRates }: Partition, { shares, time }: Reach): Volumes[] {
  const volumes = sourceRates.map(() => ({ poreVolume: 0, mobileOil: 0 }));
  for (let cell = 0; cell < time.length; cell++) {
    if (time[cell] === Infinity) continue;
    for (let n = shares.start[cell]; n < shares.end[cell]; n++) {
      const own = volumes[shares.well[n]];
      own.poreVolume += shares.share[n] * field.poreVolume[cell];
      own.mobileOil += shares.share[n] * field.mobileOil[cell];
    }
  }
  return volumes;
}

/** Only the part of a cell's flow that goes from a source to a producer flushes it. */
function bypassedOilOf({ field, forward, backward }: Partition, bypassTime: number): Float32Array {
  return field.mobileOil.map((oil, cell) => {
    const flooding = forward.shares.total[cell] * backward.shares.total[cell];
    return forward.time[cell] + backward.time[cell] <= flooding * bypassTime ? 0 : oil;
  });
}

function layersOf({ role, connections }: WellFlow): LayerRates[] {
  const sign = role === 'injector' ? -1 : 1;
  return [...Map.groupBy(connections, ({ layer }) => layer)]
    .sort(([a], [b]) => a - b)
    .map(([layer, own]) => ({
      layer,
      rate: sumOf(own, ({ rate }) => sign * rate),
      oilRate: sumOf(own, ({ oilRate }) => sign * oilRate),
      waterRate: sumOf(own, ({ waterRate }) => sign * waterRate),
    }));
}

const ratio = (part: number, whole: number): number => (whole > 0 ? part / whole : 0);
const poresOf = (parts: readonly Volumes[]): number => sumOf(parts, ({ poreVolume }) => poreVolume);
const oilOf = (passages: readonly Passage[]): number => sumOf(passages, ({ oilRate }) => oilRate);

export function diagnose(field: FlowField): Diagnosis {
  const partition = partitionOf(field);
  const { forward, backward, sourceRates, horizon } = partition;
  const passages = passagesOf(partition);
  const capacities = flowCapacities(partition);
  const [swept, drained] = [forward, backward].map((reach) => reachedVolumes(partition, reach));
  const unreached = ({ shares }: Reach, well: number, rate: number): number =>
    rate > 0 ? 1 - shares.total[field.poreVolume.length + well] : 0;

  const wells = field.wells.map((well, n) => {
    const { name, role, rate, oilRate, waterRate } = well;
    const oilGained = oilOf(passages[n]);
    return {
      ...{ name, role, rate, oilRate, waterRate },
      ...(role === 'producer' ? drained : swept)[n],
      unallocated: unreached(role === 'producer' ? forward : backward, n, rate),
      oilGained,
      efficiency: ratio(oilGained, waterRate),
      layers: layersOf(well),
      capacity: capacities.wells[n],
    };
  });
  const aquifers = field.aquifers.map(({ name }, place) => {
    const n = wells.length + place;
    return {
      name,
      rate: sourceRates[n],
      ...swept[n],
      unallocated: unreached(backward, n, sourceRates[n]),
      oilGained: oilOf(passages[n]),
      passages: passages[n],
    };
  });
  const pairs = wells.flatMap((_, injector) =>
    passages[injector].map((own) => ({ injector, ...own })),
  );

  const floodedVolume = poresOf(passages.flat());
  const bypassTime =
    BYPASS *
    ratio(
      floodedVolume,
      sumOf(passages.flat(), ({ rate }) => rate),
    );
  const bypassedOil = bypassedOilOf(partition, bypassTime);
  const injected = sumOf(wells, ({ role, waterRate }) => (role === 'injector' ? waterRate : 0));
  const totals = {
    poreVolume: sumOf(field.poreVolume, Number),
    sweptVolume: poresOf(swept),
    drainedVolume: poresOf(drained),
    floodedVolume,
    mobileOil: sumOf(field.mobileOil, Number),
    bypassedOil: sumOf(bypassedOil, Number),
    bypassTime,
    horizon,
    efficiency: ratio(oilOf(pairs), injected),
    capacity: capacities.field,
  };
  return {
    tables: { field: totals, wells, aquifers, pairs },
    cells: { ...partition, bypassedOil },
  };
}
