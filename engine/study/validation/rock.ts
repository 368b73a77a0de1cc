import { ANY_VOLUME, edited } from '../edit.ts';
import { cellCount, describeCell } from '../grid.ts';
import type { Study } from '../study.ts';
import { valueAt, type Values } from '../values.ts';
import { checkEdit } from './connections.ts';
import { andOthers, FINITE, type Findings, FRACTION, NOT_NEGATIVE } from './findings.ts';

/** 1 for each cell that is switched on and has pores. A faulty value leaves its cell active. */
export function activeCells({ grid, rock }: Study): Uint8Array {
  const active = new Uint8Array(cellCount(grid)).fill(1);
  const thickness = grid.kind === 'blocks' ? grid.dz : 1;
  const switchOff = (values: Values): void => {
    if (values === 0) active.fill(0);
    if (typeof values === 'number' || !values.includes(0)) return;
    for (let cell = 0; cell < values.length; cell++) if (values[cell] === 0) active[cell] = 0;
  };
  [rock.porosity, rock.netToGross, rock.poreVolumeMultiplier].forEach(switchOff);
  const edit = rock.poreVolumeEdit;
  for (let cell = 0; edit && cell < active.length; cell++) {
    const scale = valueAt(edit.scale, cell);
    const offset = valueAt(edit.offset, cell);
    const faulty = !(scale >= 0) || (scale === 0 && !(offset >= 0));
    active[cell] = Number(faulty || edited(edit, cell, active[cell] * ANY_VOLUME) !== 0);
  }
  [rock.active, thickness].forEach(switchOff);
  return active;
}

/** An axis with nothing in its row is a barrier, and the rest of the tensor is judged without it. */
function isDefinite(x: number, y: number, z: number, xy: number, xz: number, yz: number): boolean {
  const pair = (a: number, b: number, ab: number): boolean => ab === 0 || ab * ab < a * b;
  if (!(pair(x, y, xy) && pair(x, z, xz) && pair(y, z, yz))) return false;
  if (x === 0 || y === 0 || z === 0) return true;
  return x * y * z + 2 * xy * xz * yz - x * yz * yz - y * xz * xz - z * xy * xy > 0;
}

function checkTensor({ grid, rock }: Study, active: Uint8Array, findings: Findings): void {
  const { x, y, z, offDiagonal } = rock.permeability;
  if (!offDiagonal) return;
  const { xy, xz, yz } = offDiagonal;
  let first = -1;
  let count = 0;
  for (let c = 0; c < active.length; c++) {
    if (active[c] === 0) continue;
    const kxy = valueAt(xy, c);
    const kxz = valueAt(xz, c);
    const kyz = valueAt(yz, c);
    if (isDefinite(valueAt(x, c), valueAt(y, c), valueAt(z, c), kxy, kxz, kyz)) continue;
    if (count++ === 0) first = c;
  }
  if (count === 0) return;
  const entries = Object.entries({ x, y, z, xy, xz, yz }).map(
    ([name, values]) => `k${name} ${findings.show(valueAt(values, first), 'permeability')}`,
  );
  findings.error(
    ['rock', 'permeability', 'offDiagonal'],
    `The permeability tensor of cell ${describeCell(grid, first)} is not positive definite ` +
      `(${entries.join(', ')}): its off-diagonal terms are too large.${andOthers(count)}`,
  );
}

function checkPermeability(study: Study, active: Uint8Array, findings: Findings): void {
  const { permeability } = study.rock;
  const path = ['rock', 'permeability'];
  const before = findings.problems.length;
  for (const axis of ['x', 'y', 'z'] as const) {
    const rule = [`The permeability along ${axis}`, NOT_NEGATIVE, 'permeability'] as const;
    findings.cells([...path, axis], permeability[axis], rule, active);
  }
  for (const [name, values] of Object.entries(permeability.rotation ?? {})) {
    const rule = [`The permeability's ${name}`, FINITE, 'angle'] as const;
    findings.cells([...path, 'rotation', name], values, rule, active);
  }
  for (const [name, values] of Object.entries(permeability.offDiagonal ?? {})) {
    const rule = [`The permeability k${name}`, FINITE, 'permeability'] as const;
    findings.cells([...path, 'offDiagonal', name], values, rule, active);
  }
  if (permeability.rotation && permeability.offDiagonal) {
    findings.error(path, 'Give the permeability a rotation or off-diagonal terms, not both.');
  }
  if (findings.problems.length === before) checkTensor(study, active, findings);
}

export function checkRock(study: Study, active: Uint8Array, findings: Findings): void {
  const { rock } = study;
  if (!active.includes(1)) {
    findings.error(['rock', 'active'], 'No cell is active: each is switched off or has no pores.');
    return;
  }
  findings.cells(['rock', 'active'], rock.active, ['The active flag', NOT_NEGATIVE]);
  findings.cells(['rock', 'porosity'], rock.porosity, ['The porosity', FRACTION], active);
  const ratio = ['The net-to-gross ratio', NOT_NEGATIVE] as const;
  findings.cells(['rock', 'netToGross'], rock.netToGross, ratio, active);
  const multiplier = ['The pore volume multiplier', NOT_NEGATIVE] as const;
  findings.cells(['rock', 'poreVolumeMultiplier'], rock.poreVolumeMultiplier, multiplier, active);
  const least = ['The least pore volume', NOT_NEGATIVE, 'reservoirVolume'] as const;
  findings.cells(['rock', 'minPoreVolume'], rock.minPoreVolume, least, active);
  if (rock.poreVolumeEdit)
    checkEdit(
      ['rock', 'poreVolumeEdit'],
      rock.poreVolumeEdit,
      'pore volume',
      'reservoirVolume',
      active,
      findings,
    );
  checkPermeability(study, active, findings);
}

export function checkRegions(study: Study, active: Uint8Array, findings: Findings): void {
  const { grid, regions, fluids, initial } = study;
  const check = (key: keyof typeof regions, label: string, count: number): void => {
    const values = regions[key];
    const unknown = (region: number): boolean =>
      !(Number.isInteger(region) && region >= 0 && region < count);
    if (typeof values === 'number' && !unknown(values)) return;
    const cell = active.findIndex((on, index) => on === 1 && unknown(valueAt(values, index)));
    if (cell < 0) return;
    const known = count === 1 ? 'only region 1 has' : `only regions 1 to ${count} have`;
    findings.error(
      typeof values === 'number' ? ['regions', key] : ['regions', key, cell],
      `Cell ${describeCell(grid, cell)} is in ${label} region ${valueAt(values, cell) + 1}, but ${known} data.`,
    );
  };
  check('pvt', 'PVT', fluids.pvt.length);
  check('saturation', 'saturation', fluids.saturation.length);
  findings.cells(['regions', 'report'], regions.report, ['The reporting region', FINITE], active);
  if (initial.kind === 'equilibrium')
    check('equilibration', 'equilibration', initial.regions.length);
}
