import { appendFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Report, RunStatistics } from '../../engine/flow/results.ts';
import type { Study } from '../../engine/study/study.ts';
import { fromSI, type UnitSystem } from '../../engine/study/units.ts';
import { explainingFileErrors } from '../files/file-errors.ts';
import { commitFile, replaceTextFile } from '../files/replace-file.ts';
import { summaryHeader, summaryRow } from './summary-csv.ts';

export interface RunOutcome {
  readonly status: 'done' | 'failed';
  readonly message?: string;
  /** Both are from the start of the command's first process. */
  readonly wallSeconds: number;
  readonly secondsToFirstStep: number;
}

/**
 * The files of `octoflood run`. Rows gather in `summary.csv.partial`, where they can be watched and
 * where they outlive a kill, and take the name `summary.csv` when the run ends.
 */
export class RunFolder {
  readonly #folder: string;
  readonly #partial: string;
  readonly #units: UnitSystem;
  #statistics: RunStatistics;
  #reportSteps = 0;

  constructor(folder: string, study: Study, initial: Report) {
    this.#folder = folder;
    this.#partial = join(folder, 'summary.csv.partial');
    this.#units = study.units;
    this.#statistics = initial.statistics;
    explainingFileErrors(folder, () => {
      mkdirSync(folder, { recursive: true });
      // Made anew, so that a link left under this name is not followed.
      rmSync(this.#partial, { force: true });
      writeFileSync(this.#partial, summaryHeader(study), { flag: 'wx' });
    });
  }

  add({ step, summary, statistics }: Report): void {
    explainingFileErrors(this.#partial, () => {
      appendFileSync(this.#partial, summaryRow(summary, this.#units));
    });
    this.#statistics = statistics;
    this.#reportSteps = step;
  }

  finish(outcome: RunOutcome): void {
    const record = {
      ...outcome,
      units: this.#units,
      reportSteps: this.#reportSteps,
      ...this.#statistics,
      minPressure: fromSI(this.#statistics.minPressure, 'pressure', this.#units),
      maxPressure: fromSI(this.#statistics.maxPressure, 'pressure', this.#units),
    };
    explainingFileErrors(this.#folder, () => {
      // An earlier run's record must never stand beside this run's curves.
      rmSync(join(this.#folder, 'run.json'), { force: true });
      commitFile(this.#partial, join(this.#folder, 'summary.csv'));
      replaceTextFile(join(this.#folder, 'run.json'), `${JSON.stringify(record, null, 2)}\n`);
    });
  }
}
