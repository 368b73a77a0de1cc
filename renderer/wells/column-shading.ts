import type { Study } from '../../engine/study/study.ts';
import { valueAt } from '../../engine/study/values.ts';
import { colourScale } from '../../projects/display/colour-scale.ts';
import { spreadOf } from '../../projects/display/spread.ts';
import type { Shading } from '../grid/shading.ts';
import { activeCells } from '../study/active-cells.ts';

/** Gives every cell the mean permeability of the active cells in its column. */
export function columnShading(study: Study): Shading {
  const [active, columns] = [activeCells(study), study.grid.nx * study.grid.ny];
  const { x } = study.rock.permeability;
  const [sums, counts] = [new Float64Array(columns), new Int32Array(columns)];
  active.forEach((on, cell) => {
    if (on === 0) return;
    sums[cell % columns] += valueAt(x, cell);
    counts[cell % columns]++;
  });
  const values =
    typeof x === 'number'
      ? x
      : new Float64Array(active.length).map(
          (_, cell) => sums[cell % columns] / counts[cell % columns],
        );
  const scale = colourScale('viridis', spreadOf(values, active), true);
  return { label: 'Mean permeability', quantity: 'permeability', values, scale };
}
