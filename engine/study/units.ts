/** Unit systems. A study holds SI; these factors are applied only where numbers enter or leave. */

export const UNIT_SYSTEMS = ['metric', 'field', 'lab', 'si'] as const;
export type UnitSystem = (typeof UNIT_SYSTEMS)[number];

export const DAY = 86_400;
export const HOUR = 3600;
export const YEAR = 365.25 * DAY;
const CENTIMETRE = 0.01;
const CC = CENTIMETRE ** 3;
export const BAR = 1e5;
export const ATMOSPHERE = 101_325;
export const FOOT = 0.3048;
export const GRAVITY = 9.80665;
export const CENTIPOISE = 1e-3;
/** One darcy passes 1 cm³/s of a 1 cP fluid through 1 cm² under 1 atm/cm. */
export const MILLIDARCY = 1e-10 / ATMOSPHERE;
const POUND = 0.45359237;
const INCH = FOOT / 12;
export const PSI = (POUND * GRAVITY) / INCH ** 2;
export const BARREL = 42 * 231 * INCH ** 3;

export interface Unit {
  readonly label: string;
  /** The value in SI of one of this unit. */
  readonly factor: number;
}

type Spelling = readonly [label: string, factor: number];

function spelled(
  metric: Spelling,
  field: Spelling,
  si: string,
  lab = metric,
): Record<UnitSystem, Unit> {
  return {
    metric: { label: metric[0], factor: metric[1] },
    field: { label: field[0], factor: field[1] },
    lab: { label: lab[0], factor: lab[1] },
    si: { label: si, factor: 1 },
  };
}

const UNITS = {
  dimensionless: spelled(['', 1], ['', 1], ''),
  angle: spelled(['°', Math.PI / 180], ['°', Math.PI / 180], 'rad'),
  time: spelled(['days', DAY], ['days', DAY], 's', ['hours', HOUR]),
  length: spelled(['m', 1], ['ft', FOOT], 'm', ['cm', CENTIMETRE]),
  area: spelled(['m²', 1], ['ft²', FOOT ** 2], 'm²', ['cm²', CENTIMETRE ** 2]),
  diffusivity: spelled(['m²/day', 1 / DAY], ['ft²/day', FOOT ** 2 / DAY], 'm²/s', [
    'cm²/hr',
    CENTIMETRE ** 2 / HOUR,
  ]),
  pressure: spelled(['bar', BAR], ['psi', PSI], 'Pa', ['atm', ATMOSPHERE]),
  compressibility: spelled(['1/bar', 1 / BAR], ['1/psi', 1 / PSI], '1/Pa', [
    '1/atm',
    1 / ATMOSPHERE,
  ]),
  density: spelled(['kg/m³', 1], ['lb/ft³', POUND / FOOT ** 3], 'kg/m³', ['g/cc', 1000]),
  viscosity: spelled(['cP', CENTIPOISE], ['cP', CENTIPOISE], 'Pa·s'),
  permeability: spelled(['mD', MILLIDARCY], ['mD', MILLIDARCY], 'm²'),
  permeabilityThickness: spelled(['mD·m', MILLIDARCY], ['mD·ft', MILLIDARCY * FOOT], 'm³', [
    'mD·cm',
    MILLIDARCY * CENTIMETRE,
  ]),
  volumeFactor: spelled(['rm³/sm³', 1], ['rb/stb', 1], 'm³/m³', ['rcc/scc', 1]),
  surfaceVolume: spelled(['sm³', 1], ['stb', BARREL], 'm³', ['scc', CC]),
  reservoirVolume: spelled(['rm³', 1], ['rb', BARREL], 'm³', ['rcc', CC]),
  surfaceRate: spelled(['sm³/day', 1 / DAY], ['stb/day', BARREL / DAY], 'm³/s', [
    'scc/hr',
    CC / HOUR,
  ]),
  reservoirRate: spelled(['rm³/day', 1 / DAY], ['rb/day', BARREL / DAY], 'm³/s', [
    'rcc/hr',
    CC / HOUR,
  ]),
  productivityIndex: spelled(
    ['sm³/day/bar', 1 / DAY / BAR],
    ['stb/day/psi', BARREL / DAY / PSI],
    'm³/s/Pa',
    ['scc/hr/atm', CC / HOUR / ATMOSPHERE],
  ),
  transmissibility: spelled(
    ['cP·rm³/day/bar', CENTIPOISE / DAY / BAR],
    ['cP·rb/day/psi', (CENTIPOISE * BARREL) / DAY / PSI],
    'm³',
    ['cP·rcc/hr/atm', (CENTIPOISE * CC) / HOUR / ATMOSPHERE],
  ),
  money: spelled(['$', 1], ['$', 1], '$'),
  price: spelled(['$/sm³', 1], ['$/stb', 1 / BARREL], '$/m³'),
  moneyRate: spelled(['$/day', 1 / DAY], ['$/day', 1 / DAY], '$/s'),
  yearlyRate: spelled(['%/year', 0.01], ['%/year', 0.01], '1/year'),
  percentage: spelled(['%', 0.01], ['%', 0.01], ''),
};

export type Quantity = keyof typeof UNITS;

export function unitOf(quantity: Quantity, system: UnitSystem): Unit {
  return UNITS[quantity][system];
}

export function toSI(value: number, quantity: Quantity, system: UnitSystem): number {
  return value * UNITS[quantity][system].factor;
}

export function fromSI(value: number, quantity: Quantity, system: UnitSystem): number {
  return value / UNITS[quantity][system].factor;
}

/** A whole number with commas. `toLocaleString` would load locale data, which delays the command's start. */
export function describeCount(count: number): string {
  return count.toFixed(0).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** An SI value as text for a message, such as "395 bar". */
export function describeValue(value: number, quantity: Quantity, system: UnitSystem): string {
  const rounded = Number(fromSI(value, quantity, system).toPrecision(6));
  return `${String(rounded)} ${unitOf(quantity, system).label}`.trim();
}
