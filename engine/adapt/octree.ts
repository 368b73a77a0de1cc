import { leavesAlong } from '../aquifers/faces.ts';
import type { Geology } from '../flow/geology.ts';
import { keptForTracers, type Reservoir } from '../flow/reservoir.ts';
import type { OctreeCells } from '../flow/results.ts';
import { discretise } from '../flux/discretise.ts';
import type { OneSidedFluxes } from '../flux/one-sided.ts';
import { type Mesh, OUTSIDE } from '../grid/mesh.ts';
import type { Study } from '../study/study.ts';
import { allCompletions } from '../wells/schedule.ts';
import { Blocks } from './blocks.ts';
import { Forest, LEAF, type Leaves } from './forest.ts';
import { Lattice } from './lattice.ts';
import { leafCells, studyDepths } from './leaf-cells.ts';
import { leafFaces } from './leaf-faces.ts';
import { leafSites, refineAroundWell } from './well-cells.ts';

/** One state of the adaptive grid, ready to solve on. */
export interface Octree {
  readonly leaves: Leaves;
  /** Each leaf's depth in the forest. */
  readonly depths: Int8Array;
  readonly mesh: Mesh;
  readonly reservoir: Reservoir;
  readonly oneSided?: OneSidedFluxes;
}

/** For each of `leaves`, the node of an earlier forest that it is, or the leaf there that covers it. */
export function earlierNodes(leaves: Leaves, earlier: Forest): Int32Array {
  const { place } = leaves.forest;
  return leaves.node
    .subarray(0, leaves.count)
    .map((node) =>
      earlier.find(place[4 * node + 3], place[4 * node], place[4 * node + 1], place[4 * node + 2]),
    );
}

/** Makes the octrees of one study. */
export class OctreeBuilder {
  readonly lattice: Lattice;
  private readonly study: Study;
  private readonly geology: Geology;
  private readonly blocks: Blocks;
  private readonly depths: Float64Array;

  constructor(study: Study, geology: Geology) {
    this.study = study;
    this.geology = geology;
    this.lattice = new Lattice(study.grid, study.numerics);
    this.blocks = new Blocks(study, geology, this.lattice);
    this.depths = studyDepths(geology, this.lattice);
  }

  /** The coarsest forest that the rock and the wells allow, with no leaf above `depth`. */
  forest(depth = 0): Forest {
    const forest = new Forest(this.lattice, this.blocks.occupied);
    for (let root = 0; root < forest.rootCount; root++) forest.fill(root, depth);
    for (const [level, i, j, k] of this.blocks.unmergeable)
      forest.fill(forest.find(level, i, j, k, true), level + 1);
    for (const completion of allCompletions(this.study).flat())
      refineAroundWell(forest, completion);
    return forest;
  }

  /** The coarsest forest in which each of an octree's leaves has at least the depth that it needs. */
  forestFor({ leaves }: Octree, needs: Int8Array, least = 0): Forest {
    const forest = this.forest(least);
    const { place } = leaves.forest;
    for (let leaf = 0; leaf < leaves.count; leaf++) {
      const at = 4 * leaves.node[leaf];
      const depth = Math.min(needs[leaf], place[at + 3]);
      const up = place[at + 3] - depth;
      const k = place[at + 2] >> (up * this.lattice.splits[2]);
      forest.fill(forest.find(depth, place[at] >> up, place[at + 1] >> up, k, true), needs[leaf]);
    }
    return forest;
  }

  /** With an `earlier` octree, only the stencils that differ from its own are computed. */
  build(leaves: Leaves, earlier?: Octree): Octree {
    const { geology } = this;
    const { forest } = leaves;
    const cells = leafCells(geology, this.depths, this.blocks, leaves);
    const mesh = { cells: cells.cells, faces: leafFaces(geology, leaves, cells) };
    const depths = Int8Array.from(
      leaves.node.subarray(0, leaves.count).map((node) => forest.depthOf(node)),
    );
    const known = earlier?.oneSided && {
      fluxes: earlier.oneSided,
      formerCell: earlierNodes(leaves, earlier.leaves.forest).map((node, leaf) => {
        const old = earlier.leaves.forest;
        return old.child[node] === LEAF && old.depthOf(node) === depths[leaf]
          ? earlier.leaves.first[node]
          : OUTSIDE;
      }),
    };
    const { flux, uniform } = this.study.numerics;
    const { stencils, oneSided } = discretise(flux, mesh, cells.rock, geology.bearing, known);
    const sites = leafSites(geology, leaves, cells);
    const reservoir: Reservoir = {
      cells: mesh.cells,
      poreVolume: cells.rock.poreVolume,
      stencils,
      sites,
      cellsAlong: (face) => leavesAlong(leaves, face),
      recordsFluxes: !uniform,
      ...keptForTracers(this.study, mesh.faces),
    };
    return { leaves, depths, mesh, reservoir, oneSided };
  }
}

export function describeLeaves({ leaves, depths }: Octree): OctreeCells {
  const { lattice, place } = leaves.forest;
  const [x, y, z] = [0, 1, 2].map((axis) => 1 / lattice.span(lattice.finest, axis));
  const sizes = [0, 1, 2].map((axis) => lattice.size(lattice.finest, axis));
  const boxes = new Int32Array(6 * leaves.count);
  for (let leaf = 0; leaf < leaves.count; leaf++) {
    for (let axis = 0; axis < 3; axis++) {
      const extent = 1 << (lattice.splits[axis] * (lattice.finest - depths[leaf]));
      const from = (boxes[6 * leaf + axis] = extent * place[4 * leaves.node[leaf] + axis]);
      boxes[6 * leaf + 3 + axis] = Math.min(extent, sizes[axis] - from);
    }
  }
  return { split: [x, y, z], boxes, levels: depths.map((depth) => depth - lattice.studyDepth) };
}
