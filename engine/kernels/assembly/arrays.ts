// Typed views of raw offsets, so that kernels index arrays as formulas do.
import * as layout from '../layout';

@unmanaged
export class I32 {
  [key: number]: i32;
  @inline @operator('[]') get(index: i32): i32 {
    return load<i32>(changetype<usize>(this) + (usize(index) << 2));
  }
  @inline @operator('[]=') set(index: i32, value: i32): void {
    store<i32>(changetype<usize>(this) + (usize(index) << 2), value);
  }
  /** The array that starts at `index`. */
  @inline from(index: i32): I32 {
    return changetype<I32>(changetype<usize>(this) + (usize(index) << 2));
  }
  @inline fill(count: i32, value: i32): void {
    for (let index = 0; index < count; index++) this[index] = value;
  }
}

@unmanaged
export class F64 {
  [key: number]: f64;
  @inline @operator('[]') get(index: i32): f64 {
    return load<f64>(changetype<usize>(this) + (usize(index) << 3));
  }
  @inline @operator('[]=') set(index: i32, value: f64): void {
    store<f64>(changetype<usize>(this) + (usize(index) << 3), value);
  }
  /** The array that starts at `index`. */
  @inline from(index: i32): F64 {
    return changetype<F64>(changetype<usize>(this) + (usize(index) << 3));
  }
  @inline setPair(index: i32, value: v128): void {
    v128.store(changetype<usize>(this) + (usize(index) << 3), value);
  }
}

@unmanaged
export class F32 {
  [key: number]: f32;
  @inline @operator('[]') get(index: i32): f32 {
    return load<f32>(changetype<usize>(this) + (usize(index) << 2));
  }
  @inline @operator('[]=') set(index: i32, value: f32): void {
    store<f32>(changetype<usize>(this) + (usize(index) << 2), value);
  }
  @inline splat(index: i32): v128 {
    return v128.load32_splat(changetype<usize>(this) + (usize(index) << 2));
  }
  /** The four entries from `4 index`. */
  @inline quad(index: i32): v128 {
    return v128.load(changetype<usize>(this) + (usize(index) << 4));
  }
  @inline setQuad(index: i32, value: v128): void {
    v128.store(changetype<usize>(this) + (usize(index) << 4), value);
  }
}

/** Pairs in single precision. Indexing gives a pair twice over, and stores the first two lanes. */
@unmanaged
export class SinglePairs {
  [key: number]: v128;
  @inline @operator('[]') get(index: i32): v128 {
    return v128.load64_splat(changetype<usize>(this) + (usize(index) << 3));
  }
  @inline @operator('[]=') set(index: i32, value: v128): void {
    v128.store64_lane(changetype<usize>(this) + (usize(index) << 3), value, 0);
  }
  @inline double(index: i32): v128 {
    return f64x2.promote_low_f32x4(this[index]);
  }
  @inline setDouble(index: i32, value: v128): void {
    this[index] = f32x4.demote_f64x2_zero(value);
  }
}

/** The share of a loop that one thread takes. Its fields are written by kernels/parts.ts. */
@unmanaged
export class Part {
  from!: i32;
  to!: i32;
  index!: i32;
  /** Where its output starts, in an array that all parts fill. */
  offset!: i32;
}

/** Two numbers an entry: (water, oil) for equations, (pressure, saturation) for unknowns. */
@unmanaged
export class Pairs {
  [key: number]: v128;
  @inline @operator('[]') get(index: i32): v128 {
    return v128.load(changetype<usize>(this) + (usize(index) << 4));
  }
  @inline @operator('[]=') set(index: i32, value: v128): void {
    v128.store(changetype<usize>(this) + (usize(index) << 4), value);
  }
  @inline splatFirst(index: i32): v128 {
    return v128.load64_splat(changetype<usize>(this) + (usize(index) << 4));
  }
  @inline splatSecond(index: i32): v128 {
    return v128.load64_splat(changetype<usize>(this) + (usize(index) << 4), 8);
  }
}

/** 2 x 2 blocks, each as its pressure column and then its saturation column. */
@unmanaged
export class Blocks {
  @inline byPressure(entry: i32): v128 {
    return v128.load(changetype<usize>(this) + (usize(entry) << 5));
  }
  @inline bySaturation(entry: i32): v128 {
    return v128.load(changetype<usize>(this) + (usize(entry) << 5), 16);
  }
  @inline set(entry: i32, byPressure: v128, bySaturation: v128): void {
    v128.store(changetype<usize>(this) + (usize(entry) << 5), byPressure);
    v128.store(changetype<usize>(this) + (usize(entry) << 5), bySaturation, 16);
  }
  @inline add(entry: i32, byPressure: v128, bySaturation: v128): void {
    this.set(
      entry,
      f64x2.add(this.byPressure(entry), byPressure),
      f64x2.add(this.bySaturation(entry), bySaturation),
    );
  }
}

/** The cells' property records, whose fields are listed in layout.ts. */
@unmanaged
export class Cells {
  [key: number]: Pairs;
  @inline @operator('[]') get(cell: i32): Pairs {
    return changetype<Pairs>(changetype<usize>(this) + usize(cell) * (layout.CELL_PAIRS << 4));
  }
}
