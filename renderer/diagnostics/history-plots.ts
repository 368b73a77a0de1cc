/** The charts that run over all report steps. */
import { DAY, unitOf, type UnitSystem } from '../../engine/study/units.ts';
import type { ChartData, Curve } from '../../projects/display/chart-data.ts';
import { involves, isSource, type Party, type Pattern } from './pattern.ts';
import { NO_WELL_COLOUR } from '../../projects/display/well-colours.ts';

/** One for each report step, from the initial state on. */
export interface History {
  readonly times: readonly number[];
  readonly patterns: readonly Pattern[];
  /** Where the run will end. */
  readonly endTime: number;
}

/** Further wells are drawn as one. */
const MOST_AREAS = 12;
/** A rest that is never more than this share is left out. */
const UNSEEN = 1e-3;
const OTHERS_COLOUR = '#b9a58c';

function axisOf({ times, endTime }: History): Pick<ChartData, 'xLabel' | 'x' | 'xEnd'> {
  return { xLabel: 'Time (days)', x: times.map((time) => time / DAY), xEnd: endTime / DAY };
}

/** An area for each party that ever has a value, and one for the rest. Nothing flows at step 0. */
function areasOf(
  { patterns }: History,
  valuesAt: (pattern: Pattern) => (readonly [Party, number])[],
  rest: { name: string; at: (pattern: Pattern) => number },
): Curve[] {
  const blank = (): (number | null)[] => patterns.map((_, step) => (step === 0 ? null : 0));
  const areas = new Map<number, { party: Party; y: (number | null)[]; total: number }>();
  patterns.forEach((pattern, step) => {
    for (const [party, value] of valuesAt(pattern)) {
      const area = areas.get(party.index) ?? { party, y: blank(), total: 0 };
      area.y[step] = value;
      area.total += value;
      areas.set(party.index, area);
    }
  });
  const ranked = [...areas.values()].sort((a, b) => b.total - a.total);
  const others = ranked.length > MOST_AREAS ? ranked.splice(MOST_AREAS - 1) : [];
  const curves: Curve[] = ranked
    .sort((a, b) => a.party.index - b.party.index)
    .map(({ party: { name, colour }, y }) => ({ name, colour, y }));
  if (others.length > 0) {
    const y = blank().map((zero, step) =>
      zero === null ? null : others.reduce((sum, area) => sum + (area.y[step] ?? 0), 0),
    );
    curves.push({ name: `${others.length} other wells`, colour: OTHERS_COLOUR, y });
  }
  const y = patterns.map((pattern, step) => (step === 0 ? null : rest.at(pattern)));
  const totalAt = (step: number): number =>
    curves.reduce((sum, area) => sum + (area.y[step] ?? 0), 0);
  if (y.some((value, step) => (value ?? 0) > UNSEEN * totalAt(step)))
    curves.push({ name: rest.name, colour: NO_WELL_COLOUR, y });
  return curves;
}

/** How a well's flow is shared among its partners. */
export function wellAllocation(history: History, { index, name }: Party): ChartData {
  const curves = areasOf(
    history,
    ({ links }) =>
      links
        .filter((link) => involves(link, index))
        .map(({ from, to, fraction, producerFraction }) =>
          from.index === index ? [to, 100 * fraction] : [from, 100 * producerFraction],
        ),
    { name: 'Unallocated', at: ({ parties }) => 100 * parties[index].unallocated },
  );
  const yLabel = `Allocation of ${name}`;
  return { ...axisOf(history), yLabel, unit: '%', yEnd: 100, stacked: true, curves };
}

/** The field's oil rate, by the injector or aquifer that brings it. */
export function oilAllocation(history: History, units: UnitSystem): ChartData {
  const { label, factor } = unitOf('surfaceRate', units);
  const curves = areasOf(
    history,
    ({ parties }) => parties.filter(isSource).map((party) => [party, party.oilRate / factor]),
    {
      name: 'Depletion',
      at({ parties }) {
        const oilOf = (party: Party): number => (isSource(party) ? -party.oilRate : party.oilRate);
        return Math.max(0, parties.reduce((sum, party) => sum + oilOf(party), 0) / factor);
      },
    },
  );
  return { ...axisOf(history), yLabel: 'Oil by injector', unit: label, stacked: true, curves };
}

export function efficiencyHistory(history: History, isFaded: (party: Party) => boolean): ChartData {
  const curves = (history.patterns.at(0)?.parties ?? []).flatMap((party): Curve[] => {
    const y = history.patterns.map(({ parties }) => {
      const { efficiency } = parties[party.index];
      return efficiency === undefined ? null : 100 * efficiency;
    });
    const { name, colour } = party;
    return y.some((value) => value !== null) ? [{ name, colour, y, faded: isFaded(party) }] : [];
  });
  return { ...axisOf(history), yLabel: 'Efficiency over time', unit: '%', curves };
}
