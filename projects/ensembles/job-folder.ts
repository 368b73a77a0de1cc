import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type Definition, definitionSchema } from '../../engine/ensemble/definition.ts';
import type { MemberResult } from '../../engine/ensemble/results.ts';
import { type Study, studySchema } from '../../engine/study/study.ts';
import { explainingFileErrors, fileError } from '../files/file-errors.ts';
import { replaceFile, replaceTextFile } from '../files/replace-file.ts';
import { bytesOf } from '../store/packed-array.ts';

/** All that a member needs besides its number. */
export interface Job {
  readonly study: Study;
  readonly definition: Definition;
}

const JOB_FILE = 'job.json';
const RESULT_FILE = /^([1-9]\d*)\.json$/;

function sha256(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

/** Equal jobs give equal text, since parsing puts the keys in the schemas' order. */
function encode({ study, definition }: Job): { text: string; arrays: Map<string, Uint8Array> } {
  const arrays = new Map<string, Uint8Array>();
  const job = { definition: definitionSchema.parse(definition), study: studySchema.parse(study) };
  const text = JSON.stringify({ version: 1, ...job }, (_key, value: unknown) => {
    if (!(value instanceof Float64Array)) return value;
    const hash = sha256(bytesOf(value));
    arrays.set(hash, bytesOf(value));
    return { $array: hash };
  });
  return { text, arrays };
}

/**
 * Where members find their input and leave their results, a file each, so that any number of them
 * can run on any machines that share it. Every file appears whole or not at all.
 */
export class JobFolder {
  readonly path: string;

  constructor(path: string) {
    this.path = resolve(path);
  }

  get exists(): boolean {
    return existsSync(join(this.path, JOB_FILE));
  }

  /** Fills the folder, unless it holds this job already. Gives false, and leaves it, if it holds another. */
  prepare(job: Job): boolean {
    const { text, arrays } = encode(job);
    return explainingFileErrors(this.path, () => {
      if (this.exists) return readFileSync(join(this.path, JOB_FILE), 'utf8') === text;
      for (const part of ['arrays', 'members'])
        mkdirSync(join(this.path, part), { recursive: true });
      // Results that outlived their job could be of any study.
      for (const member of this.ended()) this.removeResult(member);
      for (const [hash, bytes] of arrays) {
        replaceFile(join(this.path, 'arrays', hash), (temporary) => {
          writeFileSync(temporary, bytes);
        });
      }
      replaceTextFile(join(this.path, JOB_FILE), text);
      return true;
    });
  }

  readJob(): Job {
    const file = join(this.path, JOB_FILE);
    const text = explainingFileErrors(file, () => readFileSync(file, 'utf8'));
    try {
      const { study, definition } = JSON.parse(text, (_key, value: unknown) =>
        typeof value === 'object' && value !== null && '$array' in value
          ? this.#readArray(String(value.$array))
          : value,
      ) as Record<keyof Job, unknown>;
      return { study: studySchema.parse(study), definition: definitionSchema.parse(definition) };
    } catch {
      throw fileError(
        this.path,
        'This ensemble is damaged, or is of another version of Octoflood.',
      );
    }
  }

  /** The members that have left a result, rising. */
  ended(): number[] {
    const folder = join(this.path, 'members');
    return (existsSync(folder) ? explainingFileErrors(folder, () => readdirSync(folder)) : [])
      .flatMap((name) => (RESULT_FILE.test(name) ? parseInt(name) : []))
      .sort((a, b) => a - b);
  }

  hasResult(member: number): boolean {
    return existsSync(this.#resultFile(member));
  }

  /** A file that cannot be understood counts as a failure, so that it is seen and can be retried. */
  readResult(member: number): MemberResult {
    const file = this.#resultFile(member);
    const text = explainingFileErrors(file, () => readFileSync(file, 'utf8'));
    try {
      const result = JSON.parse(text) as MemberResult;
      if (result.status === 'done' ? result.times.length > 0 : result.message) return result;
    } catch {
      // As below.
    }
    return { status: 'failed', message: `Its file of results is damaged: ${file}` };
  }

  writeResult(member: number, result: MemberResult): void {
    const file = this.#resultFile(member);
    explainingFileErrors(file, () => {
      replaceTextFile(file, JSON.stringify(result));
    });
  }

  removeResult(member: number): void {
    rmSync(this.#resultFile(member), { force: true });
  }

  remove(): void {
    rmSync(this.path, { recursive: true, force: true, maxRetries: 3 });
  }

  #resultFile(member: number): string {
    return join(this.path, 'members', `${member}.json`);
  }

  #readArray(hash: string): Float64Array {
    const bytes = new Uint8Array(readFileSync(join(this.path, 'arrays', hash)));
    if (sha256(bytes) !== hash) throw new Error('An array is damaged.');
    return new Float64Array(bytes.buffer);
  }
}
