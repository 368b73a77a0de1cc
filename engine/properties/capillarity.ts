import { tableValue } from '../study/end-points.ts';
import { capillaryFactor, capillaryStretch, type CellCurves } from './scaling.ts';

/** In pascals. A curve that is lower than this at the imposed saturation cannot be scaled up. */
const LEAST_SCALABLE = 1;

export interface Rest {
  /** Absent if the curve is flat, so that the contact is sharp. */
  readonly sw?: number;
  /** What the table's capillary pressure is multiplied by. */
  readonly factor: number;
}

/** The saturation at which the table's capillary pressure is `pc`, or the nearer end point. */
function invert(curves: CellCurves, pc: number): number {
  const { table, from, to } = curves;
  const { rows } = table;
  let n = 0;
  while (n < rows.length && !(rows[n].pc <= pc)) n++;
  if (n === 0) return to.connateWater;
  if (n === rows.length) return to.maximumWater;
  const share = (rows[n - 1].pc - pc) / (rows[n - 1].pc - rows[n].pc);
  const tabled = rows[n - 1].sw + share * (rows[n].sw - rows[n - 1].sw);
  return to.connateWater + (tabled - from.connateWater) / capillaryStretch(curves);
}

/**
 * How a cell holds the capillary pressure `pc`. Its curve is scaled to do so at the `imposed`
 * saturation if both pressures are positive, and as far as the table's limit allows.
 */
export function restingCell(curves: CellCurves, pc: number, imposed?: number): Rest {
  const { table, from, to } = curves;
  let factor = capillaryFactor(curves);
  if (factor === 0 || from.maximumPc === table.rows[table.rows.length - 1].pc) return { factor };
  if (imposed !== undefined && pc > 0) {
    const sw = Math.min(to.maximumWater, Math.max(to.connateWater, imposed));
    const tableSw = from.connateWater + capillaryStretch(curves) * (sw - to.connateWater);
    const tabled = tableValue(table, 'pc', tableSw);
    if (factor * tabled > LEAST_SCALABLE) {
      factor = (table.pcLimit ?? Infinity) / from.maximumPc;
      if (pc / tabled <= factor) return { sw, factor: pc / tabled };
    }
  }
  return { sw: invert(curves, pc / factor), factor };
}
