import { type ChartData, type Curve, fullName } from '../../projects/display/chart-data.ts';
import { formatNumber } from '../../projects/display/format.ts';
import { nearestIndex } from '../common/nearest.ts';

const MOST_ROWS = 14;

function element(tag: string, style: string, ...content: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.style.cssText = style;
  made.append(...content);
  return made;
}

export interface TooltipRow {
  readonly label: string;
  readonly value: string;
  readonly colour?: string;
}

/** It is built of text nodes, since users choose the names. */
export function tooltipOf(heading: string, rows: readonly TooltipRow[]): HTMLElement {
  const cells = rows
    .slice(0, MOST_ROWS)
    .flatMap(({ label, value, colour }) => [
      element(
        'span',
        colour ? `width: 8px; height: 8px; border-radius: 50%; background: ${colour}` : '',
      ),
      element('span', 'max-width: 280px; overflow: hidden; text-overflow: ellipsis', label),
      element('span', 'padding-left: 12px; font-weight: 600; text-align: right', value),
    ]);
  const note = (text: string): HTMLElement =>
    element('span', 'grid-column: 1 / -1; color: var(--muted)', text);
  return element(
    'div',
    'display: grid; grid-template-columns: auto 1fr auto; align-items: center; gap: 0 6px; line-height: 1.6',
    note(heading),
    ...cells,
    ...(rows.length > MOST_ROWS ? [note(`and ${rows.length - MOST_ROWS} more`)] : []),
  );
}

/** Each curve's point that is nearest to `x`. */
export function tooltipAt(x: number, data: ChartData, curves: readonly Curve[]): HTMLElement {
  const rows = curves.flatMap((curve) => {
    const xs = curve.x ?? data.x;
    const n = nearestIndex(xs, x);
    const value = curve.y.at(n) ?? null;
    return value === null || x > xs[xs.length - 1] ? [] : [{ curve, value, at: xs[n] }];
  });
  if (rows.length > MOST_ROWS) rows.sort((a, b) => Math.abs(b.value) - Math.abs(a.value));
  return tooltipOf(
    `${data.xLabel}: ${formatNumber(x)}`,
    rows.map(({ curve, value, at }) => ({
      label:
        fullName(curve) + (formatNumber(at) === formatNumber(x) ? '' : ` (at ${formatNumber(at)})`),
      value: `${formatNumber(value)} ${data.unit}`.trim(),
      colour: curve.colour,
    })),
  );
}
