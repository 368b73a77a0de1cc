import { describeCell, isBlockCentred } from '../study/grid.ts';
import type { Problem } from '../study/problem.ts';
import type { Study } from '../study/study.ts';
import { type ActiveCells, activeCells, isPorous } from './active-cells.ts';
import { layering } from './layering.ts';
import type { FaceList } from './mesh.ts';
import { byLayers, type Numbering } from './numbering.ts';
import { SideOverlap } from './overlap.ts';
import { gridShape } from './shape.ts';
import { StudyFaces } from './study-faces.ts';

/** The mesh of a study's own cells. */
export interface StudyMesh extends ActiveCells {
  readonly faces: FaceList;
  /** Of a corner-point grid, to measure parts of its faulted faces. */
  readonly overlap?: SideOverlap;
  /** What was mended or left apart in the grid. */
  readonly warnings: readonly Problem[];
}

/**
 * The cells and faces as their shapes give them; `applyConnections` adds the multipliers. Throws a
 * StudyError that names the cell if the geometry cannot be used.
 */
export function studyMesh(study: Study, numbering: Numbering = byLayers): StudyMesh {
  const { grid, wells, connections } = study;
  const layers =
    grid.kind === 'corner-point' ? layering(grid, (cell) => isPorous(study, cell)) : undefined;
  const shape = gridShape({ grid: layers?.grid ?? grid, wells });
  const active = activeCells(study, shape, layers?.down ?? 1, numbering);
  const overlap = layers && new SideOverlap(layers.grid, layers.down, active.handedness);
  const neighbours = isBlockCentred(grid) ? 'logical' : (overlap ?? 'always');
  const { faces, overGaps } = new StudyFaces(active, { neighbours, pinch: connections.pinch });

  const warning = (cells: readonly number[], what: string): Problem[] => {
    if (cells.length === 0) return [];
    const others = cells.length > 1 ? ` So it is with ${cells.length - 1} more.` : '';
    const message = `Cell ${describeCell(grid, cells[0])} ${what}.${others}`;
    return [{ severity: 'warning', path: ['grid', 'zcorn'], message }];
  };
  const warnings = [
    ...warning(
      layers?.flattened ?? [],
      'has its bottom slightly above its top at a corner, where it is given no thickness',
    ),
    ...warning(
      layers?.trimmed ?? [],
      'reaches into the layer before it, and is cut back to where that ends',
    ),
    ...warning(
      overGaps,
      'is parted from the next layer by a gap, which nothing crosses unless pinch-outs (PINCH) are bridged',
    ),
  ];
  return { ...active, faces, overlap, warnings };
}
