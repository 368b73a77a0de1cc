import { unitOf, type UnitSystem } from '../../engine/study/units.ts';
import { COLOUR_MAPS, type ColourScale, ticksOf } from '../../projects/display/colour-scale.ts';
import { formatTick, withUnit } from '../../projects/display/format.ts';
import { FONT, type Palette } from '../../projects/display/palette.ts';
import type { Field } from './fields.ts';
import type { Swatch } from './well-shades.ts';

export interface PictureParts {
  readonly field: Field;
  readonly scale: ColourScale;
  /** These take the place of the colour bar. */
  readonly swatches?: readonly Swatch[];
  readonly labels: readonly { name: string; x: number; y: number }[];
  readonly caption: string;
  readonly palette: Palette;
  readonly units: UnitSystem;
}

const BAR = { left: 20, top: 64, width: 12, height: 160 };
const SWATCH_SPACING = 17;

function drawBar(context: CanvasRenderingContext2D, { field, scale, units }: PictureParts): void {
  for (const { value, at } of ticksOf(scale, unitOf(field.quantity, units).factor)) {
    context.fillText(formatTick(value), BAR.left + BAR.width + 6, BAR.top + (1 - at) * BAR.height);
  }
  for (let row = 0; row < BAR.height; row++) {
    context.fillStyle = COLOUR_MAPS[scale.map].at(1 - row / (BAR.height - 1));
    context.fillRect(BAR.left, BAR.top + row, BAR.width, 1.5);
  }
}

function drawSwatches(context: CanvasRenderingContext2D, swatches: readonly Swatch[]): void {
  const top = (n: number): number => BAR.top + n * SWATCH_SPACING;
  for (const [n, { name }] of swatches.entries())
    context.fillText(name, BAR.left + BAR.width + 6, top(n) + BAR.width / 2);
  for (const [n, { colour }] of swatches.entries()) {
    context.fillStyle = colour;
    context.fillRect(BAR.left, top(n), BAR.width, BAR.width);
  }
}

/** The 3D view with the names, caption and colour bar that the page draws over it. */
export function composePicture(scene: HTMLCanvasElement, parts: PictureParts): HTMLCanvasElement {
  const { field, swatches, labels, caption, palette, units } = parts;
  const canvas = Object.assign(document.createElement('canvas'), {
    width: scene.width,
    height: scene.height,
  });
  const context = canvas.getContext('2d');
  if (!context) return scene;
  context.fillStyle = palette.panel;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(scene, 0, 0);
  context.scale(devicePixelRatio, devicePixelRatio);

  const unit = unitOf(field.quantity, units);
  Object.assign(context, { font: `12px ${FONT}`, fillStyle: palette.text, textBaseline: 'middle' });
  context.fillText(withUnit(field.label, unit.label), BAR.left, 24);
  context.fillText(caption, BAR.left, 42);
  if (swatches) drawSwatches(context, swatches);
  else drawBar(context, parts);
  Object.assign(context, {
    fillStyle: palette.text,
    textAlign: 'center',
    strokeStyle: palette.panel,
    lineWidth: 3,
    lineJoin: 'round',
  });
  for (const { name, x, y } of labels) {
    context.strokeText(name, x, y - 9);
    context.fillText(name, x, y - 9);
  }
  return canvas;
}

export function sideBySide(pictures: readonly HTMLCanvasElement[]): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: pictures.reduce((sum, { width }) => sum + width, 0),
    height: Math.max(...pictures.map(({ height }) => height)),
  });
  let left = 0;
  for (const picture of pictures) {
    canvas.getContext('2d')?.drawImage(picture, left, 0);
    left += picture.width;
  }
  return canvas;
}
