import { describe, expect, test } from 'vitest';
import { listLeaves } from '../adapt/forest.ts';
import { OctreeBuilder } from '../adapt/octree.ts';
import { studyGeology } from '../flow/geology.ts';
import { BAR, MILLIDARCY } from '../study/units.ts';
import { studyProblems } from '../study/validate.ts';
import { pillarGrid } from '../testing/faulted-grids.ts';
import { box, fluids, range, run, study } from '../testing/studies.ts';
import { gridTransmissibilities } from './transmissibilities.ts';

const K = 100 * MILLIDARCY;
const cells = (count, value) => new Float64Array(count).map((_, n) => value(n));
const at = (i, j = 0, k = 0) => ({ i, j, k });

function octreeAt(input, depth) {
  const builder = new OctreeBuilder(input, studyGeology(input));
  return builder.build(listLeaves(builder.forest(depth)));
}

/** From end to end of a row along x, in units of one cell's, where every flux has two points. */
function resistanceOfRow({ mesh, reservoir: { stencils } }) {
  expect(stencils.multiPoint?.count ?? 0).toBe(0);
  const { count, cells: pairs, transmissibility } = stencils.twoPoint;
  const x = (cell) => mesh.cells.centre[3 * cell];
  const planes = new Map();
  for (let n = 0; n < count; n++) {
    const [from, to] = [x(pairs[2 * n]), x(pairs[2 * n + 1])];
    if (to - from > 1e-6)
      planes.set(from.toFixed(3), (planes.get(from.toFixed(3)) ?? 0) + transmissibility[n]);
  }
  const centres = range(mesh.cells.count).map(x);
  const ends = (Math.min(...centres) + 160 - Math.max(...centres)) / 20;
  return [...planes.values()].reduce((sum, conductance) => sum + (4 * K) / conductance, ends);
}

describe.each(['tpfa', 'ntpfa', 'dmp', 'lps'])(
  'with %s, a row keeps its resistance on every level',
  (flux) => {
    const levels = [
      [{}, 0],
      [{ refine: 2, refineAxes: 'xy' }, 2],
      [{ refine: 1, refineAxes: 'xyz' }, 1],
      [{ coarsen: 2 }, 0],
    ];
    const third = (value, others) => cells(8, (n) => (n === 3 ? value : others));
    const tops = cells(8, (n) => 2000 + 10 * Math.max(0, n - 3));
    test.each([
      ['a weak face', { connections: { multipliers: { x: third(0.01, 1) } } }, 107],
      ['a strong face', { connections: { multipliers: { 'x-': third(10, 1) } } }, 7.1],
      [
        'a given transmissibility',
        { connections: { edits: { x: { scale: third(0, 1), offset: third(K, 0) } } } },
        11,
      ],
      // Eclipse's dip correction is 1 + (10 / 20)² on each of the four steps.
      [
        'steps between blocks',
        { grid: { kind: 'blocks', nx: 8, ny: 1, nz: 1, dx: 20, dy: 20, dz: 4, tops } },
        9,
      ],
    ])('through %s', (_what, parts, resistance) => {
      for (const [numerics, depth] of levels) {
        const input = study({ grid: box(8, 1, 1), ...parts, numerics: { flux, ...numerics } });
        expect(resistanceOfRow(octreeAt(input, depth))).toBeCloseTo(resistance, 8);
      }
    });
  },
);

describe('two tanks even out at the rate of what parts them', () => {
  const [nx, count] = [8, 8 * 4 * 2];
  const middle = (value, others) => cells(count, (n) => (n % nx === 3 ? value : others));
  const half = (left, right) => cells(count, (n) => (n % nx < 4 ? left : right));
  const WEAK = 1e-5;
  const total = 8 * 4 * K * WEAK;
  const thrown = pillarGrid(
    [8, 4, 2],
    (cell, _i, _j, surface) => 2000 + 4 * surface + (cell.i < 4 ? 0 : 1.6),
  );
  const fault = (multiplier) => [
    { name: 'F', multiplier, segments: [{ from: at(3), to: at(3, 3, 1), side: 'x' }] },
  ];
  const partings = {
    'a multiplier': { connections: { multipliers: { x: middle(WEAK, 1) } } },
    'a fault with a throw': { grid: thrown, connections: { faults: fault(WEAK / 0.8) } },
    regions: {
      connections: {
        regionMultipliers: [{ regions: half(0, 1), rules: [{ from: 1, multiplier: WEAK }] }],
      },
    },
    'a given transmissibility': {
      connections: { edits: { x: { scale: middle(0, 1), offset: middle(total / 8, 0) } } },
    },
    'a link': {
      connections: {
        faults: fault(0),
        links: [{ from: at(0), to: at(7, 3), transmissibility: total }],
      },
    },
  };
  const NUMERICS = [
    { flux: 'tpfa' },
    { flux: 'dmp' },
    { flux: 'ntpfa', refine: 1, uniform: true },
    { flux: 'ntpfa', refine: 1, coarsen: 2 },
  ];

  test.each(Object.keys(partings))('%s', (name) => {
    // Only oil moves. It is weightless here, and the left tank has twice the pores.
    const pvt = fluids().pvt.map((region) => ({
      ...region,
      oil: { ...region.oil, surfaceDensity: 1e-3 },
    }));
    const rock = { ...study().rock, poreVolumeMultiplier: half(2, 1) };
    const storage = (32 * 1600 * 0.2 * (0.8 * 1e-4 + 0.2 * 5e-5 + 5e-5)) / BAR;
    const time = ((2 / 3) * storage * 5e-3) / total;
    for (const numerics of NUMERICS) {
      const { last } = run(
        study({
          grid: box(8, 4, 2),
          rock,
          fluids: { ...fluids(), pvt },
          initial: { kind: 'explicit', pressure: half(201 * BAR, 200 * BAR), waterSaturation: 0.2 },
          days: [time / 86_400],
          numerics: { ...numerics, firstStep: time / 20, maxStep: time / 20, tolerance: 1e-6 },
          ...partings[name],
        }),
      );
      const [highest, lowest] = [Math.max(...last.pressure), Math.min(...last.pressure)];
      expect((highest - lowest) / BAR).toBeCloseTo(1.05 ** -20, 2);
      expect((2 * highest + lowest) / 3 / BAR).toBeCloseTo(200 + 2 / 3, 2);
    }
  });
});

test.each([
  ['nothing', {}, 1],
  ['a steep dip', { grid: box(2, 2, 2, { dip: { x: 0.6, y: 0.2 } }) }, 1],
  [
    'a fold',
    { grid: pillarGrid([2, 2, 2], (_cell, i, _j, surface) => 2000 + 4 * surface + 3 * (i % 2)) },
    8,
  ],
  [
    'a multiplier',
    { connections: { multipliers: { y: cells(8, (n) => (n === 0 ? 0.9 : 1)) } } },
    8,
  ],
  [
    'a link',
    { connections: { links: [{ from: at(0), to: at(1, 1, 1), transmissibility: 1e-14 }] } },
    8,
  ],
  [
    'a fault',
    { grid: pillarGrid([2, 2, 2], (cell, _i, _j, surface) => 2000 + 4 * surface + cell.i) },
    8,
  ],
  [
    'a gap',
    {
      grid: pillarGrid([2, 2, 2], (cell, _i, _j, surface) => 2000 + 4 * surface + cell.k),
      connections: { pinch: {} },
    },
    8,
  ],
  [
    'an edited pore volume',
    { rock: { ...study().rock, poreVolumeMultiplier: cells(8, (n) => (n ? 1 : 100)) } },
    8,
  ],
])('a block with %s in it makes the right number of leaves', (_what, parts, leaves) => {
  expect(
    octreeAt(study({ grid: box(2, 2, 2), ...parts, numerics: { coarsen: 1 } }), 0).leaves.count,
  ).toBe(leaves);
});

test('a run says how many connections keep two points', () => {
  const connections = {
    edits: {
      x: { scale: cells(25, (n) => Number(n > 2)), offset: cells(25, (n) => (n > 2 ? 0 : K)) },
    },
    links: [{ from: at(0), to: at(4, 4), transmissibility: K }],
  };
  expect(run(study({ connections, numerics: { flux: 'ntpfa' } })).log.join('\n')).toMatch(
    /\b4 faces fall back/,
  );
});

test('a given transmissibility connects cells that their rock or a fault would keep apart', () => {
  const apart = pillarGrid([2, 1, 1], (cell, _i, _j, surface) => 2000 + 4 * surface + 9 * cell.i);
  const tight = { ...study().rock, permeability: { x: 0, y: K, z: K } };
  for (const parts of [{ grid: apart }, { grid: box(2, 1, 1), rock: tight }]) {
    const input = study({ ...parts, connections: { edits: { x: { scale: 0, offset: K } } } });
    expect([...gridTransmissibilities(studyGeology(input)).x]).toEqual([K, 0]);
  }
});

test.each([
  [{ multipliers: { x: cells(25, (n) => (n === 6 ? -1 : 1)) } }, 'x side of cell (2, 2, 1) is -1'],
  [{ multipliers: { z: cells(3, () => 1) } }, 'connections.multipliers.z has 3 values'],
  [
    { faults: [{ name: 'F', segments: [{ from: at(0), to: at(5), side: 'x' }] }] },
    'Fault F reaches cell (6, 1, 1), which is outside',
  ],
  [
    { faults: [{ name: 'F', segments: [{ from: at(2), to: at(1), side: 'y' }] }] },
    'runs backwards',
  ],
  [{ links: [{ from: at(1), to: at(1), transmissibility: 1 }] }, 'joins cell (2, 1, 1) to itself'],
  [
    { links: [{ from: at(1), to: at(3), transmissibility: -1 }] },
    'between cells (2, 1, 1) and (4, 1, 1) is -',
  ],
  [
    { nonNeighbourEdits: [{ from: at(1), to: at(2), scale: 2 }] },
    'has no effect, as they are neighbours',
  ],
  [{ edits: { y: { scale: 0, offset: -1 } } }, 'The transmissibility along y is -'],
  [{ pinch: { thickness: -1 } }, 'The thickness that is bridged is -1 m'],
])('faulty connections are named: %#', (connections, message) => {
  expect(studyProblems(study({ connections })).map((problem) => problem.message)).toContainEqual(
    expect.stringContaining(message),
  );
});
