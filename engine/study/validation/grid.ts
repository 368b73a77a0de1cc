import { type BoxGrid, cellCount } from '../grid.ts';
import type { Study } from '../study.ts';
import type { Values } from '../values.ts';
import { FINITE, type Findings, NOT_NEGATIVE, type Path, POSITIVE } from './findings.ts';

/** Every typed array under `value`, so that a field added to the study is checked unasked. */
function arraysIn(value: unknown, path: Path): [Path, Float64Array][] {
  if (value instanceof Float64Array) return [[path, value]];
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, part]) =>
    arraysIn(part, [...path, Array.isArray(value) ? Number(key) : key]),
  );
}

/** The engine indexes a cell's eight corners with 32-bit integers. */
const MAX_CELLS = 2 ** 28;

/** Whether every array has the length that the grid asks for. */
export function checkLengths(
  { grid, rock, connections, regions, initial, endPoints, tracers }: Study,
  findings: Findings,
): boolean {
  const { nx, ny, nz } = grid;
  const cells = cellCount(grid);
  if (cells > MAX_CELLS) {
    findings.error(['grid'], `A grid of ${nx} x ${ny} x ${nz} cells is too large to run.`);
    return false;
  }
  const { multipliers, edits, regionMultipliers } = connections;
  const byCell = { multipliers, edits, regionMultipliers };
  const special: Partial<Record<string, number>> = {
    'grid.coord': 6 * (nx + 1) * (ny + 1),
    'grid.zcorn': 8 * cells,
    ...(grid.kind === 'box' && { 'grid.dx': nx, 'grid.dy': ny, 'grid.dz': nz }),
  };
  let sound = true;
  for (const [path, { length }] of arraysIn(
    { grid, rock, connections: byCell, regions, initial, endPoints, tracers },
    [],
  )) {
    const name = path.join('.');
    const needed = special[name] ?? cells;
    if (length === needed) continue;
    sound = false;
    findings.error(
      path,
      `${name} has ${length} values; a grid of ${nx} x ${ny} x ${nz} cells needs ${needed}.`,
    );
  }
  return sound;
}

function checkWidths(key: string, widths: Values, what: string, findings: Findings): void {
  const list = typeof widths === 'number' ? [widths] : widths;
  const n = list.findIndex((width) => !(width > 0 && Number.isFinite(width)));
  if (n < 0) return;
  const where = typeof widths === 'number' ? ` of every ${what}` : ` of ${what} ${n + 1}`;
  findings.number(['grid', key], list[n], [`The size ${key}`, POSITIVE, 'length'], where);
}

function checkBox(grid: BoxGrid, findings: Findings): void {
  checkWidths('dx', grid.dx, 'column', findings);
  checkWidths('dy', grid.dy, 'row', findings);
  checkWidths('dz', grid.dz, 'layer', findings);
  findings.number(['grid', 'top'], grid.top, ['The top depth', FINITE, 'length']);
  const steepest = Math.PI / 2 - 1e-6;
  const slope = { min: -steepest, max: steepest, wording: 'less than a right angle' };
  for (const axis of ['x', 'y'] as const) {
    const label = `The dip along ${axis}`;
    findings.number(['grid', 'dip', axis], grid.dip?.[axis], [label, slope, 'angle']);
  }
}

export function checkGrid({ grid }: Study, findings: Findings): void {
  if (grid.kind === 'box') {
    checkBox(grid, findings);
  } else if (grid.kind === 'blocks') {
    findings.cells(['grid', 'dx'], grid.dx, ['The size dx', POSITIVE, 'length']);
    findings.cells(['grid', 'dy'], grid.dy, ['The size dy', POSITIVE, 'length']);
    // A cell of no thickness is pinched out, which is ordinary.
    findings.cells(['grid', 'dz'], grid.dz, ['The size dz', NOT_NEGATIVE, 'length']);
    findings.cells(['grid', 'tops'], grid.tops, ['The top depth', FINITE, 'length']);
  } else {
    for (const key of ['coord', 'zcorn'] as const) {
      // These searches are native, and far quicker than one that calls a function for each value.
      if (![NaN, Infinity, -Infinity].some((value) => grid[key].includes(value))) continue;
      const n = grid[key].findIndex((value) => !Number.isFinite(value));
      findings.error(['grid', key], `Value ${n + 1} of ${key} is not a finite number.`);
    }
  }
}
