/** Who floods whom, and where oil is left behind. */
import type { Diagnostics, WellPair } from '../../../engine/diagnostics/results.ts';
import { arrowBetween } from '../../display/arrow-shape.ts';
import { formatCount, formatNumber, formatQuantity } from '../../display/format.ts';
import type { Fact } from '../../display/sheet.ts';
import { wellColours } from '../../display/well-colours.ts';
import { facts, NO_VALUE, note, sideBySide } from '../html/blocks.ts';
import { type Content, h } from '../html/markup.ts';
import { mapFigure } from '../maps/map-figure.ts';
import { days } from '../standing.ts';
import { type CaseWithResults, isFlowing, type ReportedCase, type Subject } from '../subject.ts';
import { inUnits, percentage, tableOf } from './measures.ts';
import { MOST_WELLS } from './wells.ts';

/** Pairs with less of their injector's flow are neither drawn nor named. */
const LEAST_SHARE = 0.02;
const MOST_ARROWS = 400;
const MOST_PARTNERS = 4;

function arrowMap(
  subject: Subject,
  entry: ReportedCase,
  pairs: readonly WellPair[],
  time: number,
): Content {
  const drawn = pairs.slice(0, MOST_ARROWS);
  if (drawn.length === 0) return undefined;
  const colours = wellColours(entry.study);
  const widest = Math.max(2, Math.min(10, 45 / Math.sqrt(drawn.length)));
  const rest = pairs.length - drawn.length;
  return mapFigure(subject, entry, {
    outlook: 'plan',
    title: 'Flow between wells',
    when: `after ${days(time)}`,
    time,
    overlay: (places) =>
      drawn.map(({ injector, producer, rate }) => {
        const [from, to] = [places[injector], places[producer]];
        const width = Math.max(0.4, (widest * rate) / drawn[0].rate);
        const arrow =
          from && to && arrowBetween({ x: from[0], y: from[1] }, { x: to[0], y: to[1] }, width);
        return arrow && h('path', { class: 'arrow', fill: colours[injector], d: arrow.outline });
      }),
    remark:
      `An arrow is as wide as its flow, and the widest carries ${formatQuantity(drawn[0].rate, 'reservoirRate', subject.units)}. ` +
      `Shares under ${100 * LEAST_SHARE}% of an injector's flow are left out${rest > 0 ? `, and so are the ${formatCount(rest, 'weakest pair')}` : ''}.`,
  });
}

function fieldFacts({ field }: Diagnostics, { units }: Subject): [Fact[], Fact[]] {
  const volume = (oil: number): string => formatQuantity(oil, 'surfaceVolume', units);
  return [
    [
      ['Pore volume swept', percentage(field.sweptVolume / field.poreVolume)],
      ['Lorenz coefficient', formatNumber(field.capacity?.lorenz ?? NaN)],
      ['Sweep efficiency at one pore volume', percentage(field.capacity?.sweepEfficiency)],
    ],
    [
      ['Mobile oil left', volume(field.mobileOil)],
      ['Of that, bypassed', volume(field.bypassedOil)],
      [
        'Oil gained per water injected',
        field.efficiency > 0 ? percentage(field.efficiency) : NO_VALUE,
      ],
    ],
  ];
}

export function floodPattern(subject: Subject, entry: CaseWithResults): Content {
  const { diagnostics } = entry.survey;
  if (!diagnostics)
    return note(
      entry.run.summaries.some(isFlowing)
        ? 'This run did not save its flows. Run the case again to see them.'
        : 'At no report step does water come in while wells produce.',
    );
  const { time, wells, aquifers, field } = diagnostics;
  const pairs = diagnostics.pairs
    .filter(({ fraction }) => fraction >= LEAST_SHARE)
    .sort((a, b) => b.rate - a.rate);
  const sources = [
    ...wells.flatMap((well, n) =>
      well.role === 'injector'
        ? { ...well, passages: pairs.filter(({ injector }) => injector === n) }
        : [],
    ),
    ...aquifers
      .filter(({ rate }) => rate > 0)
      .map((aquifer) => ({ ...aquifer, name: `Aquifer ${aquifer.name}`, efficiency: undefined })),
  ].sort((a, b) => b.oilGained - a.oilGained);
  if (sources.length === 0)
    return note(`Neither an injector nor an aquifer gives water after ${days(time)}.`);

  const partners = ({ passages, unallocated }: (typeof sources)[number]): string => {
    const named = passages
      .filter(({ fraction }) => fraction >= LEAST_SHARE)
      .sort((a, b) => b.fraction - a.fraction)
      .slice(0, MOST_PARTNERS)
      .map(({ producer, fraction }) => [wells[producer].name, fraction] as const);
    const rest = named.reduce((left, [, fraction]) => left - fraction, 1 - unallocated);
    return [...named, ['others', rest] as const, ['no producer', unallocated] as const]
      .filter(([, share]) => share >= 0.005)
      .map(([name, share]) => `${name}\u00A0${Math.round(100 * share)}%`)
      .join(', ');
  };
  return [
    sideBySide(
      arrowMap(subject, entry, pairs, time),
      mapFigure(subject, entry, {
        outlook: 'plan',
        field: 'bypassedOil',
        when: `after ${days(time)}`,
        time,
        remark: `Mobile oil, as a surface volume per area, that is on no path from a source of water to a producer, or on one that takes over ${days(field.bypassTime)}.`,
      }),
    ),
    sideBySide(fieldFacts(diagnostics, subject).map((list) => facts(list))),
    tableOf(
      sources,
      [
        { label: 'Source', read: ({ name }) => name },
        inUnits('Water', 'reservoirRate', subject.units, ({ rate }) => rate),
        inUnits('Oil gained', 'surfaceRate', subject.units, ({ oilGained }) => oilGained),
        { label: 'Efficiency', read: ({ efficiency }) => percentage(efficiency) },
        { label: 'Where its water goes', prose: true, read: partners },
      ],
      { most: MOST_WELLS, noun: 'source', caption: `Sources of water after ${days(time)}` },
    ),
  ];
}
