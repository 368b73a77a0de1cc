import { describeBytes, machineBytes } from '../../../../engine/flow/machine.ts';
import type { UnitSystem } from '../../../../engine/study/units.ts';
import { CellArrays } from '../cell-arrays.ts';
import { integer, required, unsupported, withDefault } from '../items.ts';
import {
  custom,
  family,
  flag,
  inSections,
  type Keyword,
  type Keywords,
  nextRecord,
  type Occurrence,
  oneRecord,
  type RegionKind,
} from '../keyword.ts';
import { DeckError, FatalDeckError } from '../place.ts';
import { DATE_ITEMS, instantOf } from './time.ts';

/** Beyond this the arrays alone take gigabytes, and a slip of the hand is the likelier cause. */
const MAX_CELLS = 50_000_000;
/** A deck's usual arrays while it is read, for each cell, active or not. */
const READING_BYTES = 130;
const MAX_REGIONS = 10_000;

export const SIZE_ITEMS = { nx: required(integer), ny: required(integer), nz: required(integer) };

export function setSize(
  { nx, ny, nz }: Record<keyof typeof SIZE_ITEMS, number>,
  at: Pick<Occurrence, 'name' | 'place' | 'deck'>,
): void {
  const { name, place, deck } = at;
  const given = `${nx} x ${ny} x ${nz}`;
  if (Math.min(nx, ny, nz) < 1 || nx * ny * nz > MAX_CELLS) {
    throw new FatalDeckError(
      place,
      `${name} gives ${given} cells; a grid has from 1 to ${MAX_CELLS / 1e6} million.`,
    );
  }
  const bytes = READING_BYTES * nx * ny * nz;
  if (bytes > machineBytes()) {
    throw new FatalDeckError(
      place,
      `${name} gives ${given} cells, which take about ${describeBytes(bytes)} to read, and this machine has ${describeBytes(machineBytes())}.`,
    );
  }
  deck.arrays ??= new CellArrays({ nx, ny, nz });
  const known = Object.values(deck.arrays.size).join(' x ');
  if (known !== given)
    throw new FatalDeckError(
      place,
      `${name} gives ${given} cells, but ${deck.otherArrays ? 'the grid has' : 'DIMENS gave'} ${known}.`,
    );
}

/** The leading items count regions; the others only size arrays. */
function regionCounts(about: string, kinds: readonly RegionKind[]): Keyword {
  return custom(about, (at) => {
    const record = nextRecord(at);
    kinds.forEach((kind, n) => {
      const context = { what: `${at.name} item ${n + 1}`, place: record, units: at.deck.units };
      const count = withDefault(integer, 1).parse(record.tokens[n], context);
      if (count < 1 || count > MAX_REGIONS) {
        throw new DeckError(
          record,
          `${context.what} is ${count}; it must be from 1 to ${MAX_REGIONS}.`,
        );
      }
      at.deck.regionCounts[kind] = count;
    });
  });
}

function units(system: UnitSystem, about: string): Keyword {
  return flag(about, ({ deck, place }) => {
    const said = ['METRIC', 'FIELD', 'LAB'].filter((name) => deck.log.placeOf(name));
    if (said.length > 1)
      throw new DeckError(place, `The deck says both ${said.join(' and ')}; keep one.`);
    deck.units = system;
  });
}

function readTitle({ deck, scanner, boundary }: Occurrence): void {
  const beside = scanner.peekLine().trim();
  scanner.skipLine();
  const isKeyword = (name: string): boolean =>
    boundary(name, '') || ['OIL', 'WATER', 'FIELD'].includes(name);
  const below = scanner.more() && !scanner.keywordAhead(isKeyword);
  deck.title = (below ? scanner.peekLine() : beside)
    .replace(/\/$/, '')
    .trim()
    .replace(/^'(.*)'$/, '$1');
  if (below) scanner.skipLine();
}

/** These only make room for THPRES. The others move the initial state. */
const thresholdOption = unsupported('THPRES', 'IRREVERS', 'IRREVER');

export const RUNSPEC_KEYWORDS: Keywords = {
  TITLE: custom("The study's title, on the next line.", readTitle),
  ...inSections(['RUNSPEC'], {
    DIMENS: oneRecord('The number of cells along each axis.', SIZE_ITEMS, setSize),
    ...family(
      'OIL WATER',
      flag('The phases. Both are needed.', () => undefined),
    ),
    METRIC: units('metric', 'Metric units, the default.'),
    FIELD: units('field', 'Field units.'),
    LAB: units('lab', 'Laboratory units: centimetres, hours and atmospheres.'),
    START: oneRecord('The start date; by default 1 JAN 1983.', DATE_ITEMS, (date, at) => {
      at.deck.timeline.start = instantOf(date, at);
    }),
    TABDIMS: regionCounts('The numbers of saturation and PVT regions.', ['saturation', 'pvt']),
    EQLDIMS: regionCounts('The number of equilibration regions.', ['equilibration']),
    NUMRES: oneRecord('The number of reservoirs.', { reservoirs: unsupported(1) }),
    EQLOPTS: oneRecord('Options of the equilibration.', {
      first: thresholdOption,
      second: thresholdOption,
    }),
    SATOPTS: oneRecord('Options of the saturation functions.', { option: unsupported() }),
  }),
};
