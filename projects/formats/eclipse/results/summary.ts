/** The SMSPEC file, which names the curves, and the UNSMRY file, which has their values. */
import type { Study } from '../../../../engine/study/study.ts';
import { tracerUnit } from '../../../../engine/study/tracers.ts';
import { fromSI, type Quantity } from '../../../../engine/study/units.ts';
import { dateAt } from '../../../export/calendar.ts';
import type { ResultStep } from '../../../export/writer.ts';
import { type SummaryColumn, summaryColumns, summaryValues } from '../../summary-csv.ts';
import type { BinaryArray } from '../binary.ts';
import { type EclipseUnits, eclipseUnits } from '../write/unit-system.ts';
import { ECLIPSE_100, integers, reals, UNIT_CODES, words } from './headers.ts';

/** Stands where a vector belongs to no well. */
const NO_WELL = ':+:+:+:+';

const UNIT_NAMES: Partial<Record<Quantity, Record<EclipseUnits, string>>> = {
  time: { metric: 'DAYS', field: 'DAYS', lab: 'HOURS' },
  pressure: { metric: 'BARSA', field: 'PSIA', lab: 'ATMA' },
  surfaceRate: { metric: 'SM3/DAY', field: 'STB/DAY', lab: 'SCC/HR' },
  surfaceVolume: { metric: 'SM3', field: 'STB', lab: 'SCC' },
  reservoirRate: { metric: 'RM3/DAY', field: 'RB/DAY', lab: 'RCC/HR' },
  reservoirVolume: { metric: 'RM3', field: 'RB', lab: 'RCC' },
};

/** A tracer's own unit is spelled as nearly as eight plain capitals allow. */
function unitName(
  study: Study,
  { quantity, tracer }: Pick<SummaryColumn, 'quantity' | 'tracer'>,
): string {
  const units = eclipseUnits(study);
  if (tracer === undefined) return UNIT_NAMES[quantity]?.[units] ?? '';
  const label = tracerUnit(study.tracers[tracer], quantity, units).replaceAll('µ', 'u');
  return label
    .normalize('NFKD')
    .replace(/[^ -~]/g, '*')
    .toUpperCase()
    .slice(0, 8);
}

export function vectorFile(
  study: Study,
  wellNames: readonly string[],
  tracerNames: readonly string[],
): BinaryArray[] {
  const { nx, ny, nz } = study.grid;
  const units = eclipseUnits(study);
  const time = { keyword: 'TIME', quantity: 'time', well: undefined } as const;
  const vectors = [time, ...summaryColumns(wellNames.length, tracerNames)];
  const start = dateAt(study.schedule, 0);
  const date = [start.getUTCDate(), start.getUTCMonth() + 1, start.getUTCFullYear()];
  return [
    integers('INTEHEAD', [UNIT_CODES[units], ECLIPSE_100]),
    words('RESTART', new Array<string>(9).fill('')),
    integers('DIMENS', [vectors.length, nx, ny, nz, 0, -1]),
    words(
      'KEYWORDS',
      vectors.map(({ keyword }) => keyword),
    ),
    words(
      'WGNAMES',
      vectors.map(({ well }) => (well === undefined ? NO_WELL : wellNames[well])),
    ),
    integers(
      'NUMS',
      vectors.map(() => 0),
    ),
    words(
      'UNITS',
      vectors.map((vector) => unitName(study, vector)),
    ),
    integers('STARTDAT', [...date, 0, 0, 0]),
  ];
}

export function summaryStep(study: Study, { step, summary }: ResultStep): BinaryArray[] {
  const units = eclipseUnits(study);
  const values = summaryValues(summary, units);
  return [
    integers('SEQHDR', [step]),
    integers('MINISTEP', [step - 1]),
    reals('PARAMS', [fromSI(summary.time, 'time', units), ...values]),
  ];
}
