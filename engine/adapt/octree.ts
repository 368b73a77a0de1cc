import { leavesAlong } from '../aquifers/faces.ts';
import type { Geology } from '../flow/geology.ts';
import { keptForTracers, type Reservoir } from '../flow/reservoir.ts';
import type { OctreeCells } from '../flow/results.ts';
import { discretise } from '../flux/discretise.ts';
import type { OneSidedFluxes } from '../flux/one-sided.ts';
import { type Mesh, OUTSIDE } from '../grid/mesh.ts';
import { FRESH } from '../grid/supply.ts';
import type { Study } from '../study/study.ts';
import { allCompletions } from '../wells/schedule.ts';
import { Blocks } from './blocks.ts';
import { flatness } from './columns.ts';
import { Forest, LEAF, type Leaves, listLeaves } from './forest.ts';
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
  const nodes = new Int32Array(leaves.count);
  for (let leaf = 0; leaf < leaves.count; leaf++) {
    const at = 4 * leaves.node[leaf];
    nodes[leaf] = earlier.find(place[at + 3], place[at], place[at + 1], place[at + 2]);
  }
  return nodes;
}

function leafDepths({ forest, node, count }: Leaves): Int8Array {
  const depths = new Int8Array(count);
  for (let leaf = 0; leaf < count; leaf++) depths[leaf] = forest.depthOf(node[leaf]);
  return depths;
}

/** For each of `leaves`, the same leaf among earlier ones, or OUTSIDE. */
function formerLeaves(leaves: Leaves, depths: Int8Array, { forest, first }: Leaves): Int32Array {
  const former = earlierNodes(leaves, forest);
  for (let leaf = 0; leaf < leaves.count; leaf++) {
    const node = former[leaf];
    const same = forest.child[node] === LEAF && forest.depthOf(node) === depths[leaf];
    former[leaf] = same ? first[node] : OUTSIDE;
  }
  return former;
}

/** Makes the octrees of one study. */
export class OctreeBuilder {
  readonly lattice: Lattice;
  private readonly study: Study;
  private readonly geology: Geology;
  private readonly blocks: Blocks;
  private readonly depths: Float64Array;
  private readonly coarsest: Forest;

  constructor(study: Study, geology: Geology) {
    this.study = study;
    this.geology = geology;
    this.lattice = new Lattice(study.grid, study.numerics);
    this.blocks = new Blocks(study, geology, this.lattice);
    this.depths = studyDepths(geology, this.lattice);
    const forest = (this.coarsest = new Forest(
      this.lattice,
      this.blocks.occupied,
      flatness(geology, this.lattice),
    ));
    for (const [level, i, j, k] of this.blocks.unmergeable)
      forest.fill(forest.find(level, i, j, k, true), level + 1);
    for (const completion of allCompletions(study).flat()) refineAroundWell(forest, completion);
  }

  /** The coarsest forest that the rock and the wells allow, with no leaf above `depth`. */
  forest(depth = 0): Forest {
    const forest = this.coarsest.copy();
    for (let root = 0; root < forest.rootCount; root++) forest.fill(root, depth);
    return forest;
  }

  /** About what share of the study's cells the coarsest forest merges. */
  mergeableShare(): number {
    const { studyDepth } = this.lattice;
    const { brood } = this.coarsest;
    const merged = leafDepths(listLeaves(this.coarsest)).reduce(
      (sum, depth) => sum + (depth < studyDepth ? brood ** (studyDepth - depth) : 0),
      0,
    );
    return merged / this.geology.mesh.cells.count;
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
  build(leaves: Leaves, earlier?: Octree, supply = FRESH): Octree {
    const { geology } = this;
    const cells = leafCells(geology, this.depths, this.blocks, leaves, supply);
    const mesh = { cells: cells.cells, faces: leafFaces(geology, leaves, cells) };
    const depths = leafDepths(leaves);
    const known = earlier?.oneSided && {
      fluxes: earlier.oneSided,
      formerCell: formerLeaves(leaves, depths, earlier.leaves),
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
