import type { FlowGrid } from '../../engine/diagnostics/flow-field.ts';
import type { SimulationEvent, SimulationOptions } from '../../engine/flow/results.ts';
import { simulate } from '../../engine/flow/simulate.ts';
import type { Study } from '../../engine/study/study.ts';
import { packCells } from '../store/packed-cells.ts';
import { packFlow } from '../store/packed-flow.ts';
import { packCheckpoint, pauseBetweenCheckpoints, unpackCheckpoint } from './checkpoints.ts';
import { doErrand } from './errands.ts';
import { describeFailure } from './failure.ts';
import type { FromEngine, Port, ToEngine } from './messages.ts';
import { PROGRESS_INTERVAL_MS, threadsBesideWindow } from './pace.ts';

type Simulation = (study: Study, options: SimulationOptions) => Iterable<SimulationEvent>;

function* messagesOf(
  simulation: Simulation,
  pause: (cells: number) => number,
  { study, checkpoint }: Extract<ToEngine, { kind: 'run' }>,
): Generator<FromEngine, void> {
  let lastProgress = -Infinity;
  let lastGrid: FlowGrid | undefined;
  let lastCheckpoint = performance.now();
  try {
    const threads = threadsBesideWindow();
    const from = checkpoint && unpackCheckpoint(checkpoint);
    for (const event of simulation(study, { threads, resumable: true, from })) {
      if (event.kind === 'report') {
        const { step, summary, statistics } = event;
        const flow = event.flow();
        const cells = { ...packCells(event.cells()), ...packFlow(flow, lastGrid) };
        lastGrid = flow.grid;
        yield { kind: 'step', step, summary, statistics, cells };
        if (performance.now() - lastCheckpoint < 1000 * pause(summary.field.cells)) continue;
        const data = event.checkpoint && packCheckpoint(event.checkpoint());
        if (data) yield { kind: 'checkpoint', data };
        lastCheckpoint = performance.now();
      } else if (event.kind === 'log') {
        yield event;
      } else if (performance.now() - lastProgress >= PROGRESS_INTERVAL_MS) {
        lastProgress = performance.now();
        yield event;
      }
    }
    yield { kind: 'done' };
  } catch (error) {
    yield { kind: 'failed', message: describeFailure(error) };
  }
}

/** The whole of an engine process, under any host. Each message received earns one in reply. */
export function serveEngine(
  port: Port<FromEngine, ToEngine>,
  simulation: Simulation = simulate,
  pause = pauseBetweenCheckpoints,
): void {
  let messages: Generator<FromEngine, void> | undefined;
  let onReceived: (() => void) | undefined;
  const tell = (value: unknown): Promise<void> =>
    new Promise((resolve) => {
      onReceived = resolve;
      port.send({ kind: 'interim', value });
    });
  port.onMessage((message) => {
    onReceived?.();
    if (message.kind !== 'run' && message.kind !== 'received') {
      doErrand(message, tell).then(
        (value) => {
          port.send({ kind: 'answer', value });
        },
        (error: unknown) => {
          port.send({ kind: 'failed', message: describeFailure(error) });
        },
      );
      return;
    }
    if (message.kind === 'run') messages = messagesOf(simulation, pause, message);
    const next = messages?.next().value;
    if (next) port.send(next);
  });
}
