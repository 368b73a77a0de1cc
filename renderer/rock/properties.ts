import { cellCount } from '../../engine/study/grid.ts';
import type { Rock } from '../../engine/study/rock.ts';
import type { Study } from '../../engine/study/study.ts';
import type { Quantity } from '../../engine/study/units.ts';
import { FRACTION, NOT_NEGATIVE, type Range } from '../../engine/study/validation/findings.ts';
import { compactValues, expandValues, valueAt, type Values } from '../../engine/study/values.ts';
import { spreadOf } from '../../projects/display/spread.ts';
import { withValue } from '../forms/study-patches.ts';
import { activeCells } from '../study/active-cells.ts';

export interface Property {
  readonly label: string;
  readonly quantity: Quantity;
  readonly range: Range;
  readonly whole?: boolean;
  readonly path: readonly string[];
  read(rock: Rock): Values;
}

function permeability(label: string, axis: 'x' | 'y' | 'z'): Property {
  const path = ['rock', 'permeability', axis];
  return {
    label,
    quantity: 'permeability',
    range: NOT_NEGATIVE,
    path,
    read: (rock) => rock.permeability[axis],
  };
}

function fraction(label: string, key: 'porosity' | 'netToGross' | 'active'): Property {
  return {
    label,
    quantity: 'dimensionless',
    range: FRACTION,
    path: ['rock', key],
    read: (rock) => rock[key],
  };
}

const properties = {
  /** Shows the value along x, and scales the whole tensor with it. */
  permeability: permeability('Permeability', 'x'),
  porosity: fraction('Porosity', 'porosity'),
  netToGross: fraction('Net to gross', 'netToGross'),
  permeabilityX: permeability('Permeability X', 'x'),
  permeabilityY: permeability('Permeability Y', 'y'),
  permeabilityZ: permeability('Permeability Z', 'z'),
  active: { ...fraction('Active', 'active'), whole: true },
};

export type PropertyName = keyof typeof properties;
export const PROPERTIES: Record<PropertyName, Property> = properties;

/** The one value that the kept cells have, but for rounding. */
export function uniformValue(values: Values, mask?: Uint8Array): number | undefined {
  const { min, max } = spreadOf(values, mask);
  return max - min <= 1e-9 * Math.abs(max) ? max : undefined;
}

export function scaled(values: Values, factor: number): Values {
  return typeof values === 'number' ? values * factor : values.map((value) => value * factor);
}

/** A part of the tensor over the permeability along x; NaN where there is none along x. */
export function ratios(study: Study, part: Values): Values {
  const { x } = study.rock.permeability;
  const ratio = (cell: number): number =>
    valueAt(x, cell) > 0 ? valueAt(part, cell) / valueAt(x, cell) : NaN;
  if (typeof x === 'number' && typeof part === 'number') return ratio(0);
  return new Float64Array(cellCount(study.grid)).map((_, cell) => ratio(cell));
}

/** Every cell keeps its anisotropy. One that had no permeability takes the mean anisotropy. */
function withPermeability(study: Study, x: Values): Study {
  const { x: old, y, z, offDiagonal, rotation } = study.rock.permeability;
  const follow = (part: Values, isotropic: number): Values => {
    const own = expandValues(ratios(study, part), cellCount(study.grid));
    const active = activeCells(study);
    const known = own.some((ratio, cell) => active[cell] === 1 && Number.isFinite(ratio));
    const uniform = known ? uniformValue(own, active) : isotropic;
    if (uniform !== undefined && typeof x === 'number') return uniform * x;
    const usual = uniform ?? spreadOf(own, active).mean;
    return compactValues(
      own.map((ratio, cell) =>
        valueAt(x, cell) === valueAt(old, cell)
          ? valueAt(part, cell)
          : valueAt(x, cell) * (uniform ?? (Number.isFinite(ratio) ? ratio : usual)),
      ),
    );
  };
  return withValue(study, ['rock', 'permeability'], {
    x,
    y: follow(y, 1),
    z: follow(z, 1),
    rotation,
    offDiagonal: offDiagonal && {
      xy: follow(offDiagonal.xy, 0),
      xz: follow(offDiagonal.xz, 0),
      yz: follow(offDiagonal.yz, 0),
    },
  });
}

export function withProperty(study: Study, name: PropertyName, given: Values): Study {
  const values = typeof given === 'number' ? given : compactValues(given);
  return name === 'permeability'
    ? withPermeability(study, values)
    : withValue(study, PROPERTIES[name].path, values);
}

/** Makes the permeability along y or z a multiple of that along x. */
export function withRatio(study: Study, axis: 'y' | 'z', ratio: number): Study {
  return withValue(study, ['rock', 'permeability', axis], scaled(study.rock.permeability.x, ratio));
}

/** Angles of zero all round are stored as no rotation. */
export function withRotation(study: Study, key: 'azimuth' | 'dip' | 'roll', angle: number): Study {
  const rotation = {
    azimuth: 0,
    dip: 0,
    roll: 0,
    ...study.rock.permeability.rotation,
    [key]: angle,
  };
  const turns = Object.values(rotation).some((value) => value !== 0);
  return withValue(study, ['rock', 'permeability', 'rotation'], turns ? rotation : undefined);
}
