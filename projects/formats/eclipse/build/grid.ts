import { cornerIndex } from '../../../../engine/grid/overlap.ts';
import { gridShape } from '../../../../engine/grid/shape.ts';
import {
  type BlockGrid,
  type BoxGrid,
  cellCount,
  cellPosition,
  type CornerPointGrid,
  type Grid,
} from '../../../../engine/study/grid.ts';
import { unitOf } from '../../../../engine/study/units.ts';
import { compactValues } from '../../../../engine/study/values.ts';
import type { CellArrays } from '../cell-arrays.ts';
import type { Deck } from '../deck.ts';
import { mapAxesOf } from '../map-axes.ts';
import { reportGap, scale } from './cell-values.ts';

/** Tops that are this near the cell above, in the deck's unit, touch it. */
const TOUCHING = 1e-6;
const SIZES = ['DX', 'DY', 'DZ'] as const;

/** How many rows an axis has, and how far apart they are in a cell array. */
function axis({ size: { nx, ny, nz } }: CellArrays, n: number): { count: number; stride: number } {
  return { count: [nx, ny, nz][n], stride: [1, nx, nx * ny][n] };
}

/** Gives each cell without a value one from the cell above, or reports a gap in the top layer. */
function fillDown(
  deck: Deck,
  arrays: CellArrays,
  name: string,
  step?: Float64Array,
): Float64Array | undefined {
  const values = arrays.get(name);
  if (!values) {
    deck.lacks('GRID', step ? [name] : [name, `${name}V`, 'ZCORN'], step ? 'depths' : 'cell sizes');
    return undefined;
  }
  if (!values.includes(NaN)) return values;
  const layer = arrays.size.nx * arrays.size.ny;
  for (let cell = 0; cell < values.length; cell++) {
    if (!Number.isNaN(values[cell])) continue;
    if (cell < layer) {
      reportGap(deck, arrays, name, cell);
      return undefined;
    }
    values[cell] = values[cell - layer] + (step?.[cell - layer] ?? 0);
  }
  return values;
}

function cellSizes(deck: Deck, arrays: CellArrays, n: number): Float64Array | undefined {
  const name = SIZES[n];
  const vector = deck.geometry.get(`${name}V`);
  deck.origins.set(
    ['grid', name.toLowerCase()],
    vector?.place ?? ((cell) => arrays.placeOf(name, cell)),
  );
  if (!vector) return fillDown(deck, arrays, name);
  if (arrays.get(name))
    deck.log.error(vector.place, `The deck gives both ${name} and ${name}V; keep one.`);
  const { count, stride } = axis(arrays, n);
  return new Float64Array(cellCount(arrays.size)).map(
    (_, cell) => vector.values[Math.floor(cell / stride) % count],
  );
}

/** The widths along an axis, if every cell of each row has the same. */
function sharedWidths(
  sizes: Float64Array,
  arrays: CellArrays,
  n: number,
): Float64Array | undefined {
  const { count, stride } = axis(arrays, n);
  const widths = Float64Array.from({ length: count }, (_, row) => sizes[row * stride]);
  for (let cell = 0, row = 0; cell < sizes.length; row = (row + 1) % count) {
    for (const end = cell + stride; cell < end; cell++)
      if (sizes[cell] !== widths[row]) return undefined;
  }
  return widths.every((width) => width > 0) ? widths : undefined;
}

function isLevel(tops: Float64Array, dz: Float64Array, layer: number): boolean {
  for (let cell = 0; cell < tops.length; cell++) {
    const expected = cell < layer ? tops[0] : tops[cell - layer] + dz[cell - layer];
    if (Math.abs(tops[cell] - expected) > TOUCHING) return false;
  }
  return true;
}

function cartesianGrid(
  deck: Deck,
  arrays: CellArrays,
  metres: number,
): BoxGrid | BlockGrid | undefined {
  const { size } = arrays;
  const [dx, dy, dz] = SIZES.map((_, n) => cellSizes(deck, arrays, n));
  const tops = dz && fillDown(deck, arrays, 'TOPS', dz);
  if (!dx || !dy || !dz || !tops) return undefined;
  deck.origins.set(['grid', 'tops'], (cell) => arrays.placeOf('TOPS', cell));
  const inSI = (values: Float64Array): BoxGrid['dx'] => compactValues(scale(values, metres));
  const [x, y, z] = [dx, dy, dz].map((sizes, n) => sharedWidths(sizes, arrays, n));
  if (x && y && z && isLevel(tops, dz, size.nx * size.ny)) {
    return { kind: 'box', ...size, dx: inSI(x), dy: inSI(y), dz: inSI(z), top: tops[0] * metres };
  }
  return { kind: 'blocks', ...size, dx: inSI(dx), dy: inSI(dy), dz: inSI(dz), tops: inSI(tops) };
}

function cornerPointGrid(deck: Deck, arrays: CellArrays, metres: number): Grid | undefined {
  const [coord, zcorn] = ['COORD', 'ZCORN'].map((name) => {
    const given = deck.geometry.get(name);
    if (given) deck.origins.set(['grid', name.toLowerCase()], given.place);
    else deck.lacks('GRID', [name], 'half of its corner-point grid');
    return given && scale(given.values, metres);
  });
  for (const name of [...SIZES, 'TOPS']) {
    const place = arrays.placeOf(name) ?? deck.geometry.get(`${name}V`)?.place;
    if (place) deck.log.warn(place, `${name} has no effect, as COORD and ZCORN give the grid.`);
  }
  return coord && zcorn && { kind: 'corner-point', ...arrays.size, coord, zcorn };
}

/** Blocks as a corner-point grid of level boxes, which they are only if their columns line up. */
function levelBoxes(blocks: BlockGrid): CornerPointGrid | undefined {
  const { nx, ny, nz } = blocks;
  const shape = gridShape({ grid: blocks, wells: [] });
  const coord = new Float64Array(6 * (nx + 1) * (ny + 1)).fill(NaN);
  const zcorn = new Float64Array(8 * cellCount(blocks));
  const grid = { kind: 'corner-point', nx, ny, nz, coord, zcorn } as const;
  const corners = new Float64Array(24);
  for (let cell = 0; cell < cellCount(blocks); cell++) {
    const { i, j, k } = cellPosition(blocks, cell);
    shape.corners(i, j, k, corners);
    for (let c = 0; c < 8; c++) {
      const [x, y] = [corners[3 * c], corners[3 * c + 1]];
      const p = 6 * (i + (c & 1) + (nx + 1) * (j + ((c >> 1) & 1)));
      if (Number.isNaN(coord[p])) coord.set([x, y, 0, x, y, 1], p);
      if (Math.abs(x - coord[p]) + Math.abs(y - coord[p + 1]) > TOUCHING) return undefined;
      zcorn[cornerIndex(grid, i, j, k, c)] = corners[3 * c + 2];
    }
  }
  return grid;
}

/** The grid with the kind of transmissibility that NEWTRAN or OLDTRAN asks for. */
function asAsked(deck: Deck, grid: Grid): Grid | undefined {
  const [corners, blocks] = ['NEWTRAN', 'OLDTRAN'].map((name) => deck.log.placeOf(name));
  if (corners && blocks)
    deck.log.error(blocks, 'The deck says both NEWTRAN and OLDTRAN; keep one.');
  if (grid.kind === 'corner-point' && blocks) return { ...grid, blockCentred: true };
  if (grid.kind !== 'blocks' || !corners) return grid;
  const boxes = levelBoxes(grid);
  if (!boxes) {
    deck.log.error(
      corners,
      'NEWTRAN needs cells that line up in columns, but DX changes along J or K, or DY along I or K. Leave it out, or give COORD and ZCORN.',
    );
  }
  return boxes;
}

export function buildGrid(deck: Deck, arrays: CellArrays): Grid | undefined {
  const metres = deck.gridUnit ?? unitOf('length', deck.units).factor;
  const hasCorners = ['COORD', 'ZCORN'].some(
    (name) => deck.log.placeOf(name) ?? deck.geometry.get(name),
  );
  if (!hasCorners && !SIZES.some((name) => arrays.get(name) ?? deck.geometry.get(`${name}V`))) {
    if (!deck.log.failed.has('IMPORT'))
      deck.lacks('GRID', ['DX', 'DXV', 'COORD', 'GDFILE'], 'a grid');
    return undefined;
  }
  const given = (hasCorners ? cornerPointGrid : cartesianGrid)(deck, arrays, metres);
  const grid = given && asAsked(deck, given);
  const mapAxes = mapAxesOf(deck.map);
  return grid && mapAxes ? { ...grid, mapAxes } : grid;
}
