import { expect, test } from 'vitest';
import { stateInLog } from './job-states.ts';
import { parseListing } from './queue.ts';
import { parseReceipt } from './sbatch.ts';

const ARRAYS = [{ name: 'octoflood-1a' }];

test("reads squeue's and sacct's lines, and passes over those of other jobs", () => {
  const text = [
    'CLUSTER: north',
    '7_0|octoflood-1a|CANCELLED by 1000|0:15',
    '7_[1,3-7:4%2]|octoflood-1a|PENDING|ReqNodeNotAvail, UnavailableNodes:n[1-2]',
    '8_2|other|RUNNING|None',
  ].join('\n');
  const tasks = parseListing(text, ARRAYS).get('octoflood-1a');
  expect([...tasks].map(([index, { id, state }]) => `${id} ${index} ${state}`)).toEqual([
    '7 0 CANCELLED',
    '7 1 PENDING',
    '7 3 PENDING',
    '7 7 PENDING',
  ]);
});

test('refuses a list of tasks that was cut short', () => {
  expect(() => parseListing('7_[1,3,...]|octoflood-1a|PENDING|None', ARRAYS)).toThrow(
    'not understood',
  );
});

test.each([
  ['42\n', { id: 42, cluster: null }],
  ['You have 1200 hours left\n42;north\n', { id: 42, cluster: 'north' }],
  ['', { id: null, cluster: null }],
])('reads the receipt %j', (text, receipt) => {
  expect(parseReceipt(text)).toEqual(receipt);
});

test.each([
  ['*** JOB 9 ON n1 CANCELLED AT 2025-01-02T03:04:05 ***', 'CANCELLED'],
  ['*** JOB 9 ON n1 CANCELLED AT 2025-01-02T03:04:05 DUE to SIGNAL Terminated ***', 'CANCELLED'],
  ['*** JOB 9 ON n1 CANCELLED AT 2025-01-02T03:04:05 DUE TO TIME LIMIT ***', 'TIMEOUT'],
  ['*** JOB 9 ON n1 CANCELLED AT 2025-01-02T03:04:05 DUE TO JOB REQUEUE ***', undefined],
  ['Detected 1 oom_kill event in StepId=9.batch.', 'OUT_OF_MEMORY'],
  ['*** JOB 9 ON n1 CANCELLED AT 2025-01-02T03:04:05 ***\nMember 3, on n2', undefined],
])('reads the log %j as %s', (log, state) => {
  expect(stateInLog(`Member 3, on n1\nslurmstepd: error: ${log}\n`)).toBe(state);
});
