/** The first page: what a reader who goes no further should know. */
import {
  type Account,
  cashFlow,
  economicLimit,
  netPresentValue,
} from '../../../engine/economics/cash-flow.ts';
import { formatMoney } from '../../../engine/economics/money.ts';
import { DEFAULT_PRICES, type Prices, pricesSchema } from '../../../engine/economics/prices.ts';
import type { Summary } from '../../../engine/flow/results.ts';
import { optionHelp } from '../../../engine/study/numerics.ts';
import { isEqual } from '../../display/equal.ts';
import { formatCount, formatQuantity } from '../../display/format.ts';
import { PLOTS, recoveryFactor, waterCut } from '../../display/plots.ts';
import { caveat, type Chapter, note, sideBySide, table } from '../html/blocks.ts';
import { type Content, h } from '../html/markup.ts';
import { caveatsOf, days, standingOf } from '../standing.ts';
import { anchorOf, hasResults, referenceOf, type Subject } from '../subject.ts';
import { plotChart, valueChart } from './curves.ts';
import { inUnits, type Measure, percentage } from './measures.ts';

type History = readonly Summary[];

const last = (history: History): Summary => history[history.length - 1];
const recovery = (history: History): string =>
  percentage(recoveryFactor(last(history).field, history[0].field));

export function limitOf(accounts: readonly Account[]): string {
  const limit = economicLimit(accounts);
  if (!limit) return 'Not reached';
  return limit.step === 0 ? 'Never pays' : `${days(limit.time)}, at ${formatMoney(limit.npv)}`;
}

function outcomes(subject: Subject): Content {
  const { cases, units, prices } = subject;
  const measures: Measure<History>[] = [
    inUnits('Time', 'time', units, (history) => last(history).time),
    inUnits('Oil produced', 'surfaceVolume', units, (history) => last(history).field.oilTotal),
    { label: 'Recovery factor', read: recovery },
    inUnits('Water produced', 'surfaceVolume', units, (history) => last(history).field.waterTotal),
    inUnits(
      'Water injected',
      'surfaceVolume',
      units,
      (history) => last(history).field.injectionTotal,
    ),
    { label: 'Last water cut', read: (history) => percentage(waterCut(last(history).field)) },
    { label: 'NPV', read: (history) => formatMoney(netPresentValue(history, prices)) },
    { label: 'Economic limit', prose: true, read: (history) => limitOf(cashFlow(history, prices)) },
  ];
  const rows = cases.map((entry, place) => {
    const standing = standingOf(entry);
    const name = [
      h('a', { href: `#${anchorOf(subject, entry)}` }, entry.name),
      h('small', { class: standing.caveat && 'flag' }, standing.label),
    ];
    return [
      name,
      ...(hasResults(entry)
        ? measures.map(({ read }) => read(entry.run.summaries, place))
        : ['No results']),
    ];
  });
  return table([{ label: 'Case' }, ...measures], rows);
}

/** Only finished runs are ranked. */
function finding(subject: Subject): string | undefined {
  const { cases, units, prices } = subject;
  const finished = cases
    .filter(hasResults)
    .filter(({ run }) => run.status === 'done')
    .map((entry) => {
      const { summaries } = entry.run;
      const { time, field } = last(summaries);
      const accounts = cashFlow(summaries, prices);
      const { npv } = accounts[accounts.length - 1];
      return {
        entry,
        summaries,
        time,
        oil: field.oilTotal,
        npv,
        peak: economicLimit(accounts)?.npv ?? npv,
      };
    });
  if (finished.length === 0) return undefined;
  const most = (key: 'oil' | 'npv' | 'peak'): (typeof finished)[number] =>
    finished.reduce((best, next) => (next[key] > best[key] ? next : best));
  const [best, richest, thriftiest] = [most('npv'), most('oil'), most('peak')];
  const volume = (oil: number): string => formatQuantity(oil, 'surfaceVolume', units);
  const share =
    best.summaries[0].field.oilInPlace > 0 ? `, ${recovery(best.summaries)} of that in place,` : '';
  const yields = `${volume(best.oil)} of oil${share} in ${days(best.time)}`;
  if (finished.length === 1)
    return `“${best.entry.name}” produces ${yields}. Its NPV is ${formatMoney(best.npv)}.`;

  const among = `the ${formatCount(finished.length, 'finished case')}`;
  if (finished.every(({ npv, oil }) => npv === best.npv && oil === best.oil))
    return `Each of ${among} produces ${yields}, and has an NPV of ${formatMoney(best.npv)}.`;
  const reference = finished.find(({ entry }) => entry === referenceOf(subject));
  const lead =
    reference && best.npv > reference.npv
      ? `, which is ${formatMoney(best.npv - reference.npv)} more than that of “${reference.entry.name}”`
      : '';
  return [
    `Of ${among}, “${best.entry.name}” has the highest NPV: ${formatMoney(best.npv)}${lead}.`,
    `It produces ${yields}.`,
    thriftiest.peak > best.peak &&
      `If each were stopped at its economic limit, “${thriftiest.entry.name}” would be worth the most: ${formatMoney(thriftiest.peak)}.`,
    richest.oil > best.oil &&
      `“${richest.entry.name}” produces the most oil: ${volume(richest.oil)}.`,
    finished.some(({ time }) => days(time) !== days(best.time)) &&
      'The cases do not all run for the same time.',
  ]
    .filter(Boolean)
    .join(' ');
}

function terms({ prices, units }: Subject): string {
  const each = (Object.keys(pricesSchema.shape) as (keyof Prices)[]).map((key) => {
    const { label = key, quantity = 'dimensionless' } =
      optionHelp.get(pricesSchema.shape[key]) ?? {};
    // Such rates mean nothing to a reader by the second.
    const system = quantity === 'price' ? units : 'metric';
    return `${label.toLowerCase()} ${formatQuantity(prices[key], quantity, system)}`;
  });
  return `Net present value (NPV) is at the end of each run, at ${isEqual(prices, DEFAULT_PRICES) ? 'the default' : "the project's"} prices: ${each.join(', ')}. The economic limit is the time at which it is greatest.`;
}

export function summaryChapter(subject: Subject): Chapter {
  const lead = finding(subject);
  const content = [
    lead && h('p', { class: 'lead' }, lead),
    caveatsOf(subject).map((text) => caveat(text)),
    outcomes(subject),
    subject.cases.some(hasResults) && [
      note(terms(subject)),
      sideBySide(plotChart(subject, subject.cases, PLOTS.fieldOilTotal), valueChart(subject)),
    ],
  ];
  return { id: 'summary', title: 'Summary', content };
}
