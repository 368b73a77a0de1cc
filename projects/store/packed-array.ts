import { constants, deflateSync, inflateSync } from 'node:zlib';

const ARRAY_TYPES = {
  float64: Float64Array,
  float32: Float32Array,
  int32: Int32Array,
  int8: Int8Array,
};

type ElementType = keyof typeof ARRAY_TYPES;
type ArrayOf<Type extends ElementType> = InstanceType<(typeof ARRAY_TYPES)[Type]>;

/**
 * A typed array, compressed. The first bytes of all elements come first, then their second bytes
 * and so on: the high bytes of a smooth field repeat, which even the quickest deflate finds.
 */
export interface PackedArray {
  readonly type: ElementType;
  readonly length: number;
  readonly data: Uint8Array;
}

/** Turns a table of bytes from row order to column order. The inner loop takes the longer side. */
function transpose(bytes: Uint8Array, rows: number, columns: number): Uint8Array<ArrayBuffer> {
  const turned = new Uint8Array(bytes.length);
  if (rows > columns) {
    for (let column = 0, to = 0; column < columns; column++)
      for (let from = column; from < bytes.length; from += columns) turned[to++] = bytes[from];
  } else {
    for (let row = 0, from = 0; row < rows; row++)
      for (let to = row; to < bytes.length; to += rows) turned[to] = bytes[from++];
  }
  return turned;
}

export function bytesOf(array: ArrayBufferView): Uint8Array {
  return new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
}

export function packArray(
  type: ElementType,
  array: Float64Array | Float32Array | Int32Array | Int8Array,
): PackedArray {
  const shuffled = transpose(bytesOf(array), array.length, array.BYTES_PER_ELEMENT);
  // Results repeat nothing but runs of one byte, and looking for those alone takes a third of the time.
  const strategy = type === 'float32' ? constants.Z_RLE : constants.Z_DEFAULT_STRATEGY;
  return { type, length: array.length, data: deflateSync(shuffled, { level: 1, strategy }) };
}

/** Throws if the data are damaged, or are not of the type expected. */
export function unpackArray<Type extends ElementType>(
  type: Type,
  packed: PackedArray,
): ArrayOf<Type> {
  const width = ARRAY_TYPES[type].BYTES_PER_ELEMENT;
  const size = packed.length * width;
  const shuffled = inflateSync(packed.data, { maxOutputLength: Math.max(size, 1) });
  if (packed.type !== type || shuffled.length !== size) {
    throw new Error('an array has the wrong type or length');
  }
  return new ARRAY_TYPES[type](transpose(shuffled, width, packed.length).buffer) as ArrayOf<Type>;
}
