/** A tornado chart: for each factor, how far an outcome moves from its centre. */
import { scaleLinear } from 'd3-scale';
import { SERIES_COLOURS } from '../../display/palette.ts';
import { abscissa, drawing, label, MARGIN, shortened, WIDTH } from './axes.ts';
import { figure } from './blocks.ts';
import { extent, legend, patch } from './chart.ts';
import { type Content, h } from './markup.ts';

export interface Bar {
  readonly name: string;
  /** The factor's own values. */
  readonly span: string;
  /** The outcomes at its low and its high value. */
  readonly low: number;
  readonly high: number;
}

const ROW = 35;
const LONGEST_NAME = 44;
const [LOW, HIGH] = SERIES_COLOURS;

export function barChart(title: string, centre: number, bars: readonly Bar[]): Content {
  if (bars.length === 0) return undefined;
  const bottom = MARGIN.top + ROW * bars.length;
  const x = scaleLinear(extent([[centre], ...bars.map(({ low, high }) => [low, high])]), [
    MARGIN.right,
    WIDTH - MARGIN.right,
  ]).nice();
  const rows = bars.map(({ name, span, low, high }, n) => {
    const top = MARGIN.top + ROW * n;
    // Both ends may lie on one side of the centre, and then the longer must not hide the shorter.
    const ends = [
      { at: x(low), fill: LOW },
      { at: x(high), fill: HIGH },
    ].sort((a, b) => Math.abs(b.at - x(centre)) - Math.abs(a.at - x(centre)));
    return [
      ends.map(({ at, fill }) =>
        h('rect', {
          x: Math.min(at, x(centre)),
          y: top + 13,
          width: Math.abs(at - x(centre)),
          height: 12,
          fill,
        }),
      ),
      label(MARGIN.right, top + 9, shortened(name, LONGEST_NAME)),
      label(WIDTH - MARGIN.right, top + 9, span, 'end'),
      h('path', { class: 'path', d: `M${x(centre).toFixed(1)} ${top + 12}v14` }),
    ];
  });
  return figure(
    title,
    drawing(`${title} by factor`, bottom + 20, abscissa(x, bottom), rows),
    legend([
      [patch(LOW), 'At its low value'],
      [patch(HIGH), 'At its high value'],
    ]),
  );
}
