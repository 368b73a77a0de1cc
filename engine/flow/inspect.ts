import { Lattice } from '../adapt/lattice.ts';
import { outgrowsFinestCell } from '../adapt/well-cells.ts';
import { aquiferProblems } from '../aquifers/faces.ts';
import { isPlainlyOrthogonal, measureSkew } from '../flux/orthogonality.ts';
import { worldTensors } from '../flux/tensors.ts';
import { Arena } from '../kernels/workspace.ts';
import { type DepthBand, depthProfile } from '../properties/depth-profile.ts';
import { initialState } from '../properties/equilibration.ts';
import { cellIndex, describeCell } from '../study/grid.ts';
import { type Problem, StudyError } from '../study/problem.ts';
import type { Study } from '../study/study.ts';
import { allCompletions } from '../wells/schedule.ts';
import { FluidState } from './fluid-state.ts';
import { type Geology, lostCompletions, studyGeology } from './geology.ts';
import { runContext } from './model.ts';
import { sizeProblems } from './size.ts';

/** What only the built grid tells of a study. Volumes are 0 if a problem kept it from being built. */
export interface Inspection {
  readonly activeCells: number;
  readonly poreVolume: number;
  readonly oilInPlace: number;
  readonly waterInPlace: number;
  /** The initial state against depth. */
  readonly profile: readonly DepthBand[];
  readonly problems: readonly Problem[];
}

/** Degrees. At this mean skew a distorted two-well flood is about 1% off in water. */
const NOTABLE_SKEW = 3;
const SEVERE_SKEW = 30;

function degrees(angle: number): number {
  return (180 * angle) / Math.PI;
}

function wellProblems(study: Study, geology: Geology): Problem[] {
  const lattice = new Lattice(study.grid, study.numerics);
  return allCompletions(study).flatMap((completions, well): Problem[] => {
    const path = ['wells', well];
    const name = `Well ${study.wells[well].name}`;
    const oversized = completions.find((completion) =>
      geology.sites.connect(completion).some(({ factor }) => !(factor >= 0 && factor < Infinity)),
    );
    if (oversized) {
      const cell = describeCell(study.grid, cellIndex(study.grid, oversized));
      const message = `${name} is too wide for cell ${cell}: ln(r0/rw) + skin is not positive. Lessen its radius or its negative skin, or give its connection factor.`;
      return [{ severity: 'error', path, message }];
    }
    if (!completions.some((completion) => outgrowsFinestCell(geology, lattice, completion)))
      return [];
    const message = `${name} is wider than the finest cells allow, so it will flow somewhat less freely than it should. Refine fewer times.`;
    return [{ severity: 'warning', path, message }];
  });
}

/** Why the linear two-point flux is wrong on this grid, if it is. */
function inconsistency(study: Study, { mesh, rock, bearing }: Geology): string | undefined {
  if (!isPlainlyOrthogonal(study)) {
    const skew = measureSkew(mesh, worldTensors(mesh.cells, rock, bearing));
    const [mean, worst] = [skew.mean, skew.worst].map(degrees);
    if (mean > NOTABLE_SKEW || worst > SEVERE_SKEW)
      return `The grid is ${mean.toFixed(1)}° from K-orthogonal on average, and ${worst.toFixed(1)}° at worst.`;
  }
  const { refine, coarsen, uniform } = study.numerics;
  if (refine + coarsen === 0 || uniform) return undefined;
  return 'An octree is not K-orthogonal where cells of two sizes meet.';
}

function fluxProblems(study: Study, geology: Geology): Problem[] {
  const reason = study.numerics.flux === 'tpfa' && inconsistency(study, geology);
  if (!reason) return [];
  const message = `${reason} The tpfa flux is inconsistent there, and a finer grid does not mend that; ntpfa, dmp or lps does.`;
  return [{ severity: 'warning', path: ['numerics', 'flux'], message }];
}

/** The problems that show once the mesh is built. */
export function geologyProblems(study: Study, geology: Geology): Problem[] {
  return [
    ...geology.mesh.warnings,
    ...lostCompletions(study, geology),
    ...wellProblems(study, geology),
    ...aquiferProblems(geology.mesh, study.aquifers),
    ...fluxProblems(study, geology),
  ];
}

/** Builds the grid and the initial state of a study in which `studyProblems` finds no error. */
export function inspectStudy(study: Study): Inspection {
  try {
    const oversized = sizeProblems(study);
    if (oversized.length > 0) throw new StudyError(oversized);
    const geology = studyGeology(study);
    const { cells } = geology.mesh;
    const { workspace, curves } = runContext(study);
    const reservoir = { cells, poreVolume: geology.rock.poreVolume };
    const fluid = new FluidState(new Arena(workspace), reservoir, curves, study);
    const state = initialState(study, cells, curves);
    fluid.set(state);
    const regions = study.initial.kind === 'equilibrium' ? study.regions.equilibration : 0;
    const profile = depthProfile(cells, geology.rock.poreVolume, state, regions);
    const { poreVolume, oilInPlace, waterInPlace } = fluid.survey();
    const problems = geologyProblems(study, geology);
    return { activeCells: cells.count, poreVolume, oilInPlace, waterInPlace, profile, problems };
  } catch (error) {
    if (!(error instanceof StudyError)) throw error;
    return {
      activeCells: 0,
      poreVolume: 0,
      oilInPlace: 0,
      waterInPlace: 0,
      profile: [],
      problems: error.problems,
    };
  }
}
