import { expect, test } from 'vitest';
import { seededRandom } from '../grid/random.ts';
import { Arena, Workspace } from '../kernels/workspace.ts';
import { symmetricPattern } from '../linear/pattern.ts';
import { range } from '../testing/studies.ts';
import { flowNetwork } from './network.ts';
import { WaterPaths } from './water-paths.ts';

const CELLS = 60;

/** Follows random flows between random cells. With `downhill` they have a potential, and so no loop. */
function randomPaths(seed, downhill) {
  const random = seededRandom(seed);
  const arena = new Arena(new Workspace(1));
  const pairs = Int32Array.from(range(4 * CELLS), () => CELLS * random());
  const jacobian = symmetricPattern(arena, CELLS, [pairs]);
  const potential = range(CELLS).map(random);
  const waterFlows = arena.singles(jacobian.column.length).fill(0);
  for (const cell of range(CELLS)) {
    for (let link = jacobian.diagonal[cell] + 1; link < jacobian.start[cell + 1]; link++)
      waterFlows[link] = downhill
        ? potential[cell] - potential[jacobian.column[link]]
        : random() - 0.5;
  }
  const previous = arena.floats(2 * CELLS).fill(10);
  const surface = { wells: { readings: () => [] }, influx: { sources: [] } };
  const model = {
    fluid: { count: CELLS },
    equations: { jacobian, waterFlows, previous, ...surface },
  };
  const paths = new WaterPaths(arena, flowNetwork(model), model);
  const flowing = waterFlows.filter((flow) => flow !== 0).length;
  paths.follow(new Float64Array(CELLS).fill(10), 1);
  return { paths, flowing };
}

test.each(range(20))('random flows %s are put in order, and balance every cell', (seed) => {
  const downhill = seed % 2 === 0;
  const { paths, flowing } = randomPaths(seed, downhill);
  const { order, rank, next, exits } = paths;
  expect(range(CELLS).map((place) => rank[order[place]])).toEqual(range(CELLS));
  expect(exits.first[CELLS]).toBe(flowing);

  const water = new Float64Array(CELLS).fill(10);
  let returns = 0;
  for (const place of range(CELLS)) {
    for (let exit = exits.first[place]; exit < exits.first[place + 1]; exit++) {
      water[order[place]] -= exits.carried[exit];
      water[exits.target[exit]] += exits.carried[exit];
      if (rank[exits.target[exit]] < place) returns++;
    }
  }
  for (const cell of range(CELLS)) expect(next[cell]).toBeCloseTo(water[cell], 12);
  expect([paths.loops, returns > 0]).toEqual([!downhill, !downhill]);
});
