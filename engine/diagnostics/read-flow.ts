/** Copies the flow out of a model. It only reads, so asking for the flow never changes a run. */
import type { Model } from '../flow/model.ts';
import type { OctreeCells } from '../flow/results.ts';
import * as at from '../kernels/layout.ts';
import { cellCurves } from '../properties/scaling.ts';
import type { Study } from '../study/study.ts';
import { pairOf } from '../wells/wellbore.ts';
import {
  type AquiferFlow,
  type ConnectionFlow,
  type FlowField,
  type FlowGrid,
  flowGrid,
  type WellFlow,
} from './flow-field.ts';

/** What stays the same for as long as a model lasts. */
interface Layout {
  readonly grid: FlowGrid;
  /** Where the equations keep each link's flow. */
  readonly entries: Int32Array;
  readonly residualOil: Float64Array;
}

const layouts = new WeakMap<Model, Layout>();

function layoutOf(study: Study, model: Model, octree?: OctreeCells): Layout {
  const { count } = model.fluid;
  const { start, column, diagonal } = model.equations.jacobian;
  const entries = new Int32Array(column.length >> 1);
  const links = new Int32Array(2 * entries.length);
  let link = 0;
  for (let cell = 0; cell < count; cell++) {
    for (let entry = diagonal[cell] + 1; entry < start[cell + 1]; entry++) {
      if (column[entry] >= count) break;
      links[2 * link] = cell;
      links[2 * link + 1] = column[entry];
      entries[link++] = entry;
    }
  }
  const { nx, ny, nz } = study.grid;
  const origin = model.reservoir.cells.origin.slice(0, count);
  const curvesOf = cellCurves(study);
  return {
    grid: flowGrid({
      size: [nx, ny, nz],
      origin,
      links: links.slice(0, 2 * link),
      ...(octree && { octree }),
    }),
    entries: entries.slice(0, link),
    residualOil: Float64Array.from(origin, (index) => curvesOf(index).to.criticalOil),
  };
}

type CellValues = Omit<FlowField, 'grid' | 'flux' | 'wells' | 'aquifers'>;

function cellValues({ fluid, newton }: Model, residualOil: Float64Array): CellValues {
  const { count, properties, unknowns } = fluid;
  const [expansion, poreVolume, waterSaturation, oilCut, mobileOil] = Array.from(
    { length: 5 },
    () => new Float32Array(count),
  );
  const { start, lastStep } = newton;
  for (let cell = 0; cell < count; cell++) {
    const record = pairOf(cell, 0);
    const pores = properties[record + 2 * at.PORES];
    const bw = properties[record + 2 * at.SHRINKAGE];
    const bo = properties[record + 2 * at.SHRINKAGE + 1];
    const water = properties[record + 2 * at.MOBILITY] / bw;
    const oil = properties[record + 2 * at.MOBILITY + 1] / bo;
    const sw = unknowns[2 * cell + 1];
    poreVolume[cell] = pores;
    waterSaturation[cell] = sw;
    oilCut[cell] = oil > 0 ? oil / (oil + water) : 0;
    mobileOil[cell] = pores * bo * Math.max(0, 1 - sw - residualOil[cell]);
    if (lastStep === Infinity) continue;
    // What expands is what the cell held when the step began.
    const held = start[2 * cell + 1];
    const cw = properties[record + 2 * at.SHRINKAGE_DP] / bw;
    const co = properties[record + 2 * at.SHRINKAGE_DP + 1] / bo;
    const capacity = properties[record + 2 * at.PORES + 1] + pores * (held * cw + (1 - held) * co);
    expansion[cell] = (capacity * (start[2 * cell] - unknowns[2 * cell])) / lastStep;
  }
  return { expansion, poreVolume, waterSaturation, oilCut, mobileOil };
}

/** The reservoir volume of a surface volume, over the connections that flow out of the rock (1) or into it (-1). */
function volumeFactor(connections: readonly ConnectionFlow[], sign: number): number {
  let [reservoir, surface] = [0, 0];
  for (const { rate, oilRate, waterRate } of connections) {
    if (sign * rate <= 0) continue;
    reservoir += rate;
    surface += oilRate + waterRate;
  }
  return surface === 0 ? 0 : reservoir / surface;
}

function wellFlows(study: Study, { equations: { wells }, fluid }: Model): WellFlow[] {
  const readings = wells.readings();
  return study.wells.map(({ name }, n): WellFlow => {
    const idle = { name, role: 'idle', rate: 0, oilRate: 0, waterRate: 0 } as const;
    const well = wells.open.at(n);
    if (!well) return { ...idle, connections: [] };
    const { efficiency, injectionRate, ...produced } = readings[n];
    const connections = well.bore.inflows.map(({ cell, oil, water }, place) => {
      const b = pairOf(cell, at.SHRINKAGE);
      return {
        cell,
        layer: well.completions[place].k,
        rate: efficiency * (water / fluid.properties[b] + oil / fluid.properties[b + 1]),
        oilRate: efficiency * oil,
        waterRate: efficiency * water,
      };
    });
    const { injector } = well.bore;
    const oilRate = efficiency * Math.max(0, produced.oilRate);
    const waterRate = efficiency * Math.max(0, injector ? injectionRate : produced.waterRate);
    const rate = (oilRate + waterRate) * volumeFactor(connections, injector ? -1 : 1);
    if (rate === 0) return { ...idle, connections };
    return {
      name,
      role: injector ? 'injector' : 'producer',
      rate,
      oilRate,
      waterRate,
      connections,
    };
  });
}

function aquiferFlows(study: Study, { equations, fluid }: Model): AquiferFlow[] {
  return study.aquifers.map(({ name }, n) => ({
    name,
    contacts: (equations.influx.sources.at(n)?.contacts ?? []).map(({ cell, rate = 0 }) => ({
      cell,
      rate: rate / fluid.properties[pairOf(cell, at.SHRINKAGE)],
    })),
  }));
}

/**
 * The flow as the model last assembled it. Nothing expands in a model that has accepted no step.
 * `octree` describes the cells of one that is not on the study's own.
 */
export function readFlow(study: Study, model: Model, octree?: OctreeCells): FlowField {
  const layout = layouts.get(model) ?? layoutOf(study, model, octree);
  layouts.set(model, layout);
  const { grid, entries, residualOil } = layout;
  const { flows } = model.equations;
  const flux = new Float32Array(entries.length);
  for (let link = 0; link < flux.length; link++) flux[link] = flows[entries[link]];
  return {
    grid,
    flux,
    ...cellValues(model, residualOil),
    wells: wellFlows(study, model),
    aquifers: aquiferFlows(study, model),
  };
}
