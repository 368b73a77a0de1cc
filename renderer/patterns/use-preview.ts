import type { Study } from '../../engine/study/study.ts';
import { DAY } from '../../engine/study/units.ts';
import type { PatternPreview } from '../../projects/api.ts';
import { formatCount } from '../../projects/display/format.ts';
import { type Answering, useAnswer } from '../common/use-answer.ts';
import { useConnection } from '../project/connection.ts';
import { useProjectStore } from '../project/project-store.ts';
import { useRunStore } from '../runs/run-store.ts';
import { type Column, moveWell } from '../wells/well-edits.ts';
import { usePreviewStore } from './preview-store.ts';

/** A well that is held over a column, and not yet put down. */
export interface Carried {
  readonly well: number;
  readonly to: Column;
}

export interface Previewed {
  /** The study that was solved, in whose order the pattern has its wells. */
  readonly study: Study;
  readonly pattern: PatternPreview;
  /** The time of the run's step whose saturations were held, if they were not the initial ones. */
  readonly heldAt?: number;
}

export interface PreviewWish {
  readonly time: number;
  readonly lines: number;
  readonly carried?: Carried;
}

/** Keeps a preview of the case in hand up to date. What is asked while one is solved replaces what waits. */
export function usePreview(wish: () => PreviewWish): Answering<Previewed | undefined> {
  const { api } = useConnection();
  const [project, run, store] = [useProjectStore(), useRunStore(), usePreviewStore()];

  /** The latest step up to a time, of a run whose cells are the study's. */
  function stepBy(time: number, { grid }: Study): number {
    const ran = run.results?.study.grid;
    if (ran?.nx !== grid.nx || ran.ny !== grid.ny || ran.nz !== grid.nz) return 0;
    return run.summaries.findLastIndex((summary) => summary.time <= time);
  }

  return useAnswer(
    () => {
      const { study, studyHash, currentCase, caseKey } = project;
      if (!store.isOn || !study || !currentCase) return undefined;
      const wished = wish();
      const step = stepBy(wished.time, study);
      const state = step > 0 && run.info ? { run: run.info.id, step } : undefined;
      return { ...wished, subject: caseKey, id: currentCase.id, studyHash, state };
    },
    async ({ id, time, lines, carried, state }) => {
      if (!project.study) return undefined;
      const study = carried ? moveWell(project.study, carried.well, carried.to) : project.study;
      const heldAt = state && run.summaries[state.step].time;
      const trial = { wells: study.wells, schedule: study.schedule };
      return {
        study,
        heldAt,
        pattern: await api.previewPattern(id, { time, lines, trial, state }),
      };
    },
  );
}

export function describeHeld(heldAt: number | undefined): string {
  return heldAt === undefined
    ? 'One pressure solve, with the initial saturations.'
    : `One pressure solve, with the last run's saturations after ${formatCount(heldAt / DAY, 'day')}.`;
}
