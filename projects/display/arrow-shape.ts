/** The shape of an arrow between two wells, in pixels. */

interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Arrow {
  /** An SVG path to fill. */
  readonly outline: string;
  /** The point at a share of the shaft's length. */
  readonly along: (share: number) => Point;
}

/** The room that a well's symbol takes. */
const CLEARANCE = 12;
/** How far an arrow bows, as a share of its length. Wells in a row would hide straight ones. */
const BOW = 0.09;

/** A bowed arrow whose shaft has the width given. Wells that nearly touch have no room for one. */
export function arrowBetween(from: Point, to: Point, width: number): Arrow | undefined {
  const distance = Math.hypot(to.x - from.x, to.y - from.y);
  if (!(distance > 8)) return undefined;
  const [ux, uy] = [(to.x - from.x) / distance, (to.y - from.y) / distance];
  const gap = Math.min(CLEARANCE, distance / 5);
  const head = Math.min(6 + 0.9 * width, (distance - 2 * gap) / 2);

  /** On a parabola through both wells, and then `aside` along its normal. */
  function at(along: number, aside: number): Point {
    const t = along / distance;
    const [rise, slope] = [4 * BOW * distance * t * (1 - t), 4 * BOW * (1 - 2 * t)];
    const share = aside / Math.hypot(1, slope);
    const [u, v] = [along - slope * share, rise + share];
    return { x: from.x + u * ux + v * uy, y: from.y + u * uy - v * ux };
  }
  const text = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;
  const [tail, neck, barb] = [gap, distance - gap - head, 0.8 * width + 3];

  /** The quadratic curve that passes through the middle of one side of the shaft. */
  function side(start: number, end: number, aside: number): string {
    const [a, m, b] = [start, (start + end) / 2, end].map((along) => at(along, aside));
    const control = { x: 2 * m.x - (a.x + b.x) / 2, y: 2 * m.y - (a.y + b.y) / 2 };
    return `${text(a)}Q${text(control)} ${text(b)}`;
  }
  const point = [at(neck, barb), at(distance - gap, 0), at(neck, -barb)].map(text).join('L');
  return {
    outline: `M${side(tail, neck, width / 2)}L${point}L${side(neck, tail, -width / 2)}Z`,
    along: (share) => at(tail + share * (neck - tail), 0),
  };
}
