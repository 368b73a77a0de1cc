import type { MultiPointFaces } from '../flux/stencils.ts';
import * as at from '../kernels/layout.ts';
import { Parts } from '../kernels/parts.ts';
import type { Arena } from '../kernels/workspace.ts';
import { entryAt, type SymmetricPattern } from '../linear/pattern.ts';
import type { Numerics } from '../study/numerics.ts';

/** The thresholded Jacobian freezes a face whose other cells weigh less than this share of its two. */
const THRESHOLD = 0.1;

/** For each face, 1 if the Jacobian takes its weights for constants (Terekhov and Vassilevski, section 4). */
function frozenFaces(faces: MultiPointFaces, jacobian: Numerics['jacobian']): Uint8Array {
  return faces.rule.map((rule, face) => {
    if (rule === at.MEAN_RULE || jacobian === 'true') return 0;
    if (jacobian === 'reduced') return 1;
    let others = 0;
    for (let term = faces.termStart[2 * face]; term < faces.termStart[2 * face + 2]; term++) {
      others += faces.termCoefficient[term];
    }
    return Number(others < THRESHOLD * (faces.direct[2 * face] + faces.direct[2 * face + 1]));
  });
}

/** Multi-point faces as the kernels read them; see kernels/layout.ts. */
export interface PackedFaces {
  readonly address: number;
  /** For each part of the cells, the faces that touch it. */
  readonly parts: Parts;
}

export function packFaces(
  arena: Arena,
  faces: MultiPointFaces,
  jacobian: Numerics['jacobian'],
  pattern: SymmetricPattern,
  cellParts: Parts,
): PackedFaces {
  const { cells, termStart, termCell } = faces;
  const partOf = new Uint8Array(pattern.rows);
  cellParts.bounds.forEach((from, part) => partOf.fill(part, from));
  const next = new Int32Array(cellParts.count + 1);
  for (let side = 0; side < 2 * faces.count; side += 2) {
    next[partOf[cells[side]] + 1]++;
    if (partOf[cells[side + 1]] !== partOf[cells[side]]) next[partOf[cells[side + 1]] + 1]++;
  }
  for (let part = 0; part < cellParts.count; part++) next[part + 1] += next[part];
  const parts = new Parts(arena, [...next]);
  const count = next[cellParts.count];

  const frozen = frozenFaces(faces, jacobian);
  const records = arena.ints(at.FACE_SIZE * count);
  const direct = arena.floats(2 * count);
  const list = (face: number, part: number, owned: number): void => {
    const place = next[part]++;
    const r = at.FACE_SIZE * place;
    records[r + at.CELL_A] = cells[2 * face];
    records[r + at.CELL_B] = cells[2 * face + 1];
    records[r + at.RULE] = faces.rule[face];
    records[r + at.FROZEN] = frozen[face];
    for (let n = 0; n < 3; n++) records[r + at.TERMS_A + n] = termStart[2 * face + n];
    records[r + at.ENTRY] = entryAt(pattern, cells[2 * face], cells[2 * face + 1]);
    records[r + at.OWNED] = owned;
    direct[2 * place] = faces.direct[2 * face];
    direct[2 * place + 1] = faces.direct[2 * face + 1];
  };
  for (let face = 0; face < faces.count; face++) {
    const a = partOf[cells[2 * face]];
    const b = partOf[cells[2 * face + 1]];
    list(face, a, a === b ? 3 : 1);
    if (a !== b) list(face, b, 2);
  }

  const idle = arena.zeros(4 * count);
  const coefficient = arena.copyFloats(faces.termCoefficient);
  const slope = arena.singles(2 * termCell.length);
  const address = arena.record(records, direct, idle, arena.copyInts(termCell), coefficient, slope);
  return { address, parts };
}
