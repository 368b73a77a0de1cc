/** The arguments that each call accepts. A window is not trusted to keep to the types. */
import { z } from 'zod';
import { MOST_LEVELS } from '../../engine/schemes/compare/comparison.ts';
import { studySchema } from '../../engine/study/study.ts';
import { UNIT_SYSTEMS } from '../../engine/study/units.ts';
import type { Api, FilePurpose } from '../api.ts';
import { EXPORT_FORMATS } from '../export/formats.ts';
import { FILE_KINDS } from '../files/file-kinds.ts';
import { DIAGNOSTICS_INPUTS } from '../diagnostics/inputs.ts';
import { ENSEMBLES_INPUTS } from '../ensembles/inputs.ts';
import { PATTERNS_INPUTS } from '../patterns/inputs.ts';
import { REBALANCE_INPUTS } from '../rebalance/inputs.ts';
import { REPORT_INPUTS } from '../report/inputs.ts';
import { describeShapeError } from '../shape-errors.ts';
import { CELL_FIELDS } from '../store/packed-cells.ts';
import { preferencesSchema } from '../store/preference-table.ts';
import { id, type Inputs, name, none, path } from './input-shapes.ts';

const cellField = z.union([z.enum(CELL_FIELDS), z.templateLiteral(['tracer.', z.int()])], {
  error: `A field is ${CELL_FIELDS.join(', ')} or tracer.N.`,
});
const purpose = z.enum(Object.keys(FILE_KINDS) as FilePurpose[]);
const exported = z.tuple([id, z.enum(EXPORT_FORMATS), path]);

const source = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('example'), name }),
  z.strictObject({ kind: z.literal('file'), path }),
  z.strictObject({ kind: z.literal('study'), name, study: studySchema }),
]);

const patch = z.strictObject({
  op: z.enum(['add', 'replace', 'remove']),
  path: z.array(z.union([z.string(), z.int().min(0)])).max(32),
  value: z.unknown().optional(),
});

const subject = z.union([name, z.int().min(0)]);
const comparison = z.strictObject({
  subject,
  mesh: name,
  wells: z.enum(['pressures', 'rates']).optional(),
  levels: z.int().min(1).max(MOST_LEVELS),
  schemes: z.array(name).min(1, 'Choose at least one scheme.').max(100),
});

const INPUTS: Inputs<Api> = {
  ...DIAGNOSTICS_INPUTS,
  ...PATTERNS_INPUTS,
  ...REBALANCE_INPUTS,
  ...ENSEMBLES_INPUTS,
  ...REPORT_INPUTS,
  examples: none,
  recentProjects: none,
  project: none,
  createProject: z.tuple([source]),
  openProject: z.tuple([path]),
  saveProjectAs: z.tuple([path]),
  closeProject: none,
  setPreferences: z.tuple([preferencesSchema.strict()]),
  addCase: z.tuple([source]),
  duplicateCase: z.tuple([id]),
  renameCase: z.tuple([id, name]),
  deleteCase: z.tuple([id]),
  editCase: z.tuple([id, z.string().max(500), z.array(patch)]),
  undo: none,
  redo: none,
  caseStudy: z.tuple([id]),
  caseProblems: z.tuple([id]),
  caseInspection: z.tuple([id]),
  caseImportReport: z.tuple([id]),
  readGrid: z.tuple([path, z.enum(UNIT_SYSTEMS)]),
  readCellArrays: z.tuple([path, z.strictObject({ nx: id, ny: id, nz: id })]),
  startRun: z.tuple([id]),
  cancelRun: z.tuple([id]),
  resumeRun: z.tuple([id]),
  deleteRun: z.tuple([id]),
  runStudy: z.tuple([id]),
  runSummaries: z.tuple([id]),
  runLog: z.tuple([id]),
  runField: z.tuple([id, z.int().min(0), cellField]),
  exportFormats: none,
  exportCase: exported,
  exportRun: exported,
  publishedProblems: none,
  schemesFor: z.tuple([subject, name]),
  compareSchemes: z.tuple([comparison, id.optional()]),
  cancelComparison: none,
  host: none,
  chooseFile: z.tuple([purpose]),
  listFolder: z.tuple([purpose, path.optional()]),
};

/** What carries out calls. It need not return promises, and may rely on its arguments' types. */
export type Handlers<Calls extends Partial<Api>> = {
  [Method in keyof Calls]: Calls[Method] extends (...inputs: infer Inputs) => Promise<infer Result>
    ? (...inputs: Inputs) => Result | Promise<Result>
    : never;
};

function parseInputs(method: keyof Api, inputs: unknown[]): unknown[] {
  const result = INPUTS[method].safeParse(inputs);
  if (result.success) return result.data;
  // An argument's position means nothing to a user.
  for (const issue of result.error.issues) issue.path.shift();
  throw new Error(describeShapeError(result.error));
}

/** Checks the arguments of every call, and lets `explain` reword its errors. */
export function withCheckedInputs<Calls extends Partial<Api>>(
  handlers: Handlers<Calls>,
  explain = (error: unknown): unknown => error,
): Calls {
  const entries = Object.entries(handlers) as [keyof Api, (...inputs: unknown[]) => unknown][];
  return Object.fromEntries(
    entries.map(([method, handler]) => [
      method,
      async (...inputs: unknown[]) => {
        try {
          return await handler(...parseInputs(method, inputs));
        } catch (error) {
          throw explain(error);
        }
      },
    ]),
  ) as Calls;
}
