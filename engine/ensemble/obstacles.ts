/** What in a study keeps a parameter from acting as its name says. */
import { tableEndPoints } from '../study/end-points.ts';
import type { Problem } from '../study/problem.ts';
import type { Study } from '../study/study.ts';
import { expandValues } from '../study/values.ts';
import type { Completion } from '../study/wells.ts';
import { allCompletions } from '../wells/schedule.ts';
import type { ParameterName } from './parameters.ts';
import { covers } from './targets.ts';

export type Obstacle = Omit<Problem, 'path'>;

function when(found: boolean, severity: Problem['severity'], message: string): Obstacle[] {
  return found ? [{ severity, message }] : [];
}

function completionsOf(study: Study, target?: string): Completion[] {
  return allCompletions(study).flatMap((list, n) =>
    covers(target, study.wells[n].name) ? list : [],
  );
}

/** Numbers that a deck gives outright, and that would otherwise follow from the permeability. */
export function permeabilityObstacles(study: Study): Obstacle[] {
  const { edits, links } = study.connections;
  const givenWells = completionsOf(study).some(
    (one) => (one.connectionFactor ?? one.permeabilityThickness) !== undefined,
  );
  const givenFaces = Object.values(edits).some(({ scale }) => expandValues(scale, 1).includes(0));
  const stay = 'are given outright, and do not follow the permeability.';
  return [
    ...when(givenWells, 'warning', `Some wells' connection factors or Kh ${stay}`),
    ...when(givenFaces || links.length > 0, 'warning', `Some transmissibilities ${stay}`),
  ];
}

const OBSTACLES: Partial<Record<ParameterName, (study: Study, target?: string) => Obstacle[]>> = {
  permeabilityMultiplier: permeabilityObstacles,
  verticalPermeabilityMultiplier: ({ connections }) =>
    when(
      expandValues(connections.edits.z?.scale ?? 1, 1).includes(0),
      'warning',
      'Some vertical transmissibilities are given outright, and do not follow the permeability.',
    ),
  porosityMultiplier: ({ rock }) =>
    when(
      expandValues(rock.poreVolumeEdit?.scale ?? 1, 1).includes(0),
      'warning',
      'Some pore volumes are given outright, and do not follow the porosity.',
    ),
  residualOil: ({ endPoints }) =>
    when(
      endPoints?.criticalOil !== undefined,
      'error',
      "The cells have residual oil saturations of their own, which overrule the table's.",
    ),
  waterEndPoint: ({ endPoints, fluids }, target) => [
    ...when(
      (endPoints?.maximumKrw ?? endPoints?.krwAtCriticalOil) !== undefined,
      'error',
      "The cells have water end points of their own, which overrule the table's.",
    ),
    ...when(
      fluids.saturation.some(
        (table, n) => covers(target, n) && tableEndPoints(table).krwAtCriticalOil === 0,
      ),
      'error',
      'The water does not flow at residual oil, so its curve cannot be scaled.',
    ),
  ],
  contactShift: ({ initial }) =>
    when(
      initial.waterSaturation !== undefined,
      'warning',
      'The initial saturation is imposed, so the contact changes it only in the water zone.',
    ),
  skinShift: (study, target) =>
    when(
      completionsOf(study, target).some((one) => one.connectionFactor !== undefined),
      'warning',
      'Some connection factors are given outright, and ignore the skin. The well index multiplier scales them.',
    ),
};

export function obstaclesTo(parameter: ParameterName, study: Study, target?: string): Obstacle[] {
  return OBSTACLES[parameter]?.(study, target) ?? [];
}
