import { type CellSides, cellSides } from '../grid/adjacency.ts';
import { GIVEN, type Mesh, OUTSIDE } from '../grid/mesh.ts';
import { FRESH } from '../grid/supply.ts';
import { SideDirection } from './directions.ts';
import { TripletSearch } from './triplets.ts';

/** How a side's flux was found, from best to worst. */
export const SEALED = 0;
export const ENCLOSED = 1;
/** Among the neighbours' neighbours. */
export const WIDENED = 2;
/** Exact for linear fields, but with a negative coefficient. */
export const INDEFINITE = 3;
/** No three directions will do; the flux is left to the other side or to linear TPFA. */
export const UNRESOLVED = 4;

/** A larger multiplier turns a face's direction so far along the face that it says little of the flux. */
const LARGEST_MULTIPLIER = 4;

/** For each side of a mesh's faces, its flux as three terms c (p(cell) - p(target)). */
export interface OneSidedFluxes {
  readonly mesh: Mesh;
  readonly sides: CellSides;
  readonly status: Uint8Array;
  /** OUTSIDE marks an unused term. */
  readonly target: Int32Array;
  readonly coefficient: Float64Array;
  /** How many cells were searched anew. */
  readonly searched: number;
}

/** The fluxes of an earlier mesh, and for each present cell what it was there, or OUTSIDE. */
export interface EarlierFluxes {
  readonly fluxes: OneSidedFluxes;
  readonly formerCell: Int32Array;
}

class Builder {
  readonly fluxes: Omit<OneSidedFluxes, 'searched'>;
  private readonly near: SideDirection;
  private readonly far: SideDirection;
  private readonly search = new TripletSearch();

  constructor(mesh: Mesh, tensors: Float64Array) {
    const { supply = FRESH } = mesh.cells;
    const sideCount = 2 * mesh.faces.count;
    this.fluxes = {
      mesh,
      sides: cellSides(mesh),
      status: supply.bytes(sideCount),
      target: supply.ints(3 * sideCount).fill(OUTSIDE),
      coefficient: supply.floats(3 * sideCount),
    };
    this.near = new SideDirection(mesh, tensors);
    this.far = new SideDirection(mesh, tensors);
  }

  compute(cell: number): void {
    const { near, search } = this;
    const { mesh, sides, status, target, coefficient } = this.fluxes;
    const first = sides.start[cell];
    const count = sides.start[cell + 1] - first;
    let listed = false;
    for (let own = 0; own < count; own++) {
      const side = sides.side[first + own];
      if (mesh.faces.cells[side ^ 1] === OUTSIDE) continue;
      near.look(side);
      if (near.target === OUTSIDE) continue;
      status[side] = ENCLOSED;
      target[3 * side] = near.target;
      const traits = mesh.faces.traits[side >> 1];
      const multiplier = mesh.faces.multiplier[side >> 1];
      if (!(traits & GIVEN)) coefficient[3 * side] = near.alignedCoefficient();
      if (coefficient[3 * side] > 0) continue;
      if (traits & GIVEN || near.backwards || multiplier > LARGEST_MULTIPLIER) {
        status[side] = UNRESOLVED;
        continue;
      }
      // Only a face's own direction knows of the fault or the multiplier on it.
      const special = traits !== 0 || multiplier !== 1;

      if (!listed) {
        this.listDirections(cell);
        near.look(side);
      }
      listed = true;
      if (!search.enclose(near.conormal, own, special)) {
        this.widen(cell);
        near.look(side);
        if (search.enclose(near.conormal, own, special)) status[side] = WIDENED;
        else status[side] = !special && search.span(near.conormal, own) ? INDEFINITE : UNRESOLVED;
        search.count = count;
      }
      for (let n = 0; n < 3 && status[side] !== UNRESOLVED; n++) {
        coefficient[3 * side + n] = search.coefficients[n];
        target[3 * side + n] =
          search.coefficients[n] === 0 ? OUTSIDE : search.target[search.chosen[n]];
      }
    }
  }

  /** Takes over a cell's fluxes if it has the same neighbours as before, and they sufficed. */
  reuse(cell: number, { fluxes: old, formerCell }: EarlierFluxes, laterCell: Int32Array): boolean {
    const { mesh, sides, status, target, coefficient } = this.fluxes;
    const former = formerCell[cell];
    if (former === OUTSIDE) return false;
    const first = sides.start[cell];
    const oldFirst = old.sides.start[former];
    const count = sides.start[cell + 1] - first;
    if (count !== old.sides.start[former + 1] - oldFirst) return false;
    const order = sides.side;
    const oldOrder = old.sides.side;
    const across = mesh.faces.cells;
    const oldAcross = old.mesh.faces.cells;
    const { status: oldStatus, target: oldTarget, coefficient: oldCoefficient } = old;
    for (let n = 0; n < count; n++) {
      const oldSide = oldOrder[oldFirst + n];
      const was = oldAcross[oldSide ^ 1];
      const now = across[order[first + n] ^ 1];
      const same = now === OUTSIDE ? was === OUTSIDE : was !== OUTSIDE && laterCell[was] === now;
      if (!same || oldStatus[oldSide] > ENCLOSED) return false;
    }
    for (let n = 0; n < count; n++) {
      const side = order[first + n];
      const oldSide = oldOrder[oldFirst + n];
      if (oldStatus[oldSide] === SEALED) continue;
      status[side] = ENCLOSED;
      for (let term = 0; term < 3; term++) {
        const was = oldTarget[3 * oldSide + term];
        if (was !== OUTSIDE) target[3 * side + term] = laterCell[was];
        coefficient[3 * side + term] = oldCoefficient[3 * oldSide + term];
      }
    }
    return true;
  }

  private listDirections(cell: number): void {
    const { mesh, sides } = this.fluxes;
    this.search.reset(mesh.cells.halfSpan, 9 * cell);
    for (let n = sides.start[cell]; n < sides.start[cell + 1]; n++) {
      this.near.look(sides.side[n]);
      this.search.add(this.near.direction, this.near.target);
    }
  }

  /** Adds the neighbours' neighbours, and the way back from each sealed side, which is as level. */
  private widen(cell: number): void {
    const { near, far, search } = this;
    const { sides } = this.fluxes;
    for (let n = sides.start[cell]; n < sides.start[cell + 1]; n++) {
      near.look(sides.side[n]);
      if (near.target === OUTSIDE) {
        search.add(
          near.direction.map((value) => -value),
          OUTSIDE,
        );
        continue;
      }
      for (let m = sides.start[near.target]; m < sides.start[near.target + 1]; m++) {
        far.look(sides.side[m]);
        if (far.target === OUTSIDE || far.target === cell) continue;
        near.continueWith(far.direction);
        search.add(far.direction, far.target);
      }
    }
  }
}

/**
 * `tensors` are in x, y and depth. With `earlier`, only cells whose surroundings changed are searched.
 * The points of `withBoundaryPoints` have no flux of their own.
 */
export function oneSidedFluxes(
  mesh: Mesh & { readonly boundaryPoints?: number },
  tensors: Float64Array,
  earlier?: EarlierFluxes,
): OneSidedFluxes {
  const builder = new Builder(mesh, tensors);
  const laterCell = new Int32Array(earlier?.fluxes.mesh.cells.count ?? 0).fill(OUTSIDE);
  earlier?.formerCell.forEach((former, cell) => {
    if (former !== OUTSIDE) laterCell[former] = cell;
  });
  let searched = 0;
  const count = mesh.cells.count - (mesh.boundaryPoints ?? 0);
  for (let cell = 0; cell < count; cell++) {
    if (earlier && builder.reuse(cell, earlier, laterCell)) continue;
    builder.compute(cell);
    searched++;
  }
  return { ...builder.fluxes, searched };
}
