import { type Study, type StudyInput, studySchema } from '../../engine/study/study.ts';
import { studyProblems } from '../../engine/study/validate.ts';
import { explainingFileErrors, fileError } from '../files/file-errors.ts';
import { InputError } from '../input-error.ts';
import { problemsError } from '../problems.ts';
import { isProject, readInput } from '../read-input.ts';
import { describeShapeError } from '../shape-errors.ts';

/** SQLite's binding crashes an older Node. */
const LEAST_NODE_FOR_PROJECTS = 22;

/** Fills in the defaults. Throws an InputError that names each field at fault. */
export function createStudy(input: StudyInput): Study {
  const { data: study, error } = studySchema.safeParse(input);
  if (error) throw new InputError(describeShapeError(error));
  const problems = studyProblems(study);
  if (problems.some(({ severity }) => severity === 'error')) throw problemsError(problems);
  return study;
}

/** Reads a deck, a study in JSON, `example:NAME`, or a project's first or named case. */
export async function readStudy(
  input: string,
  options: { readonly case?: string } = {},
): Promise<{ study: Study; warnings: readonly string[] }> {
  const isTooOld = parseInt(process.versions.node) < LEAST_NODE_FOR_PROJECTS;
  if (isTooOld && explainingFileErrors(input, () => isProject(input))) {
    throw fileError(
      input,
      `A script needs Node ${LEAST_NODE_FOR_PROJECTS} to read a project. "octoflood export" writes its study as JSON.`,
    );
  }
  const { study, warnings } = await readInput(input, options.case);
  return { study, warnings };
}
