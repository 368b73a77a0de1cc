/** The flow of one instant, as plain data that needs neither the study nor the solver. All is SI. */
import type { OctreeCells } from '../flow/results.ts';

/** The side of a link whose cells share no side, such as one that the user has made. */
export const NO_SIDE = -1;

/** The cells that were solved for, in the solver's order, and the ways between them. */
export interface FlowGrid {
  /** The study's nx, ny and nz. */
  readonly size: readonly [number, number, number];
  /** For each cell, the study's cell that it is, lies in, or takes its name from. */
  readonly origin: Int32Array;
  /** In an adaptive or refined run, the cells are these, in their order. */
  readonly octree?: OctreeCells;
  /** Two cells a link, the lower number first, in rising order. Two cells have one link at most. */
  readonly links: Int32Array;
  /**
   * The side by which each link leaves its first cell: 2 axis + (0 towards lower i, j or k, and 1
   * towards higher), or NO_SIDE. It enters the second by `side ^ 1`. At a fault or beside finer
   * cells a side has several links.
   */
  readonly sides: Int8Array;
}

/** Rates are positive out of the rock, so crossflow has the opposite sign to the rest of its well. */
export interface ConnectionFlow {
  readonly cell: number;
  /** The study's k, from 0. */
  readonly layer: number;
  /** Of both phases, in reservoir volumes. */
  readonly rate: number;
  /** In surface volumes. */
  readonly oilRate: number;
  readonly waterRate: number;
}

/** What a well does at this instant. An idle one is shut or stopped, and may still have crossflow. */
export type WellRole = 'injector' | 'producer' | 'idle';

/** Every rate of a well and of its connections allows for the share of the time that it flows. */
export interface WellFlow {
  readonly name: string;
  readonly role: WellRole;
  /** What passes the wellhead, in reservoir volumes. Like the next two, it is never negative. */
  readonly rate: number;
  /** In surface volumes. An injector's water is what it injects. */
  readonly oilRate: number;
  readonly waterRate: number;
  readonly connections: readonly ConnectionFlow[];
}

export interface AquiferFlow {
  readonly name: string;
  /** In reservoir volumes, positive into the rock. A cell may be listed once for each of its sides. */
  readonly contacts: readonly { readonly cell: number; readonly rate: number }[];
}

export interface FlowField {
  /** The same object for as long as a run stays on one grid. */
  readonly grid: FlowGrid;
  /** For each link, both phases' reservoir rate from its first cell to its second. */
  readonly flux: Float32Array;
  /**
   * The reservoir rate that each cell gives to the flow as its pressure falls, or takes as it rises.
   * The cell's fluxes balance it only to Newton's tolerance, and to the swelling of what passes through.
   */
  readonly expansion: Float32Array;
  /** At the cell's pressure. */
  readonly poreVolume: Float32Array;
  readonly waterSaturation: Float32Array;
  /** Oil's share of each cell's mobility kr/μ, and so of the reservoir volume that leaves it. */
  readonly oilCut: Float32Array;
  /** The surface volume of each cell's oil above its residual saturation. */
  readonly mobileOil: Float32Array;
  /** In the order of the study's. At step 0 nothing flows, and every well is idle. */
  readonly wells: readonly WellFlow[];
  readonly aquifers: readonly AquiferFlow[];
}

/** Lays out a value for each cell as a report does: by the study's cells (NaN where inactive), or by the octree's. */
export function reportedValues(
  { size, origin, octree }: FlowGrid,
  values: ArrayLike<number>,
): { values: Float32Array; octree?: OctreeCells } {
  if (octree) return { values: Float32Array.from(values), octree };
  const spread = new Float32Array(size[0] * size[1] * size[2]).fill(NaN);
  for (let cell = 0; cell < origin.length; cell++) spread[origin[cell]] = values[cell];
  return { values: spread };
}

/** The cells as boxes on a lattice, whether or not they are an octree's. */
export function cellBoxes({
  size: [nx, ny],
  origin,
  octree,
}: Pick<FlowGrid, 'size' | 'origin' | 'octree'>): Pick<OctreeCells, 'split' | 'boxes'> {
  if (octree) return octree;
  const boxes = new Int32Array(6 * origin.length).fill(1);
  for (let cell = 0; cell < origin.length; cell++) {
    const row = Math.floor(origin[cell] / nx);
    boxes[6 * cell] = origin[cell] - nx * row;
    boxes[6 * cell + 1] = row % ny;
    boxes[6 * cell + 2] = Math.floor(row / ny);
  }
  return { split: [1, 1, 1], boxes };
}

/**
 * Completes a grid with its links' sides. They follow from the cells' places alone: cells of
 * columns that adjoin meet sideways, whatever their layers, and those of one column meet vertically.
 */
export function flowGrid(grid: Omit<FlowGrid, 'sides'>): FlowGrid {
  const { links } = grid;
  const { boxes } = cellBoxes(grid);
  /** Negative if the two overlap along the axis, and 0 if they adjoin. */
  const gap = (a: number, b: number): number =>
    Math.max(boxes[b] - boxes[a] - boxes[a + 3], boxes[a] - boxes[b] - boxes[b + 3]);
  const sides = new Int8Array(links.length / 2);
  for (let link = 0; link < sides.length; link++) {
    const a = 6 * links[2 * link];
    const b = 6 * links[2 * link + 1];
    const x = gap(a, b);
    const y = gap(a + 1, b + 1);
    const axis = x === 0 ? 0 : y === 0 ? 1 : 2;
    const apart = x > 0 || y > 0 || (x === 0 && y === 0);
    sides[link] = apart ? NO_SIDE : 2 * axis + Number(boxes[b + axis] > boxes[a + axis]);
  }
  return { ...grid, sides };
}
