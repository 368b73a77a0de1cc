import { existsSync } from 'node:fs';
import { cellCount, type Dimensions } from '../../../../engine/study/grid.ts';
import type { BinaryArray } from '../binary.ts';
import { importArrays, loadArrays, takeEgrid } from '../binary-grid.ts';
import { includePath } from '../files.ts';
import { choice, real, required, unsupported, upperCase, withDefault } from '../items.ts';
import {
  custom,
  flag,
  inSections,
  type Keyword,
  type Keywords,
  nextRecord,
  type Occurrence,
  oneRecord,
} from '../keyword.ts';
import { LENGTH_UNITS } from '../map-axes.ts';
import { DeckError } from '../place.ts';
import { readNumbers } from './arrays.ts';
import { setSize, SIZE_ITEMS } from './runspec.ts';

function geometry(about: string, length: (size: Dimensions) => number): Keyword {
  return custom(about, (at) => {
    const { name, place, deck } = at;
    const values = readNumbers(at, length(deck.cells(place).size), 'the grid');
    const gap = values.includes(NaN) ? values.findIndex(Number.isNaN) : -1;
    if (gap >= 0)
      throw new DeckError(place, `Value ${gap + 1} of ${name} is defaulted, but has no default.`);
    deck.geometry.set(name, { values, place });
  });
}

/** A record of a file's name, which may lack its `extension`, and its format. */
function binaryFile(
  about: string,
  extension: string,
  take: (arrays: readonly BinaryArray[], at: Occurrence) => void,
): Keyword {
  return custom(about, (at) => {
    const { name, deck } = at;
    const { tokens, file, line } = nextRecord(at);
    const [token, format] = [tokens.at(0), tokens.at(1)];
    const here = { ...at, place: { file, line } };
    if (!token) throw new DeckError(here.place, `${name} names no file.`);
    if (format && /^f/i.test(format.text))
      throw new DeckError(
        format,
        `${name} cannot read a formatted file. Export it as binary, or as GRDECL for INCLUDE.`,
      );
    const paths = ['', extension].map((ending) =>
      includePath({ ...token, text: token.text + ending }, deck.file, deck.aliases),
    );
    take(loadArrays(paths.find((path) => existsSync(path)) ?? paths[0], here), here);
  });
}

const lengthUnit = withDefault(choice(LENGTH_UNITS), 1);
const coordinate = required(real());

export const GRID_KEYWORDS = inSections(['GRID'], {
  SPECGRID: oneRecord(
    "Repeats the grid's size.",
    { ...SIZE_ITEMS, reservoirs: unsupported(1), radial: unsupported('F') },
    setSize,
  ),
  COORD: geometry('The pillars of a corner-point grid.', ({ nx, ny }) => 6 * (nx + 1) * (ny + 1)),
  ZCORN: geometry('The depths of its corners.', (size) => 8 * cellCount(size)),
  DXV: geometry('The widths of the columns.', ({ nx }) => nx),
  DYV: geometry('The widths of the rows.', ({ ny }) => ny),
  DZV: geometry('The thicknesses of the layers.', ({ nz }) => nz),
  GDFILE: binaryFile(
    'Reads the grid and its active cells from a binary EGRID file.',
    '.EGRID',
    takeEgrid,
  ),
  IMPORT: {
    ...binaryFile('Reads cell arrays, COORD and ZCORN from a binary file.', '', importArrays),
    sections: ['GRID', 'EDIT', 'PROPS', 'REGIONS', 'SOLUTION'],
  },
  GRIDUNIT: oneRecord(
    "The unit of the grid's sizes and depths, where it is not the deck's.",
    { unit: lengthUnit, relativeTo: upperCase },
    ({ unit, relativeTo }, { deck }) => {
      deck.gridUnit = unit;
      deck.map.applied = relativeTo?.trim() === 'MAP';
    },
  ),
  MAPAXES: oneRecord(
    'Places the grid on a map. It is kept for exports, and has no bearing on the flow.',
    {
      x1: coordinate,
      y1: coordinate,
      x2: coordinate,
      y2: coordinate,
      x3: coordinate,
      y3: coordinate,
    },
    (points, { deck }) => (deck.map.axes = Object.values(points)),
  ),
  MAPUNITS: oneRecord(
    'The unit of MAPAXES.',
    { unit: lengthUnit },
    ({ unit }, { deck }) => (deck.map.unit = unit),
  ),
  NEWTRAN: flag(
    'Connects the cells that touch, by their overlap. The default with COORD and ZCORN.',
    () => undefined,
  ),
  OLDTRAN: flag(
    'Connects neighbours in I, J and K as blocks. The default with DX, DY, DZ and TOPS.',
    () => undefined,
  ),
} satisfies Keywords);
