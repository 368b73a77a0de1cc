/** How long the pattern takes to follow a well that is dragged across Egg. */
import { forkEngine } from '../cli/fork-engine.ts';
import type { Study } from '../engine/study/study.ts';
import { readDeck } from '../projects/formats/eclipse/read-deck.ts';
import { WarmEngine } from '../projects/runs/errands.ts';
import { caseDeck } from './cases.ts';
import type { Session } from './race.ts';
import { printHeading, printRow } from './table.ts';

const MOVES = 9;
/** As many as the map of the wells draws. */
const LINES = 300;

function withWellMoved(study: Study, name: string, columns: number): Study {
  const shift = <Place extends { i: number }>(place: Place): Place => ({
    ...place,
    i: place.i + columns,
  });
  const wells = study.wells.map((well) =>
    well.name === name
      ? { ...well, head: shift(well.head), completions: well.completions.map(shift) }
      : well,
  );
  return { ...study, wells };
}

/** From the request to the answer, through an engine process: pressure, diagnostics and streamlines. */
export async function previewSpeed({ scorecard }: Session): Promise<void> {
  const { study } = readDeck(caseDeck('egg'));
  const engine = new WarmEngine(forkEngine);
  const seconds: number[] = [];
  try {
    for (let move = 0; move <= MOVES; move++) {
      const input = { study: withWellMoved(study, 'PROD1', move), time: 0, lines: LINES };
      const start = performance.now();
      await engine.send({ kind: 'preview', input });
      seconds.push((performance.now() - start) / 1000);
    }
  } finally {
    engine.stop();
  }
  const [first, ...moves] = seconds;
  moves.sort((a, b) => a - b);
  printHeading('The preview on egg, in seconds', [
    'First, with the start',
    'Median move',
    'Slowest move',
  ]);
  printRow([first, moves[MOVES >> 1], moves[MOVES - 1]]);
  scorecard.judge('Seconds for a preview of egg, at worst', moves[MOVES - 1], { atMost: 0.5 });
}
