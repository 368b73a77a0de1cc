/** Small studies that between them use every field of the schema. */
import { studySchema } from '../../../engine/study/study.ts';
import { BAR, CENTIPOISE, DAY, MILLIDARCY } from '../../../engine/study/units.ts';
import {
  box,
  fluids,
  injector,
  liquid,
  producer,
  range,
  study,
  well,
} from '../../../engine/testing/studies.ts';

const [NX, NY, NZ] = [5, 3, 4];
const TRANSMISSIBILITY = CENTIPOISE / DAY / BAR;
const cells = (value) => Float64Array.from(range(NX * NY * NZ), value);
const wave = (low, high, phase = 0) =>
  cells((n) => low + ((high - low) * (1 + Math.sin(phase + 1.7 * n))) / 2);
const layerOf = (cell) => Math.floor(cell / (NX * NY));
const at = (i, j, k) => ({ i, j, k });
const change = (day, name, parts) => ({ time: day * DAY, well: name, ...parts });
const groupChange = (day, group, parts) => ({ time: day * DAY, group, ...parts });
const rate = (perDay) => perDay / DAY;
const completed = (i, j, layers, more = {}) =>
  layers.map((k) => ({ i, j, k, radius: 0.1, ...more }));

const ROCK = {
  porosity: wave(0.15, 0.25),
  permeability: {
    x: wave(50 * MILLIDARCY, 200 * MILLIDARCY),
    y: 80 * MILLIDARCY,
    z: 20 * MILLIDARCY,
  },
};
const WELLS = [
  well('I1', 0, 0, [0, 1, 3], injector({ waterRate: rate(60), bhp: 320 * BAR })),
  well('P1', 4, 2, [0, 1, 3], producer({ bhp: 180 * BAR })),
  well('P2', 4, 0, [0, 3], producer({ liquidRate: rate(20), bhp: 150 * BAR })),
];
/** The contact is within the grid: below it, Flow's pressures can be off by one of its depth nodes. */
const REGION = {
  datumDepth: 2000,
  datumPressure: 200 * BAR,
  contactDepth: 2011,
  contactCapillaryPressure: 0.4 * BAR,
};
/** It reaches Sw = 1, as the tables of decks do. */
const ROWS = [
  ...fluids({ pc: 0.6 }).saturation[0].rows.filter(({ sw }) => sw < 0.9),
  { sw: 1, krw: 1, kro: 0, pc: 0 },
];

function flood({ schedule = {}, ...parts } = {}) {
  const base = study({
    title: 'A flood',
    grid: box(NX, NY, NZ),
    rock: ROCK,
    fluids: { ...fluids(), saturation: [{ rows: ROWS }] },
    initial: { kind: 'equilibrium', regions: [REGION] },
    wells: WELLS,
    days: [30, 60, 90, 120],
    ...parts,
  });
  return studySchema.parse({
    ...base,
    schedule: { ...base.schedule, stalledWells: 'close', ...schedule },
  });
}

/** Its last two columns lie 6 m deeper, and its third layer is `thin` metres thick. */
function faulted(thin = 4) {
  const coord = range((NX + 1) * (NY + 1)).flatMap((n) =>
    [1900, 2100].flatMap((z) => [20 * (n % (NX + 1)), 20 * Math.floor(n / (NX + 1)), z]),
  );
  const levels = [0, 4, 8, 8 + thin, 12 + thin];
  const zcorn = range(8 * NX * NY * NZ).map(
    (n) => 2000 + levels[(Math.floor(n / (4 * NX * NY)) + 1) >> 1] + (n % (2 * NX) >= 6 ? 6 : 0),
  );
  return {
    kind: 'corner-point',
    nx: NX,
    ny: NY,
    nz: NZ,
    coord: Float64Array.from(coord),
    zcorn: Float64Array.from(zcorn),
  };
}

function tabulated(surfaceDensity, rows) {
  const row = ([bars, volumeFactor, centipoise]) => ({
    pressure: bars * BAR,
    volumeFactor,
    viscosity: centipoise * CENTIPOISE,
  });
  return { kind: 'table', surfaceDensity, rows: rows.map(row) };
}

const [PVT] = fluids().pvt;
const OIL_TABLE = tabulated(830, [
  [100, 1.22, 2],
  [220, 1.2, 2.2],
  [400, 1.2, 2.6],
]);
const MAP_AXES = {
  origin: { x: 5e5, y: 6e6 },
  onX: { x: 5e5 + 30, y: 6e6 + 40 },
  onY: { x: 5e5 - 40, y: 6e6 + 30 },
};
const END_POINTS = {
  threePoint: true,
  connateWater: wave(0.1, 0.2),
  criticalWater: wave(0.22, 0.3, 1),
  maximumWater: 1,
  criticalOil: wave(0.15, 0.3, 2),
  maximumKrw: 0.9,
  maximumKro: 0.85,
  krwAtCriticalOil: wave(0.3, 0.4, 3),
  kroAtCriticalWater: 0.6,
  maximumPc: 0.9 * BAR,
};
const IMPOSED = { kind: 'equilibrium', regions: [REGION], waterSaturation: wave(0.22, 0.4) };
const AQUIFER = { name: '1', datumDepth: 2010, compressibility: 1e-4 / BAR };
const CARTER_TRACY = {
  kind: 'carter-tracy',
  ...AQUIFER,
  permeability: 30 * MILLIDARCY,
  porosity: 0.2,
  innerRadius: 100,
  thickness: 10,
};
const FETKOVICH = {
  kind: 'fetkovich',
  ...AQUIFER,
  waterVolume: 1e7,
  productivityIndex: rate(2) / BAR,
};
const side = (name, from, to, more = {}) => ({ side: name, from, to, ...more });
const UNDER_GROUPS = [
  well('I1', 0, 0, [0, 1, 3], injector({ bhp: 320 * BAR })),
  well('P1', 4, 2, [0, 1, 3], producer({ bhp: 100 * BAR })),
  well('P2', 4, 0, [0, 3], producer({ bhp: 100 * BAR })),
];
const guided = (value) => ({ guideRate: { phase: 'liquid', value: rate(value) } });

/**
 * `reshaped` names the parts that come back in another form, and `flow` why Flow is no judge.
 * `notes` are what the export must say.
 */
export const STUDIES = {
  'uneven cells in field units': {
    study: flood({
      units: 'field',
      grid: box(NX, NY, NZ, { dx: Float64Array.of(10, 20, 30, 20, 15), mapAxes: MAP_AXES }),
      rock: {
        ...ROCK,
        active: cells((n) => Number(n !== 7)),
        netToGross: wave(0.6, 1),
        poreVolumeMultiplier: wave(1, 2, 1),
        minPoreVolume: 130,
      },
      schedule: { startDate: '1999-12-15' },
    }),
  },
  'laboratory units and steps of hours': {
    study: flood({ units: 'lab', days: [0.25, 10.5, 40] }),
  },
  'regions, tables of oil and slices': {
    study: flood({
      fluids: {
        pvt: [
          { ...PVT, oil: OIL_TABLE, water: liquid(1020, 0.5, 4e-5, { viscosibility: 1e-4 / BAR }) },
          {
            ...PVT,
            oil: tabulated(860, [
              [50, 1.1, 4],
              [300, 1.08, 5],
            ]),
          },
        ],
        saturation: [{ rows: ROWS }, { rows: ROWS.map((row) => ({ ...row, krw: row.krw / 2 })) }],
      },
      regions: {
        pvt: cells((n) => layerOf(n) >> 1),
        equilibration: cells((n) => layerOf(n) >> 1),
        saturation: cells((n) => n % 2),
        report: cells(layerOf),
      },
      initial: {
        kind: 'equilibrium',
        regions: [
          REGION,
          { ...REGION, contactDepth: 2013, contactCapillaryPressure: 0.1 * BAR, slices: 10 },
        ],
      },
    }),
  },
  'end points and an imposed saturation': {
    study: flood({ endPoints: END_POINTS, initial: IMPOSED }),
  },
  'a limit on capillary pressure': {
    study: flood({
      fluids: { ...fluids(), saturation: [{ rows: ROWS, pcLimit: 0.7 * BAR }] },
      initial: IMPOSED,
    }),
    flow: 'lacks PPCWMAX',
  },
  'faults, multipliers and links': {
    study: flood({
      grid: faulted(),
      initial: {
        kind: 'explicit',
        pressure: wave(199 * BAR, 201 * BAR),
        waterSaturation: wave(0.2, 0.3),
      },
      connections: {
        multipliers: {
          x: wave(0.3, 1),
          y: 0.5,
          z: wave(0, 1, 1),
          'x-': 0.8,
          'y-': wave(0.5, 1),
          'z-': 0.7,
        },
        faults: [{ name: 'F/1', multiplier: 0.3, segments: [side('x', at(2, 0, 0), at(2, 1, 3))] }],
        regionMultipliers: [
          {
            regions: cells((n) => Math.min(2, n % NX)),
            rules: [{ from: 0, to: 1, multiplier: 0.4, axes: ['x', 'y'], between: 'neighbours' }],
          },
        ],
        links: [{ from: at(0, 1, 0), to: at(3, 2, 3), transmissibility: 2 * TRANSMISSIBILITY }],
        nonNeighbourEdits: [{ from: at(3, 2, 0), to: at(2, 2, 1), scale: 0.1 }],
      },
    }),
  },
  'a pinched layer': {
    study: flood({
      grid: faulted(0.1),
      rock: { ...ROCK, minPoreVolume: cells((n) => (layerOf(n) === 2 ? 50 : 1)) },
      connections: { pinch: { thickness: 0.5, maxGap: 3 } },
    }),
  },
  'edited pore volumes and transmissibilities': {
    study: flood({
      rock: {
        ...ROCK,
        poreVolumeEdit: { scale: cells((n) => (layerOf(n) === 1 ? 3 : 1)), offset: 20 },
      },
      connections: {
        edits: {
          x: {
            scale: cells((n) => [1, 0.5, 0, 1][layerOf(n)]),
            offset: cells((n) => (layerOf(n) === 2 ? 4 * TRANSMISSIBILITY : 0)),
          },
          y: { scale: 0, offset: wave(TRANSMISSIBILITY, 3 * TRANSMISSIBILITY) },
          z: { scale: 2, max: 5 * TRANSMISSIBILITY },
        },
      },
    }),
  },
  'options of the grid that only Eclipse has': {
    study: flood({
      grid: faulted(0.1),
      rock: { ...ROCK, minPoreVolume: 50, poreVolumeEdit: { min: 280, max: 350 } },
      connections: {
        pinch: { thickness: 0.5, bridgesSmallCells: false, resistance: 'all', multiplier: 'least' },
        edits: { x: { min: 3 * TRANSMISSIBILITY } },
        regionMultipliers: range(3).map((n) => ({
          regions: cells((cell) => (cell >> n) % 2),
          rules: [{ to: 1, multiplier: 0.9 }],
        })),
        nonNeighbourEdits: [
          { from: at(3, 2, 0), to: at(2, 2, 1), scale: 0, offset: TRANSMISSIBILITY },
        ],
      },
    }),
    flow: 'lacks them',
  },
  'corners that connect as blocks': {
    study: flood({
      grid: { ...faulted(), blockCentred: true },
      connections: { nonNeighbours: false },
    }),
    flow: 'connects cells by their overlap',
    notes: [/connect as blocks/],
  },
  'dipping blocks': {
    study: flood({
      grid: {
        kind: 'blocks',
        nx: NX,
        ny: NY,
        nz: NZ,
        dx: 20,
        dy: wave(18, 22),
        dz: 4,
        tops: cells((n) => 2000 + 4 * layerOf(n) + (n % NX)),
      },
    }),
    flow: 'connects cells by their overlap',
    notes: [/connect as blocks/],
  },
  'a dipping, distorted box in SI': {
    study: flood({
      units: 'si',
      grid: box(NX, NY, NZ, { dip: { x: 0.05, y: 0.02 }, distortion: { amount: 0.4, seed: 3 } }),
    }),
    reshaped: ['units', 'grid'],
  },
  'a turned tensor': {
    study: flood({
      rock: {
        ...ROCK,
        permeability: {
          ...ROCK.permeability,
          rotation: { azimuth: wave(0, 1), dip: 0.1, roll: 0.2 },
        },
      },
    }),
    reshaped: ['rock', 'schedule'],
    notes: [/off-diagonal/],
  },
  'off-diagonal terms': {
    study: flood({
      rock: {
        ...ROCK,
        permeability: {
          ...ROCK.permeability,
          offDiagonal: { xy: 9 * MILLIDARCY, xz: 2 * MILLIDARCY, yz: MILLIDARCY },
        },
      },
    }),
    reshaped: ['schedule'],
    notes: [/off-diagonal/],
  },
  'liquids of kinds that a deck cannot mix': {
    study: flood({
      fluids: {
        pvt: [
          { ...PVT, oil: OIL_TABLE },
          {
            ...PVT,
            water: tabulated(1020, [
              [100, 1.01, 0.5],
              [300, 1, 0.51],
            ]),
          },
        ],
        saturation: [{ rows: ROWS }],
      },
      regions: { pvt: cells((n) => layerOf(n) >> 1), equilibration: cells((n) => layerOf(n) >> 1) },
      initial: { kind: 'equilibrium', regions: [REGION, REGION] },
    }),
    reshaped: ['fluids'],
    notes: [/one kind of oil/, /no table for water.*200 bar/],
  },
  'a Carter-Tracy aquifer': {
    study: flood({
      aquifers: [
        {
          ...CARTER_TRACY,
          angle: 1,
          initialPressure: 205 * BAR,
          connections: [side('j+', at(0, 2, 3), at(3, 2, 3), { multiplier: 2 })],
        },
      ],
    }),
  },
  'an influence table': {
    study: flood({
      aquifers: [
        {
          ...CARTER_TRACY,
          initialPressure: 205 * BAR,
          influence: [
            [0.01, 0.1],
            [10, 1.6],
            [1e4, 9],
          ].map(([time, pressure]) => ({ time, pressure })),
          connections: [side('i-', at(0, 1, 0), at(0, 1, 2))],
        },
      ],
    }),
  },
  'a Fetkovich aquifer': {
    study: flood({
      units: 'field',
      aquifers: [
        {
          ...FETKOVICH,
          initialPressure: 210 * BAR,
          connections: [side('k+', at(1, 0, 3), at(2, 2, 3))],
        },
      ],
    }),
  },
  'two aquifers, one of them within the grid': {
    study: flood({
      aquifers: [
        { ...CARTER_TRACY, connections: [side('i-', at(0, 1, 0), at(0, 1, 2))] },
        {
          ...FETKOVICH,
          name: '2',
          connections: [side('k+', at(1, 0, 2), at(2, 2, 2), { area: 50, interior: true })],
        },
      ],
    }),
    flow: 'connects aquifers only to outer sides',
  },
  'completions that come, change and go': {
    study: flood({
      wells: [
        { ...WELLS[0], referenceDepth: 1990, crossflow: false },
        well('P1', 4, 2, [1, 3], producer({ bhp: 180 * BAR })),
        WELLS[2],
      ],
      changes: [
        change(30, 'P1', {
          completions: [
            ...completed(4, 2, [0, 1], { skin: 2 }),
            ...completed(4, 2, [2], { multiplier: 0.3 }),
            ...completed(4, 2, [3]),
          ],
        }),
        change(60, 'P1', {
          completions: [
            ...completed(4, 2, [1], { connectionFactor: 3 * TRANSMISSIBILITY }),
            ...completed(4, 2, [2], { open: false }),
            ...completed(4, 2, [3], {
              direction: 'x',
              permeabilityThickness: 900 * MILLIDARCY,
              equivalentRadius: 3,
            }),
          ],
        }),
        change(90, 'I1', { referenceDepth: 2020, crossflow: true }),
      ],
    }),
    reshaped: ['schedule'],
  },
  'controls, statuses and efficiencies': {
    study: flood({
      changes: [
        change(30, 'P2', {
          control: producer({ liquidRate: rate(35), bhp: 140 * BAR }),
          efficiency: 0.8,
        }),
        change(30, 'P1', {
          control: producer({
            oilRate: rate(25),
            waterRate: rate(9),
            reservoirRate: rate(90),
            bhp: 120 * BAR,
          }),
        }),
        change(60, 'I1', { status: 'shut' }),
        change(60, 'P2', { status: 'open', control: injector({ reservoirRate: rate(25) }) }),
        change(90, 'P1', { status: 'stopped' }),
        change(90, 'P2', { status: 'shut' }),
      ],
    }),
  },
  history: {
    study: flood({
      wells: WELLS.map((entry) => ({ ...entry, control: undefined })),
      schedule: {
        wellChanges: [
          change(0, 'I1', {
            status: 'open',
            control: injector({ waterRate: rate(50), bhp: 400 * BAR }),
            observed: { injectionRate: rate(50), bhp: 230 * BAR },
          }),
          change(0, 'P1', {
            status: 'open',
            control: producer({ liquidRate: rate(32) }),
            observed: { oilRate: rate(30), waterRate: rate(2) },
          }),
          change(0, 'P2', {
            status: 'open',
            control: producer({ voidageOf: { oilRate: rate(15), waterRate: rate(4) } }),
            observed: { oilRate: rate(15), waterRate: rate(4) },
          }),
          change(60, 'P1', { control: producer({ bhp: 185 * BAR }), observed: null }),
        ],
      },
    }),
  },
  'economic limits': {
    study: flood({
      wells: [
        WELLS[0],
        {
          ...WELLS[1],
          completions: [
            ...completed(4, 2, [0, 1], { lump: 1 }),
            ...completed(4, 2, [3], { lump: 2 }),
          ],
        },
        WELLS[2],
      ],
      changes: [
        change(0, 'P1', {
          economicLimits: {
            maxWaterCut: 0.6,
            workover: 'completion',
            minLiquidRate: rate(0.1),
            minReservoirRate: rate(0.1),
            basis: 'potential',
          },
        }),
        change(30, 'P2', {
          closesAs: 'stopped',
          economicLimits: { minOilRate: rate(25), endRun: false, followOn: 'P1' },
          testing: { interval: 200 * DAY, physical: false, economic: true, attempts: 2 },
        }),
        change(60, 'P2', { status: 'open', economicLimits: null, testing: null }),
        change(90, 'P1', { reopen: [at(4, 2, 3)] }),
      ],
    }),
    flow: 'closes a well a step later',
  },
  'groups that share targets': {
    study: flood({
      wells: UNDER_GROUPS,
      changes: [
        change(0, 'P1', { group: 'EAST', groupControl: guided(3) }),
        change(0, 'P2', {
          group: 'EAST',
          groupControl: { ...guided(1), available: true, guideScale: 1 },
        }),
        change(0, 'I1', { group: 'WEST' }),
      ],
      schedule: {
        groupChanges: [
          groupChange(0, 'EAST', {
            parent: 'SITE',
            production: { liquidRate: rate(50), oilRate: rate(90), waterRate: rate(80) },
          }),
          groupChange(0, 'FIELD', { injection: { waterRate: rate(55) } }),
          groupChange(30, 'EAST', { efficiency: 0.9 }),
          groupChange(60, 'FIELD', {
            injection: {
              voidageReplacement: { fraction: 1.02, group: 'EAST' },
              reservoirRate: rate(200),
            },
          }),
        ],
      },
    }),
  },
  'guide rates of groups': {
    study: flood({
      wells: UNDER_GROUPS,
      changes: [
        change(0, 'P1', { group: 'A' }),
        change(0, 'P2', { group: 'B' }),
        change(0, 'I1', { group: 'A' }),
      ],
      schedule: {
        groupChanges: [
          groupChange(0, 'FIELD', {
            production: { reservoirRate: rate(50), available: true },
            injection: { waterRate: rate(52) },
          }),
          groupChange(0, 'A', {
            production: guided(2),
            injection: { guideRate: { phase: 'water', value: rate(1) }, available: true },
          }),
          groupChange(0, 'B', { production: guided(1) }),
          groupChange(90, 'B', { parent: 'C', production: { guideRate: 'potential' } }),
          groupChange(90, 'A', {
            injection: { reinjection: { fraction: 500, group: 'B' }, guideRate: 'voidage' },
          }),
        ],
      },
    }),
    flow: 'lacks guide rates by potential',
  },
  'a well that waits until it can flow': {
    study: flood({
      wells: [WELLS[0], well('P1', 4, 2, [0, 1, 3], producer({ bhp: 260 * BAR }))],
      schedule: { stalledWells: 'wait' },
    }),
    reshaped: ['schedule'],
    flow: 'tries a well again a step later',
    tolerance: 1e-3,
  },
  tracers: {
    study: flood({
      tracers: [
        {
          name: 'T1',
          unit: 'kg/sm³',
          injections: [{ well: 'I1', from: 30 * DAY, until: 60 * DAY, concentration: 2 }],
        },
        { name: 'SEA', initial: { kind: 'cells', concentration: wave(0, 1) } },
        {
          name: 'SAL',
          initial: {
            kind: 'depth',
            rows: [2000, 2020].map((depth, n) => ({ depth, concentration: 30 + n })),
          },
          injections: [{ well: 'I1', from: 0, concentration: 5 }],
        },
      ],
    }),
  },
  'a tracer in an aquifer': {
    study: flood({
      aquifers: [{ ...CARTER_TRACY, connections: [side('i-', at(0, 1, 0), at(0, 1, 2))] }],
      tracers: [{ name: 'AQ', aquifers: [{ aquifer: CARTER_TRACY.name, concentration: 3 }] }],
    }),
    flow: 'has no tracers in aquifers',
  },
  'a tracer that a deck cannot hold as it is': {
    study: flood({
      tracers: [{ name: 'Sea water', unit: 'ppm', longitudinalDispersivity: 2, diffusivity: 1e-9 }],
    }),
    reshaped: ['tracers'],
    notes: [/called SEA/, /dispersion/, /in ppm/],
  },
  'a trajectory': {
    study: flood({
      wells: [
        {
          ...WELLS[0],
          trajectory: [
            { x: 10, y: 10, depth: 1990 },
            { x: 10, y: 10, depth: 2020 },
          ],
        },
        WELLS[1],
      ],
    }),
    reshaped: ['schedule'],
    notes: [/trajector/],
  },
};
