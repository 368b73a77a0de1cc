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
import { REPORT_ERRANDS } from '../report/errands.ts';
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
  ...REPORT_ERRANDS,
} satisfies Record<string, (input: never, tell: Tell) => unknown>;

type Errands = typeof ERRANDS;
export type Errand = {
  [Name in keyof Errands]: { readonly kind: Name; readonly input: Parameters<Errands[Name]>[0] };
}[keyof Errands];

export async function doErrand({ kind, input }: Errand, tell: Tell): Promise<unknown> {
  const errands: Record<Errand['kind'], (input: never, tell: Tell) => unknown> = ERRANDS;
  return await errands[kind](input as never, tell);
}

type Answer<Sent extends Errand> = Awaited<ReturnType<Errands[Sent['kind']]>>;

function abandoned(): Error {
  return new Error('The work was abandoned, as its result is no longer needed.');
}

/** An engine process that does errands, one at a time. */
class Courier {
  isGone = false;
  readonly #engine: EngineProcess;
  #inHand?: PromiseWithResolvers<never> & { onInterim?: (value: never) => void };

  constructor(engine: EngineProcess) {
    this.#engine = engine;
    engine.onMessage((message) => {
      if (message.kind === 'interim' && !this.isGone) {
        engine.send({ kind: 'received' });
        this.#inHand?.onInterim?.(message.value as never);
      }
      if (message.kind === 'answer') this.#inHand?.resolve(message.value as never);
      if (message.kind === 'failed') this.#inHand?.reject(new Error(message.message));
    });
    engine.onExit((cause) => {
      this.isGone = true;
      this.#inHand?.reject(
        new Error(`The engine stopped unexpectedly (${cause}). It may have run out of memory.`),
      );
    });
  }

  send<Sent extends Errand>(
    errand: Sent,
    onInterim?: (value: never) => void,
  ): Promise<Answer<Sent>> {
    this.#inHand = { ...Promise.withResolvers<never>(), onInterim };
    this.#engine.send(errand);
    return this.#inHand.promise;
  }

  readonly dismiss = (): void => {
    this.isGone = true;
    this.#inHand?.reject(abandoned());
    this.#engine.kill();
  };
}

/** The process ends with the errand, or as soon as `signal` aborts. */
export function sendErrand<Sent extends Errand>(
  engine: EngineProcess,
  errand: Sent,
  signal: AbortSignal,
  onInterim?: (value: never) => void,
): Promise<Answer<Sent>> {
  const courier = new Courier(engine);
  signal.addEventListener('abort', courier.dismiss);
  return courier.send(errand, onInterim).finally(() => {
    signal.removeEventListener('abort', courier.dismiss);
    courier.dismiss();
  });
}

const IDLE_MS = 60_000;

/**
 * For errands that follow the user's hand, and cannot each wait for a process to start and warm up.
 * It does them in turn in one process, which it ends when left idle and starts again when needed.
 */
export class WarmEngine {
  readonly #startEngine: () => EngineProcess;
  readonly #idleMs: number;
  #courier?: Courier;
  #queue: Promise<unknown> = Promise.resolve();
  #idleTimer?: NodeJS.Timeout;
  #stops = 0;

  constructor(startEngine: () => EngineProcess, idleMs = IDLE_MS) {
    this.#startEngine = startEngine;
    this.#idleMs = idleMs;
  }

  send<Sent extends Errand>(errand: Sent): Promise<Answer<Sent>> {
    const stops = this.#stops;
    const answer = this.#queue.then<Answer<Sent>>(() => {
      if (stops !== this.#stops) throw abandoned();
      clearTimeout(this.#idleTimer);
      if (!this.#courier || this.#courier.isGone) this.#courier = new Courier(this.#startEngine());
      const courier = this.#courier;
      return courier.send(errand).finally(() => {
        if (!courier.isGone) this.#idleTimer = setTimeout(courier.dismiss, this.#idleMs);
      });
    });
    this.#queue = answer.catch(() => undefined);
    return answer;
  }

  /** Ends the process, and rejects every errand that has no answer yet. */
  stop(): void {
    this.#stops++;
    clearTimeout(this.#idleTimer);
    this.#courier?.dismiss();
  }
}
