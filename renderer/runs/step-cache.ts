import type { CellState } from '../../engine/flow/results.ts';
import type { RunId, WorkbenchApi } from '../../projects/api.ts';

const BUDGET_BYTES = 128 * 2 ** 20;

function bytesOf({ pressure, tracers = [], octree }: CellState): number {
  return (2 + tracers.length) * pressure.byteLength + (octree?.boxes.byteLength ?? 0);
}

/** Reads the report steps of one project's runs, and keeps those used last. */
export class StepCache {
  readonly #api: Pick<WorkbenchApi, 'runField'>;
  /** In the order of use. */
  readonly #states = new Map<string, CellState>();

  constructor(api: Pick<WorkbenchApi, 'runField'>) {
    this.#api = api;
  }

  async read(run: RunId, step: number, tracerCount: number): Promise<CellState> {
    const key = `${run}:${step}`;
    const state = this.#states.get(key) ?? (await this.#fetch(run, step, tracerCount));
    this.#states.delete(key);
    let bytes = [...this.#states.values(), state].reduce((sum, kept) => sum + bytesOf(kept), 0);
    for (const [oldest, kept] of this.#states) {
      if (bytes <= BUDGET_BYTES) break;
      this.#states.delete(oldest);
      bytes -= bytesOf(kept);
    }
    this.#states.set(key, state);
    return state;
  }

  async #fetch(run: RunId, step: number, tracerCount: number): Promise<CellState> {
    const [pressure, saturation, ...tracers] = await Promise.all([
      this.#api.runField(run, step, 'pressure'),
      this.#api.runField(run, step, 'waterSaturation'),
      ...Array.from({ length: tracerCount }, (_, n) =>
        this.#api.runField(run, step, `tracer.${n}`),
      ),
    ]);
    return {
      pressure: pressure.values,
      waterSaturation: saturation.values,
      tracers: tracers.map(({ values }) => values),
      octree: saturation.octree,
    };
  }
}
