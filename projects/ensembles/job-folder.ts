import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { z } from 'zod';
import { type Definition, definitionSchema } from '../../engine/ensemble/definition.ts';
import { FIELD_CURVES, type MemberResult, WELL_CURVES } from '../../engine/ensemble/results.ts';
import { type Study, studySchema } from '../../engine/study/study.ts';
import { explainingFileErrors, fileError } from '../files/file-errors.ts';
import { replaceFile, replaceTextFile } from '../files/replace-file.ts';
import { fromHashedJson, sha256, toHashedJson } from '../store/hashed-json.ts';
import { bytesOf } from '../store/packed-array.ts';

/** All that a member needs besides its number. */
export interface Job {
  readonly study: Study;
  readonly definition: Definition;
}

const JOB_FILE = 'job.json';
const RESULT_FILE = /^([1-9]\d*)\.json$/;

/** Equal jobs give equal text, since parsing puts the keys in the schemas' order. */
const jobSchema = z.object({
  version: z.literal(1).default(1),
  definition: definitionSchema,
  study: studySchema,
});

const series = z.array(z.number()).min(1);
const curvesOf = (measures: object): z.ZodType<Record<string, number[]>> =>
  z.record(z.enum(Object.keys(measures)).exclude(['waterCut']), series);

const resultSchema = z.discriminatedUnion('status', [
  z.object({ status: z.literal('failed'), message: z.string() }),
  z
    .object({
      status: z.literal('done'),
      times: series,
      field: curvesOf(FIELD_CURVES),
      wells: z.array(curvesOf(WELL_CURVES)),
      warnings: z.array(z.string()),
    })
    .refine(({ times, field, wells }) =>
      [field, ...wells]
        .flatMap((curves) => Object.values(curves))
        .every(({ length }) => length === times.length),
    ),
]);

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
    const { json: text, arrays } = toHashedJson(jobSchema.parse(job));
    return explainingFileErrors(this.path, () => {
      if (this.exists) return readFileSync(join(this.path, JOB_FILE), 'utf8') === text;
      for (const part of ['arrays', 'members'])
        mkdirSync(join(this.path, part), { recursive: true });
      // Results that outlived their job could be of any study.
      for (const member of this.ended()) this.removeResult(member);
      for (const [hash, array] of arrays) {
        replaceFile(join(this.path, 'arrays', hash), (temporary) => {
          writeFileSync(temporary, bytesOf(array));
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
      return jobSchema.parse(fromHashedJson(text, (hash) => this.#readArray(hash)).data);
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
      return resultSchema.parse(JSON.parse(text)) as MemberResult;
    } catch {
      return { status: 'failed', message: `Its file of results is damaged: ${file}` };
    }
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
