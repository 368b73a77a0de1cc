/** A problem on a mesh of either dimension, in the form that the simulator's stencils take. */
import { type OpenMesh, withBoundaryPoints } from '../../flux/boundary-points.ts';
import { type CellSides, cellSides } from '../../grid/adjacency.ts';
import { lengthOf, OUTSIDE } from '../../grid/mesh.ts';
import type { Mesh } from '../mesh.ts';
import { type PolyhedralMesh, verticesOf } from '../meshes/polyhedral-mesh.ts';
import { meanOfVertices } from '../meshes/polyhedron-geometry.ts';
import { extruded } from '../meshes/solid-families.ts';
import { type Vector3, vectorAt } from '../meshes/solid-geometry.ts';
import { faceIntegral, faceMean, solidIntegral } from '../meshes/solid-quadrature.ts';
import { type Point, type Problem, type ScalarField, SEALED, type Tensor } from '../problem.ts';
import type { Unknowns } from '../scheme.ts';
import type { LinearSystem } from '../solve/linear.ts';

/** Where a scheme takes a cell's value. */
type Centre = 'centroid' | 'vertex mean';

/** What a problem gives each node at one time. */
export interface Load {
  /** What enters it per unit of time. */
  readonly supply: Float64Array;
  /** Its value, or NaN if that is unknown. */
  readonly held: Float64Array;
}

/** The simulator's six entries. A plane tensor conducts as well across its plane as along it. */
function packed([x, y, ...rest]: Tensor): number[] {
  return rest.length === 0
    ? [x[0], y[1], (x[0] + y[1]) / 2, x[1], 0, 0]
    : [x[0], y[1], rest[0][2], x[1], x[2], y[2]];
}

function vertexMeans({ cells, cellVertices, vertices }: PolyhedralMesh): Float64Array {
  const centres = new Float64Array(3 * cells.count);
  for (let cell = 0; cell < cells.count; cell++)
    meanOfVertices(vertices, verticesOf(cellVertices, cell), centres, 3 * cell);
  return centres;
}

/**
 * A plane mesh becomes one layer of prisms, one unit high, with sealed lids. The nodes are the
 * cells, and then a point on each boundary face that is not sealed.
 */
export class Volumes {
  readonly dimension: 2 | 3;
  readonly cellCount: number;
  /** Its cells are the nodes. */
  readonly mesh: OpenMesh;
  readonly sides: CellSides;
  readonly tensors: Float64Array;
  private readonly solid: PolyhedralMesh;
  private readonly problem: Problem;
  private readonly open: { face: number; held: boolean; value: ScalarField }[] = [];

  constructor(given: Mesh, problem: Problem, where: Centre) {
    const solid = given.dimension === 3 ? given : extruded(given, 1, (surface) => surface);
    const { faces } = solid;
    const centre = where === 'centroid' ? solid.cells.centre : vertexMeans(solid);
    this.dimension = given.dimension;
    this.cellCount = solid.cells.count;
    this.solid = solid;
    this.problem = problem;
    const tensors = new Float64Array(6 * this.cellCount);
    for (let cell = 0; cell < this.cellCount; cell++)
      tensors.set(packed(problem.tensor(this.point(vectorAt(centre, cell)), cell)), 6 * cell);
    for (let face = 0; face < faces.count; face++) {
      if (faces.cells[2 * face + 1] !== OUTSIDE || this.isLid(face)) continue;
      const condition = problem.boundary(this.point(vectorAt(faces.centre, face)));
      if (condition !== SEALED)
        this.open.push({ face, held: condition.kind === 'dirichlet', value: condition.value });
    }
    const cells = { ...solid.cells, centre };
    ({ mesh: this.mesh, tensors: this.tensors } = withBoundaryPoints(
      { cells, faces },
      tensors,
      this.open,
    ));
    this.sides = cellSides(this.mesh);
  }

  get nodeCount(): number {
    return this.mesh.cells.count;
  }

  /** Whether a node is a point on a Dirichlet face. */
  isDirichlet(node: number): boolean {
    return node >= this.cellCount && this.open[node - this.cellCount].held;
  }

  /** Where a node stands, in the problem's own dimension. */
  pointOf(node: number): Point {
    return this.point(vectorAt(this.mesh.cells.centre, node));
  }

  load(time: number): Load {
    const { solid, problem, cellCount } = this;
    const { source } = problem;
    const supply = new Float64Array(this.nodeCount);
    const held = new Float64Array(this.nodeCount).fill(NaN);
    for (let cell = 0; cell < cellCount; cell++) {
      if (source)
        supply[cell] = solidIntegral(solid, cell, (at) => source(this.point(at), time, cell));
      held[cell] = problem.held?.(this.pointOf(cell), cell) ?? NaN;
    }
    this.open.forEach(({ face, held: known, value }, n) => {
      const node = cellCount + n;
      if (known) held[node] = value(this.pointOf(node), time);
      else {
        const flux = faceMean(solid, face, (at) => value(this.point(at), time));
        supply[node] = -flux * lengthOf(solid.faces.normal, 3 * face);
      }
    });
    return { supply, held };
  }

  /** The volume that a velocity carries out of each face's first cell. */
  flows(velocity: NonNullable<Problem['velocity']>): Float64Array {
    const through = (at: Vector3, normal: Vector3): number =>
      velocity(this.point(at)).reduce((sum, part, d) => sum + part * normal[d], 0);
    return new Float64Array(this.mesh.faces.count).map((_, face) =>
      this.isLid(face) ? 0 : faceIntegral(this.solid, face, through),
    );
  }

  report(
    nodeValues: Float64Array,
    fluxes: Float64Array,
  ): Required<Pick<Unknowns, 'values' | 'points' | 'details'>> {
    const centres = this.mesh.cells.centre.subarray(0, 3 * this.cellCount);
    return {
      values: nodeValues.slice(0, this.cellCount),
      points: centres.filter((_, n) => n % 3 < this.dimension),
      details: { fluxes: this.withoutLids(fluxes) },
    };
  }

  /** Of a number for each face, those of the faces or edges of the mesh that was given. */
  withoutLids(byFace: Float64Array): Float64Array {
    return byFace.filter((_, face) => !this.isLid(face));
  }

  private point(at: Vector3): Point {
    return this.dimension === 3 ? at : [at[0], at[1]];
  }

  private isLid(face: number): boolean {
    const { normal } = this.solid.faces;
    return this.dimension === 2 && 2 * Math.abs(normal[3 * face + 2]) > lengthOf(normal, 3 * face);
  }
}

export function applyLoad(system: LinearSystem, { supply, held }: Load): void {
  for (let node = 0; node < system.size; node++) {
    if (Number.isNaN(held[node])) system.rhs[node] += supply[node];
    else system.fix(node, held[node]);
  }
}
