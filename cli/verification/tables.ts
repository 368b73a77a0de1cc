/** A test's result as rows of text, for the terminal and for the report alike. */
import type { Figure } from '../../engine/schemes/verification/acceptance.ts';
import type { TestResult } from '../../engine/schemes/verification/run.ts';
import type { JudgedFigure, Verdict } from '../../engine/schemes/verification/verdicts.ts';

export const VERDICT_WORDS: Record<Verdict, string> = {
  shown: 'not judged',
  pass: 'pass',
  deviation: 'stated deviation',
  miss: 'MISS',
};

function number(value: number | null, figure?: Figure): string {
  if (value === null) return '-';
  if (figure?.kind === 'error') return value.toExponential(3);
  if (Number.isInteger(value) && Math.abs(value) < 1e7) return String(value);
  return Math.abs(value) >= 0.01 && Math.abs(value) < 1e5
    ? value.toPrecision(5)
    : value.toExponential(3);
}

function requirement(figure: Figure): string {
  if (figure.kind === 'indicative') return '';
  if (figure.kind !== 'bound') return figure.exact ? ` (exact to level ${figure.exact})` : '';
  const limits = Object.entries({ '>=': figure.atLeast, '<=': figure.atMost }).flatMap(
    ([sign, limit]) => (limit === undefined ? [] : `${sign} ${Number(limit.toPrecision(12))}`),
  );
  return ` (${limits.join(', ')})`;
}

function figureRows(judged: JudgedFigure): string[][] {
  const { figure, ours, published, order, publishedOrder, verdict } = judged;
  const row = (label: string, values: readonly (number | null)[], rate?: number): string[] => [
    label,
    ...values.map((value) => number(value, figure)),
    rate?.toFixed(2) ?? '',
  ];
  const own = [...row(figure.name, ours, order), VERDICT_WORDS[verdict] + requirement(figure)];
  const isPublished = publishedOrder !== undefined || published.some((value) => value !== null);
  return isPublished ? [own, [...row('  published', published, publishedOrder), '']] : [own];
}

/** The heading first. A column for each level lies between the label and the order and verdict. */
export function resultRows({ measurements, figures }: TestResult): string[][] {
  const bound = (name: string, key: 'min' | 'max'): string[][] =>
    figures.some(({ figure }) => figure.name === name)
      ? []
      : [[name, ...measurements.map((level) => number(level[key])), '', '']];
  return [
    ['cells', ...measurements.map(({ cells }) => String(cells)), 'order', 'verdict'],
    ...figures.flatMap(figureRows),
    ...bound('minimum', 'min'),
    ...bound('maximum', 'max'),
  ];
}

/** What was not met and why, and the test's own note. */
export function resultNotes({ test, figures, failure }: TestResult): string[] {
  const faults = figures
    .filter((judged) => judged.faults.length > 0)
    .map(({ figure, faults, verdict }) => {
      const fault = `${figure.name}: ${faults.join('; ')}.`;
      return verdict === 'deviation' && figure.kind !== 'indicative'
        ? `Stated deviation in ${fault} ${figure.deviation ?? ''}`
        : `Missed ${fault}`;
    });
  return [test.note, failure, ...faults].filter((note) => note !== undefined);
}

/** Pads each column to one width: with `numbers`, all but the first and last to the right. */
export function aligned(rows: readonly string[][], numbers = true): string[][] {
  const widths = rows[0].map((_, n) => Math.max(3, ...rows.map((row) => row[n].length)));
  return rows.map((row) =>
    row.map((cell, n) =>
      numbers && n > 0 && n < row.length - 1 ? cell.padStart(widths[n]) : cell.padEnd(widths[n]),
    ),
  );
}

export function countOf(results: readonly TestResult[], verdict: Verdict): number {
  return results.filter((result) => result.verdict === verdict).length;
}
