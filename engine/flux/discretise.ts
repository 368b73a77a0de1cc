import type { Mesh } from '../grid/mesh.ts';
import type { CellRock } from '../properties/rock.ts';
import type { Numerics } from '../study/numerics.ts';
import { lpsStencils } from './lps.ts';
import { nonlinearStencils } from './nonlinear.ts';
import { type EarlierFluxes, type OneSidedFluxes, oneSidedFluxes } from './one-sided.ts';
import type { Stencils } from './stencils.ts';
import { type Bearing, worldTensors } from './tensors.ts';
import { tpfaStencils } from './tpfa.ts';

/** A mesh's stencils under a scheme. The one-sided fluxes can save a later, similar mesh its search. */
export function discretise(
  scheme: Numerics['flux'],
  mesh: Mesh,
  rock: CellRock,
  bearing: Bearing,
  earlier?: EarlierFluxes,
): { stencils: Stencils; oneSided?: OneSidedFluxes } {
  if (scheme === 'tpfa') return { stencils: tpfaStencils(mesh, rock) };
  const tensors = worldTensors(mesh.cells, rock, bearing);
  const oneSided = oneSidedFluxes(mesh, tensors, earlier);
  if (scheme === 'lps') return { stencils: lpsStencils(oneSided, rock, tensors), oneSided };
  return { stencils: nonlinearStencils(oneSided, rock, scheme), oneSided };
}
