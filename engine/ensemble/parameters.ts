/** All that an ensemble can vary. The form, the checks and the tables derive from this. */
import type { Quantity } from '../study/units.ts';
import { FINITE, NOT_NEGATIVE, POSITIVE, type Range, SHARE } from '../study/validation/findings.ts';
import type { Change } from './changes/change.ts';
import * as fluids from './changes/fluids.ts';
import * as rock from './changes/rock.ts';
import * as wells from './changes/wells.ts';
import type { TARGETS } from './targets.ts';

export interface Parameter {
  readonly label: string;
  readonly help: string;
  /** Whether a value multiplies the study's, is added to it, or takes its place. */
  readonly effect: 'multiplier' | 'shift' | 'value';
  readonly quantity: Quantity;
  readonly range: Range;
  /** A low and a high value for a form to start from. */
  readonly usual: readonly [number, number];
  readonly target: keyof typeof TARGETS;
  readonly apply: Change;
}

const multiplier = { effect: 'multiplier', quantity: 'dimensionless', range: POSITIVE } as const;
const shift = { effect: 'shift', range: FINITE } as const;
const value = { effect: 'value', quantity: 'dimensionless' } as const;

/** Names are stored in projects and in users' files. */
const parameters = {
  permeabilityMultiplier: {
    ...multiplier,
    label: 'Permeability multiplier',
    help: 'Scales the permeability in every direction.',
    usual: [0.5, 2],
    target: 'layers',
    apply: rock.scalePermeability,
  },
  verticalPermeabilityMultiplier: {
    ...multiplier,
    label: 'Vertical permeability multiplier',
    help: 'Scales the permeability across the layers alone.',
    usual: [0.1, 3],
    target: 'layers',
    apply: rock.scaleVerticalPermeability,
  },
  porosityMultiplier: {
    ...multiplier,
    label: 'Porosity multiplier',
    help: 'Scales the porosity, and with it the oil in place.',
    usual: [0.85, 1.15],
    target: 'layers',
    apply: rock.scalePorosity,
  },
  rockCompressibilityMultiplier: {
    ...multiplier,
    label: 'Rock compressibility multiplier',
    help: "Scales the rock's compressibility.",
    usual: [0.5, 2],
    target: 'pvt',
    apply: fluids.scaleRockCompressibility,
  },
  faultTransmissibility: {
    ...value,
    label: 'Fault transmissibility',
    help: "Takes the place of the fault's multiplier: 0 seals it, and 1 leaves it open.",
    range: NOT_NEGATIVE,
    usual: [0.001, 1],
    target: 'fault',
    apply: rock.setFaultMultiplier,
  },
  oilViscosityMultiplier: {
    ...multiplier,
    label: 'Oil viscosity multiplier',
    help: "Scales the oil's viscosity at every pressure.",
    usual: [0.5, 2],
    target: 'pvt',
    apply: fluids.scaleOilViscosity,
  },
  waterViscosityMultiplier: {
    ...multiplier,
    label: 'Water viscosity multiplier',
    help: "Scales the water's viscosity at every pressure.",
    usual: [0.8, 1.25],
    target: 'pvt',
    apply: fluids.scaleWaterViscosity,
  },
  residualOil: {
    ...value,
    label: 'Residual oil',
    help: 'Stretches the saturation table so that the oil stops at this saturation.',
    range: { min: 0, max: 1 - Number.EPSILON, wording: '0 or more, and under 1' },
    usual: [0.1, 0.3],
    target: 'saturation',
    apply: fluids.setResidualOil,
  },
  waterEndPoint: {
    ...value,
    label: 'Water end point',
    help: "Scales the water's relative permeability to this value at residual oil.",
    range: SHARE,
    usual: [0.3, 0.8],
    target: 'saturation',
    apply: fluids.setWaterEndPoint,
  },
  waterExponentMultiplier: {
    ...multiplier,
    label: 'Water exponent multiplier',
    help: "Bends the water's relative permeability between its ends, as if its Corey exponent were scaled.",
    usual: [0.75, 1.3],
    target: 'saturation',
    apply: fluids.scaleWaterExponent,
  },
  oilExponentMultiplier: {
    ...multiplier,
    label: 'Oil exponent multiplier',
    help: "Bends the oil's relative permeability between its ends, as if its Corey exponent were scaled.",
    usual: [0.75, 1.3],
    target: 'saturation',
    apply: fluids.scaleOilExponent,
  },
  contactShift: {
    ...shift,
    label: 'Contact shift',
    help: 'Is added to the depth of the oil-water contact, so a positive shift lowers it.',
    quantity: 'length',
    usual: [-5, 5],
    target: 'equilibration',
    apply: rock.shiftContact,
  },
  aquiferMultiplier: {
    ...multiplier,
    label: 'Aquifer multiplier',
    help: 'Scales the water that an aquifer gives for the same fall of pressure.',
    usual: [0.3, 3],
    target: 'aquifer',
    apply: rock.scaleAquifer,
  },
  injectionRateMultiplier: {
    ...multiplier,
    label: 'Injection rate multiplier',
    help: "Scales an injector's rate targets. With no well named, the groups' too.",
    range: NOT_NEGATIVE,
    usual: [0.7, 1.3],
    target: 'injector',
    apply: wells.scaleRates('injector'),
  },
  productionRateMultiplier: {
    ...multiplier,
    label: 'Production rate multiplier',
    help: "Scales a producer's rate targets. With no well named, the groups' too.",
    range: NOT_NEGATIVE,
    usual: [0.7, 1.3],
    target: 'producer',
    apply: wells.scaleRates('producer'),
  },
  injectorPressureShift: {
    ...shift,
    label: 'Injector pressure shift',
    help: "Is added to an injector's bottom-hole pressure limit.",
    quantity: 'pressure',
    usual: [-5e5, 5e5],
    target: 'injector',
    apply: wells.shiftPressure('injector'),
  },
  producerPressureShift: {
    ...shift,
    label: 'Producer pressure shift',
    help: "Is added to a producer's bottom-hole pressure limit.",
    quantity: 'pressure',
    usual: [-5e5, 5e5],
    target: 'producer',
    apply: wells.shiftPressure('producer'),
  },
  skinShift: {
    ...shift,
    label: 'Skin shift',
    help: 'Is added to the skin of every completion whose connection factor is worked out.',
    quantity: 'dimensionless',
    usual: [-1, 5],
    target: 'well',
    apply: wells.shiftSkin,
  },
  wellIndexMultiplier: {
    ...multiplier,
    label: 'Well index multiplier',
    help: "Scales a well's connection factors, whether they are given or worked out.",
    usual: [0.5, 2],
    target: 'well',
    apply: wells.scaleWellIndex,
  },
} satisfies Record<string, Parameter>;

export type ParameterName = keyof typeof parameters;
export const PARAMETERS: Record<ParameterName, Parameter> = parameters;
export const PARAMETER_NAMES = Object.keys(parameters) as ParameterName[];
