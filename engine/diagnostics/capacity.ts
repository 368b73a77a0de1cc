/** Flow and storage capacity. A part of volume V on a path that takes τ from end to end carries V / τ. */
import type { Partition } from './partition.ts';
import type { FlowCapacity } from './results.ts';

/** A curve has a point each time that Φ + F has grown by this. */
const SPACING = 0.04;

/** Takes a volume's parts twice: to `count` them, and then to `draw` them, fastest first. */
class CapacityCurve {
  private volume = 0;
  private rate = 0;
  private storage = 0;
  private flow = 0;
  private time = 0;
  private area = 0;
  private swept = 0;
  private nextPoint = 0;
  private readonly points = { storage: [0], flow: [0], injected: [0], swept: [0] };

  count(volume: number, time: number): void {
    this.volume += volume;
    this.rate += volume / time;
  }

  draw(volume: number, time: number): void {
    if (volume === 0) return;
    const storage = volume / this.volume;
    const flow = volume / time / this.rate;
    this.area += storage * (this.flow + flow / 2);
    // At one pore volume injected, a path is swept whole, or by as much as has entered it.
    this.swept += Math.min(storage, flow);
    this.storage += storage;
    this.flow += flow;
    this.time = time;
    if (this.storage + this.flow < this.nextPoint) return;
    this.nextPoint = this.storage + this.flow + SPACING;
    if (this.nextPoint < 2) this.addPoint(this.storage, this.flow);
  }

  finish(): FlowCapacity | null {
    if (this.volume === 0) return null;
    this.addPoint(1, 1);
    return {
      ...this.points,
      lorenz: Math.max(0, 2 * this.area - 1),
      sweepEfficiency: Math.min(1, this.swept),
    };
  }

  /** t = dΦ/dF, and Ev = Φ + (1 - F) t. */
  private addPoint(storage: number, flow: number): void {
    const injected = (this.time * this.rate) / this.volume;
    this.points.storage.push(storage);
    this.points.flow.push(Math.min(1, flow));
    this.points.injected.push(injected);
    this.points.swept.push(Math.min(1, storage + Math.max(0, 1 - flow) * injected));
  }
}

/** The cells between a source and a producer, fastest first. */
function byTravelTime({ forward, backward }: Partition): {
  cells: Int32Array;
  times: Float64Array;
} {
  const times = forward.time.map((time, cell) => time + backward.time[cell]);
  const cells = new Int32Array(times.length);
  let count = 0;
  for (let cell = 0; cell < times.length; cell++)
    if (times[cell] > 0 && times[cell] < Infinity) cells[count++] = cell;
  return { cells: cells.subarray(0, count).sort((a, b) => times[a] - times[b]), times };
}

/** Of all that is flooded, and of each well's part of that. */
export function flowCapacities(partition: Partition): {
  field: FlowCapacity | null;
  wells: (FlowCapacity | null)[];
} {
  const { poreVolume } = partition.field;
  const [swept, drained] = [partition.forward.shares, partition.backward.shares];
  const { cells, times } = byTravelTime(partition);
  const field = new CapacityCurve();
  const wells = partition.sourceRates.map(() => new CapacityCurve());
  const forEachPart = (
    take: (curve: CapacityCurve, volume: number, time: number) => void,
  ): void => {
    for (const cell of cells) {
      const volume = poreVolume[cell];
      take(field, volume * swept.total[cell] * drained.total[cell], times[cell]);
      for (let n = swept.start[cell]; n < swept.end[cell]; n++)
        take(wells[swept.well[n]], volume * swept.share[n] * drained.total[cell], times[cell]);
      for (let n = drained.start[cell]; n < drained.end[cell]; n++)
        take(wells[drained.well[n]], volume * swept.total[cell] * drained.share[n], times[cell]);
    }
  };
  forEachPart((curve, volume, time) => {
    curve.count(volume, time);
  });
  forEachPart((curve, volume, time) => {
    curve.draw(volume, time);
  });
  return { field: field.finish(), wells: wells.map((curve) => curve.finish()) };
}
