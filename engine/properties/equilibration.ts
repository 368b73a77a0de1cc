import type { MeshCells } from '../grid/mesh.ts';
import { describeCell } from '../study/grid.ts';
import type { EquilibriumRegion } from '../study/initial.ts';
import { StudyError } from '../study/problem.ts';
import type { Study } from '../study/study.ts';
import { GRAVITY } from '../study/units.ts';
import { valueAt, type Values } from '../study/values.ts';
import { restingCell } from './capillarity.ts';
import type { Curves } from './curves.ts';
import { cellCurves, imposedSaturation } from './scaling.ts';

type Profile = (depth: number) => number;

const DEPTH_NODES = 2000;

/** One fourth-order Runge-Kutta step of dp/dz = ρ(p) g. */
function descend(density: Profile, pressure: number, distance: number): number {
  const h = GRAVITY * distance;
  const k1 = density(pressure);
  const k2 = density(pressure + (h * k1) / 2);
  const k3 = density(pressure + (h * k2) / 2);
  const k4 = density(pressure + h * k3);
  return pressure + (h * (k1 + 2 * k2 + 2 * k3 + k4)) / 6;
}

/** A phase's pressure between two depths, given its pressure at any one. */
function hydrostatic(
  density: Profile,
  known: { depth: number; pressure: number },
  top: number,
  bottom: number,
): Profile {
  const spacing = Math.max(bottom - top, 1) / DEPTH_NODES;
  const nodes = new Float64Array(DEPTH_NODES + 1).fill(carry(density, known, top));
  for (let n = 1; n <= DEPTH_NODES; n++) nodes[n] = descend(density, nodes[n - 1], spacing);
  return (depth) => {
    const place = (depth - top) / spacing;
    const n = Math.min(DEPTH_NODES - 1, Math.max(0, Math.floor(place)));
    return nodes[n] + (place - n) * (nodes[n + 1] - nodes[n]);
  };
}

function carry(
  density: Profile,
  known: { depth: number; pressure: number },
  depth: number,
): number {
  const steps = 100;
  let { pressure } = known;
  for (let n = 0; n < steps; n++)
    pressure = descend(density, pressure, (depth - known.depth) / steps);
  return pressure;
}

function phasePressures(
  region: EquilibriumRegion,
  density: Record<'water' | 'oil', Profile>,
  top: number,
  bottom: number,
): Record<'water' | 'oil', Profile> {
  const datum = { depth: region.datumDepth, pressure: region.datumPressure };
  const inWater = region.datumDepth > region.contactDepth;
  const atContact = carry(inWater ? density.water : density.oil, datum, region.contactDepth);
  const contact = {
    depth: region.contactDepth,
    pressure: atContact + (inWater ? 1 : -1) * region.contactCapillaryPressure,
  };
  return {
    water: hydrostatic(density.water, inWater ? datum : contact, top, bottom),
    oil: hydrostatic(density.oil, inWater ? contact : datum, top, bottom),
  };
}

/** An equilibration region's cells, and each phase's pressure against depth. */
interface Column extends Record<'water' | 'oil', Profile> {
  readonly index: number;
  readonly region: EquilibriumRegion;
  readonly members: Int32Array;
}

function halfHeight(cells: MeshCells, cell: number): number {
  return Math.abs(cells.halfSpan[9 * cell + 8]);
}

/** The cells of each region. */
function membersOf(regions: Values, { count, origin }: MeshCells, known: number): Int32Array[] {
  const sizes = new Int32Array(known);
  for (let cell = 0; cell < count; cell++) sizes[valueAt(regions, origin[cell])]++;
  const members = Array.from(sizes, (size) => new Int32Array(size));
  for (let cell = count - 1; cell >= 0; cell--) {
    const region = valueAt(regions, origin[cell]);
    members[region][--sizes[region]] = cell;
  }
  return members;
}

/** The furthest that any of the cells reaches: downwards if `sign` is 1, and upwards if it is -1. */
function reach(cells: MeshCells, members: Int32Array, sign: number): number {
  let furthest = -Infinity;
  for (let n = members.length - 1; n >= 0; n--)
    furthest = Math.max(furthest, sign * cells.depth[members[n]] + halfHeight(cells, members[n]));
  return sign * furthest;
}

/** Those of the regions that have cells. */
function columnsOf(study: Study, cells: MeshCells, curves: Curves): Column[] {
  const regions = study.initial.kind === 'equilibrium' ? study.initial.regions : [];
  const byRegion = membersOf(study.regions.equilibration, cells, regions.length);
  return regions.flatMap((region, index) => {
    const members = byRegion[index];
    if (members.length === 0) return [];
    const pvt = valueAt(study.regions.pvt, cells.origin[members[0]]);
    const pressures = phasePressures(
      region,
      { water: (p) => curves.density(pvt, 'water', p), oil: (p) => curves.density(pvt, 'oil', p) },
      reach(cells, members, -1),
      reach(cells, members, 1),
    );
    return [{ index, region, members, ...pressures }];
  });
}

function equilibrate(study: Study, column: Column, cells: MeshCells, state: Float64Array): void {
  const { region, members, water, oil } = column;
  const curvesOf = cellCurves(study);
  const imposed = imposedSaturation(study);
  const slices = Math.max(1, region.slices);
  members.forEach((cell) => {
    const index = cells.origin[cell];
    const curves = curvesOf(index);
    const { connateWater, maximumWater } = curves.to;
    const wanted = imposed === undefined ? undefined : valueAt(imposed, index);
    const wettestPc = curves.table.rows[curves.table.rows.length - 1].pc;
    let pressure = 0;
    let saturation = 0;
    for (let slice = 0; slice < slices; slice++) {
      const depth = cells.depth[cell] + halfHeight(cells, cell) * ((2 * slice + 1) / slices - 1);
      const po = oil(depth);
      const pw = water(depth);
      const rest = restingCell(curves, po - pw, wanted);
      const sw = rest.sw ?? (depth < region.contactDepth ? connateWater : maximumWater);
      // Where oil cannot move, its pressure follows the water's.
      pressure += sw === maximumWater ? pw + rest.factor * wettestPc : po;
      saturation += sw - connateWater;
    }
    state[2 * cell] = pressure / slices;
    state[2 * cell + 1] = Math.min(maximumWater, connateWater + saturation / slices);
  });
}

/**
 * If the study imposes a saturation, what each cell's capillary pressure is multiplied by to hold it.
 * A factor follows from the cell's own depth, so a reservoir at rest stays so when its cells split.
 */
export function capillaryFactors(
  study: Study,
  cells: MeshCells,
  curves: Curves,
): Float64Array | undefined {
  const imposed = imposedSaturation(study);
  if (imposed === undefined) return undefined;
  const curvesOf = cellCurves(study);
  const factors = new Float64Array(cells.count);
  for (const { members, water, oil } of columnsOf(study, cells, curves)) {
    for (const cell of members) {
      const index = cells.origin[cell];
      const pc = oil(cells.depth[cell]) - water(cells.depth[cell]);
      factors[cell] = restingCell(curvesOf(index), pc, valueAt(imposed, index)).factor;
    }
  }
  return factors;
}

/** Each cell's oil pressure and water saturation at the start. */
export function initialState(study: Study, cells: MeshCells, curves: Curves): Float64Array {
  const { initial } = study;
  const state = new Float64Array(2 * cells.count);
  if (initial.kind === 'explicit') {
    for (let cell = 0; cell < cells.count; cell++) {
      state[2 * cell] = valueAt(initial.pressure, cells.origin[cell]);
      state[2 * cell + 1] = valueAt(initial.waterSaturation, cells.origin[cell]);
    }
    return state;
  }

  for (const column of columnsOf(study, cells, curves)) {
    equilibrate(study, column, cells, state);
    const vacuum = column.members.find((cell) => !(state[2 * cell] > 0));
    if (vacuum === undefined) continue;
    const message = `The equilibrium leaves cell ${describeCell(study.grid, cells.origin[vacuum])} with no positive pressure. Check the datum's depth and pressure.`;
    const path = ['initial', 'regions', column.index];
    throw new StudyError([{ severity: 'error', path, message }]);
  }
  return state;
}
