/** What one tracer adds to Egg's time. */
import type { Study } from '../engine/study/study.ts';
import { tracerSchema } from '../engine/study/tracers.ts';
import { DAY } from '../engine/study/units.ts';
import { readDeck } from '../projects/formats/eclipse/read-deck.ts';
import { referenceEntry } from './against-flow.ts';
import { runProduct } from './product.ts';
import { printRace, printRaceHeading, printStages, type Session, typical } from './race.ts';

const ROUNDS = 5;

/** A slug of half a year in every injector, so that the tracer soon reaches all that is flooded. */
function withSlug(study: Study, dispersivity: number): Study {
  const wells = new Set(
    study.schedule.wellChanges.flatMap(({ well, control }) =>
      control?.role === 'injector' ? well : [],
    ),
  );
  const tracer = tracerSchema.parse({
    name: 'T',
    injections: [...wells].map((well) => ({ well, from: 0, until: 180 * DAY, concentration: 1 })),
    longitudinalDispersivity: dispersivity,
    transverseDispersivity: dispersivity / 10,
  });
  return { ...study, tracers: [tracer] };
}

export function tracerCost({ scorecard }: Session): void {
  const { deck, folder } = referenceEntry('egg');
  const { study } = readDeck(deck);
  const studies = Object.entries({
    'no tracer': study,
    'one tracer': withSlug(study, 0),
    'one tracer with dispersion': withSlug(study, 2),
  });
  printRaceHeading('A tracer in egg');
  const rounds = Array.from({ length: ROUNDS }, () =>
    studies.map(([name, input]) => scorecard.compared(folder, runProduct(`egg ${name}`, input))),
  );
  const races = studies.map(([name], n) => ({
    name,
    ours: typical(rounds.map((round) => round[n])),
  }));
  races.forEach(printRace);
  printStages(races);
  const [bare, traced] = races.map(({ ours }) => ours.seconds);
  scorecard.judge("One tracer: % added to egg's time", 100 * (traced / bare - 1), { atMost: 25 });
}
