import { totalmem } from 'node:os';

/** All of the machine's memory, or as much as a container allows this process. */
export function machineBytes(): number {
  return Math.min(totalmem(), process.constrainedMemory() || Infinity);
}

export function describeBytes(bytes: number): string {
  return `${(bytes / 1e9).toFixed(1)} GB`;
}
