import type { StudyMesh } from '../../grid/study-mesh.ts';
import { OUTSIDE } from '../../grid/mesh.ts';
import { cellIndex } from '../../study/grid.ts';
import type { Study } from '../../study/study.ts';
import { BAR } from '../../study/units.ts';
import { type Control, DEFAULT_INJECTOR_BHP } from '../../study/wells.ts';
import { allCompletions } from '../../wells/schedule.ts';

/** How far above the producers an injector is held if no injector has a pressure limit. */
const NOMINAL_DRIVE = 100 * BAR;

export interface HeldWell {
  readonly name: string;
  readonly role: Control['role'];
  readonly pressure: number;
  /** Whether the pressure is the well's own limit. */
  readonly limited: boolean;
  /** Its cells in the layer, by their places in the mesh. */
  readonly places: readonly number[];
}

/**
 * The wells that are ever open to layer k, each at the pressure limit of its first control. With
 * `anyLayer`, also the others, in the columns in which they are open.
 */
export function layerWells(
  study: Study,
  { placeOf }: StudyMesh,
  k: number,
  anyLayer: boolean,
): HeldWell[] {
  const changes = study.schedule.wellChanges.toSorted((a, b) => a.time - b.time);
  const wells = allCompletions(study).flatMap((completions, well) => {
    const { name } = study.wells[well];
    const control = changes.find((change) => change.well === name && change.control)?.control;
    const places = completions
      .filter((completion) => completion.open && (anyLayer || completion.k === k))
      .map(({ i, j }) => placeOf[cellIndex(study.grid, { i, j, k })])
      .filter((place) => place !== OUTSIDE);
    if (!control || places.length === 0) return [];
    const { role, bhp } = control;
    const limited = role === 'producer' || bhp < 0.99 * DEFAULT_INJECTOR_BHP;
    return { name, role, pressure: bhp, limited, places };
  });
  const limits = wells.filter((well) => well.limited);
  const highest = Math.max(0, ...limits.map((well) => well.pressure));
  const nominal = highest + (limits.some(({ role }) => role === 'injector') ? 0 : NOMINAL_DRIVE);
  return wells.map((well) => (well.limited ? well : { ...well, pressure: nominal }));
}
