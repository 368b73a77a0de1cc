/** What the keys of a study are called, and what they measure. */
import { numericsSchema, optionHelp } from '../../engine/study/numerics.ts';
import type { Problem } from '../../engine/study/problem.ts';
import type { Quantity } from '../../engine/study/units.ts';

export type Path = Problem['path'];

const MEASURES: Partial<Record<Quantity, string>> = {
  length: `dx dy dz top tops coord zcorn mapAxes datumDepth contactDepth referenceDepth radius
    equivalentRadius innerRadius thickness maxGap trajectory depth longitudinalDispersivity
    transverseDispersivity`,
  diffusivity: 'diffusivity',
  angle: 'dip rotation angle',
  area: 'area',
  time: 'time reportTimes interval',
  permeability: 'permeability',
  permeabilityThickness: 'permeabilityThickness',
  pressure: `pressure referencePressure datumPressure contactCapillaryPressure initialPressure bhp pc
    pcLimit`,
  compressibility: 'compressibility viscosibility',
  density: 'surfaceDensity',
  viscosity: 'viscosity',
  volumeFactor: 'volumeFactor',
  surfaceRate: 'oilRate waterRate liquidRate injectionRate minOilRate minLiquidRate guideRate',
  reservoirRate: 'reservoirRate minReservoirRate',
  reservoirVolume: 'minPoreVolume poreVolumeEdit waterVolume',
  productivityIndex: 'productivityIndex',
  transmissibility: 'connectionFactor transmissibility edits nonNeighbourEdits',
  dimensionless: 'scale seed i j k',
};
const QUANTITIES = new Map(
  Object.entries(MEASURES).flatMap(([quantity, keys]) =>
    keys.split(/\s+/).map((key) => [key, quantity as Quantity] as const),
  ),
);

/** Where a key's own words will not do. An empty one adds nothing to those around it. */
const WORDS = new Map(
  Object.entries({
    fluids: '',
    schedule: '',
    numerics: '',
    control: '',
    rock: '',
    wells: '',
    wellChanges: '',
    groupChanges: '',
    rows: '',
    nx: 'cells along I',
    ny: 'cells along J',
    nz: 'layers',
    dx: 'cell size along X',
    dy: 'cell size along Y',
    dz: 'layer thickness',
    top: 'top depth',
    coord: 'pillars',
    zcorn: 'corner depths',
    initial: 'initial state',
    pvt: 'PVT',
    saturation: 'saturation table',
    bhp: 'BHP',
    sw: 'Sw',
    pc: 'Pc',
    x: 'X',
    y: 'Y',
    z: 'Z',
    i: 'I',
    j: 'J',
    k: 'K',
  }),
);

function optionAt([section, name]: Path): ReturnType<typeof optionHelp.get> {
  const schemas = new Map(Object.entries(numericsSchema.shape));
  const schema = section === 'numerics' ? schemas.get(String(name)) : undefined;
  return schema && optionHelp.get(schema);
}

/** That of the innermost key that has one, so that a tensor's parts are permeabilities. */
export function quantityAt(path: Path): Quantity {
  if (path.includes('influence')) return 'dimensionless';
  if (path[0] === 'tracers' && ['from', 'until'].includes(String(path.at(-1)))) return 'time';
  const inherited = path.map((key) => QUANTITIES.get(String(key))).findLast(Boolean);
  return optionAt(path)?.quantity ?? inherited ?? 'dimensionless';
}

/** For the last key of the path. */
export function wordsAt(path: Path): string {
  const key = String(path.at(-1));
  const plain = key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  if (key === 'rock' && path.length > 1) return key;
  return optionAt(path)?.label ?? WORDS.get(key) ?? plain;
}

/** Whether the value is a place or a region, which a study counts from 0 and users from 1. */
export function isIndexAt(path: Path): boolean {
  return path[0] === 'regions' || ['i', 'j', 'k', 'pvtRegion'].includes(String(path.at(-1)));
}
