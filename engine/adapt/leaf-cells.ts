import type { Geology } from '../flow/geology.ts';
import { measurePart, narrow } from '../grid/hexahedron.ts';
import { allocateCells, type MeshCells } from '../grid/mesh.ts';
import type { Supply } from '../grid/supply.ts';
import type { CellRock } from '../properties/rock.ts';
import type { Blocks } from './blocks.ts';
import type { Leaves } from './forest.ts';
import type { Lattice } from './lattice.ts';

/** A forest's leaves as cells. */
export interface LeafCells {
  readonly cells: MeshCells;
  readonly rock: CellRock;
  /** 24 numbers for each leaf, set for those finer than the study's cells. */
  readonly corners: Float64Array;
  /** For each of the study's active cells, the node that it is or the leaf node that it is part of. */
  readonly nodeOf: Int32Array;
}

/** The depths of the study's cells. If they may split, each is that of its parts' mean. */
export function studyDepths({ mesh }: Geology, lattice: Lattice): Float64Array {
  if (lattice.finest === lattice.studyDepth) return mesh.cells.depth;
  const { nx, ny } = mesh.shape;
  const [corners, probe] = [new Float64Array(24), allocateCells(1)];
  return Float64Array.from(mesh.cells.origin.subarray(0, mesh.cells.count), (index) => {
    mesh.shape.corners(
      index % nx,
      Math.floor(index / nx) % ny,
      Math.floor(index / (nx * ny)),
      corners,
    );
    measurePart(corners, probe, 0);
    return probe.depth[0];
  });
}

function copy(
  from: Float64Array,
  start: number,
  to: Float64Array,
  place: number,
  count: number,
): void {
  for (let n = 0; n < count; n++) to[place * count + n] = from[start * count + n];
}

export function leafCells(
  geology: Geology,
  depths: Float64Array,
  blocks: Blocks,
  leaves: Leaves,
  supply: Supply,
): LeafCells {
  const { forest, count } = leaves;
  const { lattice, place } = forest;
  const [nx, ny] = lattice.studySize;
  const study = geology.mesh.cells;
  const cells = allocateCells(count, supply);
  const rock = {
    poreVolume: supply.floats(count),
    netToGross: supply.floats(count),
    permeability: supply.floats(6 * count),
  };
  const corners = supply.floats(lattice.finest > lattice.studyDepth ? 24 * count : 0);
  const nodeOf = supply.ints(study.count);
  const [whole, part] = [new Float64Array(24), new Float64Array(24)];

  let current = -1;
  leaves.node.subarray(0, count).forEach((node, leaf) => {
    const depth = forest.depthOf(node);
    const level = depth - lattice.studyDepth;
    if (level < 0) {
      const merged = blocks.merged(
        depth,
        place[4 * node],
        place[4 * node + 1],
        place[4 * node + 2],
      );
      for (const cell of merged.cells) {
        nodeOf[cell] = node;
        cells.depth[leaf] += (depths[cell] * geology.rock.poreVolume[cell]) / merged.poreVolume;
      }
      cells.origin[leaf] = study.origin[merged.cells[0]];
      cells.volume[leaf] = merged.volume;
      cells.centre.set(merged.centre, 3 * leaf);
      cells.halfSpan.set(merged.halfSpan, 9 * leaf);
      rock.poreVolume[leaf] = merged.poreVolume;
      rock.netToGross[leaf] = merged.netToGross;
      rock.permeability.set(merged.permeability, 6 * leaf);
      return;
    }

    const i = place[4 * node] >> level;
    const j = place[4 * node + 1] >> level;
    const k = place[4 * node + 2] >> (level * lattice.splits[2]);
    const index = i + nx * (j + ny * k);
    const cell = geology.mesh.placeOf[index];
    if (cell !== current) {
      current = cell;
      nodeOf[cell] = level === 0 ? node : forest.find(lattice.studyDepth, i, j, k);
      if (level > 0) geology.mesh.shape.corners(i, j, k, whole);
    }
    if (level === 0) {
      cells.volume[leaf] = study.volume[cell];
      cells.depth[leaf] = depths[cell];
      copy(study.centre, cell, cells.centre, leaf, 3);
      copy(study.halfSpan, cell, cells.halfSpan, leaf, 9);
    } else {
      copy(whole, 0, part, 0, 24);
      const parts = 1 << level;
      for (let axis = 0; axis < 2 + lattice.splits[2]; axis++) {
        const from = place[4 * node + axis] & (parts - 1);
        narrow(part, axis, from / parts, (from + 1) / parts);
      }
      measurePart(part, cells, leaf);
      copy(part, 0, corners, leaf, 24);
    }
    cells.origin[leaf] = index;
    rock.poreVolume[leaf] =
      geology.rock.poreVolume[cell] * (cells.volume[leaf] / study.volume[cell]);
    rock.netToGross[leaf] = geology.rock.netToGross[cell];
    copy(geology.rock.permeability, cell, rock.permeability, leaf, 6);
  });
  return { cells, rock, corners, nodeOf };
}
