/** The charts that each tracer has. */
import type { Study } from '../../engine/study/study.ts';
import type { Tracer } from '../../engine/study/tracers.ts';
import { type Plot, PLOTS, type PlotName } from './plots.ts';

const producers = { scope: 'wells', role: 'producer' } as const;

const TRACER_PLOTS = {
  concentration: (tracer) => ({
    ...producers,
    label: `${tracer.name} in produced water`,
    quantity: 'dimensionless',
    flowing: true,
    read: (well) => (well.waterRate > 0 ? well.tracer?.productionConcentration : undefined),
  }),
  rate: (tracer) => ({
    ...producers,
    label: `${tracer.name} production rate`,
    quantity: 'surfaceRate',
    flowing: true,
    read: (well) => well.tracer?.productionRate,
  }),
  total: (tracer) => ({
    ...producers,
    label: `${tracer.name} production total`,
    quantity: 'surfaceVolume',
    read: (well) => well.tracer?.productionTotal,
  }),
  balance: (tracer) => ({
    scope: 'field',
    label: `${tracer.name} in the field`,
    quantity: 'surfaceVolume',
    curves: [
      { name: 'In place', colour: 'accent', read: (field) => field.tracer?.inPlace },
      { name: 'Produced', colour: 'oil', read: (field) => field.tracer?.productionTotal },
      { name: 'Injected', colour: 'injection', read: (field) => field.tracer?.injectionTotal },
    ],
  }),
} satisfies Record<string, (tracer: Tracer) => Plot>;

export type AnyPlotName = PlotName | `${keyof typeof TRACER_PLOTS}:${string}`;

/** The plots that mean something for any of the runs. A tracer is known across them by its name. */
export function plotsFor(runs: readonly { study: Study }[]): Map<AnyPlotName, Plot> {
  const usual = Object.entries(PLOTS).filter(([, plot]) =>
    runs.some(({ study }) => plot.applies?.(study) ?? true),
  );
  const ofTracers = runs.flatMap(({ study }) =>
    study.tracers.flatMap((tracer) =>
      Object.entries(TRACER_PLOTS).map(([kind, plot]): [string, Plot] => [
        `${kind}:${tracer.name}`,
        { ...plot(tracer), tracer },
      ]),
    ),
  );
  return new Map([...usual, ...ofTracers] as [AnyPlotName, Plot][]);
}
