/** A way through the cells of a grid of this size, which gives each one's i, j and k. */
export type Numbering = (
  size: readonly number[],
  visit: (i: number, j: number, k: number) => void,
) => void;

/** The order of a study's arrays and of Eclipse's files. */
export const byLayers: Numbering = ([nx, ny, nz], visit) => {
  for (let k = 0; k < nz; k++) {
    for (let j = 0; j < ny; j++) for (let i = 0; i < nx; i++) visit(i, j, k);
  }
};

/**
 * In upright slabs across the grid's longer side. Neighbours stay near in memory, and a thread's
 * range of cells does not part the layers, between which the coupling is strongest.
 */
export const bySlabs: Numbering = ([nx, ny, nz], visit) => {
  const alongJ = ny >= nx;
  for (let slab = 0; slab < (alongJ ? ny : nx); slab++) {
    for (let k = 0; k < nz; k++) {
      for (let n = 0; n < (alongJ ? nx : ny); n++) visit(alongJ ? n : slab, alongJ ? slab : n, k);
    }
  }
};
