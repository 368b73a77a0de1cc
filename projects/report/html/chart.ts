/** Draws the data of the window's charts as SVG, at a size that does not grow with the number of steps. */
import { scaleLinear } from 'd3-scale';
import { type ChartData, type Curve, fullName } from '../../display/chart-data.ts';
import { withUnit } from '../../display/format.ts';
import { axes, drawing, MARGIN, type Scale, WIDTH } from './axes.ts';
import { figure } from './blocks.ts';
import { type Content, h, type Markup, pathThrough, type Point } from './markup.ts';

export interface Band {
  readonly name: string;
  readonly colour: string;
  readonly low: readonly number[];
  readonly high: readonly number[];
}

export interface Extras {
  /** What the ring at a curve's `breakthrough` stands for. Without it there are no rings. */
  readonly ring?: string;
  /** At the chart's own x. */
  readonly band?: Band;
  /** Values that the abscissa spans, whatever the curves do. */
  readonly spans?: readonly number[];
}

const HEIGHT = 220;

/** Of the points in each strip of the drawing, the lowest and the highest, so that no peak is lost. */
export function thinned(points: readonly Point[], strip: number): Point[] {
  const kept = new Set([0, points.length - 1]);
  for (let start = 0, end: number; start < points.length; start = end) {
    let [low, high] = [start, start];
    for (end = start + 1; end < points.length; end++) {
      if (Math.abs(points[end][0] - points[start][0]) >= strip) break;
      if (points[end][1] < points[low][1]) low = end;
      if (points[end][1] > points[high][1]) high = end;
    }
    kept.add(low).add(high);
  }
  const few = points.filter((_, n) => kept.has(n));
  return few.filter(([, y], n) => few[n - 1]?.[1] !== y || few[n + 1]?.[1] !== y);
}

/** The stretches of a curve between its gaps. */
function stretches(xs: readonly number[], ys: Curve['y'], x: Scale, y: Scale): Point[][] {
  const all: Point[][] = [[]];
  ys.forEach((value, n) => {
    if (value !== null && Number.isFinite(value + xs[n]))
      all[all.length - 1].push([x(xs[n]), y(value)]);
    else all.push([]);
  });
  return all;
}

function stroke({ colour, dashed, scattered, faded }: Omit<Curve, 'y'>, d: string): Markup {
  const dashes = dashed === true ? [5, 4] : dashed === false ? [] : (dashed ?? []);
  const kind = scattered ? 'dots' : faded ? 'faded' : 'curve';
  return h('path', {
    class: kind,
    stroke: colour,
    'stroke-dasharray': dashes.join(' ') || undefined,
    d,
  });
}

function line(curve: Curve, xs: readonly number[], x: Scale, y: Scale, strip: number): Markup {
  const parts = stretches(curve.x ?? xs, curve.y, x, y);
  const drawn = curve.scattered
    ? thinned(parts.flat(), 2 * strip).map((point) => [point])
    : parts.map((part) => thinned(part, strip));
  return stroke(curve, drawn.map(pathThrough).join(''));
}

export function swatch(...content: Content[]): Markup {
  return h('svg', { class: 'swatch', viewBox: '0 0 24 10', 'aria-hidden': 'true' }, content);
}

export function lineSwatch(curve: Omit<Curve, 'y'>): Markup {
  return swatch(stroke(curve, curve.scattered ? 'M12 5h0' : 'M1 5h22'));
}

export function patch(fill: string, kind?: 'band'): Markup {
  return swatch(h('path', { class: kind, fill, d: 'M1 0h22v10H1z' }));
}

export function legend(entries: readonly (readonly [key: Markup, name: string])[]): Content {
  const items = entries.map((entry) => h('li', {}, entry));
  return items.length > 0 && h('ul', { class: 'legend' }, items);
}

function legendOf({ curves, yLabel }: ChartData, { band }: Extras): [Markup, string][] {
  const nameOf = (curve: Curve): string => (curve.scattered ? 'Observed' : fullName(curve));
  const named = new Map(curves.map((curve) => [nameOf(curve), curve]));
  for (const name of ['', yLabel]) if (named.size === 1) named.delete(name);
  const keys = [...named].map(([name, curve]): [Markup, string] => [
    lineSwatch(curve.scattered ? { ...curve, colour: 'currentColor' } : curve),
    name,
  ]);
  if (band) keys.push([patch(band.colour, 'band'), band.name]);
  return keys;
}

/** A range of one value is widened, so that rounding errors are not drawn as if they were a trend. */
export function extent(lists: readonly (readonly (number | null)[])[]): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const value of lists.flat()) {
    if (value === null || !Number.isFinite(value)) continue;
    [low, high] = [Math.min(low, value), Math.max(high, value)];
  }
  if (low > high || (low === 0 && high === 0)) return [0, 1];
  const slack = 0.05 * Math.abs(high);
  return high - low > 1e-6 * Math.abs(high) ? [low, high] : [low - slack, high + slack];
}

export function chart(data: ChartData, extras: Extras = {}): Content {
  const { curves } = data;
  const { band, ring, spans = [] } = extras;
  if (!curves.some(({ y }) => y.some((value) => value !== null))) return undefined;
  const across = extent([...curves.map((curve) => curve.x ?? data.x), [data.xEnd ?? null], spans]);
  const up = extent([
    ...curves.map(({ y }) => y),
    band?.low ?? [],
    band?.high ?? [],
    data.floating ? [] : [0],
  ]);
  const x = scaleLinear(across, [MARGIN.left, WIDTH - MARGIN.right]);
  const y = scaleLinear(up, [HEIGHT - MARGIN.bottom, MARGIN.top]).nice(4);

  const edge = (values: readonly number[]): Point[] =>
    thinned(stretches(data.x, values, x, y).flat(), 2);
  const area = band && pathThrough([...edge(band.low), ...edge(band.high).reverse()]);
  const rings = curves.flatMap(({ breakthrough: n, faded, colour, x: xs = data.x, y: ys }) => {
    const value = n === undefined || faded || !ring ? null : ys[n];
    if (n === undefined || value === null) return [];
    return h('circle', { class: 'ring', cx: x(xs[n]), cy: y(value), r: 3, stroke: colour });
  });
  const title = withUnit(data.yLabel, data.unit);
  const keys = legendOf(data, extras);
  if (ring && rings.length > 0)
    keys.push([
      swatch(h('circle', { class: 'ring', cx: 12, cy: 5, r: 3, stroke: 'currentColor' })),
      ring,
    ]);
  return figure(
    title,
    drawing(
      `${title} against ${data.xLabel}`,
      HEIGHT,
      axes(x, y, data.xLabel, true),
      band && h('path', { class: 'band', fill: band.colour, d: area }),
      curves.map((curve) => line(curve, data.x, x, y, curve.faded ? 12 : 2)),
      rings,
    ),
    legend(keys),
  );
}

/** Curves as small as a word, from zero to the greatest of them. */
export function sparkline(title: string, xs: readonly number[], curves: readonly Curve[]): Markup {
  const x = scaleLinear(extent([xs]), [1, 99]);
  const y = scaleLinear(extent([...curves.map((curve) => curve.y), [0]]), [19, 1]);
  const lines = curves
    .filter((curve) => curve.y.some(Boolean))
    .map((curve) => line(curve, xs, x, y, 5));
  return h(
    'svg',
    { class: 'sparkline', viewBox: '0 0 100 20', role: 'img', 'aria-label': title },
    lines,
  );
}
