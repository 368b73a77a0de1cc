import type { WellStatus } from '../../engine/study/schedule.ts';
import type { Study } from '../../engine/study/study.ts';
import type { Control } from '../../engine/study/wells.ts';

export interface WellSettings {
  readonly status: WellStatus;
  readonly role: Control['role'];
}

/** During the step that ends at `time`. A well not yet in use has the role that it will first have. */
export function wellSettingsAt({ schedule }: Study, name: string, time: number): WellSettings {
  const changes = schedule.wellChanges
    .filter((change) => change.well === name)
    .sort((a, b) => a.time - b.time);
  const made = changes.filter((change) => change.time < time || change.time <= 0);
  const controlled =
    made.findLast((change) => change.control) ?? changes.find((change) => change.control);
  return {
    status: made.findLast((change) => change.status)?.status ?? 'shut',
    role: controlled?.control?.role ?? 'producer',
  };
}
