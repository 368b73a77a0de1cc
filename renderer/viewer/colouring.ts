/** The colours of a frame. */
import { type ColourScale, coloursOf } from '../../projects/display/colour-scale.ts';
import { fieldOf } from './fields.ts';
import type { ColouredLines } from './scene/streamline-actor.ts';
import { connectionsOf, pointsAbout } from './streamlines.ts';
import type { Frame } from './use-frame.ts';
import { packedColour, wellShades } from './well-shades.ts';

function shades(frame: Frame, scale: ColourScale, indices: Int32Array): Uint8Array {
  const { study, field, values } = frame;
  return fieldOf(field).namesWells && typeof values !== 'number'
    ? wellShades(study, values, indices)
    : coloursOf(scale, values, indices);
}

/** Under streamlines, every face has the colour `floor`. */
export function faceColours(frame: Frame, scale: ColourScale, floor: string): Uint8Array {
  const { surface, field, frontLevel } = frame;
  if (frame.streamlines)
    return new Uint8Array(new Uint32Array(surface.cells.length).fill(packedColour(floor)).buffer);
  const indices = fieldOf(field).source === 'run' ? surface.boxes : surface.cells;
  const colours = shades(frame, scale, indices);
  if (field === 'waterSaturation' && surface.frontStart !== undefined) {
    const front = surface.boxes.subarray(surface.frontStart);
    colours.set(coloursOf(scale, frontLevel, front), 4 * surface.frontStart);
  }
  return colours;
}

/** With the name of one of the frame's wells, only that well's lines. */
export function colouredLines(
  frame: Frame,
  scale: ColourScale,
  well?: string,
): ColouredLines | undefined {
  const { streamlines, layout, study } = frame;
  if (!streamlines) return undefined;
  const index = study.wells.findIndex(({ name }) => name === well);
  return {
    points: pointsAbout(streamlines, layout.middle),
    colours: shades(frame, scale, Int32Array.from(streamlines.times.keys())),
    connections: connectionsOf(streamlines, index < 0 ? undefined : index),
  };
}
