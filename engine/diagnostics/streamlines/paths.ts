import { grown } from '../../grid/mesh.ts';
import type { GridShape } from '../../grid/shape.ts';
import { cellBoxes, type FlowGrid } from '../flow-field.ts';
import type { Trail } from './particle.ts';

/** The points of many lines, one line after another. */
export interface Paths {
  /** x, y and depth. Points are measured from here, as map coordinates lose their detail in single precision. */
  readonly origin: readonly [number, number, number];
  /** For each line, its first point; then the number of points. */
  readonly start: Int32Array;
  readonly points: Float32Array;
  /** The time of flight to each point. */
  readonly times: Float32Array;
}

/** In m. A cell's exit is the next one's entry, unless a fault or a gap lies between. */
const SAME = 1e-4;

/** Maps a particle's way from unit cubes into space, through the corners of the study's cells. */
export class PathWriter implements Trail {
  private readonly shape: GridShape;
  private readonly boxes: Int32Array;
  private readonly split: readonly number[];
  private readonly start = [0];
  /** x, y, depth and time. */
  private records = new Float64Array(4096);
  private count = 0;
  private readonly corners = new Float64Array(24);
  /** The study's cell whose corners those are, and a place in it. */
  private readonly index = Int32Array.of(-1, -1, -1);
  private readonly local = new Float64Array(3);

  constructor(grid: FlowGrid, shape: GridShape) {
    this.shape = shape;
    ({ boxes: this.boxes, split: this.split } = cellBoxes(grid));
  }

  /** A merged cell is followed through the study's cells, whose layers may bend. */
  pieces(cell: number): number {
    const span = (axis: number): number => this.boxes[6 * cell + 3 + axis] / this.split[axis];
    return Math.ceil(Math.max(span(0), span(1), span(2)));
  }

  add(cell: number, at: Float64Array, time: number): void {
    this.locate(cell, at);
    if (4 * this.count === this.records.length) this.records = grown(this.records);
    const { records, corners, local } = this;
    const next = 4 * this.count;
    let stride = 0;
    for (let d = 0; d < 3; d++) {
      let sum = 0;
      for (let c = 0; c < 8; c++) {
        const weight =
          (c & 1 ? local[0] : 1 - local[0]) *
          (c & 2 ? local[1] : 1 - local[1]) *
          (c & 4 ? local[2] : 1 - local[2]);
        sum += weight * corners[3 * c + d];
      }
      records[next + d] = sum;
      stride +=
        this.count > this.start[this.start.length - 1]
          ? Math.abs(sum - records[next - 4 + d])
          : Infinity;
    }
    if (stride > SAME) this.count++;
    records[4 * this.count - 1] = time;
  }

  endLine(): void {
    this.start.push(this.count);
  }

  paths(): Paths {
    const { records, count } = this;
    const origin = [records[0], records[1], records[2]] as const;
    const [points, times] = [new Float32Array(3 * count), new Float32Array(count)];
    for (let n = 0; n < count; n++) {
      for (let d = 0; d < 3; d++) points[3 * n + d] = records[4 * n + d] - origin[d];
      times[n] = records[4 * n + 3];
    }
    return { origin, start: Int32Array.from(this.start), points, times };
  }

  private locate(cell: number, at: Float64Array): void {
    const { boxes, split, index, local } = this;
    let isOther = false;
    for (let axis = 0; axis < 3; axis++) {
      const from = boxes[6 * cell + axis] / split[axis];
      const extent = boxes[6 * cell + 3 + axis] / split[axis];
      const place = from + at[axis] * extent;
      const whole = Math.min(Math.floor(place), Math.ceil(from + extent) - 1);
      isOther ||= whole !== index[axis];
      index[axis] = whole;
      local[axis] = place - whole;
    }
    if (isOther) this.shape.corners(index[0], index[1], index[2], this.corners);
  }
}
