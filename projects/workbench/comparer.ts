import type {
  ComparisonEvent,
  ComparisonRequest,
} from '../../engine/schemes/compare/comparison.ts';
import type { Study } from '../../engine/study/study.ts';
import type { Emit, WorkbenchApi } from '../api.ts';
import { sendErrand } from '../runs/errands.ts';
import type { EngineProcess } from '../runs/messages.ts';

// The library of schemes is loaded only once somebody asks for it.
export const publishedProblems: WorkbenchApi['publishedProblems'] = async () =>
  (await import('../../engine/schemes/compare/choices.ts')).problemChoices();

export const schemesFor: WorkbenchApi['schemesFor'] = async (subject, mesh) =>
  (await import('../../engine/schemes/compare/choices.ts')).schemeChoices(subject, mesh);

/** Runs one comparison of schemes at a time, in an engine process of its own. */
export class Comparer {
  readonly #startEngine: () => EngineProcess;
  readonly #emit: Emit;
  #underWay?: AbortController;

  constructor(startEngine: () => EngineProcess, emit: Emit) {
    this.#startEngine = startEngine;
    this.#emit = emit;
  }

  async compare(request: ComparisonRequest, study?: Study): Promise<'done' | 'cancelled'> {
    this.cancel();
    const { signal } = (this.#underWay = new AbortController());
    this.#emit('schemesCompared', { kind: 'started' });
    const errand = { kind: 'compare', input: { request, study } } as const;
    try {
      await sendErrand(this.#startEngine(), errand, signal, (event: ComparisonEvent) => {
        this.#emit('schemesCompared', event);
      });
      return 'done';
    } catch (error) {
      if (signal.aborted) return 'cancelled';
      throw error;
    }
  }

  cancel(): void {
    this.#underWay?.abort();
  }
}
