import { expect, onTestFinished, test } from 'vitest';
import { forkEngine } from '../../cli/fork-engine.ts';
import { smallStudy } from '../testing/small-study.ts';
import { WarmEngine } from './errands.ts';

const examine = (n) => ({ kind: 'examine', input: smallStudy({ n }) });

function warmEngine(idleMs) {
  const started = [];
  const engine = new WarmEngine(() => started[started.push(forkEngine()) - 1], idleMs);
  onTestFinished(() => engine.stop());
  return { engine, started };
}

const exitOf = (process) => new Promise((resolve) => process.onExit(resolve));

test('one process answers errands in turn, and outlives one that fails', async () => {
  const { engine, started } = warmEngine();
  const [small, failed, large] = await Promise.allSettled(
    [examine(2), { kind: 'read', input: 'missing.DATA' }, examine(4)].map((errand) =>
      engine.send(errand),
    ),
  );
  expect(large.value.inspection.poreVolume / small.value.inspection.poreVolume).toBeCloseTo(4);
  expect(failed.reason.message).toContain('missing.DATA');
  expect(started).toHaveLength(1);
});

test('a process that is left idle ends, and the next errand starts another', async () => {
  const { engine, started } = warmEngine(10);
  await engine.send(examine(2));
  await exitOf(started[0]);
  await engine.send(examine(2));
  expect(started).toHaveLength(2);
});

test('stopping rejects the errand in hand and those that wait', async () => {
  const { engine, started } = warmEngine();
  const answers = Promise.allSettled([engine.send(examine(2)), engine.send(examine(3))]);
  await Promise.resolve();
  engine.stop();
  for (const { reason } of await answers) expect(reason.message).toContain('abandoned');
  expect(started).toHaveLength(1);
});
