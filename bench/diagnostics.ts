/** How long the diagnostics of one of Egg's steps take. */
import { diagnose } from '../engine/diagnostics/diagnose.ts';
import { simulate } from '../engine/flow/simulate.ts';
import { readDeck } from '../projects/formats/eclipse/read-deck.ts';
import { type PackedCells, packCells } from '../projects/store/packed-cells.ts';
import { packFlow, unpackFlow } from '../projects/store/packed-flow.ts';
import { caseDeck } from './cases.ts';
import type { Session } from './race.ts';
import { printHeading, printRow } from './table.ts';

/** From each step's saved rows to all of its tables. The first pays for compiling the code. */
export function diagnosticsCost({ scorecard }: Session): void {
  const saved: PackedCells[] = [];
  for (const event of simulate(readDeck(caseDeck('egg')).study)) {
    if (event.kind === 'report' && event.step > 0)
      saved.push({ ...packCells(event.cells()), ...packFlow(event.flow()) });
  }
  const seconds = saved.toReversed().map((rows) => {
    const start = performance.now();
    diagnose(unpackFlow(rows));
    return (performance.now() - start) / 1000;
  });
  const [median, slowest] = [
    seconds.toSorted((a, b) => a - b)[seconds.length >> 1],
    Math.max(...seconds),
  ];
  printHeading('The diagnostics of egg', ['Steps', 'First, s', 'Median, s', 'Slowest, s']);
  printRow([seconds.length, seconds[0], median, slowest]);
  scorecard.judge("Diagnostics: seconds for the slowest of egg's steps", slowest, { atMost: 0.2 });
}
