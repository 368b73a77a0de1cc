import { z } from 'zod';
import { valuesSchema } from './values.ts';

const initialConcentrationSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('cells'), concentration: valuesSchema }),
  z.strictObject({
    kind: z.literal('depth'),
    /**
     * One table for all cells, or one for each equilibration region. A table is linear between its
     * rows, which go downwards, and level beyond them.
     */
    tables: z.array(z.array(z.strictObject({ depth: z.number(), concentration: z.number() }))),
  }),
]);

/** A spell in which whatever water a well injects holds the tracer. */
const injectionSchema = z.strictObject({
  well: z.string(),
  from: z.number(),
  /** By default, it goes on to the end. */
  until: z.number().optional(),
  concentration: z.number(),
});

/**
 * Something that the water carries and that changes nothing of the flow. Concentrations are per
 * surface volume of water, in a unit of the user's own that is never converted.
 */
export const tracerSchema = z.strictObject({
  name: z.string(),
  /** A label for the concentration, such as "ppm". */
  unit: z.string().default(''),
  initial: initialConcentrationSchema.default({ kind: 'cells', concentration: 0 }),
  injections: z.array(injectionSchema).default([]),
  /** The water of an aquifer that is not listed holds none. */
  aquifers: z.array(z.strictObject({ aquifer: z.string(), concentration: z.number() })).default([]),
  longitudinalDispersivity: z.number().default(0),
  transverseDispersivity: z.number().default(0),
  /** In the water of the pores, so with their tortuosity allowed for. */
  diffusivity: z.number().default(0),
});

export type Tracer = z.infer<typeof tracerSchema>;
export type TracerInjection = z.infer<typeof injectionSchema>;
export type ConcentrationTable = Extract<Tracer['initial'], { kind: 'depth' }>['tables'][number];

/** Whether anything but the flow itself moves it. */
export function disperses(tracer: Tracer): boolean {
  return tracer.longitudinalDispersivity + tracer.transverseDispersivity + tracer.diffusivity > 0;
}

/** What a well's water holds at a time, if the well injects any. */
export function injectedConcentration({ injections }: Tracer, well: string, time: number): number {
  const spell = injections.find(
    (each) => each.well === well && each.from <= time && time < (each.until ?? Infinity),
  );
  return spell?.concentration ?? 0;
}

/** The times at which an injection starts or ends, in order. */
export function injectionTimes(tracers: readonly Tracer[]): number[] {
  const times = tracers.flatMap(({ injections }) =>
    injections.flatMap(({ from, until }) => (until === undefined ? [from] : [from, until])),
  );
  return [...new Set(times)].sort((a, b) => a - b);
}
