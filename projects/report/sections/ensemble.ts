/** How sure a case's forecast is. */
import { formatMoney } from '../../../engine/economics/money.ts';
import { type Factor, factorLabel, factorsOf } from '../../../engine/ensemble/definition.ts';
import { designOf, type MemberDesign } from '../../../engine/ensemble/design.ts';
import {
  OUTCOME_NAMES,
  type OutcomeName,
  OUTCOMES,
  type Outcomes,
  outcomesOf,
} from '../../../engine/ensemble/outcomes.ts';
import { PARAMETERS } from '../../../engine/ensemble/parameters.ts';
import {
  describeCounts,
  FIELD_CURVES,
  type FieldCurve,
  fullCurve,
} from '../../../engine/ensemble/results.ts';
import {
  bandsOf,
  CONVENTION,
  QUANTILE_RULE,
  spreadOf,
} from '../../../engine/ensemble/statistics.ts';
import { tornadoOf } from '../../../engine/ensemble/tornado.ts';
import { DAY, unitOf } from '../../../engine/study/units.ts';
import { formatCount, formatPercent, formatQuantity, withUnit } from '../../display/format.ts';
import { PALETTES } from '../../display/palette.ts';
import { ABSCISSAS } from '../../display/plots.ts';
import { formatRange } from '../../display/sheet.ts';
import { barChart } from '../html/bar-chart.ts';
import { caveat, type Chapter, list, note, part, sideBySide, table } from '../html/blocks.ts';
import { chart } from '../html/chart.ts';
import { type Content, h } from '../html/markup.ts';
import { ensembleCaveats } from '../standing.ts';
import type { ReportedEnsemble, Subject } from '../subject.ts';

type Member = MemberDesign & { readonly outcomes: Outcomes | null };

const MOST_FAILURES = 20;
const MOST_BARS = 10;
const { oil, water, accent } = PALETTES.light;
const BANDED = { oilTotal: oil, oilRate: oil, waterCut: water, pressure: accent } satisfies Partial<
  Record<FieldCurve, string>
>;

function variedTable(
  { units }: Subject,
  { definition }: ReportedEnsemble,
  members: readonly Member[],
): Content {
  const { sweeps, distributions, realisations } = definition;
  const ways = [...sweeps.map(() => 'swept'), ...distributions.map(({ kind }) => kind)];
  const rows = factorsOf(definition).map((factor, n) => {
    const values = members.map((member) => member.values[n] ?? NaN);
    return [
      factorLabel(factor),
      ways[n],
      formatRange(values, PARAMETERS[factor.parameter].quantity, units),
    ];
  });
  if (realisations)
    rows.push([
      'Permeability field',
      realisations.kind,
      formatCount(definition.samples, 'realisation'),
    ]);
  return table(
    [{ label: 'What varies' }, { label: 'How', prose: true }, { label: 'Among the members' }],
    rows,
  );
}

function spreadTable({ units }: Subject, members: readonly Member[]): Content {
  const rows = OUTCOME_NAMES.map((name) => {
    const { label, quantity } = OUTCOMES[name];
    const { p90, p50, p10, mean } = spreadOf(
      members.map(({ outcomes }) => outcomes?.[name] ?? null),
    );
    const write = (value: number): string =>
      quantity === 'money'
        ? formatMoney(value)
        : quantity === 'dimensionless'
          ? formatPercent(value)
          : formatQuantity(value, quantity, units);
    return [label, ...[p90, p50, p10, mean].map(write)];
  });
  return table(
    ['At the end', 'P90', 'P50', 'P10', 'Mean'].map((label) => ({ label })),
    rows,
  );
}

function bandChart(
  { units }: Subject,
  { reportTimes, members }: ReportedEnsemble,
  name: keyof typeof BANDED,
): Content {
  const { label, quantity } = FIELD_CURVES[name];
  const unit = unitOf(quantity, units);
  const x = [0, ...reportTimes].map((time) => time / DAY);
  const curves = members.flatMap((member) =>
    member?.status === 'done' ? [fullCurve(member.field, name, x.length)] : [],
  );
  const bands = bandsOf(curves, x.length);
  const [low, y, high] = (['p90', 'p50', 'p10'] as const).map((key) =>
    bands.map((band, step) => (step === 0 && name === 'oilRate' ? NaN : band[key] / unit.factor)),
  );
  const colour = BANDED[name];
  return chart(
    {
      xLabel: ABSCISSAS.time.label,
      x,
      yLabel: label,
      unit: unit.label,
      floating: name === 'pressure',
      curves: [{ name: 'P50', colour, y }],
    },
    { band: { name: 'P90 to P10', colour, low, high } },
  );
}

function tornado(
  { units }: Subject,
  { definition }: ReportedEnsemble,
  members: readonly Member[],
  name: OutcomeName,
): Content {
  const { centre, bars } = tornadoOf(definition, members, name);
  const unit = unitOf(OUTCOMES[name].quantity, units);
  const value = (factor: Factor, at: number): string =>
    formatQuantity(at, PARAMETERS[factor.parameter].quantity, units);
  return barChart(
    withUnit(OUTCOMES[name].label, unit.label),
    centre / unit.factor,
    bars.slice(0, MOST_BARS).map(({ factor, low, high }) => ({
      name: factorLabel(factor),
      span: `${value(factor, low.value)} to ${value(factor, high.value)}`,
      low: low.outcome / unit.factor,
      high: high.outcome / unit.factor,
    })),
  );
}

function tornadoes(
  subject: Subject,
  ensemble: ReportedEnsemble,
  members: readonly Member[],
): Content {
  const { bars, missing, explained } = tornadoOf(ensemble.definition, members, 'oilTotal');
  return [
    sideBySide(
      (['oilTotal', 'npv'] as const).map((name) => tornado(subject, ensemble, members, name)),
    ),
    explained !== null &&
      note(
        `A sampled factor's bar runs from its P90 to its P10 on a plane fitted to the members, which explains ${formatPercent(explained)} of the variance in oil.`,
      ),
    bars.length > MOST_BARS &&
      note(`Of ${bars.length} factors, the ${MOST_BARS} that matter most are drawn.`),
    missing.length > 0 &&
      note(`Too few members have finished to judge: ${missing.map(factorLabel).join('; ')}.`),
  ];
}

export function ensembleChapter(
  subject: Subject,
  ensemble: ReportedEnsemble,
  place: number,
): Chapter {
  const { name, caseName, definition, counts } = ensemble;
  const members = designOf(definition).map((design, n) => {
    const result = ensemble.members[n];
    return {
      ...design,
      outcomes: result?.status === 'done' ? outcomesOf(result, subject.prices) : null,
    };
  });
  const failures = ensemble.members.flatMap((result, n) =>
    result?.status === 'failed' ? `Member ${n + 1}: ${result.message}` : [],
  );
  const content = [
    h(
      'p',
      { class: 'lead' },
      `An ensemble of “${caseName}”, with results from ${describeCounts(counts)}.`,
    ),
    ensembleCaveats(ensemble).map((text) => caveat(text)),
    variedTable(subject, ensemble, members),
    counts.done > 0 && [
      part('h3', 'Range of outcomes', [
        spreadTable(subject, members),
        note(`${CONVENTION} ${QUANTILE_RULE}`),
        sideBySide(
          (Object.keys(BANDED) as (keyof typeof BANDED)[]).map((curve) =>
            bandChart(subject, ensemble, curve),
          ),
        ),
      ]),
      part('h3', 'What matters most', tornadoes(subject, ensemble, members)),
    ],
    part('h3', 'Members that failed', list(failures, MOST_FAILURES, 'member')),
  ];
  return { id: `ensemble-${place + 1}`, title: name, content };
}
