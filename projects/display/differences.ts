/** What differs between two studies, in an engineer's words and units. It knows no list of fields, so misses none. */
import type { Study } from '../../engine/study/study.ts';
import { fromSI, unitOf, type UnitSystem } from '../../engine/study/units.ts';
import { type Values, valueAt } from '../../engine/study/values.ts';
import { isEqual } from './equal.ts';
import { formatCount, formatNumber, formatQuantity } from './format.ts';
import { spreadOf } from './spread.ts';
import { isIndexAt, type Path, quantityAt, wordsAt } from './study-terms.ts';

export interface Difference {
  /** Into the second study. */
  readonly path: Path;
  readonly label: string;
  readonly before: string;
  readonly after: string;
  /** How many values the entry stands for. */
  readonly extent?: string;
}

interface Place {
  readonly path: Path;
  readonly words: readonly string[];
  readonly units: UnitSystem;
}

type Item = Readonly<Record<string, unknown>>;

const ABSENT = '–';

export function studyDifferences(before: Study, after: Study, units: UnitSystem): Difference[] {
  // A well that only one study has is one difference, whatever its schedule.
  const has = (study: Study, name: string): boolean => study.wells.some((it) => it.name === name);
  const lone = new Set(
    [...before.wells, ...after.wells]
      .map(({ name }) => name)
      .filter((name) => has(before, name) !== has(after, name)),
  );
  const concernsLoneWell = ({ subject }: Found): boolean =>
    subject !== undefined && lone.has(subject);
  return compare(before, after, { path: [], words: [], units }).filter(
    (it) => !concernsLoneWell(it),
  );
}

/** `subject` is the well whose schedule it is in. */
type Found = Difference & { readonly subject?: string };

function within(place: Place, key: string | number, words?: string): Place {
  const path = [...place.path, key];
  return { ...place, path, words: [...place.words, words ?? wordsAt(path)] };
}

function entry({ path, words }: Place, before: string, after: string, extent?: string): Found {
  const label = words.filter(Boolean).join(', ');
  return { path, label: label.charAt(0).toUpperCase() + label.slice(1), before, after, extent };
}

const isRecord = (value: unknown): value is Item =>
  typeof value === 'object' &&
  value !== null &&
  !ArrayBuffer.isView(value) &&
  !Array.isArray(value);
const isValues = (value: unknown): value is Values =>
  typeof value === 'number' || value instanceof Float64Array;

function compare(a: unknown, b: unknown, place: Place): Found[] {
  if (isEqual(a, b)) return [];
  if (Array.isArray(a ?? []) && Array.isArray(b ?? []) && (a ?? b))
    return compareLists((a ?? []) as unknown[], (b ?? []) as unknown[], place);
  if (isRecord(a ?? {}) && isRecord(b ?? {})) {
    const [x, y] = [a ?? {}, b ?? {}] as Item[];
    const found = Object.keys({ ...x, ...y }).flatMap((key) =>
      compare(x[key], y[key], within(place, key)),
    );
    if (found.length > 0) return found;
  }
  const describe = (value: unknown, digits?: number): string =>
    describeValue(value, place.path, place.units, digits);
  // Values that round alike are given with more digits.
  const digits = [4, 8, 15].find((n) => describe(a, n) !== describe(b, n));
  const precision = typeof a === 'number' ? digits : undefined;
  return [entry(place, describe(a, precision), describe(b, precision), extentOf(a, b))];
}

/** A value that a study has at `path`, with its unit. */
export function describeValue(value: unknown, path: Path, units: UnitSystem, digits = 4): string {
  if (value === undefined) return ABSENT;
  if (value === null) return 'None';
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value === 'string') return value || ABSENT;
  if (!isValues(value)) return 'Given';
  const quantity = quantityAt(path);
  const system = quantity === 'time' ? 'metric' : units;
  const number = (si: number): string => {
    const shown = fromSI(si, quantity, system) + Number(isIndexAt(path));
    return digits > 4 ? String(Number(shown.toPrecision(digits))) : formatNumber(shown);
  };
  const { label } = unitOf(quantity, system);
  if (typeof value === 'number') return `${number(value)} ${label}`.trim();
  const { min, max, mean } = spreadOf(value);
  return `${`${number(min)} to ${number(max)} ${label}`.trim()}, mean ${number(mean)}`;
}

function extentOf(a: unknown, b: unknown): string | undefined {
  if (!isValues(a) || !isValues(b)) return undefined;
  const lengths = [a, b].flatMap((values) => (typeof values === 'number' ? [] : [values.length]));
  if (lengths.length === 0 || lengths.some((length) => length !== lengths[0])) return undefined;
  let count = 0;
  for (let n = 0; n < lengths[0]; n++) if (!isEqual(valueAt(a, n), valueAt(b, n))) count++;
  return `${formatNumber(count)} of ${formatCount(lengths[0], 'value')}`;
}

function compareLists(a: readonly unknown[], b: readonly unknown[], place: Place): Found[] {
  const name = place.path.at(-1);
  const [x, y] = [a, b] as (readonly Item[])[];
  if (name === 'reportTimes') return [compareReports(a as number[], b as number[], place)];
  if (name === 'wellChanges' || name === 'groupChanges') return compareChanges(x, y, place);
  if (name === 'rows' || name === 'completions') return compareTables(x, y, place);
  if ([...x, ...y].every((item) => isRecord(item) && 'name' in item))
    return compareNamed(x, y, place);
  if (a.length !== b.length)
    return [entry(place, formatCount(a.length, 'item'), formatCount(b.length, 'item'))];
  return a.flatMap((item, n) =>
    compare(item, b[n], within(place, n, a.length > 1 ? `no. ${n + 1}` : '')),
  );
}

function compareReports(a: readonly number[], b: readonly number[], place: Place): Found {
  const span = (times: readonly number[]): string =>
    `${formatNumber(times.length)} over ${formatQuantity(times.at(-1) ?? 0, 'time', place.units)}`;
  return entry(place, span(a), span(b), span(a) === span(b) ? 'at other times' : undefined);
}

/** Pairs off the items of two lists that have the same key, in order. */
function paired(
  a: readonly Item[],
  b: readonly Item[],
  keyOf: (item: Item) => string,
): { before?: Item; after?: Item; index: number }[] {
  const waiting = Map.groupBy(a, keyOf);
  const pairs = b.map((after, index) => ({
    before: waiting.get(keyOf(after))?.shift(),
    after,
    index,
  }));
  return [...pairs, ...[...waiting.values()].flat().map((before) => ({ before, index: -1 }))];
}

function orReordered(found: Found[], place: Place, list: string): Found[] {
  return found.length > 0
    ? found
    : [entry({ ...place, words: [`order of the ${list}`] }, 'One order', 'Another')];
}

function compareNamed(a: readonly Item[], b: readonly Item[], place: Place): Found[] {
  const list = String(place.path.at(-1));
  const found = paired(a, b, ({ name }) => String(name)).flatMap(({ before, after, index }) => {
    const words = [`${list.replace(/s$/, '')} ${String((after ?? before)?.name)}`];
    const at = { ...place, words, path: after ? [...place.path, index] : place.path };
    if (before && after) return compare(before, after, at);
    return [entry(at, before ? 'Present' : ABSENT, after ? 'Present' : ABSENT)];
  });
  return orReordered(found, place, list);
}

function compareChanges(a: readonly Item[], b: readonly Item[], place: Place): Found[] {
  const kind = place.path.at(-1) === 'wellChanges' ? 'well' : 'group';
  const settings = (change: Item = {}): Item =>
    Object.fromEntries(Object.entries(change).filter(([key]) => key !== 'time' && key !== kind));
  const pairs = paired(a, b, (change) => JSON.stringify([change[kind], change.time]));
  const found = pairs.flatMap(({ before, after, index }) => {
    const change = after ?? before ?? {};
    const [name, time] = [String(change[kind]), Number(change.time)];
    const from = time === 0 ? '' : ` after ${formatQuantity(time, 'time', place.units)}`;
    const at = within(place, index, `${kind} ${name}${from}`);
    return compare(settings(before), settings(after), at).map((difference) => ({
      ...difference,
      ...(!after && { path: place.path }),
      ...(kind === 'well' && { subject: name }),
    }));
  });
  return orReordered(found, place, `${kind}s' changes`);
}

/** One entry for each column that differs, at the row where it differs most. */
function compareTables(a: readonly Item[], b: readonly Item[], place: Place): Found[] {
  const noun = place.path.at(-1) === 'rows' ? 'row' : 'cell';
  if (a.length !== b.length)
    return [entry(place, formatCount(a.length, noun), formatCount(b.length, noun))];
  const columns = new Set([...a, ...b].flatMap((row) => Object.keys(row)));
  return [...columns].flatMap((column) => {
    const rows = [...a.keys()].filter((n) => !isEqual(a[n][column], b[n][column]));
    if (rows.length === 0) return [];
    const gap = (n: number): number => Math.abs(Number(a[n][column]) - Number(b[n][column]));
    const most = rows.reduce((best, n) => (gap(n) > gap(best) ? n : best));
    const extent =
      rows.length === 1
        ? `${noun} ${most + 1}`
        : `${rows.length} of ${formatCount(a.length, noun)}${rows.some((n) => gap(n) < gap(most)) ? `, most in ${noun} ${most + 1}` : ''}`;
    const at = within(within(place, most, ''), column);
    return compare(a[most][column], b[most][column], at).map((found) => ({ ...found, extent }));
  });
}
