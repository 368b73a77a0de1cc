/** What the package exports as `octoflood`. docs/scripting.md is its manual. */
export {
  type CellState,
  ConvergenceError,
  type RunStatistics,
  type Summary,
} from '../../engine/flow/results.ts';
export type { Study, StudyInput } from '../../engine/study/study.ts';
export {
  BAR,
  BARREL,
  CENTIPOISE,
  DAY,
  FOOT,
  MILLIDARCY,
  PSI,
  type UnitSystem,
  YEAR,
} from '../../engine/study/units.ts';
export { studyToJson } from '../formats/study-json.ts';
export { type Diagnostic, InputError } from '../input-error.ts';
export { type Run, type RunOptions, runStudy } from './run-study.ts';
export { createStudy, readStudy } from './studies.ts';
