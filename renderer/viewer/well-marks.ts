import type { Study } from '../../engine/study/study.ts';
import { wellSettingsAt } from '../../projects/display/well-settings.ts';
import type { Layout } from './geometry/model.ts';
import type { Vector } from './geometry/surface.ts';

export interface WellMark {
  readonly index: number;
  readonly name: string;
  readonly role: 'producer' | 'injector';
  readonly open: boolean;
  /** From the head, which stands clear of the reservoir, down through the completions. */
  readonly points: readonly Vector[];
}

/** With no time, as before a run, no well is shown as shut. */
export function wellMarks(
  study: Study,
  layout: Layout,
  exaggeration: number,
  time?: number,
): WellMark[] {
  const [width, length, height] = layout.size;
  const head = height / 2 + (0.09 * Math.max(width, length)) / exaggeration;
  return study.wells.flatMap(({ name }, index) => {
    const path = layout.wellPaths[index];
    if (path.length === 0) return [];
    const { role, status } = wellSettingsAt(study, name, time ?? 0);
    const points: Vector[] = [[path[0][0], path[0][1], head], ...path];
    return [{ index, name, role, open: time === undefined || status === 'open', points }];
  });
}
