import { expect, test } from 'vitest';
import { StudyError } from '../study/problem.ts';
import { box, randomGrid, study } from '../testing/studies.ts';
import { countActiveCells } from '../grid/active-cells.ts';
import { studyGeology } from './geology.ts';
import { inspectStudy } from './inspect.ts';
import { simulate } from './simulate.ts';
import { sizeProblems } from './size.ts';

test('a grid too large for the solver is refused before its mesh is built', () => {
  const large = study({ grid: box(400, 400, 25) });
  const before = process.memoryUsage().arrayBuffers;
  expect(() => simulate(large).next()).toThrow(StudyError);
  expect(inspectStudy(large).problems[0].message).toMatch(
    /^The run needs 4,000,000 cells and about [\d.]+ GB for its solver, which can use 4.3 GB/,
  );
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(50e6);
});

test("the machine's memory is a limit too, and inactive cells take little of it", () => {
  const grid = box(100, 100, 50);
  expect(sizeProblems(study({ grid }), 4e9)).toEqual([]);
  expect(sizeProblems(study({ grid }), 0.5e9)[0].message).toMatch(
    /500,000 cells and about [\d.]+ GB of memory, and this machine has 0.5 GB/,
  );
  const active = new Float64Array(500_000).fill(1, 0, 10_000);
  expect(sizeProblems(study({ grid, rock: { ...study().rock, active } }), 0.5e9)).toEqual([]);
});

test('the cells that are counted are those of the mesh', () => {
  const active = Float64Array.from({ length: 48 }, (_, cell) => Number(cell % 5 > 0));
  const input = study({ grid: randomGrid(3, [4, 4, 3], 0.3), rock: { ...study().rock, active } });
  const pores = studyGeology(input).rock.poreVolume.toSorted();
  const pruned = { ...input, rock: { ...input.rock, minPoreVolume: (pores[9] + pores[10]) / 2 } };
  expect(countActiveCells(pruned)).toBe(28);
  expect(studyGeology(pruned).mesh.cells.count).toBe(28);
});
