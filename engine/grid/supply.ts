/** Where a mesh, and all that is derived from it, gets its arrays. They start as zeros. */
export interface Supply {
  floats(length: number): Float64Array;
  ints(length: number): Int32Array;
  bytes(length: number): Uint8Array;
}

export const FRESH: Supply = {
  floats: (length) => new Float64Array(length),
  ints: (length) => new Int32Array(length),
  bytes: (length) => new Uint8Array(length),
};

/**
 * Gives the same memory to one mesh after another. New pages cost a fault each and set off the
 * garbage collector, which together took a third of a regrid.
 */
export class Recycler implements Supply {
  private readonly blocks: { readonly buffer: ArrayBuffer; used: number }[] = [];

  /** Every array given out so far must be out of use. */
  reclaim(): this {
    for (const block of this.blocks) block.used = 0;
    return this;
  }

  floats(length: number): Float64Array {
    return new Float64Array(...this.take(8 * length), length).fill(0);
  }

  ints(length: number): Int32Array {
    return new Int32Array(...this.take(4 * length), length).fill(0);
  }

  bytes(length: number): Uint8Array {
    return new Uint8Array(...this.take(length), length).fill(0);
  }

  private take(bytes: number): [ArrayBuffer, number] {
    const size = 8 * Math.ceil(bytes / 8);
    let block = this.blocks.find(({ buffer, used }) => used + size <= buffer.byteLength);
    if (!block) {
      // Pages that are never written cost no memory, so room to spare is free.
      const held = this.blocks.reduce((sum, { buffer }) => sum + buffer.byteLength, 0);
      block = { buffer: new ArrayBuffer(Math.max(2 * size, held, 1 << 20)), used: 0 };
      this.blocks.push(block);
    }
    block.used += size;
    return [block.buffer, block.used - size];
  }
}
