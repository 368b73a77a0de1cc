/** The few figures that sum up the field, or the selected well. */
import type { UnitSystem } from '../../engine/study/units.ts';
import type { FlowCapacity, StepDiagnostics } from '../../projects/api.ts';
import { formatCount, formatPercent, formatQuantity } from '../../projects/display/format.ts';
import { greatestWaste, involves, isSource, type Party, type Pattern } from './pattern.ts';
import { EFFICIENCY_HELP } from './tables.ts';

export interface Headline {
  readonly label: string;
  readonly value: string;
  readonly help: string;
}

function evenness(capacity: FlowCapacity | null | undefined): Headline[] {
  return [
    {
      label: 'Lorenz',
      value: capacity?.lorenz.toFixed(2) ?? '–',
      help: 'The Lorenz coefficient: 0 for an even flood, and towards 1 where a few paths take all the flow.',
    },
    {
      label: 'Sweep',
      value: formatPercent(capacity?.sweepEfficiency ?? NaN),
      help: 'The share of the flooded pore volume that one pore volume of water would sweep.',
    },
  ];
}

export function headlines(
  { field, wells }: StepDiagnostics,
  selected: Party | undefined,
  units: UnitSystem,
): Headline[] {
  const efficiency = (value = NaN): Headline => ({
    label: 'Efficiency',
    value: formatPercent(value),
    help: EFFICIENCY_HELP,
  });
  if (!selected) {
    const oil = formatQuantity(field.bypassedOil, 'surfaceVolume', units);
    const time = formatQuantity(field.bypassTime, 'time', units);
    return [
      efficiency(wells.some(({ role }) => role === 'injector') ? field.efficiency : NaN),
      ...evenness(field.capacity),
      {
        label: 'Bypassed oil',
        value: formatPercent(field.bypassedOil / field.mobileOil),
        help: `The share of the mobile oil that is on no path to a producer from an injector or aquifer, or on one that takes over ${time}: ${oil}.`,
      },
    ];
  }
  const { role, oilRate, waterRate = 0, poreVolume, index } = selected;
  const waterCut = {
    label: 'Water cut',
    value: formatPercent(waterRate / (oilRate + waterRate)),
    help: 'The share of water in its liquid.',
  };
  return [
    role === 'producer' ? waterCut : efficiency(selected.efficiency),
    ...evenness(wells.at(index)?.capacity),
    {
      label: role === 'producer' ? 'Drains' : 'Reaches',
      value: formatPercent(poreVolume / field.poreVolume),
      help: "Its region's share of the field's pore volume.",
    },
  ];
}

const whole = (share: number): string => `${(100 * share).toFixed(0)}%`;

/** A lesser share of a well's flow that is lost or unsupported goes unsaid. */
const WORTH_SAYING = 0.05;

function wellVerdict({ links }: Pattern, { index, role, unallocated, rate }: Party): string {
  if (!(rate > 0)) return 'It does not flow at this time.';
  const produces = role === 'producer';
  const main = links
    .filter((link) => involves(link, index))
    .sort((a, b) => b.rate - a.rate)
    .at(0);
  const rest = produces ? 'comes from no injector' : 'reaches no producer';
  if (!main) return `Its flow ${rest}.`;
  const most = produces
    ? `${whole(main.producerFraction)} of its flow comes from ${main.from.name}`
    : `${whole(main.fraction)} of its water goes to ${main.to.name}`;
  return unallocated < WORTH_SAYING ? `${most}.` : `${most}, and ${whole(unallocated)} ${rest}.`;
}

/** One sentence on where the water goes, or is wasted. */
export function verdict(pattern: Pattern, selected?: Party): string {
  if (selected) return wellVerdict(pattern, selected);
  const injectors = pattern.parties.filter(({ role }) => role === 'injector');
  if (injectors.length === 0) {
    const drive = pattern.parties.some(isSource) ? 'the aquifers and expansion' : 'expansion alone';
    return `No well injects at this time: the flow is driven by ${drive}.`;
  }
  if (injectors.every(({ oilRate }) => oilRate <= 0))
    return 'The water injected brings no oil at this time.';
  if (injectors.length === 1)
    return `${injectors[0].name} is the only injector. ${wellVerdict(pattern, injectors[0])}`;
  const waste = greatestWaste(pattern);
  return waste
    ? `${waste.injector.name} wastes most: it takes ${formatPercent(waste.water)} of the water, and brings ${formatPercent(waste.oil)} of the oil gained.`
    : `None of the ${formatCount(injectors.length, 'injector')} is much less efficient than the field.`;
}
