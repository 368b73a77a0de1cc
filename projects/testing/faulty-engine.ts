/** An engine process whose run goes wrong after step 1, in the way that the study's title names. It takes a checkpoint at every step. */
import { ConvergenceError } from '../../engine/flow/results.ts';
import { simulate } from '../../engine/flow/simulate.ts';
import { serveEngine } from '../runs/serve-engine.ts';

const FAULTS = {
  crash: () => process.kill(process.pid, 'SIGKILL'),
  hang: () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 600_000),
  diverge() {
    throw new ConvergenceError('No convergence at day 31 in cell (1, 1, 1).');
  },
};

function* faultySimulation(study, options) {
  for (const event of simulate(study, options)) {
    yield event;
    if (event.kind === 'report' && event.step === 1) FAULTS[study.title]?.();
  }
}

serveEngine(
  { send: (message) => process.send(message), onMessage: (on) => process.on('message', on) },
  faultySimulation,
  () => 0,
);
