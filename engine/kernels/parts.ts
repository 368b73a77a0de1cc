import * as at from './layout.ts';
import type { Arena } from './workspace.ts';

/** Parts start at multiples of this, so that no two write to one cache line. */
const ALIGNMENT = 16;

/** Ranges that cover a loop between them. A kernel that takes a `Part` runs once for each. */
export class Parts {
  readonly count: number;
  /** Where each part starts, then where the last ends. */
  readonly bounds: readonly number[];
  readonly end: number;
  /** What the last kernel returned for each part. */
  readonly results: Float64Array;
  readonly address: number;
  private readonly records: Int32Array;

  constructor(arena: Arena, bounds: readonly number[]) {
    this.count = bounds.length - 1;
    this.bounds = bounds;
    this.end = bounds[this.count];
    this.results = new Float64Array(this.count);
    this.records = arena.ints(at.PART_SIZE * this.count);
    this.address = this.records.byteOffset;
    for (let n = 0; n < this.count; n++) {
      this.records.set([bounds[n], bounds[n + 1], n, 0], at.PART_SIZE * n);
    }
  }

  /** Tells each part where its output starts, so that it has room for as many items as its result. */
  layOut(): void {
    for (let n = 0, offset = 0; n < this.count; offset += this.results[n++]) {
      this.records[at.PART_SIZE * n + at.PART_OFFSET] = offset;
    }
  }

  /** One field from each of `records`, of which each part wrote one. */
  gather(records: Float64Array, field: number): number[] {
    const size = records.length / this.count;
    return Array.from({ length: this.count }, (_, n) => records[size * n + field]);
  }

  sum(records: Float64Array, field: number): number {
    return this.gather(records, field).reduce((sum, value) => sum + value);
  }
}

/** Equal parts of `rows`: one for each thread that has `least` rows to work on. */
export function evenParts(arena: Arena, rows: number, least: number): Parts {
  const count = Math.max(1, Math.min(arena.workspace.team.size, Math.floor(rows / least)));
  const starts = Array.from(
    { length: count },
    (_, n) => ALIGNMENT * Math.floor((n * rows) / count / ALIGNMENT),
  );
  return new Parts(arena, [...starts, rows]);
}
