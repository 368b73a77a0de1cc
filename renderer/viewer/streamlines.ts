/** Streamlines as the 3D view draws them. */
import { NO_WELL } from '../../engine/diagnostics/results.ts';
import type { Streamlines } from '../../projects/api.ts';
import { type Spread, spreadOf } from '../../projects/display/spread.ts';
import type { Vector } from './geometry/surface.ts';

type PointValue = (lines: Streamlines, line: number, point: number) => number;

/** A line that reaches no producer has no time to one. */
const wholeTime: PointValue = ({ producer, travelTime }, line) =>
  producer[line] === NO_WELL ? NaN : travelTime[line];

/** The fields that a line knows at each of its points. */
const POINT_VALUES = {
  sweptBy: ({ source }, line) => source[line],
  drainedBy: ({ producer }, line) => producer[line],
  forwardTime: ({ times }, _, point) => times[point],
  backwardTime: (lines, line, point) => wholeTime(lines, line, point) - lines.times[point],
  travelTime: wholeTime,
} satisfies Record<string, PointValue>;

export type LineFieldName = keyof typeof POINT_VALUES;
export const LINE_FIELDS = Object.keys(POINT_VALUES) as LineFieldName[];

export function isLineField(name: string): name is LineFieldName {
  return Object.hasOwn(POINT_VALUES, name);
}

export function pointValues(lines: Streamlines, field: LineFieldName): Float32Array {
  const values = new Float32Array(lines.times.length);
  for (const line of lines.source.keys()) {
    for (let point = lines.start[line]; point < lines.start[line + 1]; point++)
      values[point] = POINT_VALUES[field](lines, line, point);
  }
  return values;
}

/** The share of the points at either end of a scale of times. Times have no bound in still water. */
const OUTLIERS = 0.02;

export function timeSpread(times: Float32Array): Spread {
  const sorted = times.filter((time) => time > 0).sort();
  const outliers = Math.floor(OUTLIERS * sorted.length);
  return spreadOf(sorted.subarray(outliers, sorted.length - outliers));
}

/** As x, y and height from `middle`, which is x, y and depth. */
export function pointsAbout({ origin, points }: Streamlines, middle: Vector): Float32Array {
  return points.map((value, n) => (n % 3 === 2 ? -1 : 1) * (value + origin[n % 3] - middle[n % 3]));
}

/** For vtk.js. With a well, only the lines that start or end there. */
export function connectionsOf(lines: Streamlines, well: number | undefined): Uint32Array {
  const { start, source, producer } = lines;
  const connections = new Uint32Array(source.length + lines.times.length);
  let next = 0;
  for (const line of source.keys()) {
    const isShown = well === undefined || source[line] === well || producer[line] === well;
    if (!isShown || start[line + 1] - start[line] < 2) continue;
    connections[next++] = start[line + 1] - start[line];
    for (let point = start[line]; point < start[line + 1]; point++) connections[next++] = point;
  }
  return connections.slice(0, next);
}
