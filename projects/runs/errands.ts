/** Work that would hold up the workbench on a large model, and so is done in an engine process. */
import { constants, getPriority, setPriority } from 'node:os';
import { type Inspection, inspectStudy } from '../../engine/flow/inspect.ts';
import type { ComparisonRequest } from '../../engine/schemes/compare/comparison.ts';
import type { Problem } from '../../engine/study/problem.ts';
import type { Study } from '../../engine/study/study.ts';
import { studyProblems } from '../../engine/study/validate.ts';
import { DIAGNOSTICS_ERRANDS } from '../diagnostics/errands.ts';
import { ENSEMBLES_ERRANDS } from '../ensembles/errands.ts';
import { PATTERNS_ERRANDS } from '../patterns/errands.ts';
import { REBALANCE_ERRANDS } from '../rebalance/errands.ts';
import { readStudyFile } from '../read-input.ts';
import type { EngineProcess, Tell } from './messages.ts';

export interface Examination {
  readonly problems: Problem[];
  /** Null where an error keeps the grid from being built. */
  readonly inspection: Inspection | null;
}

/** The problems that need the grid to be built can be found only once the others are mended. */
export function examine(study: Study): Examination {
  const problems = studyProblems(study);
  if (problems.some(({ severity }) => severity === 'error')) return { problems, inspection: null };
  const inspection = inspectStudy(study);
  return {
    problems: [...problems, ...inspection.problems],
    inspection: inspection.activeCells > 0 ? inspection : null,
  };
}

async function compare(
  { request, study }: { request: ComparisonRequest; study?: Study },
  tell: Tell,
): Promise<void> {
  // Loaded here, so that a run does not wait for the library of schemes.
  const { compareSchemes } = await import('../../engine/schemes/compare/compare.ts');
  for (const event of compareSchemes(request, study)) await tell(event);
}

/** Nobody waits for an examination, and the window is drawing the same grid meanwhile. */
function examineQuietly(study: Study): Examination {
  setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
  return examine(study);
}

const ERRANDS = {
  examine: examineQuietly,
  compare,
  read: (path: string) => readStudyFile(path),
  ...DIAGNOSTICS_ERRANDS,
  ...PATTERNS_ERRANDS,
  ...REBALANCE_ERRANDS,
  ...ENSEMBLES_ERRANDS,
} satisfies Record<string, (input: never, tell: Tell) => unknown>;

type Errands = typeof ERRANDS;
export type Errand = {
  [Name in keyof Errands]: { readonly kind: Name; readonly input: Parameters<Errands[Name]>[0] };
}[keyof Errands];

export async function doErrand({ kind, input }: Errand, tell: Tell): Promise<unknown> {
  const work: (input: never, tell: Tell) => unknown = ERRANDS[kind];
  return await work(input as never, tell);
}

/** The process ends with the errand, or as soon as `signal` aborts. */
export function sendErrand<Sent extends Errand>(
  engine: EngineProcess,
  errand: Sent,
  signal: AbortSignal,
  onInterim?: (value: never) => void,
): Promise<Awaited<ReturnType<Errands[Sent['kind']]>>> {
  const { promise, resolve, reject } = Promise.withResolvers<never>();
  const abandon = (): void => {
    reject(new Error('The work was abandoned, as its result is no longer needed.'));
    engine.kill();
  };
  signal.addEventListener('abort', abandon);
  engine.onMessage((message) => {
    if (message.kind === 'interim' && !signal.aborted) {
      engine.send({ kind: 'received' });
      onInterim?.(message.value as never);
    }
    if (message.kind === 'answer') resolve(message.value as never);
    if (message.kind === 'failed') reject(new Error(message.message));
  });
  engine.onExit((cause) => {
    reject(new Error(`The engine stopped unexpectedly (${cause}). It may have run out of memory.`));
  });
  engine.send(errand);
  return promise.finally(() => {
    signal.removeEventListener('abort', abandon);
    engine.kill();
  });
}
