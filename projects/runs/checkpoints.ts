/** Checkpoints as a project keeps them: a digest of the release and the rest, then the engine's state. */
import { createHash } from 'node:crypto';
import type { Checkpoint } from '../../engine/flow/checkpoint.ts';
import manifest from '../../package.json' with { type: 'json' };
import { decodeMessage, encodeMessage } from '../rpc/codec.ts';

const DIGEST_BYTES = 32;
/** SQLite's driver takes no value of 512 MiB. */
const MOST_BYTES = 500e6;

/** In seconds. It keeps the cost of checkpoints to a few per cent of a run of any size. */
export function pauseBetweenCheckpoints(cells: number): number {
  return 2 + 3e-5 * cells;
}

function digestOf(body: Uint8Array, release: string): Buffer {
  return createHash('sha256').update(release).update(body).digest();
}

/** Nothing if it is too large to keep. */
export function packCheckpoint(
  checkpoint: Checkpoint,
  release = manifest.version,
): Uint8Array | undefined {
  const body = encodeMessage(checkpoint);
  return body.length > MOST_BYTES ? undefined : Buffer.concat([digestOf(body, release), body]);
}

/** Nothing if it is damaged, or another release made it. */
export function unpackCheckpoint(bytes: Uint8Array): Checkpoint | undefined {
  const body = bytes.subarray(DIGEST_BYTES);
  const isSound = digestOf(body, manifest.version).equals(bytes.subarray(0, DIGEST_BYTES));
  return isSound ? (decodeMessage(body) as Checkpoint) : undefined;
}
