/** What a case is made of. A part that is the same as in the reference case is not told twice. */
import { displacement } from '../../../engine/properties/generators/fractional-flow.ts';
import { liquidAt } from '../../../engine/properties/generators/liquid-forms.ts';
import type { Aquifer } from '../../../engine/study/aquifers.ts';
import type { PvtRegion, SaturationTable } from '../../../engine/study/fluids.ts';
import type { EquilibriumRegion } from '../../../engine/study/initial.ts';
import { type Numerics, numericsSchema } from '../../../engine/study/numerics.ts';
import type { Study } from '../../../engine/study/study.ts';
import type { Tracer } from '../../../engine/study/tracers.ts';
import { type Quantity, unitOf } from '../../../engine/study/units.ts';
import { describeValue } from '../../display/differences.ts';
import { isEqual } from '../../display/equal.ts';
import { formatCount, formatNumber, formatQuantity } from '../../display/format.ts';
import { PALETTES, SERIES_COLOURS } from '../../display/palette.ts';
import { type Fact, formatRange, measured } from '../../display/sheet.ts';
import type { Spread } from '../../display/spread.ts';
import { wordsAt } from '../../display/study-terms.ts';
import { facts, note, part, sideBySide } from '../html/blocks.ts';
import { chart } from '../html/chart.ts';
import { type Content, h } from '../html/markup.ts';
import { mapFigure, OUTLOOKS } from '../maps/map-figure.ts';
import { anchorOf, referenceOf, type ReportedCase, type Subject } from '../subject.ts';
import { inUnits, type Measure, tableOf } from './measures.ts';
import { wellsAndSchedule } from './schedule.ts';

const GRID_KINDS = { box: 'Box', blocks: 'Block-centred', 'corner-point': 'Corner-point' };
const MOST_REGIONS = 12;
const MOST_FAULTS = 30;
const { oil, water } = PALETTES.light;

function gridAndRock(subject: Subject, entry: ReportedCase): Content {
  const { units } = subject;
  const { grid, rock, connections } = entry.study;
  const { activeCells, rock: spreads } = entry.survey;
  const spread = (label: string, quantity: Quantity, found?: Spread): Fact[] => {
    if (!found) return [];
    const range = formatRange([found.min, found.max], quantity, units);
    const mean = formatQuantity(found.mean, quantity, units);
    return [[label, range === mean ? range : `${range}, mean ${mean}`]];
  };
  const isFull = rock.permeability.rotation ?? rock.permeability.offDiagonal;
  const size: Fact[] = [
    ['Kind', GRID_KINDS[grid.kind]],
    ['Dimensions', `${grid.nx} × ${grid.ny} × ${grid.nz}`],
    ...measured('Active cells', activeCells, 'dimensionless', units),
    ...spread('Depth of cell centres', 'length', spreads?.depth),
    ['Permeability tensor', isFull ? 'Full' : 'Along the grid'],
  ];
  const properties = [
    ...spread('Porosity', 'dimensionless', spreads?.porosity),
    ...spread('Net to gross', 'dimensionless', spreads?.netToGross),
    ...spread('Permeability X', 'permeability', spreads?.x),
    ...spread('Permeability Y', 'permeability', spreads?.y),
    ...spread('Permeability Z', 'permeability', spreads?.z),
  ];
  const maps = OUTLOOKS.map((outlook) => [
    mapFigure(subject, entry, { outlook, field: 'permeability', time: 0 }),
    mapFigure(subject, entry, { outlook, field: 'porosity', time: 0, ifVaried: true }),
  ]);
  return [
    sideBySide(facts(size, 'Grid'), facts(properties, 'Rock of the active cells')),
    sideBySide(maps),
    entry.survey.section &&
      note(
        'The means above count every cell alike. A map shows the mean through the layers by net volume, and a section is stretched in depth.',
      ),
    tableOf(
      connections.faults,
      [
        { label: 'Fault', read: ({ name }) => name },
        {
          label: 'Transmissibility multiplier',
          read: ({ multiplier }) => formatNumber(multiplier),
        },
      ],
      { most: MOST_FAULTS, noun: 'fault', caption: 'Named faults' },
    ),
  ];
}

/** The first column of a table of regions. */
function numbered<Region>(): Measure<Region> {
  return { label: 'Region', read: (_, place) => String(place + 1) };
}

function saturationCharts({ units }: Subject, { fluids }: Study, pressure: number): Content {
  const tables = fluids.saturation.slice(0, MOST_REGIONS);
  const isOne = tables.length === 1;
  const unit = unitOf('pressure', units);
  const [pvt] = fluids.pvt;
  const viscosity = {
    oil: liquidAt(pvt.oil, pressure).viscosity,
    water: liquidAt(pvt.water, pressure).viscosity,
  };
  type Points = readonly (readonly [number, number])[];
  const draw = (
    yLabel: string,
    unitLabel: string,
    lines: (table: SaturationTable) => Record<string, Points>,
  ): Content => {
    const curves = tables.flatMap((table, n) =>
      Object.entries(lines(table)).map(([name, points]) => ({
        name: isOne ? name : `Region ${n + 1}`,
        colour: isOne ? (name === 'Oil' ? oil : water) : SERIES_COLOURS[n],
        x: points.map(([x]) => x),
        y: points.map(([, y]) => y),
      })),
    );
    return chart(
      { xLabel: 'Water saturation', x: [], yLabel, unit: unitLabel, curves },
      { spans: [0, 1] },
    );
  };
  return [
    sideBySide(
      draw('Relative permeability', '', ({ rows }) => ({
        Oil: rows.map(({ sw, kro }) => [sw, kro]),
        Water: rows.map(({ sw, krw }) => [sw, krw]),
      })),
      draw('Fractional flow of water', '', (table) => ({
        '': displacement(table, viscosity)?.curve.map(({ sw, fw }) => [sw, fw]) ?? [],
      })),
      tables.some(({ rows }) => rows.some(({ pc }) => pc !== 0)) &&
        draw('Capillary pressure', unit.label, ({ rows }) => ({
          '': rows.map(({ sw, pc }) => [sw, pc / unit.factor]),
        })),
    ),
    fluids.pvt.length > 1 && note('Fractional flow is for the liquids of the first region.'),
    fluids.saturation.length > MOST_REGIONS &&
      note(
        `Of ${formatCount(fluids.saturation.length, 'saturation region')}, the first ${MOST_REGIONS} are drawn.`,
      ),
  ];
}

function fluids(subject: Subject, { study, survey }: ReportedCase): Content {
  const { units } = subject;
  const { pvt } = study.fluids;
  const { initial } = study;
  const pressure =
    initial.kind === 'equilibrium'
      ? initial.regions[0].datumPressure
      : survey.initial?.pressure.mean;
  if (pressure === undefined) return undefined;
  const liquid = (phase: 'oil' | 'water', name: string): Measure<PvtRegion>[] => [
    inUnits(`${name} density`, 'density', units, (region) => region[phase].surfaceDensity),
    inUnits(
      `${name} volume factor`,
      'volumeFactor',
      units,
      (region) => liquidAt(region[phase], pressure).volumeFactor,
    ),
    inUnits(
      `${name} viscosity`,
      'viscosity',
      units,
      (region) => liquidAt(region[phase], pressure).viscosity,
    ),
  ];
  return [
    tableOf(
      pvt,
      [
        numbered(),
        ...liquid('oil', 'Oil'),
        ...liquid('water', 'Water'),
        inUnits(
          'Rock compressibility',
          'compressibility',
          units,
          ({ rock }) => rock.compressibility,
        ),
      ],
      {
        most: MOST_REGIONS,
        noun: 'region',
        caption: `Liquids at ${formatQuantity(pressure, 'pressure', units)}, with their densities at the surface`,
      },
    ),
    saturationCharts(subject, study, pressure),
    study.endPoints &&
      note('These curves are scaled to end points that the study gives cell by cell.'),
  ];
}

function initialState(
  { units }: Subject,
  { study: { initial, aquifers }, survey }: ReportedCase,
): Content {
  const given = (label: string, quantity: Quantity, found?: Spread): Fact[] =>
    found ? [[label, formatRange([found.min, found.max], quantity, units)]] : [];
  const regions: Measure<EquilibriumRegion>[] = [
    numbered(),
    inUnits('Datum depth', 'length', units, (region) => region.datumDepth),
    inUnits('Datum pressure', 'pressure', units, (region) => region.datumPressure),
    inUnits('Contact depth', 'length', units, (region) => region.contactDepth),
    inUnits(
      'Capillary pressure there',
      'pressure',
      units,
      (region) => region.contactCapillaryPressure,
    ),
  ];
  const size = (aquifer: Aquifer): string =>
    aquifer.kind === 'fetkovich'
      ? `Fetkovich: ${formatQuantity(aquifer.waterVolume, 'reservoirVolume', units)}, ${formatQuantity(aquifer.productivityIndex, 'productivityIndex', units)}`
      : `Carter-Tracy: ${formatQuantity(aquifer.permeability, 'permeability', units)}, ${formatQuantity(aquifer.thickness, 'length', units)} thick`;
  return [
    initial.kind === 'equilibrium'
      ? [
          tableOf(initial.regions, regions, {
            most: MOST_REGIONS,
            noun: 'region',
            caption: 'Equilibrium',
          }),
          initial.waterSaturation !== undefined &&
            note('Capillary pressure is scaled to hold a given water saturation.'),
        ]
      : sideBySide(
          facts(given('Pressure', 'pressure', survey.initial?.pressure)),
          facts(given('Water saturation', 'dimensionless', survey.initial?.waterSaturation)),
        ),
    tableOf(
      aquifers,
      [
        { label: 'Aquifer', read: ({ name }) => name },
        { label: 'Model', prose: true, read: size },
        inUnits('Datum depth', 'length', units, ({ datumDepth }) => datumDepth),
        inUnits(
          'Compressibility',
          'compressibility',
          units,
          ({ compressibility }) => compressibility,
        ),
      ],
      { most: MOST_REGIONS, noun: 'aquifer', caption: 'Aquifers' },
    ),
  ];
}

function tracers({ units }: Subject, { study }: ReportedCase): Content {
  const columns: Measure<Tracer>[] = [
    { label: 'Tracer', read: ({ name }) => name },
    { label: 'Unit', prose: true, read: ({ unit }) => unit },
    {
      label: 'Injected at',
      prose: true,
      read: ({ injections }) => [...new Set(injections.map(({ well }) => well))].join(', '),
    },
    inUnits('Dispersivity along', 'length', units, (tracer) => tracer.longitudinalDispersivity),
    inUnits('Dispersivity across', 'length', units, (tracer) => tracer.transverseDispersivity),
    inUnits('Diffusivity', 'diffusivity', units, (tracer) => tracer.diffusivity),
  ];
  return study.tracers.length > 0 && tableOf(study.tracers, columns);
}

/** The flux scheme, and whatever is not at its default. */
function numerics({ units }: Subject, { study }: ReportedCase): Content {
  const defaults = numericsSchema.parse({});
  const told = (Object.keys(defaults) as (keyof Numerics)[])
    .filter((key) => key === 'flux' || study.numerics[key] !== defaults[key])
    .map((key): Fact => [
      wordsAt(['numerics', key]),
      describeValue(study.numerics[key], ['numerics', key], units),
    ]);
  return [sideBySide(facts(told)), note('The other options are at their defaults.')];
}

interface Part {
  readonly title: string;
  readonly keys: readonly (keyof Study)[];
  readonly tell: (subject: Subject, entry: ReportedCase) => Content;
}

const PARTS: readonly Part[] = [
  { title: 'Grid and rock', keys: ['grid', 'rock', 'connections', 'regions'], tell: gridAndRock },
  { title: 'Fluids', keys: ['fluids', 'endPoints'], tell: fluids },
  { title: 'Initial state', keys: ['initial', 'aquifers'], tell: initialState },
  { title: 'Wells and schedule', keys: ['wells', 'schedule'], tell: wellsAndSchedule },
  { title: 'Tracers', keys: ['tracers'], tell: tracers },
  { title: 'Numerics', keys: ['numerics'], tell: numerics },
];

export function inputs(subject: Subject, entry: ReportedCase): Content {
  if (entry.survey.errors.length > 0)
    return note('The inputs are left out until their errors are mended.');
  const reference = referenceOf(subject);
  const isTold = reference !== entry && reference.survey.errors.length === 0;
  const own = PARTS.filter(
    ({ keys }) => !isTold || keys.some((key) => !isEqual(entry.study[key], reference.study[key])),
  );
  const link = h('a', { href: `#${anchorOf(subject, reference)}` }, reference.name);
  return [
    own.length < PARTS.length &&
      h(
        'p',
        {},
        own.length > 0 ? 'What is not given here is as in “' : 'The inputs are those of “',
        link,
        '”.',
      ),
    own.map(({ title, tell }) => part('h4', title, tell(subject, entry))),
  ];
}
