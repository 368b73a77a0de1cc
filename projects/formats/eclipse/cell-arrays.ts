import { cellCount, cellPosition, type Dimensions } from '../../../engine/study/grid.ts';
import type { Place } from './place.ts';

/** Cells from the first index to the last along each axis, counted from 0. */
export type Box = readonly [i1: number, i2: number, j1: number, j2: number, k1: number, k2: number];

export function boxSize([i1, i2, j1, j2, k1, k2]: Box): number {
  return (i2 - i1 + 1) * (j2 - j1 + 1) * (k2 - k1 + 1);
}

interface CellArray {
  readonly values: Float64Array;
  readonly edits: { readonly box: Box; readonly place: Place }[];
}

/** The deck's arrays of one value a cell, in its own units. NaN marks a cell with no value yet. */
export class CellArrays {
  readonly size: Dimensions;
  readonly whole: Box;
  /** The cells that BOX has chosen. */
  box: Box;
  readonly #arrays = new Map<string, CellArray>();

  constructor(size: Dimensions) {
    this.size = size;
    this.whole = [0, size.nx - 1, 0, size.ny - 1, 0, size.nz - 1];
    this.box = this.whole;
  }

  get(name: string): Float64Array | undefined {
    return this.#arrays.get(name)?.values;
  }

  /** The array, to be changed within `box` by the text at `place`. */
  edit(name: string, initial: number, box: Box, place: Place): Float64Array {
    const array = this.#arrays.get(name) ?? {
      values: new Float64Array(cellCount(this.size)).fill(initial),
      edits: [],
    };
    this.#arrays.set(name, array);
    array.edits.push({ box, place });
    return array.values;
  }

  /** Takes over a value for every cell, where `edit` would copy them. */
  replace(name: string, values: Float64Array, place: Place): void {
    this.#arrays.set(name, { values, edits: [{ box: this.whole, place }] });
  }

  /** Visits the box's rows in the deck's order, each as a range of cell indices. */
  eachRow([i1, i2, j1, j2, k1, k2]: Box, visit: (start: number, end: number) => void): void {
    const { nx, ny } = this.size;
    for (let k = k1; k <= k2; k++) {
      for (let j = j1; j <= j2; j++) visit(i1 + nx * (j + ny * k), i2 + 1 + nx * (j + ny * k));
    }
  }

  /** The last edit of a cell, or of the array. */
  placeOf(name: string, cell?: number): Place | undefined {
    const edits = this.#arrays.get(name)?.edits ?? [];
    if (cell === undefined) return edits.at(-1)?.place;
    const { i, j, k } = cellPosition(this.size, cell);
    const covering = edits.findLast(
      ({ box: [i1, i2, j1, j2, k1, k2] }) =>
        i >= i1 && i <= i2 && j >= j1 && j <= j2 && k >= k1 && k <= k2,
    );
    return (covering ?? edits.at(-1))?.place;
  }

  isActive(cell: number): boolean {
    return ['ACTNUM', 'PORO', 'NTG', 'DZ'].every((name) => this.get(name)?.[cell] !== 0);
  }
}
