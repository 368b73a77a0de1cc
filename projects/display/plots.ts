import type {
  FieldSummary,
  Rates,
  Summary,
  TracerFlows,
  TracerSummary,
  WellSummary,
} from '../../engine/flow/results.ts';
import type { Study } from '../../engine/study/study.ts';
import type { Tracer } from '../../engine/study/tracers.ts';
import { DAY, type Quantity } from '../../engine/study/units.ts';

/** A value in SI, or nothing where the curve has a gap. */
type Reading<Source> = (source: Source, initial: FieldSummary) => number | undefined;

interface Common {
  readonly label: string;
  readonly quantity: Quantity;
  /** Has no value at the start, before anything has flowed. */
  readonly flowing?: boolean;
  /** Its axis need not reach down to zero. */
  readonly floating?: boolean;
  readonly marksBreakthrough?: boolean;
  /** The tracer that it reads, by whose concentration `quantity` is multiplied. */
  readonly tracer?: Tracer;
  /** Left out, it does to every study. */
  applies?(study: Study): boolean;
}

export interface FieldPlot extends Common {
  readonly scope: 'field';
  readonly curves: readonly {
    readonly name: string;
    readonly colour: 'oil' | 'water' | 'injection' | 'accent';
    readonly read: Reading<FieldSummary & { readonly tracer?: TracerSummary['field'] }>;
  }[];
}

export interface WellPlot extends Common {
  readonly scope: 'wells';
  /** Only wells that ever have this role are drawn. */
  readonly role?: 'producer' | 'injector';
  readonly read: Reading<WellSummary & { readonly tracer?: TracerFlows }>;
}

export type Plot = FieldPlot | WellPlot;

export function waterCut({ oilRate, waterRate }: Rates): number | undefined {
  return oilRate + waterRate > 0 ? waterRate / (oilRate + waterRate) : undefined;
}

export function recoveryFactor(field: FieldSummary, initial: FieldSummary): number | undefined {
  return initial.oilInPlace > 0 ? field.oilTotal / initial.oilInPlace : undefined;
}

const hasAquifer = ({ aquifers }: Study): boolean => aquifers.length > 0;
const rate = { quantity: 'surfaceRate', flowing: true } as const;
const producers = { scope: 'wells', role: 'producer' } as const;
const injectors = { scope: 'wells', role: 'injector' } as const;

const plots = {
  fieldRates: {
    scope: 'field',
    label: 'Field rates',
    ...rate,
    curves: [
      { name: 'Oil', colour: 'oil', read: (field) => field.oilRate },
      { name: 'Water', colour: 'water', read: (field) => field.waterRate },
      { name: 'Injection', colour: 'injection', read: (field) => field.injectionRate },
    ],
  },
  fieldTotals: {
    scope: 'field',
    label: 'Field totals',
    quantity: 'surfaceVolume',
    curves: [
      { name: 'Oil', colour: 'oil', read: (field) => field.oilTotal },
      { name: 'Water', colour: 'water', read: (field) => field.waterTotal },
      { name: 'Injection', colour: 'injection', read: (field) => field.injectionTotal },
    ],
  },
  fieldOilRate: {
    scope: 'field',
    label: 'Field oil rate',
    ...rate,
    marksBreakthrough: true,
    curves: [{ name: 'Field oil rate', colour: 'oil', read: (field) => field.oilRate }],
  },
  fieldOilTotal: {
    scope: 'field',
    label: 'Field oil total',
    quantity: 'surfaceVolume',
    curves: [{ name: 'Field oil total', colour: 'oil', read: (field) => field.oilTotal }],
  },
  fieldWaterCut: {
    scope: 'field',
    label: 'Field water cut',
    quantity: 'dimensionless',
    flowing: true,
    marksBreakthrough: true,
    curves: [{ name: 'Field water cut', colour: 'water', read: waterCut }],
  },
  fieldPressure: {
    scope: 'field',
    label: 'Average pressure',
    quantity: 'pressure',
    floating: true,
    curves: [{ name: 'Average pressure', colour: 'accent', read: (field) => field.pressure }],
  },
  recovery: {
    scope: 'field',
    label: 'Recovery factor',
    quantity: 'dimensionless',
    curves: [{ name: 'Recovery factor', colour: 'oil', read: recoveryFactor }],
  },
  aquiferRate: {
    scope: 'field',
    label: 'Aquifer rate',
    ...rate,
    applies: hasAquifer,
    curves: [{ name: 'Aquifer rate', colour: 'water', read: (field) => field.aquiferRate }],
  },
  aquiferTotal: {
    scope: 'field',
    label: 'Aquifer total',
    quantity: 'surfaceVolume',
    applies: hasAquifer,
    curves: [{ name: 'Aquifer total', colour: 'water', read: (field) => field.aquiferTotal }],
  },
  cells: {
    scope: 'field',
    label: 'Cell count',
    applies: ({ numerics }) => numerics.refine + numerics.coarsen > 0,
    quantity: 'dimensionless',
    curves: [{ name: 'Cell count', colour: 'accent', read: (field) => field.cells }],
  },
  wellOilRate: {
    ...producers,
    label: 'Well oil rate',
    ...rate,
    marksBreakthrough: true,
    read: (well) => well.oilRate,
  },
  wellWaterRate: {
    ...producers,
    label: 'Well water rate',
    ...rate,
    marksBreakthrough: true,
    read: (well) => well.waterRate,
  },
  wellInjectionRate: {
    ...injectors,
    label: 'Well injection rate',
    ...rate,
    read: (well) => well.injectionRate,
  },
  wellWaterCut: {
    ...producers,
    label: 'Well water cut',
    quantity: 'dimensionless',
    flowing: true,
    marksBreakthrough: true,
    read: waterCut,
  },
  wellPressure: {
    scope: 'wells',
    label: 'Bottom-hole pressure',
    quantity: 'pressure',
    flowing: true,
    floating: true,
    read: (well) => (well.mode === 'shut' ? undefined : well.bhp),
  },
  wellOilTotal: {
    ...producers,
    label: 'Well oil total',
    quantity: 'surfaceVolume',
    read: (well) => well.oilTotal,
  },
  wellWaterTotal: {
    ...producers,
    label: 'Well water total',
    quantity: 'surfaceVolume',
    read: (well) => well.waterTotal,
  },
  wellInjectionTotal: {
    ...injectors,
    label: 'Well injection total',
    quantity: 'surfaceVolume',
    read: (well) => well.injectionTotal,
  },
} satisfies Record<string, Plot>;

export type PlotName = keyof typeof plots;
export const PLOTS: Record<PlotName, Plot> = plots;

export interface Abscissa {
  readonly label: string;
  readonly brief: string;
  read(summary: Summary, initial: FieldSummary, study: Study): number;
  /** Where the run will end, if that is known beforehand. */
  end(study: Study): number | undefined;
}

export const ABSCISSAS: Record<'time' | 'poreVolumes', Abscissa> = {
  time: {
    label: 'Time (days)',
    brief: 'time',
    read: ({ time }) => time / DAY,
    end: ({ schedule }) => (schedule.reportTimes.at(-1) ?? 0) / DAY,
  },
  poreVolumes: {
    label: 'Pore volumes injected',
    brief: 'pore volumes',
    // Injected water is taken to the reservoir with the first region's reference volume factor.
    read: ({ field }, initial, { fluids }) => {
      const { water } = fluids.pvt[0];
      const { volumeFactor } = water.kind === 'table' ? water.rows[0] : water;
      return (field.injectionTotal * volumeFactor) / initial.poreVolume;
    },
    end: () => undefined,
  },
};

/** The rise of the water cut that counts as breakthrough. */
const BREAKTHROUGH = 0.01;

/** The first step at which the water cut is a point above its least so far. */
export function breakthroughStep(history: readonly Rates[]): number | undefined {
  let least = Infinity;
  for (const [step, rates] of history.entries()) {
    const cut = waterCut(rates);
    if (cut === undefined) continue;
    if (cut >= least + BREAKTHROUGH) return step;
    least = Math.min(least, cut);
  }
  return undefined;
}
