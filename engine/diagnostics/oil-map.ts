import type { CellDiagnostics } from './diagnose.ts';
import { cellBoxes } from './flow-field.ts';

/** The surface volumes in one of the study's columns. */
export interface OilColumn {
  readonly i: number;
  readonly j: number;
  mobile: number;
  bypassed: number;
}

/** The columns that have an active cell, i fastest. A merged cell's oil is spread evenly over its own. */
export function oilMap({ field: { grid, mobileOil }, bypassedOil }: CellDiagnostics): OilColumn[] {
  const { split, boxes } = cellBoxes(grid);
  const span = (cell: number, axis: number): [first: number, end: number] => {
    const first = boxes[6 * cell + axis];
    return [
      Math.floor(first / split[axis]),
      Math.ceil((first + boxes[6 * cell + 3 + axis]) / split[axis]),
    ];
  };
  const columns = new Array<OilColumn | undefined>(grid.size[0] * grid.size[1]);
  for (let cell = 0; cell < mobileOil.length; cell++) {
    const [[west, east], [south, north]] = [span(cell, 0), span(cell, 1)];
    const covered = (east - west) * (north - south);
    for (let j = south; j < north; j++) {
      for (let i = west; i < east; i++) {
        const column = (columns[i + grid.size[0] * j] ??= { i, j, mobile: 0, bypassed: 0 });
        column.mobile += mobileOil[cell] / covered;
        column.bypassed += bypassedOil[cell] / covered;
      }
    }
  }
  return columns.filter((column) => column !== undefined);
}
