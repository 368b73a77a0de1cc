import { IMMOBILE, tableEndPoints } from '../../study/end-points.ts';
import type { Liquid, PvtRegion, SaturationTable } from '../../study/fluids.ts';
import { covers } from '../targets.ts';
import type { Change } from './change.ts';

type Rows = SaturationTable['rows'];

function inPvtRegions(change: (region: PvtRegion, value: number) => Partial<PvtRegion>): Change {
  return (study, value, target) => {
    const pvt = study.fluids.pvt.map((region, n) =>
      covers(target, n) ? { ...region, ...change(region, value) } : region,
    );
    return { ...study, fluids: { ...study.fluids, pvt } };
  };
}

function inTables(change: (table: SaturationTable, value: number) => Rows): Change {
  return (study, value, target) => {
    const saturation = study.fluids.saturation.map((table, n) =>
      covers(target, n) ? { ...table, rows: change(table, value) } : table,
    );
    return { ...study, fluids: { ...study.fluids, saturation } };
  };
}

function thickened(liquid: Liquid, factor: number): Liquid {
  if (liquid.kind !== 'table') return { ...liquid, viscosity: factor * liquid.viscosity };
  const rows = liquid.rows.map((row) => ({ ...row, viscosity: factor * row.viscosity }));
  return { ...liquid, rows };
}

export const scaleOilViscosity = inPvtRegions(({ oil }, by) => ({ oil: thickened(oil, by) }));

export const scaleWaterViscosity = inPvtRegions(({ water }, by) => ({
  water: thickened(water, by),
}));

export const scaleRockCompressibility = inPvtRegions(({ rock }, by) => ({
  rock: { ...rock, compressibility: by * rock.compressibility },
}));

/** The row at which the oil stops. */
function residualRow(rows: Rows): number {
  const found = rows.findIndex(({ kro }) => kro <= IMMOBILE);
  return found < 0 ? rows.length - 1 : found;
}

/** Stretches the rows on each side of residual oil. Connate water and a saturation of 1 stay put. */
export const setResidualOil = inTables(({ rows }, residual) => {
  const stop = residualRow(rows);
  const [dry, from, to] = [rows[0].sw, rows[stop].sw, 1 - residual];
  const moved = (sw: number): number =>
    sw < from
      ? dry + ((sw - dry) * (to - dry)) / (from - dry)
      : 1 - ((1 - sw) * residual) / (1 - from);
  const stretched = rows.map((row, n) => ({ ...row, sw: n === stop ? to : moved(row.sw) }));
  if (residual === 0) return stretched.slice(0, stop + 1);
  // A table's last row is the saturation of the water zone, which must not gain oil.
  return from === 1 ? [...stretched, { ...rows[stop], kro: 0 }] : stretched;
});

/** Beyond residual oil, the curve runs on to where it ended, if that is higher. */
export const setWaterEndPoint = inTables(({ rows }, endPoint) => {
  const stop = residualRow(rows);
  const [old, top] = [rows[stop].krw, rows[rows.length - 1].krw];
  const rise = top > old ? Math.max(0, top - endPoint) / (top - old) : 0;
  return rows.map((row, n) => ({
    ...row,
    krw: n <= stop ? endPoint * (row.krw / old) : endPoint + rise * (row.krw - old),
  }));
});

/** Raising a curve's share of its end point to a power multiplies a Corey exponent by that power. */
function bent(value: number, endPoint: number, power: number): number {
  return value > IMMOBILE && value < endPoint ? endPoint * (value / endPoint) ** power : value;
}

/** A row that flowed still does, so the critical saturations stay where they were. */
function bendColumn(column: 'krw' | 'kro', end: 'krwAtCriticalOil' | 'maximumKro'): Change {
  return inTables((table, power) => {
    const endPoint = tableEndPoints(table)[end];
    return table.rows.map((row) => {
      const least = Math.min(row[column], 2 * IMMOBILE);
      return { ...row, [column]: Math.max(least, bent(row[column], endPoint, power)) };
    });
  });
}

export const scaleWaterExponent = bendColumn('krw', 'krwAtCriticalOil');
export const scaleOilExponent = bendColumn('kro', 'maximumKro');
