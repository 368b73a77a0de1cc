import fc from 'fast-check';
import UPNG from 'upng-js';
import { expect, test } from 'vitest';
import { studyGeology } from '../../../engine/flow/geology.ts';
import { simulate } from '../../../engine/flow/simulate.ts';
import { smallStudy } from '../../testing/small-study.ts';
import { thinned } from '../html/chart.ts';
import { pngAddress } from './png.ts';
import { project } from './raster.ts';
import { survey } from './survey.ts';
import { viewOf } from './view.ts';

/** Four columns by two rows by two layers, each cell with a porosity of its own. */
function layered(grid = {}) {
  const study = smallStudy({ n: 2 });
  const porosity = Float64Array.from({ length: 16 }, (_, cell) => (cell + 1) / 100);
  const active = Float64Array.from({ length: 16 }, (_, cell) => Number(cell % 8 !== 3));
  return {
    ...study,
    grid: { ...study.grid, nx: 4, nz: 2, dz: Float64Array.of(1, 3), ...grid },
    rock: { ...study.rock, porosity, active, permeability: { x: 1e-13, y: 1e-13, z: 1e-14 } },
  };
}

function valueAt({ frame, fields }, field, across, up) {
  const column = Math.floor((frame.width * (across - frame.left)) / (frame.right - frame.left));
  const row = Math.floor((frame.height * (up - frame.top)) / (frame.bottom - frame.top));
  return fields[field][row * frame.width + column];
}

test('a map has the mean of each column where that lies, and a section each cell at its depth', () => {
  const { plan, section } = survey({ study: layered() });
  expect(plan.frame).toMatchObject({ left: 0, right: 40, bottom: 0, top: 20 });
  expect(valueAt(plan, 'porosity', 5, 5)).toBeCloseTo((0.01 + 3 * 0.09) / 4, 6);
  expect(valueAt(plan, 'porosity', 35, 15)).toBeCloseTo((0.08 + 3 * 0.16) / 4, 6);
  expect(valueAt(plan, 'porosity', 35, 5)).toBeNaN();
  expect(plan.wells).toEqual([[[5, 5]], [[15, 15]]]);
  expect(section.frame).toMatchObject({
    top: 2000,
    bottom: 2004,
    section: { axis: 'j', index: 0 },
  });
  expect(valueAt(section, 'porosity', 5, 2000.5)).toBeCloseTo(0.01, 6);
  expect(valueAt(section, 'porosity', 15, 2003)).toBeCloseTo(0.1, 6);
});

function total({ frame }, pixels) {
  const area = ((frame.right - frame.left) * (frame.top - frame.bottom)) / pixels.length;
  return area * pixels.reduce((sum, value) => sum + value, 0);
}

test('the pixels of a distorted grid add up to its pore volume', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 1000 }), (seed) => {
      const geology = studyGeology(
        layered({ distortion: { amount: 0.6, seed }, dip: { x: 0.2, y: 0 } }),
      );
      const { poreVolume } = geology.rock;
      const view = viewOf(geology);
      const [pixels] = project(geology, view, [(cell) => poreVolume[cell]]);
      expect(total(view, pixels) / poreVolume.reduce((sum, pores) => sum + pores)).toBeCloseTo(
        1,
        2,
      );
    }),
    { seed: 1, numRuns: 5 },
  );
});

test("the map of an octree with splits and merges holds the run's water", () => {
  const base = smallStudy({ n: 20, reports: 1 });
  const study = { ...base, numerics: { ...base.numerics, refine: 1, coarsen: 2 } };
  let [end, field] = [];
  for (const event of simulate(study, { threads: 1 }))
    if (event.kind === 'report') [end, field] = [event.cells(), event.summary.field];
  expect([Math.min(...end.octree.levels) < 0, Math.max(...end.octree.levels)]).toEqual([true, 1]);
  const { plan } = survey({ study, end });
  const water = 0.25 * 10 * total(plan, plan.fields.saturation);
  expect(water / field.waterInPlace).toBeCloseTo(1, 2);
  const { boxes } = end.octree;
  end.waterSaturation.forEach((saturation, leaf) => {
    const [x, y] = [0, 1].map(
      (axis) => 5 * (boxes[6 * leaf + axis] + boxes[6 * leaf + 3 + axis] / 2),
    );
    expect(valueAt(plan, 'saturation', x, y)).toBeCloseTo(saturation, 6);
  });
});

test('another reader finds the pixels in a picture', () => {
  const colours = [
    [9, 9, 9],
    [255, 0, 0],
    [0, 0, 255],
  ];
  const address = pngAddress(2, Uint8Array.of(1, 0, 2, 2, 0, 1), colours);
  const image = UPNG.decode(Uint8Array.from(Buffer.from(address.split(',')[1], 'base64')).buffer);
  const [clear, red, blue] = colours.map((colour, n) => [...colour, n > 0 ? 255 : 0]);
  expect([image.width, image.height]).toEqual([2, 3]);
  expect([...new Uint8Array(UPNG.toRGBA8(image)[0])]).toEqual(
    [red, clear, blue, blue, clear, red].flat(),
  );
});

test('a thinned curve keeps its ends and extremes, in few points', () => {
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: 0, max: 200 }), { minLength: 1, maxLength: 3000, size: 'max' }),
      (ys) => {
        const points = ys.map((y, n) => [(300 * n) / ys.length, y]);
        const few = thinned(points, 2);
        const extremes = (list) => [
          list[0],
          list.at(-1),
          Math.min(...list.map(([, y]) => y)),
          Math.max(...list.map(([, y]) => y)),
        ];
        expect(extremes(few)).toEqual(extremes(points));
        expect(few.length).toBeLessThanOrEqual(304);
      },
    ),
    { seed: 1, numRuns: 40 },
  );
});
