import { z } from 'zod';

/** A liquid of constant compressibility and viscosibility, as in PVTW and PVCDO. */
const compressibleLiquidSchema = z.strictObject({
  kind: z.literal('constant-compressibility'),
  surfaceDensity: z.number(),
  referencePressure: z.number(),
  volumeFactor: z.number(),
  compressibility: z.number(),
  viscosity: z.number(),
  viscosibility: z.number().default(0),
});

/** A liquid tabulated against rising pressure, as in PVDO. It is extrapolated at both ends. */
const tabulatedLiquidSchema = z.strictObject({
  kind: z.literal('table'),
  surfaceDensity: z.number(),
  rows: z.array(
    z.strictObject({ pressure: z.number(), volumeFactor: z.number(), viscosity: z.number() }),
  ),
});

const liquidSchema = z.discriminatedUnion('kind', [
  compressibleLiquidSchema,
  tabulatedLiquidSchema,
]);

const pvtRegionSchema = z.strictObject({
  oil: liquidSchema,
  water: liquidSchema,
  rock: z.strictObject({ referencePressure: z.number(), compressibility: z.number() }),
});

/** Relative permeabilities and capillary pressure pc = po - pw against rising water saturation. */
const saturationTableSchema = z.strictObject({
  rows: z.array(
    z.strictObject({ sw: z.number(), krw: z.number(), kro: z.number(), pc: z.number() }),
  ),
  /** The most that an imposed initial saturation may scale the largest capillary pressure to. */
  pcLimit: z.number().optional(),
});

export const fluidsSchema = z.strictObject({
  pvt: z.array(pvtRegionSchema).min(1),
  saturation: z.array(saturationTableSchema).min(1),
});

export type Liquid = z.infer<typeof liquidSchema>;
export type PvtRegion = z.infer<typeof pvtRegionSchema>;
export type SaturationTable = z.infer<typeof saturationTableSchema>;
export type Fluids = z.infer<typeof fluidsSchema>;

function isIncompressible(liquid: Liquid): boolean {
  return liquid.kind === 'table'
    ? liquid.rows.every(({ volumeFactor }) => volumeFactor === liquid.rows[0].volumeFactor)
    : liquid.compressibility === 0;
}

/** Whether neither the liquids nor the rock give at all, so that only wells and aquifers set the level of pressure. */
export function isRigid({ pvt }: Fluids): boolean {
  return pvt.every(
    ({ oil, water, rock }) => rock.compressibility === 0 && [oil, water].every(isIncompressible),
  );
}
