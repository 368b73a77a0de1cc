import type { GridShape } from '../../grid/shape.ts';
import type { FlowField } from '../flow-field.ts';
import { NO_WELL } from '../results.ts';
import { Particle } from './particle.ts';
import { type Paths, PathWriter } from './paths.ts';

/** Each array has a value for each line. Those of one source follow each other. */
export interface LineEnds {
  /** The injector's place among the study's wells. Aquifer n counts as well `wells.length + n`. */
  readonly source: Int32Array;
  /** NO_WELL for a line that ends in an aquifer, or in rock that takes it up by compression. */
  readonly producer: Int32Array;
  /** The reservoir rate that the line stands for. */
  readonly rate: Float32Array;
  /** The time of flight to its end. */
  readonly travelTime: Float32Array;
}

export interface Streamlines extends LineEnds, Paths {}

/** Its multiples fill the unit interval evenly, however many are taken. */
const GOLDEN_SHARE = (Math.sqrt(5) - 1) / 2;
/** More than any source has lines, so that no two lines draw the same lots. */
const SEEDS_APART = 1 << 20;

function sourceRates({ wells, aquifers }: FlowField): number[] {
  return [
    ...wells.map(({ role, rate, connections }) =>
      role === 'injector' && connections.some((connection) => connection.rate < 0) ? rate : 0,
    ),
    ...aquifers.map(({ contacts }) =>
      contacts.reduce((sum, { rate }) => sum + Math.max(0, rate), 0),
    ),
  ];
}

/**
 * Where about `count` lines end. Injectors and aquifers share them by their rates, and every injector
 * has one at least. The same field always gives the same lines.
 */
export function lineEnds(field: FlowField, count: number, writer?: PathWriter): LineEnds {
  const rates = sourceRates(field);
  const total = rates.reduce((sum, rate) => sum + rate, 0);
  const counts = rates.map((rate, source) =>
    rate > 0 && count > 0
      ? Math.max(Number(source < field.wells.length), Math.round((count * rate) / total))
      : 0,
  );
  const lines = counts.reduce((sum, own) => sum + own, 0);
  const ends = {
    source: new Int32Array(lines),
    producer: new Int32Array(lines),
    rate: new Float32Array(lines),
    travelTime: new Float32Array(lines),
  };
  const particle = new Particle(field, writer);
  let line = 0;
  counts.forEach((own, source) => {
    for (let n = 0; n < own; n++, line++) {
      const [along, around] = [((n + 0.5) * GOLDEN_SHARE) % 1, (n + 0.5) / own];
      const end = particle.follow(source, along, around, SEEDS_APART * source + n);
      writer?.endLine();
      ends.source[line] = source;
      ends.producer[line] = end >= 0 && field.wells.at(end)?.role === 'producer' ? end : NO_WELL;
      ends.rate[line] = rates[source] / own;
      ends.travelTime[line] = particle.time;
    }
  });
  return ends;
}

/** Those lines with their points. `shape` is that of the study's grid. */
export function traceStreamlines(field: FlowField, shape: GridShape, count: number): Streamlines {
  const writer = new PathWriter(field.grid, shape);
  return { ...lineEnds(field, count, writer), ...writer.paths() };
}

/** The share of a source's lines that end at a producer: its allocation factor, by counting. */
export function countedShare(ends: LineEnds, source: number, producer: number): number {
  const own = ends.producer.filter((_, line) => ends.source[line] === source);
  return own.filter((end) => end === producer).length / own.length;
}
