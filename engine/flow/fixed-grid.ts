import { discretise } from '../flux/discretise.ts';
import { initialState } from '../properties/equilibration.ts';
import { cellCount } from '../study/grid.ts';
import type { Geology } from './geology.ts';
import { type Gridding, Model, type RunContext } from './model.ts';
import { keptForTracers } from './reservoir.ts';

/** A run on the study's own cells. */
export function fixedGrid(context: RunContext, { mesh, rock, bearing, sites }: Geology): Gridding {
  const { study, curves } = context;
  const { cells } = mesh;
  const { stencils } = discretise(study.numerics.flux, mesh, rock, bearing);
  const reservoir = {
    cells,
    poreVolume: rock.poreVolume,
    stencils,
    sites,
    ...keptForTracers(study, mesh.faces),
  };
  const model = new Model(context, reservoir, initialState(study, cells, curves));
  return {
    model,
    prepare: () => undefined,
    approve: () => true,
    cellState() {
      const { unknowns } = model.fluid;
      const pressure = new Float32Array(cellCount(study.grid)).fill(NaN);
      const waterSaturation = pressure.slice();
      for (let cell = 0; cell < cells.count; cell++) {
        pressure[cells.origin[cell]] = unknowns[2 * cell];
        waterSaturation[cells.origin[cell]] = unknowns[2 * cell + 1];
      }
      return { pressure, waterSaturation };
    },
  };
}
