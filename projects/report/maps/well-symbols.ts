import { shortened, WIDTH } from '../html/axes.ts';
import { type Content, h, type Markup, pathThrough, type Point } from '../html/markup.ts';

export interface WellSymbol {
  readonly name: string;
  readonly role: 'producer' | 'injector';
  /** On the drawing. The symbol stands at the first point. */
  readonly path: readonly Point[];
}

type Box = readonly [left: number, top: number, width: number, height: number];

/** Names are bold, and mostly in capitals. */
const LETTER_WIDTH = 6.6;
const LINE_HEIGHT = 9;
const LONGEST_NAME = 14;
/** Beyond this many wells the symbols are smaller. */
const CROWD = 40;

/** The two differ in shape too, for a page printed in grey. */
export function symbol(
  role: WellSymbol['role'],
  [x, y]: Point,
  size: number,
  ...content: Content[]
): Markup {
  if (role === 'producer') return h('circle', { class: role, cx: x, cy: y, r: size }, content);
  const [side, rise] = [1.3 * size, 0.9 * size];
  const d = `${pathThrough([
    [x - side, y - rise],
    [x + side, y - rise],
    [x, y + 1.5 * size],
  ])}z`;
  return h('path', { class: role, d }, content);
}

function overlap(a: Box, b: Box): boolean {
  return a[0] < b[0] + b[2] && b[0] < a[0] + a[2] && a[1] < b[1] + b[3] && b[1] < a[1] + a[3];
}

/** Each name takes the first place around its well that is free, and is left out if there is none. */
export function wellSymbols(
  wells: readonly WellSymbol[],
  room: Box,
): { marks: Content; unnamed: number } {
  const size = wells.length > CROWD ? 2.4 : 3.6;
  const taken = wells.map(({ path: [[x, y]] }): Box => [x - size, y - size, 2 * size, 2 * size]);
  const fits = (box: Box): boolean =>
    box[0] >= room[0] &&
    box[0] + box[2] <= Math.min(WIDTH, room[0] + room[2]) &&
    box[1] >= room[1] &&
    box[1] + box[3] <= room[1] + room[3] &&
    !taken.some((other) => overlap(box, other));
  const names = wells.flatMap(({ name, path: [[x, y]] }) => {
    const text = shortened(name, LONGEST_NAME);
    const [width, gap] = [LETTER_WIDTH * text.length, size + 2.5];
    const [beside, level] = [
      [x + gap, x - gap - width, x - width / 2],
      [y - LINE_HEIGHT / 2, y - gap - LINE_HEIGHT, y + gap],
    ];
    const box = level
      .flatMap((top, n) =>
        (n === 0 ? beside : beside.toReversed()).map((left): Box => [
          left,
          top,
          width,
          LINE_HEIGHT,
        ]),
      )
      .find(fits);
    if (!box) return [];
    taken.push(box);
    const side = beside.indexOf(box[0]);
    const [at, anchor] = [box[0] + width * [0, 1, 0.5][side], ['start', 'end', 'middle'][side]];
    return h('text', { class: 'name', x: at, y: box[1] + 7.6, 'text-anchor': anchor }, text);
  });
  const tracks = wells
    .filter(({ path }) => path.some(([x, y]) => Math.hypot(x - path[0][0], y - path[0][1]) > size))
    .map(({ path }) =>
      pathThrough(path.filter(([x], n) => x !== path[n - 1]?.[0] || x !== path[n + 1]?.[0])),
    );
  const marks = [
    tracks.length > 0 && h('path', { class: 'path', d: tracks.join('') }),
    wells.map(({ name, role, path }) => symbol(role, path[0], size, h('title', {}, name))),
    names,
  ];
  return { marks, unnamed: wells.length - names.length };
}
