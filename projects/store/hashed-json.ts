/** JSON in which each large array is `{"$array": HASH}`, so that arrays are kept apart, and once. */
import { createHash } from 'node:crypto';
import { bytesOf } from './packed-array.ts';

export function sha256(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

/** Arrays are immutable, so each is hashed once. */
const knownHashes = new WeakMap<Float64Array, string>();

export function toHashedJson(data: unknown): { json: string; arrays: Map<string, Float64Array> } {
  const arrays = new Map<string, Float64Array>();
  const json = JSON.stringify(data, (_key, value: unknown) => {
    if (!(value instanceof Float64Array)) return value;
    const hash = knownHashes.get(value) ?? sha256(bytesOf(value));
    knownHashes.set(value, hash);
    arrays.set(hash, value);
    return { $array: hash };
  });
  return { json, arrays };
}

export function fromHashedJson(
  json: string,
  readArray: (hash: string) => Float64Array,
): { data: unknown; arrays: Map<string, Float64Array> } {
  const arrays = new Map<string, Float64Array>();
  const data: unknown = JSON.parse(json, (_key, value: unknown) => {
    if (typeof value !== 'object' || value === null || !('$array' in value)) return value;
    const hash = String(value.$array);
    const array = arrays.get(hash) ?? readArray(hash);
    knownHashes.set(array, hash);
    arrays.set(hash, array);
    return array;
  });
  return { data, arrays };
}
