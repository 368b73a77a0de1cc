import type { Problem } from './problem.ts';
import type { Study } from './study.ts';
import { checkAquifers } from './validation/aquifers.ts';
import { checkConnections } from './validation/connections.ts';
import { checkEndPoints } from './validation/end-points.ts';
import { checkFluids } from './validation/fluids.ts';
import { Findings } from './validation/findings.ts';
import { checkGrid, checkLengths } from './validation/grid.ts';
import { checkGroups } from './validation/groups.ts';
import { checkInitialState } from './validation/initial.ts';
import { activeCells, checkRegions, checkRock } from './validation/rock.ts';
import { checkTracers } from './validation/tracers.ts';
import { checkSchedule, checkWells } from './validation/wells.ts';

/** Every physical or structural fault of a study. It can run if none of them is an error. */
export function studyProblems(study: Study): Problem[] {
  const findings = new Findings(study);
  // Cells cannot be looked up in arrays of the wrong length.
  const active = checkLengths(study, findings) ? activeCells(study) : undefined;
  if (active) {
    checkGrid(study, findings);
    checkRock(study, active, findings);
    checkConnections(study, active, findings);
    checkRegions(study, active, findings);
    checkInitialState(study, active, findings);
  }
  checkFluids(study, findings);
  if (active) checkEndPoints(study, active, findings);
  checkWells(study, active, findings);
  checkSchedule(study, active, findings);
  checkGroups(study, findings);
  checkAquifers(study, findings);
  checkTracers(study, active, findings);
  return findings.problems;
}
