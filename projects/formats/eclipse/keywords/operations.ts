import { describeCell } from '../../../../engine/study/grid.ts';
import { type Change, givenValues } from '../computed-arrays.ts';
import {
  choice,
  integer,
  type Items,
  parseItems,
  real,
  required,
  upperCase,
  type ValuesOf,
  withDefault,
} from '../items.ts';
import {
  custom,
  eachRecord,
  flag,
  inSections,
  type Keyword,
  type Occurrence,
  oneRecord,
} from '../keyword.ts';
import { DeckError, quote } from '../place.ts';
import { BOX_ITEMS, boxOf, inBox, inRegion, regionSet, type Selection } from '../selection.ts';
import { ARRAY_ALIASES, ARRAYS, type ArraySpec, changer, storedName } from './arrays.ts';
import { demandEndPoint } from './end-points.ts';
import { tracerArray } from './tracers.ts';

function arrayNamed(written: string, at: Occurrence): [string, ArraySpec] {
  const { name, place } = at;
  const array = ARRAY_ALIASES.get(written) ?? written.slice(0, 8);
  const spec = array.startsWith('TBLK') ? tracerArray(array, at) : ARRAYS.get(array);
  if (spec) return [array, spec];
  throw new DeckError(place, `${name} names ${quote(written)}, which is not a supported array.`);
}

function eachCell(cells: Selection, visit: (cell: number) => void): void {
  cells.eachRun((start, end) => {
    for (let cell = start; cell < end; cell++) visit(cell);
  });
}

function target(
  written: string,
  change: Change,
  cells: Selection,
  at: Occurrence,
): (cell: number, value: number) => void {
  const [array, spec] = arrayNamed(written, at);
  if (!at.deck.admits(spec.sections)) {
    throw new DeckError(
      at.place,
      `${array} can be changed only in the ${spec.sections.join(' or ')} section.`,
    );
  }
  return changer(array, spec, change, cells.box, at);
}

/** Cells without a value stay so, and are reported once the deck has been read. */
function source(written: string, cells: Selection, at: Occurrence): (cell: number) => number {
  const { name, place, deck } = at;
  const arrays = deck.cells(place);
  const [array, spec] = arrayNamed(written, at);
  if (spec.fromTable) {
    eachCell(cells, (cell) => {
      demandEndPoint(array, cell, at);
    });
  }
  const values = spec.computed
    ? givenValues(arrays, array)
    : (arrays.get(storedName(array, spec, deck)) ?? arrays.get(array));
  if (spec.computed) {
    eachCell(cells, (cell) => {
      if (!Number.isNaN(values?.[cell] ?? NaN) || !arrays.isActive(cell)) return;
      throw new DeckError(
        place,
        `${name} reads ${array} in cell ${describeCell(arrays.size, cell)}, where it is computed and not given. That is not supported; EQUALS, ADD, MULTIPLY, MINVALUE and MAXVALUE can change it.`,
      );
    });
  }
  if (values) return (cell) => values[cell];
  if (spec.initial !== undefined || deck.log.errors.length > 0) return () => spec.initial ?? NaN;
  throw new DeckError(place, `${name} uses ${array} before it has values.`);
}

/** Lower layers may later be filled from above, which would lose a change to only some cells. */
function demandValues(written: string, cells: Selection, at: Occurrence): void {
  const arrays = at.deck.cells(at.place);
  const old = source(written, cells, at);
  const { nx, ny, nz } = arrays.size;
  let count = 0;
  cells.eachRun((start, end) => (count += end - start));
  const wholeColumns =
    cells.box === arrays.whole ? count === nx * ny * nz : cells.box[5] - cells.box[4] === nz - 1;
  if (wholeColumns || at.deck.log.errors.length > 0) return;
  eachCell(cells, (cell) => {
    if (!Number.isNaN(old(cell)) || !arrays.isActive(cell)) return;
    throw new DeckError(
      at.place,
      `${at.name} changes ${written} in cell ${describeCell(arrays.size, cell)}, where it has no value yet.`,
    );
  });
}

type Apply<I extends Items> = (values: ValuesOf<I>, cells: Selection, at: Occurrence) => void;

/** A list of records that start with an array's name, which is then no keyword. */
function operation<I extends Items>(
  about: string,
  items: I,
  start: (at: Occurrence) => (values: ValuesOf<I>, at: Occurrence) => void,
): Keyword {
  const read = (at: Occurrence): void => {
    const apply = start(at);
    const boundary = (name: string, next: string): boolean =>
      !ARRAYS.has(name) && at.boundary(name, next);
    eachRecord({ ...at, boundary }, (record) => {
      const place = { file: record.file, line: record.line };
      apply(parseItems(at.name, items, record, at.deck.units), { ...at, place });
    });
  };
  return { ...custom(about, read), items };
}

/** Within a keyword, a record without a box takes that of the record before. */
function byBox<I extends Items & typeof BOX_ITEMS>(
  about: string,
  items: I,
  apply: Apply<I>,
): Keyword {
  return operation(about, items, ({ deck, place }) => {
    let { box } = deck.cells(place);
    return (values, at) => {
      box = boxOf(values, box, at);
      apply(values, inBox(box, at), at);
    };
  });
}

const REGION_ITEMS = { region: required(integer), regions: regionSet };

function byRegion<I extends Items & Pick<typeof REGION_ITEMS, 'region'>>(
  about: string,
  items: I,
  apply: Apply<I>,
): Keyword {
  return operation(about, items, () => (values, at) => {
    const { region, regions } = values as Partial<ValuesOf<typeof REGION_ITEMS>> & {
      region: number;
    };
    apply(values, inRegion(region, regions, at), at);
  });
}

const VALUE_ITEMS = { array: required(upperCase), value: required(real()) };

function arithmetic(change: Change): Apply<typeof VALUE_ITEMS> {
  return ({ array, value }, cells, at) => {
    const [, { computed }] = arrayNamed(array, at);
    if (computed && change === 'multiply' && value < 0)
      throw new DeckError(
        at.place,
        `${at.name} multiplies ${array} by ${value}; it must be 0 or more.`,
      );
    if (!computed && change !== 'set') demandValues(array, cells, at);
    const write = target(array, change, cells, at);
    eachCell(cells, (cell) => {
      write(cell, value);
    });
  };
}

const COPY_ITEMS = { source: required(upperCase), target: required(upperCase) };

const copy: Apply<typeof COPY_ITEMS> = (names, cells, at) => {
  const read = source(names.source, cells, at);
  const write = target(names.target, 'set', cells, at);
  eachCell(cells, (cell) => {
    write(cell, read(cell));
  });
};

/** Of the source's value x, the two constants, and the target's own value. */
type Formula = (x: number, a: number, b: number, old: number) => number;

const FORMULAS: Record<string, Formula> = {
  COPY: (x) => x,
  ADDX: (x, a) => x + a,
  MULTX: (x, a) => a * x,
  MULTA: (x, a, b) => a * x + b,
  MULTP: (x, a, b) => a * x ** b,
  SLOG: (x, a, b) => 10 ** (a + b * x),
  LOG10: Math.log10,
  LOGE: Math.log,
  INV: (x) => 1 / x,
  ABS: Math.abs,
  MINLIM: (x, a) => Math.max(x, a),
  MAXLIM: (x, a) => Math.min(x, a),
  MULTIPLY: (x, _a, _b, old) => old * x,
  POLY: (x, a, b, old) => old + a * x ** b,
};

const FORMULA_ITEMS = {
  formula: required(choice(FORMULAS)),
  source: required(upperCase),
  a: withDefault(real(), 0),
  b: withDefault(real(), 0),
};
const TARGET_ITEM = { target: required(upperCase) };

const operate: Apply<typeof FORMULA_ITEMS & typeof TARGET_ITEM> = (values, cells, at) => {
  const { formula, a, b } = values;
  const read = source(values.source, cells, at);
  const usesOld = formula === FORMULAS.MULTIPLY || formula === FORMULAS.POLY;
  const old = usesOld ? source(values.target, cells, at) : () => NaN;
  const write = target(values.target, 'set', cells, at);
  eachCell(cells, (cell) => {
    write(cell, formula(read(cell), a, b, old(cell)));
  });
};

const BOX_VALUE = { ...VALUE_ITEMS, ...BOX_ITEMS };
const REGION_VALUE = { ...VALUE_ITEMS, ...REGION_ITEMS };

export const OPERATION_KEYWORDS = inSections(['GRID', 'EDIT', 'PROPS', 'REGIONS', 'SOLUTION'], {
  BOX: oneRecord('Chooses the cells that the next arrays cover.', BOX_ITEMS, (bounds, at) => {
    const arrays = at.deck.cells(at.place);
    arrays.box = boxOf(bounds, arrays.whole, at);
  }),
  ENDBOX: flag('Chooses the whole grid again, as the end of a section does.', ({ deck, place }) => {
    const arrays = deck.cells(place);
    arrays.box = arrays.whole;
  }),
  EQUALS: byBox('Sets an array within a box.', BOX_VALUE, arithmetic('set')),
  ADD: byBox('Adds to an array within a box.', BOX_VALUE, arithmetic('add')),
  MULTIPLY: byBox('Multiplies an array within a box.', BOX_VALUE, arithmetic('multiply')),
  MINVALUE: byBox('Raises lower values to the one given.', BOX_VALUE, arithmetic('raise')),
  MAXVALUE: byBox('Lowers higher values to the one given.', BOX_VALUE, arithmetic('lower')),
  COPY: byBox('Copies one array to another within a box.', { ...COPY_ITEMS, ...BOX_ITEMS }, copy),
  OPERATE: byBox(
    "Computes an array from another within a box, in the deck's units.",
    { ...TARGET_ITEM, ...BOX_ITEMS, ...FORMULA_ITEMS },
    operate,
  ),
  EQUALREG: byRegion('Sets an array within a region.', REGION_VALUE, arithmetic('set')),
  ADDREG: byRegion('Adds to an array within a region.', REGION_VALUE, arithmetic('add')),
  MULTIREG: byRegion('Multiplies an array within a region.', REGION_VALUE, arithmetic('multiply')),
  COPYREG: byRegion(
    'Copies one array to another within a region.',
    { ...COPY_ITEMS, ...REGION_ITEMS },
    copy,
  ),
  OPERATER: byRegion(
    'Computes an array from another within a region.',
    {
      ...TARGET_ITEM,
      region: REGION_ITEMS.region,
      ...FORMULA_ITEMS,
      regions: withDefault(upperCase, 'OPERNUM'),
    },
    operate,
  ),
});
