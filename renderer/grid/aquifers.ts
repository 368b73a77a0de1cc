import { typicalCellSize } from '../../engine/grid/cell-axes.ts';
import type { Aquifer, AquiferConnection } from '../../engine/study/aquifers.ts';
import type { Dimensions } from '../../engine/study/grid.ts';
import type { Study } from '../../engine/study/study.ts';
import { BAR, DAY, MILLIDARCY, type Quantity } from '../../engine/study/units.ts';
import { spreadOf } from '../../projects/display/spread.ts';
import { roundIn } from '../forms/number-text.ts';
import { patchesBetween } from '../forms/study-patches.ts';
import { activeCells } from '../study/active-cells.ts';
import { freeName } from '../wells/well-edits.ts';
import { cellDepths } from './measures.ts';
import { type Axis, layerCount } from './slice.ts';

export type AquiferSide = AquiferConnection['side'];

/** The cells along one whole side of the grid. */
export function wholeSide(grid: Dimensions, side: AquiferSide): AquiferConnection {
  const axis = side[0] as Axis;
  const plane = { [axis]: side.endsWith('+') ? layerCount(grid, axis) - 1 : 0 };
  return {
    from: { i: 0, j: 0, k: 0, ...plane },
    to: { i: grid.nx - 1, j: grid.ny - 1, k: grid.nz - 1, ...plane },
    side,
    multiplier: 1,
    interior: false,
  };
}

/** The side that an aquifer touches, if it touches all of one and nothing else. */
export function wholeSideOf(grid: Dimensions, { connections }: Aquifer): AquiferSide | undefined {
  const side = connections.at(0)?.side;
  return side && patchesBetween(connections, [wholeSide(grid, side)]).length === 0
    ? side
    : undefined;
}

/** Adds an aquifer under the reservoir, sized after it, for the user to adjust. */
export function addAquifer(study: Study, kind: Aquifer['kind']): Study {
  const { grid, rock, aquifers } = study;
  const [active, [dx, dy, dz]] = [activeCells(study), typicalCellSize(study)];
  const [area, thickness] = [grid.nx * dx * grid.ny * dy, grid.nz * dz];
  const round = (value: number, quantity: Quantity): number =>
    roundIn(value, quantity, study.units);
  const porosity = round(spreadOf(rock.porosity, active).mean, 'dimensionless');
  const common = {
    name: freeName('AQ', aquifers),
    datumDepth: spreadOf(cellDepths(study), active).max,
    compressibility: round(1e-4 / BAR, 'compressibility'),
    pvtRegion: 0,
    connections: [wholeSide(grid, 'k+')],
  };
  const aquifer: Aquifer =
    kind === 'fetkovich'
      ? {
          ...common,
          kind,
          waterVolume: round(100 * area * thickness * porosity, 'surfaceVolume'),
          productivityIndex: round(10 / DAY / BAR, 'productivityIndex'),
        }
      : {
          ...common,
          kind,
          permeability: 100 * MILLIDARCY,
          porosity,
          innerRadius: round(Math.sqrt(area / Math.PI), 'length'),
          thickness: round(thickness, 'length'),
          angle: 2 * Math.PI,
        };
  return { ...study, aquifers: [...aquifers, aquifer] };
}
