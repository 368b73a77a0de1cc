import { BINARY, bind } from './kernels.generated.ts';
import { Team } from './team.ts';

export type Kernels = ReturnType<typeof bind>;

const PAGE = 65_536;
const MOST_PAGES = 65_536;
/** A cache line, so that no two arrays share one. */
const ALIGNMENT = 64;

/** The most that one WebAssembly memory holds. */
export const WORKSPACE_BYTES = PAGE * MOST_PAGES;

export class OutOfMemoryError extends Error {
  override name = 'OutOfMemoryError';
}

interface Extent {
  start: number;
  end: number;
}

let compiled: WebAssembly.Module | undefined;

/** The kernels and the one shared memory that they work on. Arrays in it come from an `Arena`. */
export class Workspace {
  readonly kernels: Kernels;
  readonly team: Team;
  /** A shared memory grows in place, so views made earlier stay valid. */
  readonly memory = new WebAssembly.Memory({ initial: 1, maximum: MOST_PAGES, shared: true });
  /** In address order. The first page is left to the kernels' own constants. */
  private readonly free: Extent[] = [{ start: PAGE, end: WORKSPACE_BYTES }];
  private pages = 1;

  /** `threads` is an upper bound, and is the machine's cores if not given. */
  constructor(threads?: number) {
    compiled ??= new WebAssembly.Module(Buffer.from(BINARY, 'base64'));
    this.team = new Team(compiled, this.memory, threads);
    this.kernels = bind(this.team.leader.exports, this.team.run);
  }

  reserve(bytes: number): Extent {
    const size = ALIGNMENT * Math.max(1, Math.ceil(bytes / ALIGNMENT));
    const gap = this.free.find(({ start, end }) => end - start > size);
    if (!gap)
      throw new OutOfMemoryError('The model needs more than the 4 GB that one run can use.');
    const extent = { start: gap.start, end: gap.start + size };
    gap.start = extent.end;
    const needed = Math.ceil(extent.end / PAGE);
    if (needed > this.pages) {
      const pages = Math.min(MOST_PAGES, Math.ceil(1.5 * needed));
      this.memory.grow(pages - this.pages);
      this.pages = pages;
    }
    return extent;
  }

  release({ start, end }: Extent): void {
    const after = this.free.findIndex((gap) => gap.start >= end);
    if (this.free[after].start === end) this.free[after].start = start;
    else this.free.splice(after, 0, { start, end });
    if (after > 0 && this.free[after - 1].end === start) {
      this.free[after - 1].end = this.free[after].end;
      this.free.splice(after, 1);
    }
  }
}

/** Arrays in a workspace that are released together. */
export class Arena {
  readonly workspace: Workspace;
  private extents: Extent[] = [];

  constructor(workspace: Workspace) {
    this.workspace = workspace;
  }

  /** The contents are whatever was there: pages that are never written cost no memory. */
  floats(length: number): Float64Array {
    const offset = this.reserve(8 * length);
    return new Float64Array(this.workspace.memory.buffer, offset, length);
  }

  /** Single precision. The array is followed by zeros up to a whole 128-bit value. */
  singles(length: number): Float32Array {
    const room = 4 * Math.ceil(length / 4);
    const offset = this.reserve(4 * room);
    return new Float32Array(this.workspace.memory.buffer, offset, room)
      .fill(0, length)
      .subarray(0, length);
  }

  /** Lays out the fields of a kernel's class in the order given, and returns their address. */
  record(...fields: (number | ArrayBufferView)[]): number {
    const values = fields.map((field) => (typeof field === 'number' ? field : field.byteOffset));
    return this.copyInts(values).byteOffset;
  }

  ints(length: number): Int32Array {
    const offset = this.reserve(4 * length);
    return new Int32Array(this.workspace.memory.buffer, offset, length);
  }

  zeros(length: number): Float64Array {
    return this.floats(length).fill(0);
  }

  copyFloats(values: ArrayLike<number>): Float64Array {
    const copy = this.floats(values.length);
    copy.set(values);
    return copy;
  }

  copyInts(values: ArrayLike<number>): Int32Array {
    const copy = this.ints(values.length);
    copy.set(values);
    return copy;
  }

  release(): void {
    for (const extent of this.extents) this.workspace.release(extent);
    this.extents = [];
  }

  private reserve(bytes: number): number {
    const extent = this.workspace.reserve(bytes);
    this.extents.push(extent);
    return extent.start;
  }
}
