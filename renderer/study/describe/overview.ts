import type { Study } from '../../../engine/study/study.ts';
import type { UnitSystem } from '../../../engine/study/units.ts';
import { formatNumber, formatQuantity } from '../../../projects/display/format.ts';
import type { Fact } from '../../../projects/display/sheet.ts';
import { wellSettingsAt } from '../../../projects/display/well-settings.ts';
import { endOf } from '../../schedule/report-times.ts';
import { activeCells } from '../active-cells.ts';

export function gridSize(study: Study): Fact[] {
  const { nx, ny, nz } = study.grid;
  return [
    ['Dimensions', `${nx} × ${ny} × ${nz}`],
    ['Active cells', formatNumber(activeCells(study).reduce((sum, active) => sum + active, 0))],
  ];
}

export function overviewFacts(study: Study, units: UnitSystem): Fact[] {
  const injectors = study.wells.filter(
    ({ name }) => wellSettingsAt(study, name, 0).role === 'injector',
  );
  return [
    ...gridSize(study),
    ['Producers', formatNumber(study.wells.length - injectors.length)],
    ['Injectors', formatNumber(injectors.length)],
    ['Length', formatQuantity(endOf(study.schedule), 'time', units)],
  ];
}
