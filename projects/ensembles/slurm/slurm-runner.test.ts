import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { slurmSettingsSchema } from '../../../engine/ensemble/slurm-settings.ts';
import { scratchFolder } from '../../testing/scratch-folder.ts';
import { callSlurm, SlurmError } from './client.ts';
import { slurmRunner } from './slurm-runner.ts';
import { StandInCluster } from './testing/stand-in-cluster.ts';

vi.mock(import('./client.ts'), async (original) => ({ ...(await original()), callSlurm: vi.fn() }));

const TIMED_OUT = new SlurmError('unanswered', 'Socket timed out on send/recv operation');
const upTo = (count) => Array.from({ length: count }, (_, n) => n + 1);

/** An ensemble on a stand-in for Slurm, with a host that records what it is told. */
function ensemble(count, settings = {}, lateFiles = 0) {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'members'));
  const cluster = new StandInCluster(folder);
  callSlurm.mockImplementation((client, args) => cluster.call(client, args));
  const pace = { folder: 0, queue: [0, 0], lateFiles };
  const runner = slurmRunner(slurmSettingsSchema.parse(settings), pace);
  const told = { ticket: null, ended: [], lost: {}, notices: [] };
  const assignment = () => ({
    folder,
    members: upTo(count).filter((member) => !told.ended.includes(member) && !told.lost[member]),
    ticket: told.ticket,
  });
  const progress = {
    saveTicket: (ticket) => (told.ticket = ticket),
    waiting: () => undefined,
    running: () => undefined,
    ended: (member) => told.ended.push(member),
    lost: (member, reason) => (told.lost[member] = reason),
    notice: (text) => told.notices.push(text),
  };
  const run = (signal = new AbortController().signal) => runner.run(assignment(), progress, signal);
  /** Follows until the host is closed, during that call of a client. */
  async function runUntil(client) {
    const closing = new AbortController();
    cluster.afterCall = (called) => called === client && closing.abort();
    await run(closing.signal);
    cluster.afterCall = () => undefined;
  }
  return { cluster, told, run, runUntil, cancel: () => runner.cancel(assignment()) };
}

function failing(client, times, error) {
  return (called) => {
    if (called === client && times-- > 0) throw error;
  };
}

test.each([
  ['MaxArraySize            = 4', ['0-3', '0-3', '0-1']],
  ['MaxArraySize = 100\nSchedulerParameters = bf_continue,max_array_tasks=6', ['0-5', '0-3']],
  ['', ['0-9']],
])('makes arrays as large as %j allows', async (config, ranges) => {
  const { cluster, told, run } = ensemble(10);
  cluster.config = config;
  await run();
  expect(cluster.submissions).toEqual(
    ranges.map((range) => expect.arrayContaining([`--array=${range}`])),
  );
  expect(told).toMatchObject({ ended: upTo(10), ticket: null });
});

test('holds a limit on running members across arrays', async () => {
  const { cluster, run } = ensemble(5, { atOnce: 1 });
  cluster.config = 'MaxArraySize = 2';
  await run();
  expect(cluster.submissions[2]).toEqual(
    expect.arrayContaining(['--array=0-0%1', '--dependency=afterany:1:2']),
  );
});

test('feeds a cluster that limits submitted jobs, and says so', async () => {
  const { cluster, told, run } = ensemble(20);
  cluster.submitLimit = 6;
  await run();
  expect(told.ended).toEqual(upTo(20));
  expect(cluster.tasks).toHaveLength(20);
  expect(told.notices).toEqual([expect.stringContaining('QOSMaxSubmitJobPerUserLimit'), null]);
});

test.each(['beforeCall', 'afterCall'])('submits once when sbatch times out in %s', async (when) => {
  const { cluster, told, run } = ensemble(3);
  cluster[when] = failing('sbatch', 1, TIMED_OUT);
  await run();
  expect(told.ended).toEqual(upTo(3));
  expect(cluster.submissions).toHaveLength(1);
});

test('takes a silent controller for no news', async () => {
  const { cluster, told, run } = ensemble(2);
  cluster.beforeCall = failing('squeue', 10, TIMED_OUT);
  await run();
  expect(cluster.submissions).toHaveLength(1);
  expect(told.notices).toEqual([expect.stringContaining('Socket timed out'), null]);
});

test.each([
  ['FAILED', 3, 'started 3 times. Its job failed'],
  ['NODE_FAIL', 3, 'node failed'],
  ['COMPLETED', 3, 'without leaving a result'],
  ['TIMEOUT', 1, 'time limit'],
  ['OUT_OF_MEMORY', 1, 'out of memory'],
  ['CANCELLED', 1, 'cancelled in Slurm'],
])('reports a member that ends as %s after %i starts', async (state, starts, reason) => {
  const { cluster, told, run } = ensemble(3);
  cluster.advance = (task) => (task.member === 2 ? (task.state = state) : cluster.finish(task));
  await run();
  expect(told.ended).toEqual([1, 3]);
  expect(told.lost).toEqual({ 2: expect.stringContaining(reason) });
  expect(cluster.startsOf(2)).toBe(starts);
});

test('waits for a job that Slurm requeues, suspends, or puts in a state that is not known', async () => {
  const { cluster, told, run } = ensemble(1);
  const states = ['PREEMPTED', 'REQUEUED', 'NODE_FAIL', 'SUSPENDED', 'SUSPENDED', 'NEW', 'NEW'];
  cluster.advance = () => undefined;
  cluster.beforeCall = (client) => {
    if (client !== 'squeue') return;
    if (states.length > 0) cluster.tasks[0].state = states.shift();
    else cluster.finish(cluster.tasks[0]);
  };
  await run();
  expect(told.ended).toEqual([1]);
  expect(cluster.startsOf(1)).toBe(1);
});

test('waits for a result that is slow to show', async () => {
  const { cluster, told, run } = ensemble(1, {}, 60_000);
  let listings = 0;
  cluster.advance = (task) => (task.state = 'COMPLETED');
  cluster.afterCall = (client) =>
    client === 'squeue' && ++listings === 10 && cluster.finish(cluster.tasks[0]);
  await run();
  expect(told.ended).toEqual([1]);
  expect(cluster.startsOf(1)).toBe(1);
});

test.each([
  ['accounting', 'time limit', 1, { accounting: true, log: 'Member 1' }],
  ['its log', 'time limit', 1, { log: '*** JOB 1 ON n CANCELLED AT 12:00 DUE TO TIME LIMIT ***' }],
  ['its start', 'no longer knows', 3, { log: 'Member 1' }],
  ['nothing', 'without starting', 1, {}],
])('explains a forgotten job from %s', async (_, reason, starts, { accounting, log }) => {
  const { cluster, told, run } = ensemble(1);
  cluster.accounting = accounting;
  cluster.advance = (task) => cluster.purge(task, 'TIMEOUT', log);
  await run();
  expect(told.lost[1]).toContain(reason);
  expect(cluster.startsOf(1)).toBe(starts);
});

test('cancels jobs whose receipt never came', async () => {
  const { cluster, told, runUntil, cancel } = ensemble(3);
  cluster.advance = () => undefined;
  await runUntil('sbatch');
  expect(told.ticket.arrays).toMatchObject([{ id: null }]);
  await cancel();
  expect(cluster.tasks.map(({ state }) => state)).toEqual(Array(3).fill('CANCELLED'));
});

test("does not take another cluster's queue for its own, but collects there", async () => {
  const { cluster, told, run, runUntil, cancel } = ensemble(2);
  await runUntil('sbatch');
  cluster.name = 'south';
  await expect(run()).rejects.toThrow('submitted on the cluster north');
  await expect(cancel()).rejects.toThrow('submitted on the cluster north');
  for (const task of cluster.tasks) cluster.finish(task);
  await run();
  expect(told.ended).toEqual([1, 2]);
});

test('accounts for each member once, and never has it twice in the queue, whatever happens', async () => {
  const fate = fc.constantFrom('done', 'RUNNING', 'REQUEUED', 'FAILED', 'TIMEOUT', 'purged');
  const upset = fc.constantFrom('none', 'none', 'close', 'lose answer', 'lose request');
  const story = fc.record({
    count: fc.integer({ min: 1, max: 8 }),
    arraySize: fc.integer({ min: 1, max: 8 }),
    submitLimit: fc.integer({ min: 1, max: 10 }),
    fates: fc.array(fate, { maxLength: 25, size: 'max' }),
    upsets: fc.array(upset, { maxLength: 25, size: 'max' }),
  });
  const property = fc.asyncProperty(story, async ({ count, arraySize, submitLimit, ...events }) => {
    const { fates, upsets } = structuredClone(events);
    const { cluster, told, run } = ensemble(count);
    Object.assign(cluster, { submitLimit, config: `MaxArraySize = ${arraySize}` });
    cluster.advance = (task) => {
      const next = fates.shift() ?? 'done';
      if (next === 'done') cluster.finish(task);
      else if (next === 'purged') cluster.purge(task, 'FAILED', 'Started');
      else task.state = next;
    };
    let closing, now;
    cluster.beforeCall = () => {
      now = upsets.shift();
      if (now === 'lose request') throw TIMED_OUT;
    };
    cluster.afterCall = () => {
      const queued = cluster.live.map(({ member }) => member);
      expect(new Set(queued).size).toBe(queued.length);
      if (now === 'close') closing.abort();
      if (now === 'lose answer') throw TIMED_OUT;
    };
    do {
      closing = new AbortController();
      await run(closing.signal);
    } while (closing.signal.aborted);
    expect(told.ended.toSorted()).toEqual(cluster.folder.ended());
    expect([...told.ended, ...Object.keys(told.lost).map(Number)].sort()).toEqual(upTo(count));
    expect(cluster.live).toEqual([]);
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});
