import { ConvergenceError } from '../../engine/flow/results.ts';
import { NameError } from '../../engine/schemes/errors.ts';
import { StudyError } from '../../engine/study/problem.ts';
import { messageOf } from '../files/file-errors.ts';
import { InputError } from '../input-error.ts';

/** Why a run stopped, for its user. */
export function describeFailure(error: unknown): string {
  const expected = [ConvergenceError, StudyError, InputError, NameError].some(
    (type) => error instanceof type,
  );
  return expected ? messageOf(error) : `The engine met an unexpected fault: ${messageOf(error)}`;
}
