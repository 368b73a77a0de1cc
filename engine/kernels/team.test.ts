import { availableParallelism } from 'node:os';
import { expect, test } from 'vitest';
import { evenParts } from './parts.ts';
import { Arena, Workspace } from './workspace.ts';

test('every part of every task is done once, while workers come and the memory grows', async () => {
  const workspace = new Workspace(5);
  const { kernels, team } = workspace;
  const arena = new Arena(workspace);
  for (let round = 0; round < 6; round++) {
    const rows = 1000 * 3 ** round + round;
    const parts = evenParts(arena, rows, 100);
    const [ones, sums] = [arena.floats(2 * rows).fill(1), arena.zeros(2 * rows)];
    for (let task = 0; task < 200; task++) kernels.addScaled(parts, 1, ones, sums);
    expect(parts.count).toBe(5);
    expect(kernels.dot(parts, sums, sums)).toBe(2 * rows * 200 ** 2);
    const workers = Math.min(5, availableParallelism()) - 1;
    await expect.poll(() => team.leader.helpers(), { timeout: 30_000 }).toBe(workers);
  }
  team.dismiss();
});

test('a kernel that traps in any part is an error, not a hang', () => {
  const workspace = new Workspace(2);
  const arena = new Arena(workspace);
  const beyond = { byteOffset: 2 ** 31 };
  expect(() => workspace.kernels.dot(evenParts(arena, 1000, 1), beyond, beyond)).toThrow(
    'The kernel dot failed.',
  );
  workspace.team.dismiss();
});
