/** The three sets of regions, each a list of tables and a number for every cell. */
import { cellCount } from '../../engine/study/grid.ts';
import type { Study } from '../../engine/study/study.ts';
import { compactValues, expandValues, valueAt } from '../../engine/study/values.ts';
import { spreadOf } from '../../projects/display/spread.ts';
import type { Path } from '../forms/field-paths.ts';
import { withValue } from '../forms/study-patches.ts';
import { activeCells } from '../study/active-cells.ts';

export type RegionKind = 'pvt' | 'saturation' | 'equilibration';

export const REGION_KINDS: Record<RegionKind, { name: string; path: Path }> = {
  pvt: { name: 'PVT region', path: ['fluids', 'pvt'] },
  saturation: { name: 'saturation region', path: ['fluids', 'saturation'] },
  equilibration: { name: 'equilibrium region', path: ['initial', 'regions'] },
};

export function regionList({ fluids, initial }: Study, kind: RegionKind): readonly unknown[] {
  if (kind !== 'equilibration') return fluids[kind];
  return initial.kind === 'equilibrium' ? initial.regions : [];
}

/** The copy comes last, and has no cells yet. */
export function withRegionCopied(study: Study, kind: RegionKind, region: number): Study {
  const list = regionList(study, kind);
  return withValue(study, REGION_KINDS[kind].path, [...list, list[region]]);
}

/** Its cells, and aquifers that hold its water, go to the first of the regions that are left. */
export function withoutRegion(study: Study, kind: RegionKind, region: number): Study {
  const renumber = (old: number): number => (old === region ? 0 : old - Number(old > region));
  const cells = study.regions[kind];
  return {
    ...withValue(study, REGION_KINDS[kind].path, regionList(study, kind).toSpliced(region, 1)),
    regions: {
      ...study.regions,
      [kind]: typeof cells === 'number' ? renumber(cells) : compactValues(cells.map(renumber)),
    },
    aquifers:
      kind === 'pvt'
        ? study.aquifers.map((aquifer) => ({ ...aquifer, pvtRegion: renumber(aquifer.pvtRegion) }))
        : study.aquifers,
  };
}

/** Layers count from 0, and the last is included. */
export function withLayersInRegion(
  study: Study,
  kind: RegionKind,
  region: number,
  [first, last]: readonly number[],
): Study {
  const layer = study.grid.nx * study.grid.ny;
  const cells = expandValues(study.regions[kind], cellCount(study.grid)).slice();
  return withValue(
    study,
    ['regions', kind],
    compactValues(cells.fill(region, first * layer, (last + 1) * layer)),
  );
}

/** 1 for each active cell of the region. */
export function regionCells(study: Study, kind: RegionKind, region: number): Uint8Array {
  return activeCells(study).map((active, cell) =>
    Number(active === 1 && valueAt(study.regions[kind], cell) === region),
  );
}

/** The PVT region and the initial pressure that stand for a region: those of its first cell. */
export function conditionsIn(
  study: Study,
  kind: RegionKind,
  region: number,
): { pvt: number; pressure: number } {
  const { initial, regions, fluids } = study;
  const cells = regionCells(study, kind, region);
  const cell = Math.max(0, cells.indexOf(1));
  const pvt = valueAt(regions.pvt, cell) in fluids.pvt ? valueAt(regions.pvt, cell) : 0;
  if (initial.kind === 'explicit')
    return {
      pvt,
      pressure: spreadOf(initial.pressure, cells.includes(1) ? cells : undefined).mean,
    };
  const equilibrium =
    initial.regions.at(valueAt(regions.equilibration, cell)) ?? initial.regions[0];
  return { pvt, pressure: equilibrium.datumPressure };
}
