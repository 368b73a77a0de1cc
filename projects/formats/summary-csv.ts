/** A run's curves under Eclipse's names, as lines of CSV. */
import type {
  FieldSummary,
  Rates,
  Summary,
  TracerFlows,
  TracerSummary,
  WellSummary,
} from '../../engine/flow/results.ts';
import { DAY, fromSI, type Quantity, type UnitSystem } from '../../engine/study/units.ts';

type Column<Source> = readonly [name: string, unit: Quantity, value: (source: Source) => number];

function waterCut({ oilRate, waterRate }: Rates): number {
  return oilRate + waterRate > 0 ? waterRate / (oilRate + waterRate) : 0;
}

interface ColumnGroup {
  readonly field: readonly Column<FieldSummary>[];
  readonly wells: readonly Column<WellSummary>[];
}

/** Scripts may count columns, so new ones go in a new group at the end. */
const GROUPS: readonly ColumnGroup[] = [
  {
    field: [
      ['FOPR', 'surfaceRate', (field) => field.oilRate],
      ['FWPR', 'surfaceRate', (field) => field.waterRate],
      ['FWIR', 'surfaceRate', (field) => field.injectionRate],
      ['FOPT', 'surfaceVolume', (field) => field.oilTotal],
      ['FWPT', 'surfaceVolume', (field) => field.waterTotal],
      ['FWIT', 'surfaceVolume', (field) => field.injectionTotal],
      ['FPR', 'pressure', (field) => field.pressure],
      ['FOIP', 'surfaceVolume', (field) => field.oilInPlace],
    ],
    wells: [
      ['WOPR', 'surfaceRate', (well) => well.oilRate],
      ['WWPR', 'surfaceRate', (well) => well.waterRate],
      ['WWIR', 'surfaceRate', (well) => well.injectionRate],
      ['WBHP', 'pressure', (well) => well.bhp],
    ],
  },
  {
    field: [
      ['FWCT', 'dimensionless', waterCut],
      ['FWIP', 'surfaceVolume', (field) => field.waterInPlace],
    ],
    wells: [
      ['WOPT', 'surfaceVolume', (well) => well.oilTotal],
      ['WWPT', 'surfaceVolume', (well) => well.waterTotal],
      ['WWIT', 'surfaceVolume', (well) => well.injectionTotal],
    ],
  },
  {
    field: [
      ['FAQR', 'surfaceRate', (field) => field.aquiferRate],
      ['FAQT', 'surfaceVolume', (field) => field.aquiferTotal],
    ],
    wells: [],
  },
];

/** Each tracer has these after all the others: with F or W before them, and its name after. */
const TRACER_FLOWS: readonly Column<TracerFlows>[] = [
  ['TPC', 'dimensionless', (flows) => flows.productionConcentration],
  ['TPR', 'surfaceRate', (flows) => flows.productionRate],
  ['TPT', 'surfaceVolume', (flows) => flows.productionTotal],
  ['TIC', 'dimensionless', (flows) => flows.injectionConcentration],
  ['TIR', 'surfaceRate', (flows) => flows.injectionRate],
  ['TIT', 'surfaceVolume', (flows) => flows.injectionTotal],
];
const TRACER_FIELD: readonly Column<TracerSummary['field']>[] = [
  ...TRACER_FLOWS,
  ['TIPT', 'surfaceVolume', (field) => field.inPlace],
];

/** A name stays within its cell whatever the separator, and its prefix keeps it from being a formula. */
function headingOf(column: string, well?: string): string {
  const heading = well === undefined ? column : `${column}:${well}`;
  return /[",;\s]/.test(heading) ? `"${heading.replaceAll('"', '""')}"` : heading;
}

export interface SummaryColumn {
  readonly keyword: string;
  /** Its place among the study's wells. A column of the field has none. */
  readonly well?: number;
  /** Its place among the study's tracers. Its values are then `quantity` times a concentration. */
  readonly tracer?: number;
  readonly quantity: Quantity;
  readonly value: (summary: Summary, units: UnitSystem) => number;
}

/** Twelve digits drop the round-off of unit conversion, so that 395 bar reads as 395. */
function rounded(value: number): number {
  return Number(value.toPrecision(12));
}

interface Named {
  readonly name: string;
}

export function namesOf(named: readonly Named[]): string[] {
  return named.map(({ name }) => name);
}

/** Every curve of a run, in the order of the file. */
export function summaryColumns(wellCount: number, tracerNames: readonly string[]): SummaryColumn[] {
  const column = <Source>(
    [keyword, quantity, value]: Column<Source>,
    source: (summary: Summary) => Source,
    well?: number,
  ): SummaryColumn => ({
    keyword,
    well,
    quantity,
    value: (summary, units) => rounded(fromSI(value(source(summary)), quantity, units)),
  });
  const ofFluids = GROUPS.flatMap(({ field, wells }) => [
    ...field.map((entry) => column(entry, (summary) => summary.field)),
    ...wells.flatMap((entry) =>
      Array.from({ length: wellCount }, (_, n) => column(entry, (summary) => summary.wells[n], n)),
    ),
  ]);
  const ofTracers = tracerNames.flatMap((name, tracer) => {
    const own = ({ tracers = [] }: Summary): TracerSummary => tracers[tracer];
    const columns = [
      ...TRACER_FIELD.map((entry) => column(entry, (summary) => own(summary).field)),
      ...TRACER_FLOWS.flatMap((entry) =>
        Array.from({ length: wellCount }, (_, n) =>
          column(entry, (summary) => own(summary).wells[n], n),
        ),
      ),
    ];
    return columns.map((each) => {
      const scope = each.well === undefined ? 'F' : 'W';
      return { ...each, keyword: `${scope}${each.keyword}${name}`, tracer };
    });
  });
  return [...ofFluids, ...ofTracers];
}

/** In the order of the columns. */
export function summaryValues(summary: Summary, units: UnitSystem): number[] {
  const { wells, tracers = [] } = summary;
  return summaryColumns(wells.length, namesOf(tracers)).map(({ value }) => value(summary, units));
}

export function summaryHeader({
  wells,
  tracers,
}: Record<'wells' | 'tracers', readonly Named[]>): string {
  const headings = summaryColumns(wells.length, namesOf(tracers)).map(({ keyword, well }) =>
    headingOf(keyword, well === undefined ? undefined : wells[well].name),
  );
  return `${['TIME', ...headings].join(',')}\n`;
}

export function summaryRow(summary: Summary, units: UnitSystem): string {
  return `${[rounded(summary.time / DAY), ...summaryValues(summary, units)].join(',')}\n`;
}
