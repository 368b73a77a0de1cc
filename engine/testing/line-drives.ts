import { BAR, DAY } from '../study/units.ts';
import { box, injector, producer, range, study, well } from './studies.ts';

export const RATE = 20 / DAY;

/**
 * A row of 31 cells with an injector at each end and the producer in cell `at`. Off the middle, the
 * injector A soon floods its short side, and B has oil left.
 */
export function lineDrive({ at = 6, a = {}, b = {}, ...parts } = {}) {
  const control = (own) => injector({ waterRate: RATE, bhp: 600 * BAR, ...own });
  return study({
    grid: box(31, 1, 1, { dx: 10, dy: 100, dz: 10 }),
    wells: [
      well('A', 0, 0, [0], control(a)),
      well('B', 30, 0, [0], control(b)),
      well('P', at, 0, [0], producer({ bhp: 190 * BAR })),
    ],
    days: range(12, 1).map((n) => 80 * n),
    ...parts,
  });
}
