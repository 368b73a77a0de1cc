import { join } from 'node:path';
import { caseDeck, unpackLayers } from './cases.ts';
import { freshFolder } from './process.ts';
import { timeCommand } from './product.ts';
import { printHeading, printRow } from './table.ts';

function printImport(label: string, cells: number, deck: string): void {
  const folder = freshFolder(`import ${label}`);
  const { seconds, megabytes } = timeCommand(folder, [
    'import',
    deck,
    join(folder, 'study.octoflood'),
  ]);
  printRow([label, cells, seconds, megabytes]);
}

export function imports(): void {
  printHeading('octoflood import', ['Deck', 'Cells', 'Seconds', 'MB']);
  printImport('brugge', 60_048, caseDeck('brugge'));
  for (const layers of [10, 40, 85]) {
    printImport(`spe10-3d, ${layers} layers`, 13_200 * layers, unpackLayers(layers));
  }
}
