/** The columns of the tables of wells and pairs. */
import { DAY, type Quantity, unitOf, type UnitSystem } from '../../engine/study/units.ts';
import type { Column } from '../common/columns.ts';
import { formatNumber } from '../../projects/display/format.ts';
import type { Link, Party } from './pattern.ts';

type Reading<Row> = (row: Row) => number | undefined;
type Figure<Row> = Pick<Column<Row>, 'unit' | 'value' | 'format'>;

const threeDigits = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });

/** Three digits are all that a share of the flow is good for. */
export function formatFigure(value: number): string {
  if (Math.abs(value) >= 1000 || !Number.isFinite(value)) return formatNumber(value);
  return Math.abs(value) < 1e-3 && value !== 0 ? value.toExponential(1) : threeDigits.format(value);
}

function scaled<Row>(unit: string, factor: number, read: Reading<Row>): Figure<Row> {
  return { unit, value: (row) => (read(row) ?? NaN) / factor, format: formatFigure };
}

function percent<Row>(read: Reading<Row>): Figure<Row> {
  return { ...scaled('%', 0.01, read), format: (value) => value.toFixed(1) };
}

function measured<Row>(quantity: Quantity, units: UnitSystem, read: Reading<Row>): Figure<Row> {
  const { label, factor } = unitOf(quantity, units);
  return scaled(label, factor, read);
}

function named<Row>(label: string, partyOf: (row: Row) => Party): Column<Row> {
  return { label, value: (row) => partyOf(row).name, colour: (row) => partyOf(row).colour };
}

export const EFFICIENCY_HELP = 'The oil gained, as a share of the water injected.';

function volumeColumns(label: string, units: UnitSystem): Column<Party>[] {
  return [
    {
      label,
      help: 'The pore volume of its region.',
      ...measured('reservoirVolume', units, (party) => party.poreVolume),
    },
    {
      label: 'Mobile oil',
      help: 'What its region still holds.',
      minor: true,
      ...measured('surfaceVolume', units, (party) => party.mobileOil),
    },
  ];
}

export function injectorColumns(units: UnitSystem): Column<Party>[] {
  return [
    named('Injector', (party) => party),
    { label: 'Water', ...measured('surfaceRate', units, (party) => party.waterRate) },
    {
      label: 'Oil gained',
      help: 'What the producers give on its account.',
      ...measured('surfaceRate', units, (party) => party.oilRate),
    },
    { label: 'Efficiency', help: EFFICIENCY_HELP, ...percent((party) => party.efficiency) },
    ...volumeColumns('Swept', units),
    {
      label: 'Lost',
      help: 'The share of its flow that reaches no producer.',
      ...percent((party) => party.unallocated),
    },
  ];
}

export function producerColumns(units: UnitSystem): Column<Party>[] {
  return [
    named('Producer', (party) => party),
    { label: 'Oil', ...measured('surfaceRate', units, (party) => party.oilRate) },
    { label: 'Water', ...measured('surfaceRate', units, (party) => party.waterRate) },
    {
      label: 'Water cut',
      ...percent(({ oilRate, waterRate = 0 }) => waterRate / (oilRate + waterRate)),
    },
    ...volumeColumns('Drained', units),
    {
      label: 'Depletion',
      help: 'The share of its flow that comes from no injector or aquifer.',
      ...percent((party) => party.unallocated),
    },
  ];
}

export function pairColumns(units: UnitSystem): Column<Link>[] {
  return [
    named('From', (link) => link.from),
    named('To', (link) => link.to),
    { label: 'Flow', ...measured('reservoirRate', units, (link) => link.rate) },
    {
      label: 'Allocation',
      help: "The share of the injector's flow that reaches this producer.",
      ...percent((link) => link.fraction),
    },
    {
      label: 'Support',
      help: "The share of the producer's flow that comes from this injector.",
      minor: true,
      ...percent((link) => link.producerFraction),
    },
    { label: 'Oil', minor: true, ...measured('surfaceRate', units, (link) => link.oilRate) },
    { label: 'Efficiency', help: EFFICIENCY_HELP, ...percent((link) => link.efficiency) },
    {
      label: 'Volume',
      help: 'The pore volume between the two.',
      ...measured('reservoirVolume', units, (link) => link.poreVolume),
    },
    {
      label: 'Time',
      help: 'The mean time of flight from one to the other.',
      minor: true,
      ...scaled('days', DAY, (link) => link.travelTime),
    },
  ];
}
