/**
 * Pollock (1988) in a cell's unit cube: along each axis the velocity runs linearly between the two
 * sides' fluxes. Time is in units of the cell's pore volume, so a flux is a velocity.
 */
export class UnitCube {
  /** For each side, the flux along its axis. */
  readonly flux = new Float64Array(6);
  /** The side that the last `timeToExit` found. */
  exit = 0;

  /** Infinity if the point never leaves. */
  timeToExit(at: Float64Array): number {
    let least = Infinity;
    for (let axis = 0; axis < 3; axis++) {
      const slope = this.flux[2 * axis + 1] - this.flux[2 * axis];
      const velocity = this.flux[2 * axis] + slope * at[axis];
      const far = Number(velocity > 0);
      if (!(velocity * this.flux[2 * axis + far] > 0)) continue;
      const steady = (far - at[axis]) / velocity;
      const gain = slope * steady;
      const time = gain === 0 ? steady : Math.log1p(gain) / slope;
      if (!(time < least)) continue;
      least = time;
      this.exit = 2 * axis + far;
    }
    return least;
  }

  advance(at: Float64Array, time: number): void {
    for (let axis = 0; axis < 3; axis++) {
      const slope = this.flux[2 * axis + 1] - this.flux[2 * axis];
      const velocity = this.flux[2 * axis] + slope * at[axis];
      if (velocity === 0) continue;
      const move = velocity * (slope === 0 ? time : Math.expm1(slope * time) / slope);
      at[axis] = Math.min(1, Math.max(0, at[axis] + move));
    }
  }
}
