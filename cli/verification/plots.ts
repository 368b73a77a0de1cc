/** Errors against the mesh size on logarithmic axes, as a small SVG with a panel for each test. */
import type { Column } from '../../engine/schemes/verification/acceptance.ts';
import type { TestResult } from '../../engine/schemes/verification/run.ts';
import type { JudgedFigure } from '../../engine/schemes/verification/verdicts.ts';

const PANEL = { width: 290, height: 232, left: 42, right: 270, top: 38, bottom: 182 };
const PER_ROW = 3;
const COLOURS = ['#1f62c9', '#c9651a', '#187a45', '#8a55c9'];
/** Characters that fit a line of a panel's title. */
const TITLE_WIDTH = 46;
const STYLE =
  'text{font:10px sans-serif;fill:#444}path{fill:none;stroke-width:1.4}' +
  '.grid{stroke:#e2e2e2;stroke-width:1}.published{stroke-dasharray:4 3}' +
  '.dots{stroke-width:5;stroke-linecap:round}';

function text(x: number, y: number, content: string, anchor = 'start'): string {
  const escaped = content.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<text x="${x}" y="${y}" text-anchor="${anchor}">${escaped}</text>`;
}

function errorsOf({ figures }: TestResult): JudgedFigure[] {
  return figures.filter(({ figure, order }) => figure.kind === 'error' && order !== undefined);
}

function panel(result: TestResult): string {
  const { left, right, top, bottom } = PANEL;
  const errors = errorsOf(result);
  const logs = errors
    .flatMap(({ ours, published }) => [...ours, ...published])
    .flatMap((value) => (value ? Math.log10(value) : []));
  const low = Math.floor(Math.min(...logs));
  const high = Math.max(low + 1, Math.ceil(Math.max(...logs)));
  const y = (log: number): number =>
    Math.round(bottom + ((top - bottom) * (log - low)) / (high - low));
  const { sizes } = result;
  const span = Math.log(sizes[sizes.length - 1] / sizes[0]);
  const xs = sizes.map((h) => Math.round(left + ((right - left) * Math.log(h / sizes[0])) / span));
  const points = (values: Column): string[] =>
    values.flatMap((value, n) => (value ? `${xs[n]} ${y(Math.log10(value))}` : []));
  const decades = Array.from({ length: high - low + 1 }, (_, n) => low + n);
  const grid = [
    ...decades.map((log) => `M${left} ${y(log)}H${right}`),
    ...xs.map((x) => `M${x} ${top}V${bottom}`),
  ];
  const title = result.test.title.match(new RegExp(`\\S.{0,${TITLE_WIDTH}}(?=\\s|$)`, 'g')) ?? [];
  const curves = errors.flatMap(({ figure, ours, published }, n) => {
    const path = (kind: string, d: string): string =>
      `<path class="${kind}" stroke="${COLOURS[n % COLOURS.length]}" d="M${d}"/>`;
    const [keyX, keyY] = [left + 118 * (n % 2), bottom + 26 + 12 * Math.floor(n / 2)];
    return [
      path('ours', `${points(ours).join('L')}M${keyX} ${keyY - 3}h12`),
      path(
        'dots',
        points(ours)
          .map((point) => `${point}h0`)
          .join('M'),
      ),
      points(published).length > 1 ? path('published', points(published).join('L')) : '',
      text(keyX + 16, keyY, figure.name),
    ];
  });
  return [
    ...title.slice(0, 2).map((line, n) => text(left, 16 + 12 * n, line)),
    `<path class="grid" d="${grid.join('')}"/>`,
    ...decades.map((log) => text(left - 5, y(log) + 3, `1e${log}`, 'end')),
    ...result.measurements.map(({ cells }, n) => text(xs[n], bottom + 12, String(cells), 'middle')),
    ...curves,
  ].join('');
}

/** Undefined if no test has an error on two levels. */
export function convergencePlots(results: readonly TestResult[]): string | undefined {
  const panels = results.filter((result) => errorsOf(result).length > 0).map(panel);
  if (panels.length === 0) return undefined;
  const width = PANEL.width * Math.min(PER_ROW, panels.length);
  const height = PANEL.height * Math.ceil(panels.length / PER_ROW);
  const placed = panels.map((content, n) => {
    const [x, y] = [PANEL.width * (n % PER_ROW), PANEL.height * Math.floor(n / PER_ROW)];
    return `<g transform="translate(${x} ${y})">${content}</g>`;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">`,
    `<style>${STYLE}</style><rect width="100%" height="100%" fill="#fff"/>`,
    ...placed,
    '</svg>\n',
  ].join('\n');
}
