import type { Outlines } from '../../engine/schemes/compare/comparison.ts';
import { spreadOf } from '../../projects/display/spread.ts';

/** Each stands out by lightness from the end of the colour map that it lies beyond. */
export const BREACH_COLOURS = { below: '#ff9ee6', above: '#c4161c' };

/** Pixels across a typical cell from which on its edges are drawn. */
const ROOM_FOR_EDGES = 5;
/** A mark is at least this many pixels wide, so that one fine cell shows. */
const LEAST_MARK = 2.5;

export interface Extent {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export function extentOf({ corners }: Outlines): Extent {
  const [x, y] = [0, 1].map((axis) => spreadOf(corners.filter((_, n) => n % 2 === axis)));
  return { left: x.min, top: y.max, width: x.max - x.min, height: y.max - y.min };
}

/** The polygon that holds a point, by the parity of the sides that a ray from it crosses. */
export function outlineAt({ start, corners }: Outlines, x: number, y: number): number | undefined {
  for (let n = 0; n + 1 < start.length; n++) {
    let inside = false;
    for (let a = start[n], b = start[n + 1] - 1; a < start[n + 1]; b = a++) {
      const [ay, by] = [corners[2 * a + 1], corners[2 * b + 1]];
      if (ay > y === by > y) continue;
      const crossing = corners[2 * a] + ((y - ay) / (by - ay)) * (corners[2 * b] - corners[2 * a]);
      if (crossing > x) inside = !inside;
    }
    if (inside) return n;
  }
  return undefined;
}

/** Fills the canvas with the extent. `colours` has red, green, blue and alpha for each outline. */
export function drawCells(
  canvas: HTMLCanvasElement,
  { outlines, extent }: { outlines: Outlines; extent: Extent },
  colours: Uint8Array,
  breaches: Int8Array,
): void {
  const context = canvas.getContext('2d');
  if (!context) return;
  const { start, corners } = outlines;
  const [sx, sy] = [canvas.width / extent.width, canvas.height / extent.height];
  const trace = (n: number): void => {
    context.beginPath();
    for (let c = start[n]; c <= start[n + 1]; c++) {
      const at = 2 * (c < start[n + 1] ? c : start[n]);
      context.lineTo(sx * (corners[at] - extent.left), sy * (extent.top - corners[at + 1]));
    }
  };
  const cellSize = Math.sqrt((canvas.width * canvas.height) / breaches.length) / devicePixelRatio;
  // Each cell is stroked in its own colour too, or the background would show along its edges.
  const paint = (cells: Iterable<number>, colour: string, lineWidth: number): void => {
    Object.assign(context, {
      fillStyle: colour,
      strokeStyle: colour,
      lineWidth,
      lineJoin: 'bevel',
    });
    for (const n of cells) {
      trace(n);
      context.fill();
      context.stroke();
    }
  };
  const packed = new Uint32Array(colours.buffer);
  for (const cells of Map.groupBy(packed.keys(), (n) => packed[n]).values()) {
    paint(cells, `rgb(${colours.subarray(4 * cells[0], 4 * cells[0] + 3).join()})`, 1.5);
  }
  const markWidth = Math.max(1, (LEAST_MARK - cellSize) * devicePixelRatio);
  const all = [...breaches.keys()];
  paint(
    all.filter((n) => breaches[n] < 0),
    BREACH_COLOURS.below,
    markWidth,
  );
  paint(
    all.filter((n) => breaches[n] > 0),
    BREACH_COLOURS.above,
    markWidth,
  );
  if (cellSize < ROOM_FOR_EDGES) return;
  Object.assign(context, { strokeStyle: 'rgb(0 0 0 / 14%)', lineWidth: devicePixelRatio / 2 });
  for (const n of all) {
    trace(n);
    context.stroke();
  }
}
