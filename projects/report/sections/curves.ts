/** The window's charts, for the cases of a report. */
import { cashFlow, economicLimit } from '../../../engine/economics/cash-flow.ts';
import { DAY } from '../../../engine/study/units.ts';
import { caseStyle } from '../../display/case-style.ts';
import type { ChartData } from '../../display/chart-data.ts';
import { PALETTES } from '../../display/palette.ts';
import { type ChartedCase, plotData } from '../../display/plot-data.ts';
import { ABSCISSAS, type Plot } from '../../display/plots.ts';
import { chart } from '../html/chart.ts';
import type { Content } from '../html/markup.ts';
import { flaggedName } from '../standing.ts';
import { hasResults, type ReportedCase, type Subject } from '../subject.ts';

function charted(subject: Subject, cases: readonly ReportedCase[]): ChartedCase[] {
  return cases.filter(hasResults).map((entry) => ({
    name: flaggedName(entry),
    study: entry.study,
    summaries: entry.run.summaries,
    style: caseStyle(subject.cases.indexOf(entry)),
  }));
}

export function curvesOf(
  subject: Subject,
  cases: readonly ReportedCase[],
  plot: Plot,
  abscissa = ABSCISSAS.time,
): ChartData {
  const shown = charted(subject, cases);
  const data = plotData(plot, {
    cases: shown,
    abscissa,
    units: subject.units,
    palette: PALETTES.light,
  });
  if (shown.length > 1 || cases.length === 1) return data;
  // The only one of several that has results must still be named.
  return {
    ...data,
    curves: data.curves.map((curve) =>
      curve.scattered ? curve : { ...curve, name: shown[0].name },
    ),
  };
}

export function plotChart(...given: Parameters<typeof curvesOf>): Content {
  return chart(curvesOf(...given), { ring: 'Breakthrough' });
}

export function valueChart(subject: Subject): Content {
  const curves = charted(subject, subject.cases).map(({ name, summaries, style }) => {
    const accounts = cashFlow(summaries, subject.prices);
    return {
      name: subject.cases.length > 1 ? name : '',
      colour: style.colour,
      dashed: style.dashes,
      x: accounts.map(({ time }) => time / DAY),
      y: accounts.map(({ npv }) => npv),
      breakthrough: economicLimit(accounts)?.step,
    };
  });
  const data = {
    xLabel: ABSCISSAS.time.label,
    x: [],
    yLabel: 'Net present value',
    unit: '$',
    curves,
  };
  return chart(data, { ring: 'Economic limit' });
}
