import { z } from 'zod';
import { type Quantity, unitOf, type UnitSystem } from './units.ts';
import { valuesSchema } from './values.ts';

const initialConcentrationSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('cells'), concentration: valuesSchema }),
  z.strictObject({
    kind: z.literal('depth'),
    /** Two or more, downwards. The table is linear between them, and level beyond them. */
    rows: z.array(z.strictObject({ depth: z.number(), concentration: z.number() })),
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
export type ConcentrationTable = Extract<Tracer['initial'], { kind: 'depth' }>['rows'];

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

/** The unit of the tracer's amounts, if its concentration is written as that over a volume of water. */
export function amountUnit({ unit }: Pick<Tracer, 'unit'>, system: UnitSystem): string | undefined {
  const plain = (text: string): string => text.normalize('NFKC').trim().toLowerCase();
  const slash = unit.lastIndexOf('/');
  const perVolume = plain(unit.slice(slash + 1)) === plain(unitOf('surfaceVolume', system).label);
  return slash > 0 && perVolume ? unit.slice(0, slash).trim() : undefined;
}

/** The label of the tracer's concentration times a quantity of water, such as "ppm·sm³/day" or "kg/day". */
export function tracerUnit(
  tracer: Pick<Tracer, 'unit'>,
  quantity: Quantity,
  system: UnitSystem,
): string {
  const { label } = unitOf(quantity, system);
  const amount = label === '' ? undefined : amountUnit(tracer, system);
  if (amount === undefined) return [tracer.unit, label].filter(Boolean).join('·');
  return amount + label.slice(unitOf('surfaceVolume', system).label.length);
}
