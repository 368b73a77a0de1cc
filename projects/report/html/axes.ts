import type { ScaleLinear } from 'd3-scale';
import { formatCompact, formatNumber } from '../../display/format.ts';
import { type Content, h, type Markup } from './markup.ts';

export type Scale = ScaleLinear<number, number>;

/** Of every drawing, so that text has one size on the page. */
export const WIDTH = 400;
export const MARGIN = { left: 54, right: 14, top: 10, bottom: 34 };
/** About that of a letter of the style sheet's labels. */
const LETTER_WIDTH = 5.8;

export function drawing(title: string, height: number, ...content: Content[]): Markup {
  const viewBox = `0 0 ${WIDTH} ${Math.ceil(height)}`;
  return h('svg', { class: 'drawing', viewBox, role: 'img', 'aria-label': title }, content);
}

export function label(x: number, y: number, text: string, anchor?: 'middle' | 'end'): Markup {
  return h('text', { x, y, 'text-anchor': anchor }, text);
}

/** Round values about `spacing` apart, with as many digits as it takes to tell them apart. */
function ticks(scale: Scale, spacing: number): { at: number; text: string }[] {
  const [from, to] = scale.range();
  const values = scale.ticks(Math.max(1, Math.abs(to - from) / spacing));
  const isExact = (value: number): boolean => Number(value.toPrecision(4)) === value;
  const size = Math.max(...values.map(Math.abs));
  const write = (value: number): string =>
    values.every(isExact)
      ? (size >= 1e5 ? formatCompact : formatNumber)(value)
      : String(Number(value.toPrecision(9)));
  return values.map((value) => ({ at: scale(value), text: write(value) }));
}

/** Ticks and their values, below `bottom`. */
export function abscissa(x: Scale, bottom: number): Content {
  const across = ticks(x, 70);
  const inside = (at: number, half: number): number => Math.max(half, Math.min(at, WIDTH - half));
  return [
    h('path', {
      class: 'rule',
      d: across.map(({ at }) => `M${at.toFixed(1)} ${bottom}v4`).join(''),
    }),
    across.map(({ at, text }) =>
      label(inside(at, (LETTER_WIDTH * text.length) / 2), bottom + 15, text, 'middle'),
    ),
  ];
}

/** With `ruled`, each value up the side has a line across the drawing. */
export function axes(x: Scale, y: Scale, xLabel: string, ruled: boolean): Content {
  const [[left, right], [bottom, top]] = [x.range(), y.range()];
  const up = ticks(y, 45);
  const marks = [
    ...up.map(({ at }) => `M${left - 4} ${at.toFixed(1)}H${ruled ? right : left}`),
    ruled ? `M${left} ${bottom}H${right}` : `M${left} ${top}H${right}V${bottom}H${left}z`,
  ];
  return [
    h('path', { class: 'rule', d: marks.join('') }),
    abscissa(x, bottom),
    up.map(({ at, text }) => label(left - 7, at + 3.5, text, 'end')),
    label((left + right) / 2, bottom + 29, xLabel, 'middle'),
  ];
}

export function shortened(name: string, most: number): string {
  const letters = Array.from(new Intl.Segmenter().segment(name), ({ segment }) => segment);
  return letters.length > most ? `${letters.slice(0, most - 1).join('')}…` : name;
}
