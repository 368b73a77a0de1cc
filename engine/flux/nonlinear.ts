import { BOUNDED_RULE, POSITIVE_RULE } from '../kernels/layout.ts';
import type { CellRock } from '../properties/rock.ts';
import type { OneSidedFluxes } from './one-sided.ts';
import { pairedStencils } from './paired.ts';
import type { Stencils } from './stencils.ts';
import { twoPointTransmissibility } from './tpfa.ts';

const RULES = { ntpfa: POSITIVE_RULE, dmp: BOUNDED_RULE };

export function nonlinearStencils(
  fluxes: OneSidedFluxes,
  rock: CellRock,
  scheme: keyof typeof RULES,
): Stencils {
  return pairedStencils(fluxes, {
    rule: RULES[scheme],
    fallback: (face) => twoPointTransmissibility(fluxes.mesh, rock, face),
  }).stencils;
}
