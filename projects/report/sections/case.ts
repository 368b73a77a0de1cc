/** One case, from its inputs to the record of its run. */
import { cashFlow } from '../../../engine/economics/cash-flow.ts';
import { formatMoney } from '../../../engine/economics/money.ts';
import { DAY } from '../../../engine/study/units.ts';
import { formatDate } from '../../display/format.ts';
import { PALETTES } from '../../display/palette.ts';
import { describeField, describeStatistics } from '../../display/run-facts.ts';
import { ABSCISSAS } from '../../display/plots.ts';
import type { Group } from '../../display/sheet.ts';
import { plotsFor } from '../../display/tracer-plots.ts';
import { caveat, type Chapter, facts, list, note, part, sideBySide } from '../html/blocks.ts';
import { chart } from '../html/chart.ts';
import { type Content, h, isEmpty } from '../html/markup.ts';
import { mapFigure, OUTLOOKS } from '../maps/map-figure.ts';
import type { MapField } from '../maps/survey.ts';
import { days, standingOf } from '../standing.ts';
import {
  anchorOf,
  type CaseWithResults,
  hasResults,
  type ReportedCase,
  type Subject,
} from '../subject.ts';
import { differenceTable } from './comparison.ts';
import { plotChart } from './curves.ts';
import { inputs } from './inputs.ts';
import { floodPattern } from './pattern.ts';
import { limitOf } from './summary.ts';
import { wellResults } from './wells.ts';

const MOST_MESSAGES = 20;
const FIELD_PLOTS =
  /^(fieldRates|fieldWaterCut|fieldPressure|recovery|aquiferRate|cells|balance:.*)$/s;

function groups(all: readonly Group[]): Content {
  return all.map((group) => facts(group.facts ?? [], group.heading));
}

function fieldResults(subject: Subject, entry: CaseWithResults): Content {
  const { summaries } = entry.run;
  const ends = [summaries[0], summaries[summaries.length - 1]];
  const plots = [...plotsFor([entry])].filter(([name]) => FIELD_PLOTS.test(name));
  return [
    sideBySide(
      groups(ends.flatMap((summary) => describeField(summary, ends[0].field, subject.units))),
    ),
    sideBySide(plots.map(([, plot]) => plotChart(subject, [entry], plot))),
  ];
}

function reservoir(subject: Subject, entry: CaseWithResults): Content {
  const time = entry.run.summaries.at(-1)?.time ?? 0;
  const draw = (field: MapField): Content[] =>
    OUTLOOKS.map((outlook) =>
      mapFigure(subject, entry, { outlook, field, when: `after ${days(time)}`, time }),
    );
  const [saturation, pressure] = [draw('saturation'), draw('pressure')];
  const start = OUTLOOKS.map((outlook) =>
    mapFigure(subject, entry, {
      outlook,
      field: 'startSaturation',
      when: 'at the start',
      time: 0,
      ifVaried: true,
    }),
  );
  // Pictures of one height stand side by side.
  const pictures = isEmpty(start)
    ? OUTLOOKS.map((_, n) => [saturation[n], pressure[n]])
    : [OUTLOOKS.map((_, n) => [start[n], saturation[n]]), pressure];
  return [
    sideBySide(pictures, draw('level')),
    entry.survey.section && note('A map shows the mean through the layers, by pore volume.'),
  ];
}

function economics({ prices }: Subject, { run }: CaseWithResults): Content {
  const accounts = cashFlow(run.summaries, prices);
  const { revenue, cost, npv } = accounts[accounts.length - 1];
  const { oil, danger, accent } = PALETTES.light;
  const curves = [
    { name: 'Revenue', colour: oil, y: accounts.map((account) => account.revenue) },
    { name: 'Costs', colour: danger, y: accounts.map((account) => account.cost), dashed: true },
    { name: 'NPV', colour: accent, y: accounts.map((account) => account.npv) },
  ];
  const x = accounts.map(({ time }) => time / DAY);
  return sideBySide(
    chart({ xLabel: ABSCISSAS.time.label, x, yLabel: 'Money so far', unit: '$', curves }),
    facts(
      [
        ['Revenue', formatMoney(revenue)],
        ['Costs', formatMoney(cost)],
        ['Net cash', formatMoney(revenue - cost)],
        ['Net present value', formatMoney(npv)],
        ['Economic limit', limitOf(accounts)],
      ],
      `After ${days(accounts[accounts.length - 1].time)}`,
    ),
  );
}

function record({ units }: Subject, { run, importWarnings }: ReportedCase): Content {
  const warnings =
    run?.log.filter(({ level }) => level === 'warning').map(({ message }) => message) ?? [];
  return [
    run?.statistics
      ? [
          note(`Run on ${formatDate(run.createdAt, 0)}, for ${run.wallSeconds.toFixed(1)} s.`),
          sideBySide(groups(describeStatistics(run.statistics, units))),
        ]
      : undefined,
    part('h4', 'Warnings of the run', list(warnings, MOST_MESSAGES, 'warning')),
    part('h4', 'Warnings of the import', list(importWarnings, MOST_MESSAGES, 'warning')),
  ];
}

export function caseChapter(subject: Subject, entry: ReportedCase): Chapter {
  const { study, run, studyAsRun, survey } = entry;
  const standing = standingOf(entry);
  const partial = run?.status === 'done' ? '' : ' (partial)';
  const content = [
    study.title.trim() !== '' &&
      study.title !== entry.name &&
      h('p', { class: 'lead' }, study.title),
    standing.caveat && caveat(standing.caveat, run?.message ? `\n${run.message}` : ''),
    part('h3', 'Errors that keep it from running', list(survey.errors, MOST_MESSAGES, 'error')),
    studyAsRun &&
      part(
        'h3',
        'Changes since the run',
        differenceTable(studyAsRun, study, ['As run', 'Now'], subject.units),
      ),
    part('h3', 'Inputs', inputs(subject, entry)),
    hasResults(entry) && [
      part('h3', `Field${partial}`, fieldResults(subject, entry)),
      part('h3', `Reservoir${partial}`, reservoir(subject, entry)),
      part('h3', `Flood pattern${partial}`, floodPattern(subject, entry)),
      part('h3', `Wells${partial}`, wellResults(subject, entry)),
      part('h3', `Economics${partial}`, economics(subject, entry)),
    ],
    part('h3', 'Record', record(subject, entry)),
  ];
  return { id: anchorOf(subject, entry), title: entry.name.trim() || 'Unnamed case', content };
}
