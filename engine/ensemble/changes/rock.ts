import { cellCount } from '../../study/grid.ts';
import type { Study } from '../../study/study.ts';
import { compactValues, valueAt, type Values } from '../../study/values.ts';
import { covers, layerRange } from '../targets.ts';
import type { Change } from './change.ts';

function inLayers({ grid }: Study, factor: number, layers?: string): Values {
  if (layers === undefined) return factor;
  const [[first, last], size] = [layerRange(layers), grid.nx * grid.ny];
  return new Float64Array(cellCount(grid)).fill(1).fill(factor, (first - 1) * size, last * size);
}

function product(values: Values, factors: Values): Values {
  if (typeof values !== 'number') return values.map((value, n) => value * valueAt(factors, n));
  if (typeof factors === 'number') return values * factors;
  return compactValues(factors.map((factor) => values * factor));
}

/** Multiplies each cell's whole tensor. */
export function withScaledTensors(study: Study, factors: Values): Study {
  const { permeability } = study.rock;
  const { x, y, z, offDiagonal } = permeability;
  const scale = (values: Values): Values => product(values, factors);
  const scaled = { ...permeability, x: scale(x), y: scale(y), z: scale(z) };
  if (offDiagonal) {
    const { xy, xz, yz } = offDiagonal;
    scaled.offDiagonal = { xy: scale(xy), xz: scale(xz), yz: scale(yz) };
  }
  return { ...study, rock: { ...study.rock, permeability: scaled } };
}

export const scalePermeability: Change = (study, factor, layers) =>
  withScaledTensors(study, inLayers(study, factor, layers));

/** The terms that join z to x and y take the root, which keeps the tensor positive definite. */
export const scaleVerticalPermeability: Change = (study, factor, layers) => {
  const { permeability } = study.rock;
  const scaled = { ...permeability, z: product(permeability.z, inLayers(study, factor, layers)) };
  if (permeability.offDiagonal) {
    const { xy, xz, yz } = permeability.offDiagonal;
    const roots = inLayers(study, Math.sqrt(factor), layers);
    scaled.offDiagonal = { xy, xz: product(xz, roots), yz: product(yz, roots) };
  }
  return { ...study, rock: { ...study.rock, permeability: scaled } };
};

export const scalePorosity: Change = (study, factor, layers) => {
  const porosity = product(study.rock.porosity, inLayers(study, factor, layers));
  return { ...study, rock: { ...study.rock, porosity } };
};

export const setFaultMultiplier: Change = (study, multiplier, target) => {
  const faults = study.connections.faults.map((fault) =>
    covers(target, fault.name) ? { ...fault, multiplier } : fault,
  );
  return { ...study, connections: { ...study.connections, faults } };
};

export const shiftContact: Change = (study, shift, target) => {
  if (study.initial.kind !== 'equilibrium') return study;
  const regions = study.initial.regions.map((region, n) =>
    covers(target, n) ? { ...region, contactDepth: region.contactDepth + shift } : region,
  );
  return { ...study, initial: { ...study.initial, regions } };
};

/** An aquifer's time constant stays, so the same history of pressure draws `factor` times the water. */
export const scaleAquifer: Change = (study, factor, target) => ({
  ...study,
  aquifers: study.aquifers.map((aquifer) => {
    if (!covers(target, aquifer.name)) return aquifer;
    if (aquifer.kind === 'carter-tracy')
      return { ...aquifer, thickness: factor * aquifer.thickness };
    return {
      ...aquifer,
      waterVolume: factor * aquifer.waterVolume,
      productivityIndex: factor * aquifer.productivityIndex,
    };
  }),
});
