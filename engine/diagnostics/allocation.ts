/** Who floods whom: the flow and the rock between each source and each producer. */
import { type Partition, sumOf } from './partition.ts';
import type { Passage } from './results.ts';

/** Pore volumes and mobile oil, each at `source * wells.length + producer`. */
function sharedVolumes({ field, forward, backward, sourceRates }: Partition): Float64Array[] {
  const wells = field.wells.length;
  const [pores, oil] = [0, 1].map(() => new Float64Array(sourceRates.length * wells));
  const [swept, drained] = [forward.shares, backward.shares];
  for (let cell = 0; cell < forward.time.length; cell++) {
    if (forward.time[cell] + backward.time[cell] === Infinity) continue;
    for (let s = swept.start[cell]; s < swept.end[cell]; s++) {
      for (let p = drained.start[cell]; p < drained.end[cell]; p++) {
        const pair = swept.well[s] * wells + drained.well[p];
        const share = swept.share[s] * drained.share[p];
        pores[pair] += share * field.poreVolume[cell];
        oil[pair] += share * field.mobileOil[cell];
      }
    }
  }
  return [pores, oil];
}

/** Each source's shares of a producer's flow, of its oil, and of its water, which is the rest. */
function producerShares(
  { field, forward, oil: displaced, sourceRates }: Partition,
  producer: number,
): Record<'flow' | 'oil' | 'water', number[]> {
  const node = field.poreVolume.length + producer;
  const inflows = field.wells[producer].connections.filter(({ rate }) => rate > 0);
  const cut =
    sumOf(inflows, ({ cell, rate }) => rate * field.oilCut[cell]) /
    sumOf(inflows, ({ rate }) => rate);
  const flow = sourceRates.map((_, source) => forward.shares.of(node, source));
  const oil = flow.map((_, source) => displaced.of(node, source));
  const water = flow.map((share, source) => Math.max(0, share - cut * oil[source]));
  const unsourced = 1 - forward.shares.total[node] - cut * (1 - displaced.total[node]);
  const all = sumOf(water, Number) + Math.max(0, unsourced);
  return { flow, oil, water: all > 0 ? water.map((share) => share / all) : flow };
}

/** The passages of each well and then of each aquifer, by producer. */
export function passagesOf(partition: Partition): Passage[][] {
  const { field, backward, sourceRates, horizon } = partition;
  const [pores, mobileOil] = sharedVolumes(partition);
  const passages = sourceRates.map((): Passage[] => []);
  field.wells.forEach((well, producer) => {
    if (well.role !== 'producer') return;
    const { flow, oil, water } = producerShares(partition, producer);
    sourceRates.forEach((sourceRate, source) => {
      if (sourceRate === 0) return;
      const fraction = backward.shares.of(field.poreVolume.length + source, producer);
      if (fraction === 0 && flow[source] === 0) return;
      const pair = source * field.wells.length + producer;
      const rate = fraction * sourceRate;
      passages[source].push({
        producer,
        fraction,
        producerFraction: flow[source],
        rate,
        oilRate: oil[source] * well.oilRate,
        waterRate: water[source] * well.waterRate,
        poreVolume: pores[pair],
        mobileOil: mobileOil[pair],
        travelTime: pores[pair] > 0 ? pores[pair] / (rate || flow[source] * well.rate) : horizon,
      });
    });
  });
  return passages;
}
