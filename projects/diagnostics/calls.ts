import type { RunId } from '../api.ts';
import { WarmEngine } from '../runs/errands.ts';
import type { Desk } from '../workbench/desk.ts';
import type { Handlers } from '../workbench/inputs.ts';
import type {
  AllocationStep,
  CapacityFigures,
  DiagnosticsApi,
  FlowCapacity,
  StepDiagnostics,
} from './api.ts';
import type { SavedFlow } from './errands.ts';

/** How many steps keep their tables, and how many runs their allocation over time. */
const STEPS_KEPT = 200;
const RUNS_KEPT = 4;

/** Keeps the answers last asked for. One that fails is forgotten. */
class Answers<Answer> {
  readonly #known = new Map<string, Promise<Answer>>();
  readonly #most: number;

  constructor(most: number) {
    this.#most = most;
  }

  /** `find` is given the earlier answer, if there is one, and may return it. */
  get(key: string, find: (earlier?: Promise<Answer>) => Promise<Answer>): Promise<Answer> {
    const known = this.#known;
    const answer = find(known.get(key));
    known.delete(key);
    known.set(key, answer);
    for (const oldest of [...known.keys()].slice(0, -this.#most)) known.delete(oldest);
    answer.catch(() => known.get(key) === answer && known.delete(key));
    return answer;
  }

  clear(): void {
    this.#known.clear();
  }
}

function figuresOf(capacity: FlowCapacity | null): CapacityFigures {
  return { lorenz: capacity?.lorenz ?? null, sweepEfficiency: capacity?.sweepEfficiency ?? null };
}

function allocationOf({
  field: { capacity, ...field },
  wells,
  ...rest
}: StepDiagnostics): AllocationStep {
  return {
    ...rest,
    field: { ...field, ...figuresOf(capacity) },
    wells: wells.map((well) => {
      const { name, role, rate, oilRate, waterRate, poreVolume, mobileOil } = well;
      const { unallocated, oilGained, efficiency } = well;
      return {
        ...{ name, role, rate, oilRate, waterRate, poreVolume, mobileOil },
        ...{ unallocated, oilGained, efficiency, ...figuresOf(well.capacity) },
      };
    }),
  };
}

/** A project never gives a run's id to another, and a saved step never changes, so answers keep until it closes. */
export function diagnosticsCalls(desk: Desk): Handlers<DiagnosticsApi> {
  const engine = new WarmEngine(desk.startEngine);
  const tables = new Answers<StepDiagnostics>(STEPS_KEPT);
  const allocations = new Answers<AllocationStep[]>(RUNS_KEPT);
  desk.onClose(() => {
    engine.stop();
    tables.clear();
    allocations.clear();
  });

  function savedFlow(id: RunId, step: number): SavedFlow {
    return { key: `${id} ${step}`, rows: desk.project().file.runs.packedFlow(id, step) };
  }

  function runDiagnostics(id: RunId, step: number): Promise<StepDiagnostics> {
    const time = desk.project().file.runs.stepTime(id, step);
    const find = async (): Promise<StepDiagnostics> => ({
      step,
      time,
      ...(await engine.send({ kind: 'diagnose', input: savedFlow(id, step) })),
    });
    return tables.get(`${id} ${step}`, (earlier) => earlier ?? find());
  }

  return {
    runDiagnostics,
    runDiagnosticField: (id, step, field) =>
      engine.send({ kind: 'diagnosticField', input: { ...savedFlow(id, step), field } }),
    runAllocation(id) {
      const { savedSteps } = desk.project().file.runs.get(id);
      return allocations.get(String(id), async (earlier) => {
        const steps = [...(earlier ? await earlier : [])];
        // One at a time, so that the calls for the step in view are answered in between.
        while (steps.length < savedSteps)
          steps.push(allocationOf(await runDiagnostics(id, steps.length)));
        return steps;
      });
    },
  };
}
