import type { Keyword, Keywords } from '../keyword.ts';
import { AQUIFER_KEYWORDS } from './aquifers.ts';
import { ARRAY_KEYWORDS } from './arrays.ts';
import { CONNECTION_KEYWORDS } from './connections.ts';
import { CONTROL_KEYWORDS } from './controls.ts';
import { ECONOMIC_KEYWORDS } from './economics.ts';
import { END_POINT_KEYWORDS } from './end-points.ts';
import { GENERAL_KEYWORDS } from './general.ts';
import { GRID_KEYWORDS } from './grid.ts';
import { GROUP_KEYWORDS } from './groups.ts';
import { OPERATION_KEYWORDS } from './operations.ts';
import { PROPS_KEYWORDS } from './props.ts';
import { REFUSED_KEYWORDS } from './refused.ts';
import { RUNSPEC_KEYWORDS } from './runspec.ts';
import { SKIPPED_KEYWORDS } from './skipped.ts';
import { SOLUTION_KEYWORDS } from './solution.ts';
import { TIME_KEYWORDS } from './time.ts';
import { TRACER_KEYWORDS } from './tracers.ts';
import { WELL_KEYWORDS } from './wells.ts';

export const KEYWORD_TABLES: readonly Keywords[] = [
  GENERAL_KEYWORDS,
  RUNSPEC_KEYWORDS,
  GRID_KEYWORDS,
  CONNECTION_KEYWORDS,
  ARRAY_KEYWORDS,
  OPERATION_KEYWORDS,
  PROPS_KEYWORDS,
  END_POINT_KEYWORDS,
  SOLUTION_KEYWORDS,
  AQUIFER_KEYWORDS,
  WELL_KEYWORDS,
  CONTROL_KEYWORDS,
  ECONOMIC_KEYWORDS,
  GROUP_KEYWORDS,
  TRACER_KEYWORDS,
  TIME_KEYWORDS,
  SKIPPED_KEYWORDS,
  REFUSED_KEYWORDS,
];

/** A name with a star is a family, for the keywords that have no declaration of their own. */
export const KEYWORDS: ReadonlyMap<string, Keyword> = new Map(
  KEYWORD_TABLES.flatMap((table) => Object.entries(table)),
);

const FAMILIES = [...KEYWORDS]
  .filter(([name]) => name.includes('*'))
  .map(([name, keyword]) => ({ pattern: new RegExp(`^${name.replace('*', '\\w+')}$`), keyword }));

export function findKeyword(name: string): Keyword | undefined {
  if (name.includes('*')) return undefined;
  return KEYWORDS.get(name) ?? FAMILIES.find(({ pattern }) => pattern.test(name))?.keyword;
}

/** Keywords that are also ordinary items, and may end up alone on a line of a record. */
const ITEM_WORDS = new Set(['OIL', 'WATER', 'GAS', 'FIELD']);

export function isBoundary(name: string): boolean {
  return !ITEM_WORDS.has(name) && findKeyword(name) !== undefined;
}

/** Whether one letter added, dropped, changed or swapped with the next turns `a` into `b`. */
function isOneSlipFrom(a: string, b: string): boolean {
  let n = 0;
  while (n < a.length && a[n] === b[n]) n++;
  const [x, y] = [a.slice(n), b.slice(n)];
  const swapped = x.charAt(1) + x.charAt(0) + x.slice(2);
  return x.slice(1) === y || x === y.slice(1) || x.slice(1) === y.slice(1) || swapped === y;
}

export function similarKeyword(name: string): string | undefined {
  if (name.length < 4) return undefined;
  return [...KEYWORDS].find(
    ([known, { treatment }]) => treatment === 'read' && isOneSlipFrom(name, known),
  )?.[0];
}
