import { closeSync, fsyncSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

function flush(path: string, mode: 'r' | 'r+'): void {
  const descriptor = openSync(path, mode);
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Gives a finished file its final name, in one step that a crash cannot split. */
export function commitFile(temporary: string, path: string): void {
  flush(temporary, 'r+');
  renameSync(temporary, path);
  // Windows cannot open a folder, and records the new name without being asked.
  if (process.platform !== 'win32') flush(dirname(path), 'r');
}

/** Has `write` make a file under another name, so that `path` is never seen half-written. */
export function replaceFile(path: string, write: (temporary: string) => void): void {
  // Node's cryptography would take longer to load than a small run's files take to write.
  const mark = Math.random().toString(16).slice(2);
  const temporary = join(dirname(path), `.octoflood-${mark}.partial`);
  try {
    write(temporary);
    commitFile(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}

export function replaceTextFile(path: string, text: string): void {
  replaceFile(path, (temporary) => {
    writeFileSync(temporary, text, { flag: 'wx' });
  });
}
