import { describeCell } from '../../../../engine/study/grid.ts';
import type { Problem } from '../../../../engine/study/problem.ts';
import { unitOf } from '../../../../engine/study/units.ts';
import { compactValues, type Values } from '../../../../engine/study/values.ts';
import type { CellArrays } from '../cell-arrays.ts';
import type { Deck } from '../deck.ts';
import { ARRAYS } from '../keywords/arrays.ts';

export function scale(values: Float64Array, factor: number): Float64Array {
  if (factor !== 1) for (let n = 0; n < values.length; n++) values[n] *= factor;
  return values;
}

export function reportGap(deck: Deck, arrays: CellArrays, name: string, cell: number): void {
  if (deck.log.failed.size > 0) return;
  const place = arrays.placeOf(name) ?? { file: deck.file };
  deck.log.error(place, `${name} has no value in cell ${describeCell(arrays.size, cell)}.`);
}

/**
 * An array in SI as the field at `path`, or undefined after an error. The deck's own array is used
 * up. Inactive cells need no value.
 */
export function takeArray(
  deck: Deck,
  arrays: CellArrays,
  name: string,
  path: Problem['path'],
): Values | undefined {
  const {
    about = name,
    sections = ['GRID'],
    quantity = 'dimensionless',
    initial,
  } = ARRAYS.get(name) ?? {};
  const values = arrays.get(name);
  deck.origins.set(path, (cell) => arrays.placeOf(name, cell));
  if (!values) {
    if (initial === undefined)
      deck.lacks(sections[0], [name], about.split(/[,.]/)[0].toLowerCase());
    return initial;
  }
  const hasGaps = values.includes(NaN);
  for (let cell = 0; hasGaps && cell < values.length; cell++) {
    if (!Number.isNaN(values[cell])) continue;
    if (arrays.isActive(cell)) {
      reportGap(deck, arrays, name, cell);
      return undefined;
    }
    values[cell] = 0;
  }
  return compactValues(scale(values, unitOf(quantity, deck.units).factor));
}
