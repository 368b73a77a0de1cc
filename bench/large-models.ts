/** SPE10's second model, on which only Flow's tuned CPR is worth running. */
import { join } from 'node:path';
import { caseFolder, unpackLayers } from './cases.ts';
import { type FlowRun, runFlow } from './flow.ts';
import { median, type Timing } from './process.ts';
import { type ProductRun, runTwoAtOnce } from './product.ts';
import {
  type Entry,
  printRace,
  printRaceHeading,
  printStages,
  runEntry,
  type Session,
  timesFaster,
  typical,
} from './race.ts';
import { formatNumber } from './table.ts';

const ROUNDS = 3;

function entryOf(layers: 10 | 85): Entry {
  const folder = join(caseFolder('spe10-3d'), layers === 10 ? 'ten-layers' : '');
  return { name: `spe10-3d, ${layers} layers`, deck: unpackLayers(layers), folder };
}

function flowOn({ withFlow }: Session, { name, deck }: Entry): FlowRun | undefined {
  return withFlow ? runFlow(name, deck, 'tuned CPR') : undefined;
}

export function tenLayers(session: Session): void {
  const entry = entryOf(10);
  printRaceHeading('Ten layers of SPE10');
  const runs: ProductRun[][] = [[], []];
  const pairs: Timing[] = [];
  let flow: FlowRun | undefined;
  for (let round = 0; round < ROUNDS; round++) {
    runs.forEach((list, n) => list.push(runEntry(session, entry, n + 1)));
    pairs.push(runTwoAtOnce(`${entry.name} twice`, entry.deck));
    flow ??= flowOn(session, entry);
  }
  const one = { name: 'one thread', ours: typical(runs[0]), flow };
  const two = { name: 'two threads', ours: typical(runs[1]) };
  [one, two].forEach(printRace);
  printStages([one, two]);
  const ceiling = formatNumber((2 * one.ours.seconds) / median(pairs).seconds);
  console.log(`\nTwo separate runs side by side do ${ceiling} times the work of one.`);
  const { scorecard } = session;
  if (flow) scorecard.judge('Ten layers: times Flow on one core', timesFaster(one), { atLeast: 5 });
  const gain = one.ours.seconds / two.ours.seconds;
  scorecard.judge('Ten layers: two threads, times one', gain, { atLeast: 1.6 });
}

function microsecondsPerCellAndIteration({ seconds, statistics }: ProductRun): number {
  return (1e6 * seconds) / (statistics.meanCells * statistics.newtonIterations);
}

export function allLayers(session: Session): void {
  printRaceHeading('All 85 layers of SPE10, one core each');
  const races = ([10, 85] as const).map((layers) => {
    const entry = entryOf(layers);
    const result = { name: entry.name, ours: runEntry(session, entry, 1) };
    // Flow takes half an hour, so our own figures are shown first.
    printRace(result);
    const flow = layers === 85 ? flowOn(session, entry) : undefined;
    if (flow) printRace({ ...result, flow });
    return { ...result, flow };
  });
  printStages(races);
  const [few, all] = races.map(({ ours }) => microsecondsPerCellAndIteration(ours));
  console.log(
    `\nFor a cell and a Newton iteration: ${formatNumber(few)} µs on ten layers, and ${formatNumber(all)} µs on 85.`,
  );
  const { scorecard } = session;
  const [, large] = races;
  if (large.flow)
    scorecard.judge('85 layers: times Flow on one core', timesFaster(large), { atLeast: 5 });
  scorecard.judge('85 layers: peak memory, GB', large.ours.megabytes / 1e3, { atMost: 2.5 });
  const name = "85 layers: time per cell and Newton iteration, times ten layers'";
  scorecard.judge(name, all / few, { atMost: 2 });
}
