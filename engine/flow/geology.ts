import { applyConnections } from '../flux/connections.ts';
import { type Bearing, gridBearing } from '../flux/tensors.ts';
import { isPorous } from '../grid/active-cells.ts';
import { type MeshCells, oneCell, OUTSIDE } from '../grid/mesh.ts';
import type { Numbering } from '../grid/numbering.ts';
import { type StudyMesh, studyMesh } from '../grid/study-mesh.ts';
import { type CellRock, cellRock, oneCellRock } from '../properties/rock.ts';
import { cellIndex, describeCell } from '../study/grid.ts';
import type { Problem } from '../study/problem.ts';
import type { Study } from '../study/study.ts';
import { connectionFactor } from '../wells/peaceman.ts';
import { allCompletions } from '../wells/schedule.ts';
import type { WellSites } from '../wells/well-set.ts';

/** A study's own cells with their rock, and where its wells meet them. */
export interface Geology {
  readonly mesh: StudyMesh;
  readonly rock: CellRock;
  readonly bearing: Bearing;
  readonly sites: WellSites;
}

/** These last through a run, so they work out a cell's rock anew and keep neither it nor the faces. */
function studySites(study: Study, cells: MeshCells, placeOf: Int32Array): WellSites {
  return {
    connect(completion) {
      const cell = placeOf[cellIndex(study.grid, completion)];
      if (cell === OUTSIDE) return [];
      const rock = oneCellRock(study.rock, cells.origin[cell], cells.volume[cell]);
      const factor = connectionFactor(oneCell(cells, cell), rock, 0, completion);
      return [{ cell, factor, depth: cells.depth[cell] }];
    },
    depthOf(completion) {
      const cell = placeOf[cellIndex(study.grid, completion)];
      return cell === OUTSIDE ? undefined : cells.depth[cell];
    },
  };
}

export function studyGeology(study: Study, numbering?: Numbering): Geology {
  const mesh = studyMesh(study, numbering);
  const { cells, placeOf } = mesh;
  const rock = cellRock(study.rock, cells);
  applyConnections(study, mesh, rock);
  const sites = studySites(study, cells, placeOf);
  return { mesh, rock, bearing: gridBearing(cells, mesh.handedness), sites };
}

/** Warns of completions in cells that only their shape or their least pore volume has removed. */
export function lostCompletions(study: Study, { mesh }: Geology): Problem[] {
  const isLost = (index: number): boolean =>
    mesh.tooSmall[index] === 1 ||
    (study.grid.kind === 'corner-point' &&
      mesh.placeOf[index] === OUTSIDE &&
      isPorous(study, index));
  return allCompletions(study).flatMap((completions, well): Problem[] => {
    const lost = new Set(
      completions.map((completion) => cellIndex(study.grid, completion)).filter(isLost),
    );
    if (lost.size === 0) return [];
    const cells = [...lost]
      .slice(0, 3)
      .map((index) => describeCell(study.grid, index))
      .join(', ');
    const others = lost.size > 3 ? ` and ${lost.size - 3} more` : '';
    const message = `Well ${study.wells[well].name} has no connection in ${cells}${others}: a cell with no thickness or too little pore volume is removed.`;
    return [{ severity: 'warning', path: ['wells', well], message }];
  });
}
