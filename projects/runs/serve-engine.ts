import type { FlowGrid } from '../../engine/diagnostics/flow-field.ts';
import type { SimulationEvent } from '../../engine/flow/results.ts';
import { simulate } from '../../engine/flow/simulate.ts';
import type { Study } from '../../engine/study/study.ts';
import { packCells } from '../store/packed-cells.ts';
import { packFlow } from '../store/packed-flow.ts';
import { doErrand } from './errands.ts';
import { describeFailure } from './failure.ts';
import type { FromEngine, Port, ToEngine } from './messages.ts';
import { PROGRESS_INTERVAL_MS, threadsBesideWindow } from './pace.ts';

type Simulation = (study: Study) => Iterable<SimulationEvent>;

const besideWindow: Simulation = (study) => simulate(study, { threads: threadsBesideWindow() });

function* messagesOf(simulation: Simulation, study: Study): Generator<FromEngine, void> {
  let lastProgress = -Infinity;
  let lastGrid: FlowGrid | undefined;
  try {
    for (const event of simulation(study)) {
      if (event.kind === 'report') {
        const { step, summary, statistics } = event;
        const flow = event.flow();
        const cells = { ...packCells(event.cells()), ...packFlow(flow, lastGrid) };
        lastGrid = flow.grid;
        yield { kind: 'step', step, summary, statistics, cells };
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
  simulation: Simulation = besideWindow,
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
    if (message.kind === 'run') messages = messagesOf(simulation, message.study);
    const next = messages?.next().value;
    if (next) port.send(next);
  });
}
