import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { freshFolder } from './process.ts';

/** Decks with OPM Flow's answers. They carry other people's licences, so they lie beside the project. */
export const SHARED = join(import.meta.dirname, '..', '..', 'shared');
export const COMPARE = join(SHARED, 'tools', 'compare');

export interface ReferenceCase {
  readonly name: string;
  readonly deck: string;
  /** The largest time step, in days, of its small-step reference, if it has one. */
  readonly smallStep?: number;
}

export const REFERENCE_CASES: readonly ReferenceCase[] = [
  { name: 'egg', deck: 'Egg_Model_ECL.DATA', smallStep: 6 },
  { name: 'ct-aquifer', deck: '2D_OW_CTAQUIFER.DATA', smallStep: 3 },
  { name: 'mrst-5spot', deck: 'PROBLEM.DATA', smallStep: 10 },
  { name: 'spe10-tarbert', deck: 'SPE10_L01.DATA', smallStep: 20 },
  { name: 'spe10-upper-ness', deck: 'SPE10_L85.DATA', smallStep: 20 },
  { name: 'two-well-15', deck: 'TWO_WELL.DATA' },
  { name: 'two-well-45', deck: 'TWO_WELL.DATA' },
  { name: 'two-well-135', deck: 'TWO_WELL.DATA' },
  { name: 'two-well-45-distorted', deck: 'TWO_WELL.DATA' },
  { name: 'two-well-135-distorted', deck: 'TWO_WELL.DATA' },
  { name: 'spe9-ow', deck: 'SPE9_OW.DATA', smallStep: 2 },
  { name: 'shifttop-fault', deck: 'SHIFTTOP.DATA', smallStep: 3 },
  { name: 'punq-grid-sof2', deck: 'PUNQ_OW.DATA', smallStep: 6.1 },
  { name: 'model1-regions', deck: 'MODEL1_OW.DATA', smallStep: 6 },
  { name: 'reek-ow', deck: 'REEK_OW.DATA', smallStep: 6 },
  { name: 'brugge', deck: 'BRUGGE.DATA', smallStep: 18 },
];

export function caseFolder(name: string): string {
  return join(SHARED, 'cases', name);
}

export function caseDeck(name: string): string {
  const found = REFERENCE_CASES.find((entry) => entry.name === name);
  if (!found) throw new Error(`There is no reference case named ${name}.`);
  return join(caseFolder(name), found.deck);
}

/** Writes a deck of the top layers of spe10-3d, and returns its path. */
export function unpackLayers(layers: number): string {
  const folder = freshFolder('spe10 deck');
  execFileSync('python3', [join(caseFolder('spe10-3d'), 'unpack'), folder, String(layers)]);
  return join(folder, 'SPE10_3D.DATA');
}
