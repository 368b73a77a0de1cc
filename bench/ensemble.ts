/** What a second core does for an ensemble. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { referenceEntry } from './against-flow.ts';
import { freshFolder, type Timing } from './process.ts';
import { timeCommand } from './product.ts';
import type { Session } from './race.ts';
import { printHeading, printRow } from './table.ts';

const DEFINITION = {
  samples: 20,
  distributions: [
    { parameter: 'oilViscosityMultiplier', kind: 'log-uniform', min: 0.5, max: 2 },
    { parameter: 'porosityMultiplier', kind: 'triangular', min: 0.9, mode: 1, max: 1.1 },
  ],
  realisations: { kind: 'perturbed', sigma: 0.5, lengthX: 80, lengthY: 80, lengthZ: 8 },
};

function runEnsemble(cores: number): Timing & { readonly tables: string } {
  const folder = freshFolder(`ensemble ${cores}`);
  const definition = join(folder, 'definition.json');
  writeFileSync(definition, JSON.stringify(DEFINITION));
  const words = ['ensemble', referenceEntry('egg').deck, definition, '--out', folder];
  const timing = timeCommand(folder, words, cores);
  const tables = ['members.csv', 'curves.csv', 'bands.csv'].map((name) =>
    readFileSync(join(folder, name), 'utf8'),
  );
  return { ...timing, tables: tables.join('') };
}

export function ensembleOnTwoCores({ scorecard }: Session): void {
  printHeading(`${DEFINITION.samples} members of egg`, ['Cores', 'Seconds']);
  // Twenty members even out the machine's noise, so each is timed once.
  const [one, two] = [1, 2].map(runEnsemble);
  printRow(['1', one.seconds.toFixed(1)]);
  printRow(['2', two.seconds.toFixed(1)]);
  scorecard.judge('Ensemble: speed-up on two cores', one.seconds / two.seconds, { atLeast: 1.7 });
  scorecard.judge(
    'Ensemble: tables changed by the second core',
    Number(one.tables !== two.tables),
    { atMost: 0 },
  );
}
