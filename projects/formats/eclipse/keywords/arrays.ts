import type { Quantity } from '../../../../engine/study/units.ts';
import { type Box, boxSize } from '../cell-arrays.ts';
import { type Change, combine, computedChange } from '../computed-arrays.ts';
import type { Deck } from '../deck.ts';
import { custom, type Keywords, type Occurrence, type Section } from '../keyword.ts';
import { DeckError } from '../place.ts';
import { commaAdvice } from '../tokens.ts';
import { END_POINT_ARRAYS } from './end-points.ts';

export interface ArraySpec {
  readonly about: string;
  readonly sections: readonly Section[];
  readonly quantity?: Quantity;
  /** What a cell holds until it is given a value. */
  readonly initial?: number;
  /** Whether a cell with no value takes its saturation table's, which SATNUM settles only later. */
  readonly fromTable?: boolean;
  /** Whether the upper layers alone may be given. */
  readonly fromAbove?: boolean;
  /** Whether the values in the EDIT section multiply those in GRID, and do not replace them. */
  readonly cumulative?: boolean;
  /** Whether the engine computes it, so that the deck can only change it. */
  readonly computed?: boolean;
}

const grid = { sections: ['GRID'] } as const;
const size = { ...grid, quantity: 'length', fromAbove: true } as const;
const permeability = { ...grid, quantity: 'permeability' } as const;
const computed = { sections: ['EDIT', 'GRID'], computed: true } as const;
const region = { sections: ['REGIONS'], initial: 1 } as const;

const GROUPS: Record<string, ArraySpec> = {
  'DX DY DZ': { ...size, about: 'Cell sizes. Layers that are left out repeat the one above.' },
  TOPS: { ...size, about: "The depth of each cell's top. The top layer is enough." },
  ACTNUM: { ...grid, initial: 1, about: '0 switches a cell off.' },
  PORO: { ...grid, about: 'Porosity.' },
  NTG: { ...grid, initial: 1, about: 'Net-to-gross ratio.' },
  'PERMX PERMY PERMZ': {
    ...permeability,
    about: 'Permeability, also as PERMXX, PERMYY and PERMZZ.',
  },
  'PERMXY PERMYZ PERMZX': {
    ...permeability,
    initial: 0,
    about: "The tensor's off-diagonal terms, with the axes in either order.",
  },
  'MULTX MULTY MULTZ MULTX- MULTY- MULTZ- MULTPV': {
    sections: ['GRID', 'EDIT'],
    initial: 1,
    cumulative: true,
    about: 'Multipliers of transmissibility and pore volume. Those in EDIT multiply those in GRID.',
  },
  'TRANX TRANY TRANZ': {
    ...computed,
    quantity: 'transmissibility',
    about: 'Transmissibilities, in place of those computed.',
  },
  PORV: {
    ...computed,
    quantity: 'reservoirVolume',
    about: 'Pore volumes, in place of those computed.',
  },
  MINPVV: { ...grid, quantity: 'reservoirVolume', about: 'MINPV for each cell.' },
  'MULTNUM FLUXNUM OPERNUM': {
    sections: ['GRID', 'EDIT', 'REGIONS'],
    initial: 1,
    about: 'Regions for MULTREGT, MULTREGP and the operations by region.',
  },
  'SATNUM PVTNUM EQLNUM': { ...region, about: 'Saturation, PVT and equilibration regions.' },
  FIPNUM: { ...region, about: 'Reporting regions.' },
  ...END_POINT_ARRAYS,
  PRESSURE: { sections: ['SOLUTION'], quantity: 'pressure', about: 'Initial oil pressure.' },
  SWAT: { sections: ['SOLUTION'], about: 'Initial water saturation.' },
};

export const ARRAYS: ReadonlyMap<string, ArraySpec> = new Map(
  Object.entries(GROUPS).flatMap(([names, spec]) => names.split(' ').map((name) => [name, spec])),
);

export const ARRAY_ALIASES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    PERMXX: 'PERMX',
    PERMYY: 'PERMY',
    PERMZZ: 'PERMZ',
    PERMYX: 'PERMXY',
    PERMZY: 'PERMYZ',
    PERMXZ: 'PERMZX',
  }),
);

/** `length` numbers, or whole layers of `layer`. NaN stands for one that is defaulted. */
export function readNumbers(
  at: Occurrence,
  length: number,
  extent: string,
  layer = length,
): Float64Array {
  const { name, place, scanner, boundary } = at;
  const values = new Float64Array(length).fill(NaN);
  const { count, commaWord } = scanner.array(name, values, boundary);
  const doubtful = commaWord !== undefined && count !== length;
  if (count > 0 && count <= length && count % layer === 0 && !doubtful) return values;
  const advice = commaWord === undefined ? '' : ` ${commaAdvice(commaWord)}`;
  throw new DeckError(
    place,
    `${name} has ${count} values, but ${extent} needs ${length}.${advice}`,
  );
}

export function inEdit(name: string): string {
  return `${name} in EDIT`;
}

/** The name under which the deck keeps an array's values from the present section. */
export function storedName(name: string, spec: ArraySpec, deck: Deck): string {
  return spec.cumulative && deck.section === 'EDIT' ? inEdit(name) : name;
}

/** Returns what makes a change to one cell of an array, within `box`. */
export function changer(
  name: string,
  spec: ArraySpec,
  change: Change,
  box: Box,
  { deck, place }: Pick<Occurrence, 'deck' | 'place'>,
): (cell: number, value: number) => void {
  const arrays = deck.cells(place);
  if (spec.computed) return computedChange(arrays, name, change, box, place);
  const values = arrays.edit(storedName(name, spec, deck), spec.initial ?? NaN, box, place);
  return (cell, value) => (values[cell] = combine(change, values[cell], value));
}

/** Gives the cells of the present box their values, but for those that are NaN. */
export function assignArray(
  name: string,
  spec: ArraySpec,
  given: Float64Array,
  at: Pick<Occurrence, 'deck' | 'place'>,
): void {
  const arrays = at.deck.cells(at.place);
  const write = changer(name, spec, 'set', arrays.box, at);
  let next = 0;
  arrays.eachRow(arrays.box, (start, end) => {
    for (let cell = start, n = next; cell < end; cell++, n++) {
      if (!Number.isNaN(given[n])) write(cell, given[n]);
    }
    next += end - start;
  });
}

export function readArray(name: string, spec: ArraySpec, at: Occurrence): void {
  const arrays = at.deck.cells(at.place);
  const { box } = arrays;
  const shape = [0, 2, 4].map((n) => box[n + 1] - box[n] + 1);
  const extent = `the ${box === arrays.whole ? 'grid' : 'BOX'} of ${shape.join(' x ')} cells`;
  const layer = spec.fromAbove ? shape[0] * shape[1] : undefined;
  const given = readNumbers(at, boxSize(box), extent, layer);
  if (box === arrays.whole && !spec.computed && !given.includes(NaN))
    arrays.replace(storedName(name, spec, at.deck), given, at.place);
  else assignArray(name, spec, given, at);
}

/** In a file that is no part of a deck, a property under a name of the user's own. */
export const OTHER_ARRAY = custom('A property of the cells.', (at) => {
  const { whole, size } = at.deck.cells(at.place);
  const extent = `the grid of ${Object.values(size).join(' x ')} cells`;
  at.deck.otherArrays?.set(at.name, readNumbers(at, boxSize(whole), extent));
});

const declarations = new Map(
  [...ARRAYS].map(([name, spec]) => {
    const read = (at: Occurrence): void => {
      readArray(name, spec, at);
    };
    return [name, { ...custom(spec.about, read), sections: spec.sections }];
  }),
);

export const ARRAY_KEYWORDS: Keywords = Object.fromEntries([
  ...declarations,
  ...[...ARRAY_ALIASES].flatMap(([alias, name]) => {
    const keyword = declarations.get(name);
    return keyword ? [[alias, keyword] as const] : [];
  }),
]);
