import { hcl } from 'd3-color';
import type { Study } from '../../engine/study/study.ts';
import { wellsThatEver } from './traces.ts';

/**
 * They differ in lightness as well as hue, so that they stay apart without red or green vision, and
 * none is too pale for the light theme or too deep for the dark. The earlier ones differ most.
 */
export const INJECTOR_COLOURS: readonly string[] = [
  '#1f77c4',
  '#e69f00',
  '#1aa583',
  '#b8456b',
  '#6cc3f0',
  '#c8560f',
  '#b79af0',
  '#d8cf55',
];
export const PRODUCER_COLOURS: readonly string[] = [
  '#e8705f',
  '#7b5fe0',
  '#5fd0c0',
  '#8a7a1e',
  '#f0a3c0',
  '#3b8494',
];

/** For flow that belongs to no well. */
export const NO_WELL_COLOUR = '#8f98a5';

const GOLDEN_ANGLE = 137.508;
const LIGHTNESSES = [52, 76, 64];

function furtherColour(place: number): string {
  return hcl(GOLDEN_ANGLE * place, 46, LIGHTNESSES[place % LIGHTNESSES.length]).formatHex();
}

const AQUIFER_COLOURS = ['#5a7391', '#9db8cf', '#4f7f78', '#a5a3c4'];

export function aquiferColour(place: number): string {
  return AQUIFER_COLOURS[place % AQUIFER_COLOURS.length];
}

const known = new WeakMap<Study, readonly string[]>();

/** As `#rrggbb`, in the order of the study's wells. A well keeps its colour when its role changes. */
export function wellColours(study: Study): readonly string[] {
  const kept = known.get(study);
  if (kept) return kept;
  const injectors = new Set(wellsThatEver(study, 'injector'));
  const [forInjectors, forProducers] = [[...INJECTOR_COLOURS], [...PRODUCER_COLOURS]];
  const colours = study.wells.map(
    (_, well) => (injectors.has(well) ? forInjectors : forProducers).shift() ?? furtherColour(well),
  );
  known.set(study, colours);
  return colours;
}
