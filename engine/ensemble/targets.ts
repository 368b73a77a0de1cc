/** The parts of a study to which a parameter may be confined. Numbers count from 1, as users see them. */
import type { Study } from '../study/study.ts';

export interface TargetKind {
  readonly label: string;
  /** What there is to choose from. Layers also take a range, such as "2-5". */
  readonly names: (study: Study) => string[];
}

const numbered = (count: number): string[] => Array.from({ length: count }, (_, n) => `${n + 1}`);
const named = (items: readonly { name: string }[]): string[] => items.map(({ name }) => name);

function wellsThatAre(role: 'producer' | 'injector', { wells, schedule }: Study): string[] {
  const changes = schedule.wellChanges.filter(({ control }) => control?.role === role);
  return named(wells).filter((name) => changes.some(({ well }) => well === name));
}

export const TARGETS = {
  layers: { label: 'Layer', names: ({ grid }) => numbered(grid.nz) },
  fault: { label: 'Fault', names: ({ connections }) => [...new Set(named(connections.faults))] },
  pvt: { label: 'PVT region', names: ({ fluids }) => numbered(fluids.pvt.length) },
  saturation: {
    label: 'Saturation region',
    names: ({ fluids }) => numbered(fluids.saturation.length),
  },
  equilibration: {
    label: 'Equilibration region',
    names: ({ initial }) => numbered(initial.kind === 'equilibrium' ? initial.regions.length : 0),
  },
  aquifer: { label: 'Aquifer', names: ({ aquifers }) => named(aquifers) },
  well: { label: 'Well', names: ({ wells }) => named(wells) },
  producer: { label: 'Producer', names: (study) => wellsThatAre('producer', study) },
  injector: { label: 'Injector', names: (study) => wellsThatAre('injector', study) },
} satisfies Record<string, TargetKind>;

/** For the middle of a sentence. */
export function targetNoun(kind: keyof typeof TARGETS): string {
  return TARGETS[kind].label.replace(/^.(?=[a-z])/, (capital) => capital.toLowerCase());
}

/** The first and the last layer of "3" or "2-5". NaN if it is neither. */
export function layerRange(target: string): [number, number] {
  const [first, last = first] = /^[1-9]\d*(-[1-9]\d*)?$/.test(target) ? target.split('-') : [NaN];
  return [Number(first), Number(last)];
}

export function hasTarget(study: Study, kind: keyof typeof TARGETS, target: string): boolean {
  if (kind !== 'layers') return TARGETS[kind].names(study).includes(target);
  const [first, last] = layerRange(target);
  return first <= last && last <= study.grid.nz;
}

/** Whether a target takes in the item of this name, or the region of this index. */
export function covers(target: string | undefined, item: string | number): boolean {
  return target === undefined || target === (typeof item === 'number' ? `${item + 1}` : item);
}
