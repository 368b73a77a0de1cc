import type { DiagnosticField } from '../../engine/diagnostics/results.ts';
import type { CellState, RunStatistics } from '../../engine/flow/results.ts';
import type { Study } from '../../engine/study/study.ts';
import type { Quantity } from '../../engine/study/units.ts';
import type { Values } from '../../engine/study/values.ts';
import type { ColourMapName } from '../../projects/display/colour-scale.ts';
import { withUnit } from '../../projects/display/format.ts';
import { MAP_FIELDS } from '../diagnostics/map-fields.ts';

interface Common {
  readonly label: string;
  readonly quantity: Quantity;
  readonly map: ColourMapName;
  readonly logarithmic?: boolean;
  /** Takes whole numbers only. */
  readonly whole?: boolean;
  /** Its values are places among the study's wells and aquifers, which have colours of their own. */
  readonly namesWells?: boolean;
}

/** Has a value for each of the study's cells. */
interface InputField extends Common {
  readonly source: 'study';
  values(study: Study): Values;
  /** Left out, it does to every study. */
  applies?(study: Study): boolean;
}

/** Has a value for each cell of a run, which may be an octree's. */
interface ResultField extends Common {
  readonly source: 'run';
  values(state: CellState, study: Study): number | ArrayLike<number>;
  /** Its range over the whole run, so that a colour means the same at every step. */
  range?(statistics: RunStatistics): readonly [number, number];
}

/** Has a value for each cell of a run too, which is worked out from its flow when asked for. */
interface DerivedField extends Common {
  readonly source: 'run';
  readonly diagnostic: DiagnosticField;
}

export type Field = InputField | ResultField | DerivedField;

const LOOKS = {
  wells: { quantity: 'dimensionless', map: 'viridis', namesWells: true },
  time: { quantity: 'time', map: 'plasma', logarithmic: true },
  oil: { quantity: 'dimensionless', map: 'viridis' },
} as const;

function diagnostic(name: keyof typeof MAP_FIELDS): DerivedField {
  const { label, kind } = MAP_FIELDS[name];
  return {
    source: 'run',
    label: kind === 'oil' ? `${label} per pore volume` : label,
    diagnostic: name,
    ...LOOKS[kind],
  };
}

function permeability(axis: 'x' | 'y' | 'z'): InputField {
  return {
    source: 'study',
    label: `Permeability ${axis.toUpperCase()}`,
    quantity: 'permeability',
    map: 'viridis',
    logarithmic: true,
    values: (study) => study.rock.permeability[axis],
  };
}

/** Users count regions from 1. */
function regions(kind: keyof Study['regions'], label: string): InputField {
  const counted = new WeakMap<Float64Array, Float64Array>();
  return {
    source: 'study',
    label,
    quantity: 'dimensionless',
    map: 'viridis',
    whole: true,
    applies: (study) => typeof study.regions[kind] !== 'number',
    values({ regions: { [kind]: indices } }) {
      if (typeof indices === 'number') return indices + 1;
      const numbers = counted.get(indices) ?? indices.map((index) => index + 1);
      counted.set(indices, numbers);
      return numbers;
    },
  };
}

const fields = {
  waterSaturation: {
    source: 'run',
    label: 'Water saturation',
    quantity: 'dimensionless',
    map: 'flood',
    values: (state) => state.waterSaturation,
    range: (statistics) => [statistics.minSaturation, statistics.maxSaturation],
  },
  oilSaturation: {
    source: 'run',
    label: 'Oil saturation',
    quantity: 'dimensionless',
    map: 'viridis',
    values: (state) => state.waterSaturation.map((water) => 1 - water),
    range: (statistics) => [1 - statistics.maxSaturation, 1 - statistics.minSaturation],
  },
  pressure: {
    source: 'run',
    label: 'Pressure',
    quantity: 'pressure',
    map: 'plasma',
    values: (state) => state.pressure,
    range: (statistics) => [statistics.minPressure, statistics.maxPressure],
  },
  level: {
    source: 'run',
    label: 'Refinement level',
    whole: true,
    quantity: 'dimensionless',
    map: 'cividis',
    values: (state) => state.octree?.levels ?? 0,
  },
  sweptBy: diagnostic('sweptBy'),
  drainedBy: diagnostic('drainedBy'),
  forwardTime: diagnostic('forwardTime'),
  backwardTime: diagnostic('backwardTime'),
  travelTime: diagnostic('travelTime'),
  mobileOil: diagnostic('mobileOil'),
  bypassedOil: diagnostic('bypassedOil'),
  permeabilityX: permeability('x'),
  permeabilityY: permeability('y'),
  permeabilityZ: permeability('z'),
  porosity: {
    source: 'study',
    label: 'Porosity',
    quantity: 'dimensionless',
    map: 'viridis',
    values: (study) => study.rock.porosity,
  },
  netToGross: {
    source: 'study',
    label: 'Net to gross',
    quantity: 'dimensionless',
    map: 'cividis',
    values: (study) => study.rock.netToGross,
  },
  poreVolumeMultiplier: {
    source: 'study',
    label: 'Pore volume multiplier',
    quantity: 'dimensionless',
    map: 'cividis',
    applies: (study) => study.rock.poreVolumeMultiplier !== 1,
    values: (study) => study.rock.poreVolumeMultiplier,
  },
  saturationRegion: regions('saturation', 'Saturation region'),
  pvtRegion: regions('pvt', 'PVT region'),
  equilibrationRegion: regions('equilibration', 'Equilibration region'),
  reportRegion: regions('report', 'Report region'),
} satisfies Record<string, Field>;

const TRACER = 'tracer:';
type TracerFieldName = `${typeof TRACER}${string}`;
export type FieldName = keyof typeof fields | TracerFieldName;

export function isTracerField(name: FieldName): name is TracerFieldName {
  return name.startsWith(TRACER);
}

/** The fields that every study may have, and the tracers of this one. */
export function fieldNames(study?: Study): FieldName[] {
  const tracers = (study?.tracers ?? []).map(({ name }): FieldName => `${TRACER}${name}`);
  return [...(Object.keys(fields) as FieldName[]), ...tracers];
}

/**
 * A tracer is known across cases by its name, and has its unit from `study`. It has no range over
 * the run, since a slug thins a hundredfold on its way.
 */
export function fieldOf(name: FieldName, study?: Study): Field {
  if (!isTracerField(name)) return fields[name];
  const tracer = name.slice(TRACER.length);
  const isIt = (other: { name: string }): boolean => other.name === tracer;
  return {
    source: 'run',
    label: withUnit(`Tracer ${tracer}`, study?.tracers.find(isIt)?.unit ?? ''),
    quantity: 'dimensionless',
    map: 'viridis',
    values: (state, { tracers }) => state.tracers?.[tracers.findIndex(isIt)] ?? NaN,
  };
}
