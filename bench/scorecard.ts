/** The figures that the project promises, each against its target. */
import { spawnSync } from 'node:child_process';
import { COMPARE } from './cases.ts';
import type { ProductRun } from './product.ts';
import { formatNumber, printHeading, printRow } from './table.ts';

type Target = { readonly atLeast: number } | { readonly atMost: number };

interface Figure {
  readonly name: string;
  /** NaN if a run that it rests on does not count. */
  readonly value: number;
  readonly target: Target;
}

function holds({ value, target }: Figure): boolean {
  return 'atLeast' in target ? value >= target.atLeast : value <= target.atMost;
}

function describe(figure: Figure): string[] {
  const { name, value, target } = figure;
  const wanted =
    'atLeast' in target
      ? `at least ${formatNumber(target.atLeast)}`
      : `at most ${formatNumber(target.atMost)}`;
  return [name, formatNumber(value), wanted, holds(figure) ? 'holds' : 'MISSED'];
}

export class Scorecard {
  readonly #figures: Figure[] = [];
  /** For each case, whether all of its runs agreed with its reference. */
  readonly #agreed = new Map<string, boolean>();
  #worstBalance = 0;

  judge(name: string, value: number, target: Target): void {
    this.#figures.push({ name, value, target });
    const [, measured, wanted, verdict] = describe({ name, value, target });
    console.log(`\n${name}: ${measured} (${wanted}): ${verdict}`);
  }

  /** For a run that has no reference. */
  noteBalance({ statistics }: ProductRun): void {
    this.#worstBalance = Math.max(this.#worstBalance, statistics.massBalanceError);
  }

  /** Scores a run against the reference in a case's folder. One that disagrees loses its time. */
  compared(folder: string, run: ProductRun): ProductRun {
    this.noteBalance(run);
    const { status, stdout, stderr } = spawnSync('python3', [COMPARE, folder, run.summaryFile], {
      encoding: 'utf8',
    });
    this.#agreed.set(folder, status === 0 && this.#agreed.get(folder) !== false);
    if (status === 0) return run;
    console.error(`This run does not count:\n${stdout}${stderr}`);
    return { ...run, seconds: NaN };
  }

  hasCompared(folder: string): boolean {
    return this.#agreed.has(folder);
  }

  /** Says whether every figure holds. */
  print(): boolean {
    const agreed = [...this.#agreed.values()];
    const accuracy: Figure[] = [
      {
        name: `Cases that agree with their reference, of ${agreed.length}`,
        value: agreed.filter(Boolean).length,
        target: { atLeast: agreed.length },
      },
      { name: 'Worst mass balance error', value: this.#worstBalance, target: { atMost: 1e-6 } },
    ];
    const figures = [...this.#figures, ...(agreed.length > 0 ? accuracy : [])];
    if (figures.length > 0) printHeading('Targets', ['Figure', 'Measured', 'Target', 'Verdict']);
    for (const figure of figures) printRow(describe(figure));
    return figures.every(holds);
  }
}
