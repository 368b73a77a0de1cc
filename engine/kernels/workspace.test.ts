import { expect, test } from 'vitest';
import { seededRandom } from '../grid/random.ts';
import { Parts } from './parts.ts';
import { Arena, OutOfMemoryError, Workspace } from './workspace.ts';

test('arenas made and released in any order never overlap, and give all their room back', () => {
  const random = seededRandom(1);
  const workspace = new Workspace();
  const first = new Arena(workspace);
  const start = first.floats(1).byteOffset;
  first.release();
  const held = [];
  for (let mark = 1; mark <= 300; mark++) {
    const arena = new Arena(workspace);
    held.push({ arena, mark, values: arena.floats(Math.floor(50_000 * random())).fill(mark) });
    if (random() < 0.6) held.splice(Math.floor(random() * held.length), 1)[0].arena.release();
  }
  expect(held.every(({ mark, values }) => values.every((value) => value === mark))).toBe(true);
  for (const { arena } of held) arena.release();
  expect(first.floats(10_000_000).byteOffset).toBe(start);
});

test('kernels work above 2 GiB, and more than 4 GiB is refused in words', () => {
  const arena = new Arena(new Workspace());
  arena.floats(300_000_000);
  const x = arena.copyFloats([3, 4]);
  expect(x.byteOffset).toBeGreaterThan(2 ** 31);
  expect(arena.workspace.kernels.dot(new Parts(arena, [0, 1]), x, x)).toBe(25);
  expect(() => arena.floats(300_000_000)).toThrow(OutOfMemoryError);
});
