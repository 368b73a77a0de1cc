/** A run's fields as a PVD file, which lists a VTU file for each report step. */
import { parse } from 'node:path';
import { type Geology, studyGeology } from '../../../engine/flow/geology.ts';
import type { OctreeCells } from '../../../engine/flow/results.ts';
import type { MapAxes } from '../../../engine/study/grid.ts';
import type { Study } from '../../../engine/study/study.ts';
import { DAY, fromSI, unitOf } from '../../../engine/study/units.ts';
import { dateAt } from '../../export/calendar.ts';
import { VTK_STEPS } from '../../export/formats.ts';
import { eachCellOfLeaf, leafCorners, studyLeaves } from '../../export/result-cells.ts';
import { regionFields, rockFields } from '../../export/rock-fields.ts';
import type { StartWriter } from '../../export/writer.ts';
import { PointSet } from './points.ts';
import {
  attribute,
  type Hexahedra,
  pack,
  type PackedArray,
  packHexahedra,
  vtuFile,
} from './vtu.ts';

const UNMAPPED: MapAxes = { origin: { x: 0, y: 0 }, onX: { x: 1, y: 0 }, onY: { x: 0, y: 1 } };
/** VTK goes round one face and then the other, and starts with the lower in a right-handed frame. */
const ROUND_A_FACE = [0, 1, 3, 2];

/** In map coordinates, with z upwards, so that a viewer shows the reservoir the right way up. */
function hexahedra({ grid, units }: Study, { mesh }: Geology, leaves: OctreeCells): Hexahedra {
  const { origin, onX, onY } = grid.mapAxes ?? UNMAPPED;
  const [u, v] = [onX, onY].map(({ x, y }) => {
    const length = Math.hypot(x - origin.x, y - origin.y);
    return { x: (x - origin.x) / length, y: (y - origin.y) / length };
  });
  const firstFace = mesh.handedness * (u.x * v.y - u.y * v.x) > 0 ? 4 : 0;
  const { factor } = unitOf('length', units);
  const cornersOf = leafCorners(mesh.shape, leaves);
  const numbers = new Int32Array(8 * leaves.levels.length);
  const points = new PointSet(numbers.length);
  for (let leaf = 0; leaf < leaves.levels.length; leaf++) {
    const corners = cornersOf(leaf);
    for (let n = 0; n < 8; n++) {
      const at = 3 * (ROUND_A_FACE[n & 3] + ((n & 4) ^ firstFace));
      numbers[8 * leaf + n] = points.numberOf(
        (origin.x + u.x * corners[at] + v.x * corners[at + 1]) / factor,
        (origin.y + u.y * corners[at] + v.y * corners[at + 1]) / factor,
        -corners[at + 2] / factor,
      );
    }
  }
  return packHexahedra(points.coordinates, numbers);
}

/** A merged leaf has the mean rock of its cells by volume, and the position and regions of the first. */
function leafFields(study: Study, geology: Geology, leaves: OctreeCells): PackedArray[] {
  const { split, boxes, levels } = leaves;
  const { volume } = geology.mesh.cells;
  const rock = Object.entries(rockFields(study, geology, study.units));
  const means = rock.map(() => new Float32Array(levels.length));
  const first = new Int32Array(levels.length);
  const cells: number[] = [];
  for (let leaf = 0; leaf < levels.length; leaf++) {
    cells.length = 0;
    eachCellOfLeaf(geology, leaves, leaf, (cell) => cells.push(cell));
    first[leaf] = cells[0];
    const total = cells.reduce((sum, cell) => sum + volume[cell], 0);
    for (let n = 0; n < rock.length; n++) {
      let sum = 0;
      for (const cell of cells) sum += volume[cell] * rock[n][1](cell);
      means[n][leaf] = sum / total;
    }
  }
  const positions = new Int32Array(3 * levels.length).map(
    (_, n) => Math.floor(boxes[2 * n - (n % 3)] / split[n % 3]) + 1,
  );
  return [
    ...rock.map(([name], n) => pack(name, means[n])),
    ...Object.entries(regionFields(study, geology)).map(([name, of]) => pack(name, first.map(of))),
    pack('IJK', positions, 3),
    pack('LEVEL', Int32Array.from(levels)),
  ];
}

export const startSeries: StartWriter = (study, { files, name }) => {
  const { units } = study;
  const geology = studyGeology(study);
  const { origin, count } = geology.mesh.cells;
  const layOut = (leaves: OctreeCells): { grid: Hexahedra; fields: PackedArray[] } => ({
    grid: hexahedra(study, geology, leaves),
    fields: leafFields(study, geology, leaves),
  });
  const labels = (['length', 'pressure', 'permeability'] as const).map(
    (quantity) => `${quantity} in ${unitOf(quantity, units).label}`,
  );
  const entries: string[] = [];
  let fixed: ReturnType<typeof layOut> | undefined;

  return {
    add({ step, summary, cells }) {
      const { pressure, waterSaturation, tracers = [], octree } = cells();
      const { grid, fields } = octree ? layOut(octree) : (fixed ??= layOut(studyLeaves(geology)));
      const onLeaves = (values: Float32Array): Float32Array =>
        octree ? values : new Float32Array(count).map((_, cell) => values[origin[cell]]);
      const water = onLeaves(waterSaturation);
      const state = [
        pack(
          'PRESSURE',
          onLeaves(pressure).map((value) => fromSI(value, 'pressure', units)),
        ),
        pack('SWAT', water),
        pack(
          'SOIL',
          water.map((sw) => 1 - sw),
        ),
        ...tracers.map((values, n) => pack(`TRACER_${study.tracers[n].name}`, onLeaves(values))),
      ];
      const days = summary.time / DAY;
      const texts = {
        Title: study.title,
        Date: dateAt(study.schedule, summary.time).toISOString().slice(0, -5),
        Units: ['time in days', ...labels].join(', '),
      };
      const file = `${parse(name).name}${VTK_STEPS}/${String(step).padStart(4, '0')}.vtu`;
      files.append(file, ...vtuFile(grid, [...state, ...fields], days, texts));
      entries.push(`<DataSet timestep="${days}" part="0" file="${attribute(file)}"/>`);
    },
    finish() {
      const head = ['<?xml version="1.0"?>', '<VTKFile type="Collection" version="0.1">'];
      const lines = [...head, '<Collection>', ...entries, '</Collection>', '</VTKFile>\n'];
      files.append(name, lines.join('\n'));
    },
  };
};
