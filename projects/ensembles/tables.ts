/** The tables of `octoflood ensemble`, in the study's units. docs/ensembles.md describes them. */
import { type Definition, factorKey, factorsOf } from '../../engine/ensemble/definition.ts';
import { OUTCOME_NAMES, OUTCOMES } from '../../engine/ensemble/outcomes.ts';
import { PARAMETERS } from '../../engine/ensemble/parameters.ts';
import {
  type CurveName,
  FIELD_CURVES,
  type Measure,
  WELL_CURVES,
} from '../../engine/ensemble/results.ts';
import { bandsOf, type Spread, spreadOf } from '../../engine/ensemble/statistics.ts';
import { tornadoOf } from '../../engine/ensemble/tornado.ts';
import { DAY, fromSI, type Quantity, type UnitSystem } from '../../engine/study/units.ts';
import type { Table } from '../display/table-text.ts';
import type { MemberInfo } from './api.ts';
import type { ResultsReader } from './results-reader.ts';

const STATISTICS = ['p90', 'p50', 'p10', 'mean', 'min', 'max'] as const;
const SPREAD_HEADINGS = [...STATISTICS.map((name) => name.toUpperCase()), 'MEMBERS'];

function spreadCells(spread: Spread, quantity: Quantity, units: UnitSystem): number[] {
  return [...STATISTICS.map((name) => fromSI(spread[name], quantity, units)), spread.count];
}

const outcomeHeading = ({ keyword }: Measure): string =>
  keyword === 'NPV' ? keyword : `F${keyword}`;

export function membersTable(
  definition: Definition,
  members: readonly MemberInfo[],
  units: UnitSystem,
): Table {
  const factors = factorsOf(definition);
  const cell = (value: number | null | undefined, { quantity }: { quantity: Quantity }): number =>
    fromSI(value ?? NaN, quantity, units);
  const outcomeHeadings = Object.values(OUTCOMES).map(outcomeHeading);
  return [
    [
      'MEMBER',
      'STATUS',
      'SAMPLE',
      'SEED',
      ...factors.map(factorKey),
      ...outcomeHeadings,
      'MESSAGE',
    ],
    ...members.map(({ member, status, sample, seed, values, outcomes, message, warnings }) => [
      ...[member, status, sample, seed],
      ...factors.map(({ parameter }, n) => cell(values[n], PARAMETERS[parameter])),
      ...OUTCOME_NAMES.map((name) => cell(outcomes?.[name], OUTCOMES[name])),
      (message ?? warnings.join(' ')).replace(/\s*\n\s*/g, ' ') || null,
    ]),
  ];
}

export function outcomesTable(members: readonly MemberInfo[], units: UnitSystem): Table {
  const rows = OUTCOME_NAMES.map((name) => {
    const spread = spreadOf(members.map(({ outcomes }) => outcomes?.[name] ?? null));
    return [outcomeHeading(OUTCOMES[name]), ...spreadCells(spread, OUTCOMES[name].quantity, units)];
  });
  return [['OUTCOME', ...SPREAD_HEADINGS], ...rows];
}

export function tornadoTable(
  definition: Definition,
  members: readonly MemberInfo[],
  units: UnitSystem,
): Table {
  const rows = OUTCOME_NAMES.flatMap((name) => {
    const { centre, bars, missing, explained } = tornadoOf(definition, members, name);
    const heading = outcomeHeading(OUTCOMES[name]);
    const outcome = (value: number): number => fromSI(value, OUTCOMES[name].quantity, units);
    const drawn = bars.map(({ factor, method, low, high, members: count }) => [
      ...[heading, factorKey(factor), count, method],
      ...[low, high].map(({ value }) =>
        fromSI(value, PARAMETERS[factor.parameter].quantity, units),
      ),
      ...[low.outcome, centre, high.outcome].map(outcome),
      method === 'fitted' ? explained : null,
    ]);
    return [
      ...drawn,
      ...missing.map((factor) => [heading, factorKey(factor), 0, ...Array<null>(7).fill(null)]),
    ];
  });
  const ends = ['LOW', 'HIGH', 'AT_LOW', 'CENTRE', 'AT_HIGH'];
  return [['OUTCOME', 'PARAMETER', 'MEMBERS', 'METHOD', ...ends, 'R2'], ...rows];
}

/** In parts, one for the field and one for each well, since the whole can be large. */
export function* bandsTable(reader: ResultsReader): Generator<Table> {
  const { wells, units } = reader.study;
  yield [['TIME', 'CURVE', 'WELL', ...SPREAD_HEADINGS]];
  for (const well of [undefined, ...wells.keys()]) {
    const measures = Object.entries<Measure>(well === undefined ? FIELD_CURVES : WELL_CURVES);
    const [prefix, name] = well === undefined ? ['F', null] : ['W', wells[well].name];
    const all = reader.curves(
      measures.map(([curve]) => curve as CurveName),
      well,
    );
    yield measures.flatMap(([, { keyword, quantity }], n) =>
      bandsOf(all[n].curves, all[n].times.length)
        .map((spread, step) => [
          all[n].times[step] / DAY,
          prefix + keyword,
          name,
          ...spreadCells(spread, quantity, units),
        ])
        .slice(1),
    );
  }
}

/** The field's curves, in a part for each member that is done. */
export function* curvesTable(reader: ResultsReader): Generator<Table> {
  const measures = Object.values(FIELD_CURVES);
  yield [['MEMBER', 'TIME', ...measures.map(({ keyword }) => `F${keyword}`)]];
  const all = reader.curves(Object.keys(FIELD_CURVES) as CurveName[]);
  for (const [place, member] of all[0].members.entries()) {
    yield Array.from(all[0].times, (time, step) => [
      member,
      time / DAY,
      ...measures.map(({ quantity }, n) =>
        fromSI(all[n].curves[place][step], quantity, reader.study.units),
      ),
    ]).slice(1);
  }
}
