/** The RUNSPEC section, with the sizes that Eclipse wants to be told beforehand. */
import { imposedSaturation } from '../../../../engine/properties/scaling.ts';
import { cellCount, cellIndex } from '../../../../engine/study/grid.ts';
import type { Study } from '../../../../engine/study/study.ts';
import { allCompletions } from '../../../../engine/wells/schedule.ts';
import { dateAt } from '../../../export/calendar.ts';
import { influenceTables } from './aquifers.ts';
import { highestRegion } from './connections.ts';
import { type DeckText, yesOrNo } from './deck-text.ts';
import { asTable } from './liquids.ts';
import { dateItems } from './schedule.ts';
import { eclipseUnits } from './unit-system.ts';

const LONGEST_TITLE = 100;

function most(counts: readonly number[]): number {
  return counts.reduce((a, b) => Math.max(a, b), 1);
}

/** Quotes keep a title from being taken for a keyword, a comment or the end of a record. */
function writeTitle(title: string, deck: DeckText): void {
  const oneLine = title
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .trim()
    .replaceAll("'", '’');
  if (oneLine === '') return;
  const fitted = Array.from(oneLine).slice(0, LONGEST_TITLE).join('');
  if (fitted !== oneLine) deck.note(`The title is cut to fit a line. In full it is: ${oneLine}`);
  deck.keyword('TITLE');
  deck.line(`  '${fitted}'`);
}

function writeGridSizes({ connections }: Study, deck: DeckText): void {
  const { faults, multipliers, regionMultipliers, nonNeighbours } = connections;
  const hasMinus = Object.keys(multipliers).some((side) => side.endsWith('-'));
  const regions = regionMultipliers.map((division) => highestRegion(division.regions));
  if (hasMinus || regions.length > 0)
    deck.keyword('GRIDOPTS', [yesOrNo(hasMinus), regions.length > 0 ? most(regions) : 0]);
  if (faults.length > 0)
    deck.keyword('FAULTDIM', [faults.flatMap(({ segments }) => segments).length]);
  if (!nonNeighbours) deck.keyword('NONNC');
}

function writeRegionSizes(
  { fluids, initial, regions, connections, tracers }: Study,
  deck: DeckText,
): void {
  const [saturationRows, pressureRows] = [
    fluids.saturation.map(({ rows }) => rows.length),
    fluids.pvt.map(({ oil }) => asTable(oil).length),
  ].map(most);
  const reports = highestRegion(regions.report);
  const [, flux, operation] = connections.regionMultipliers.map((division) =>
    highestRegion(division.regions),
  );
  deck.keyword('TABDIMS', [
    fluids.saturation.length,
    fluids.pvt.length,
    saturationRows,
    pressureRows,
    reports,
  ]);
  const depths = tracers.flatMap((tracer) =>
    tracer.initial.kind === 'depth' ? tracer.initial.rows.length : [],
  );
  deck.keyword('EQLDIMS', [
    initial.kind === 'equilibrium' ? initial.regions.length : 1,
    ...(depths.length > 0 ? [undefined, undefined, 1, most(depths)] : []),
  ]);
  deck.keyword('REGDIMS', [reports, 1, undefined, flux, undefined, undefined, operation]);
}

function writeAquiferSizes({ aquifers }: Study, deck: DeckText): void {
  if (aquifers.length === 0) return;
  const tables = influenceTables(aquifers);
  const sides = aquifers.map(({ connections }) =>
    connections.reduce(
      (sum, { from, to }) =>
        sum + cellCount({ nx: to.i - from.i + 1, ny: to.j - from.j + 1, nz: to.k - from.k + 1 }),
      0,
    ),
  );
  // The built-in table has 36 rows.
  const rows = most([36, ...tables.map(({ length }) => length)]);
  deck.keyword('AQUDIMS', [
    undefined,
    undefined,
    tables.length + 1,
    rows,
    aquifers.length,
    most(sides),
  ]);
}

export function writeRunspec(study: Study, groupCount: number, deck: DeckText): void {
  const { grid, wells } = study;
  writeTitle(study.title, deck);
  deck.keyword('DIMENS', [grid.nx, grid.ny, grid.nz]);
  for (const flag of ['OIL', 'WATER', eclipseUnits(study).toUpperCase(), 'UNIFOUT'])
    deck.keyword(flag);
  deck.keyword('START', dateItems(dateAt(study.schedule, 0)));
  if (study.endPoints || imposedSaturation(study) !== undefined)
    deck.keyword('ENDSCALE', ['NODIR', 'REVERS']);
  writeGridSizes(study, deck);
  writeRegionSizes(study, deck);
  writeAquiferSizes(study, deck);
  if (study.tracers.length > 0) deck.keyword('TRACERS', [0, study.tracers.length]);
  const connections = allCompletions(study).map(
    (all) => new Set(all.map((c) => cellIndex(grid, c))).size,
  );
  deck.keyword('WELLDIMS', [
    most([wells.length]),
    most(connections),
    groupCount,
    most([wells.length, groupCount]),
  ]);
}
