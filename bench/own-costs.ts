/** What the start, the nonlinear flux and the octree cost, against the product's own plainer runs. */
import { referenceEntry } from './against-flow.ts';
import { processors } from './process.ts';
import { type ProductRun, runProduct } from './product.ts';
import {
  printRace,
  printRaceHeading,
  printStages,
  runEntry,
  type Session,
  typical,
} from './race.ts';
import { formatNumber, percent } from './table.ts';

const ROUNDS = 3;
const STARTS = 7;
/** The gain that Terekhov and Vassilevski report, rounded. */
const HOPED_GAIN = 40;

export function startUp(session: Session): void {
  console.log('\n### From the command to the first step of two-well-15');
  const entry = referenceEntry('two-well-15');
  for (const cores of new Set([1, processors().length])) {
    const times = Array.from(
      { length: STARTS },
      () => runEntry(session, entry, cores).statistics.secondsToFirstStep,
    );
    const name = `Start-up on ${cores === 1 ? 'one core' : `${cores} cores`}, s`;
    session.scorecard.judge(name, times.sort((a, b) => a - b)[STARTS >> 1], { atMost: 0.4 });
  }
}

function printRuns(runs: Record<string, ProductRun>): void {
  const races = Object.entries(runs).map(([name, ours]) => ({ name, ours }));
  races.forEach(printRace);
  printStages(races);
}

export function nonlinearCost(session: Session): void {
  const entry = referenceEntry('two-well-135-distorted');
  printRaceHeading(`The nonlinear flux on ${entry.name}`);
  const rounds = Array.from({ length: ROUNDS }, () => [
    runEntry(session, entry, 1),
    runProduct(`${entry.name} ntpfa`, entry.deck, '--flux', 'ntpfa'),
  ]);
  const [tpfa, ntpfa] = [0, 1].map((n) => typical(rounds.map((round) => round[n])));
  printRuns({ tpfa, ntpfa });
  session.scorecard.noteBalance(ntpfa);
  session.scorecard.judge('ntpfa: time, times tpfa', ntpfa.seconds / tpfa.seconds, { atMost: 2.5 });
}

export function octreeGain({ scorecard }: Session): void {
  const { deck } = referenceEntry('two-well-15');
  printRaceHeading('An octree of five levels on two-well-15');
  const adaptive = (): ProductRun => runProduct('octree 5', deck, '--refine', '5');
  const before = adaptive();
  const uniform = runProduct('uniform 480', deck, '--refine', '5', '--uniform');
  const octree = typical([before, adaptive(), adaptive()]);
  printRuns({ uniform, octree });
  scorecard.noteBalance(uniform);
  scorecard.noteBalance(octree);
  const gain = uniform.seconds / octree.seconds;
  console.log(
    `\nThe octree's oil total is off by ${percent(octree.oil / uniform.oil - 1)}. Its gain is ${formatNumber((100 * gain) / HOPED_GAIN)}% of ${HOPED_GAIN}.`,
  );
  scorecard.judge('Octree: times faster than the uniform grid', gain, { atLeast: 6 });
  const share = (100 * octree.statistics.seconds.regridding) / octree.seconds;
  scorecard.judge('Octree: regridding, % of the run', share, { atMost: 15 });
}
