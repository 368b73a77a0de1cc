import { type Study, studySchema } from '../../engine/study/study.ts';
import type { GridFile } from '../../projects/api.ts';
import { spreadOf } from '../../projects/display/spread.ts';
import { usualSources, withArrays } from '../rock/arrays.ts';
import { activeCells } from '../study/active-cells.ts';
import { tracersOnNewGrid } from '../tracers/references.ts';
import { activeColumns, type Column, makeVertical, nearestColumn } from '../wells/well-edits.ts';
import { cellDepths } from './measures.ts';

function topOf(study: Study): number {
  return spreadOf(cellDepths(study), activeCells(study)).min;
}

/** The datum and the contact keep their places relative to the top of the reservoir. */
function initialStateOn(old: Study, shift: number): Study['initial'] {
  const { initial } = old;
  if (initial.kind === 'explicit') {
    const [pressure, waterSaturation] = [initial.pressure, initial.waterSaturation].map(
      (values) => spreadOf(values, activeCells(old)).mean,
    );
    return { kind: 'explicit', pressure, waterSaturation };
  }
  const regions = initial.regions.map((region) => ({
    ...region,
    datumDepth: region.datumDepth + shift,
    contactDepth: region.contactDepth + shift,
  }));
  return { kind: 'equilibrium', regions };
}

/** Each well becomes vertical, in the free column that is most nearly where it stood in the old grid. */
function wellsOn(old: Study, next: Study): Study {
  let free = activeColumns(next);
  if (free.length < old.wells.length)
    throw new Error('The grid has fewer active columns than there are wells.');
  const place = (index: number, before: number, after: number): number =>
    before > 1 ? (index * (after - 1)) / (before - 1) : 0;
  const heads = old.wells.map(({ head }): Column => {
    const wanted = {
      i: place(head.i, old.grid.nx, next.grid.nx),
      j: place(head.j, old.grid.ny, next.grid.ny),
    };
    const nearest = nearestColumn(free, wanted);
    free = free.filter((column) => column !== nearest);
    return nearest;
  });
  const wells = old.wells.map((well, n) => ({
    ...well,
    head: heads[n],
    referenceDepth: undefined,
  }));
  const wellChanges = old.schedule.wellChanges.map((change) => ({
    ...change,
    referenceDepth: undefined,
    reopen: undefined,
  }));
  return wells.reduce<Study>((study, _, n) => makeVertical(study, n), {
    ...next,
    wells,
    schedule: { ...old.schedule, wellChanges },
  });
}

/**
 * Puts a study's fluids, wells and schedule on the grid of a file. Rock that the file does not give
 * is the old mean. Regions, end points and aquifers belong to the old cells, and go.
 */
export function withGridFile(study: Study, { grid, connections, arrays }: GridFile): Study {
  const { title, units, fluids, initial, schedule, numerics, rock } = study;
  const [porosity, x, y, z] = [
    rock.porosity,
    rock.permeability.x,
    rock.permeability.y,
    rock.permeability.z,
  ].map((values) => spreadOf(values, activeCells(study)).mean);
  const bare = studySchema.parse({
    ...{ title, units, fluids, initial, schedule, numerics },
    grid,
    connections,
    rock: { porosity, permeability: { x, y, z } },
    wells: [],
  });
  const next = withArrays(bare, arrays, usualSources(arrays));
  const shift = Math.round(topOf(next) - topOf(study));
  const tracers = tracersOnNewGrid(study, shift);
  return wellsOn(study, { ...next, initial: initialStateOn(study, shift), tracers });
}
