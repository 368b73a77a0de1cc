import type { Study } from '../../../engine/study/study.ts';
import type { UnitSystem } from '../../../engine/study/units.ts';
import { studyDifferences } from '../../display/differences.ts';
import { compareOutcomes } from '../../display/outcomes.ts';
import { ABSCISSAS, PLOTS } from '../../display/plots.ts';
import { caveat, type Chapter, note, sideBySide, table } from '../html/blocks.ts';
import { type Content, h } from '../html/markup.ts';
import { days, flaggedName, standingOf } from '../standing.ts';
import { hasResults, referenceOf, type ReportedCase, type Subject } from '../subject.ts';
import { plotChart } from './curves.ts';

const MOST_DIFFERENCES = 40;

export function differenceTable(
  before: Study,
  after: Study,
  names: readonly [string, string],
  units: UnitSystem,
): Content {
  const rows = studyDifferences(before, after, units).map(({ label, extent, ...values }) => [
    [label, extent && h('small', {}, extent)],
    values.before,
    values.after,
  ]);
  if (rows.length === 0) return note('The inputs are the same.');
  const columns = ['What differs', ...names].map((label) => ({ label, prose: true }));
  return table(columns, rows, { most: MOST_DIFFERENCES, noun: 'difference' });
}

function outcomeTable(
  { units, prices }: Subject,
  pair: readonly [ReportedCase, ReportedCase],
): Content {
  const [before, after] = pair.map(({ run }) => run?.summaries ?? []);
  const compared = compareOutcomes(before, after, units, prices);
  if (!compared)
    return pair.every(hasResults) && note('The two runs have no report time in common.');
  return table(
    [
      { label: `After ${days(compared.time)}` },
      ...pair.map((entry) => ({ label: flaggedName(entry), named: true })),
      { label: 'Change' },
    ],
    compared.outcomes.map((row) => [row.label, row.before, row.after, h('b', {}, row.change)]),
  );
}

export function comparisonChapter(subject: Subject): Chapter | undefined {
  const { cases, units } = subject;
  if (cases.length < 2) return undefined;
  const reference = referenceOf(subject);
  const charts = cases.filter(hasResults).length > 1 && [
    plotChart(subject, cases, PLOTS.fieldOilRate),
    plotChart(subject, cases, PLOTS.fieldWaterCut),
    plotChart(subject, cases, PLOTS.fieldPressure),
    cases.some(({ run }) => run?.summaries.at(-1)?.field.injectionTotal) &&
      plotChart(subject, cases, PLOTS.recovery, ABSCISSAS.poreVolumes),
  ];
  const pairs = cases
    .filter((entry) => entry !== reference)
    .map((entry) => [
      h('h3', {}, `“${entry.name}” against “${reference.name}”`),
      [reference, entry]
        .flatMap((each) => standingOf(each).caveat ?? [])
        .map((text) => caveat(text)),
      outcomeTable(subject, [reference, entry]),
      differenceTable(reference.study, entry.study, [reference.name, entry.name], units),
    ]);
  return {
    id: 'comparison',
    title: 'Comparison of cases',
    content: [charts && sideBySide(charts), pairs],
  };
}
