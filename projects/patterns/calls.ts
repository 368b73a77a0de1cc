import type { HeldState } from '../../engine/diagnostics/preview/held-state.ts';
import type { Study } from '../../engine/study/study.ts';
import type { RunId } from '../api.ts';
import { WarmEngine } from '../runs/errands.ts';
import type { Desk } from '../workbench/desk.ts';
import type { Handlers } from '../workbench/inputs.ts';
import type { PatternsApi } from './api.ts';

export function patternsCalls(desk: Desk): Handlers<PatternsApi> {
  // Two, so that the slow preview of a large grid does not hold up the 3D view.
  const [tracer, previewer] = [new WarmEngine(desk.startEngine), new WarmEngine(desk.startEngine)];
  desk.onClose(() => {
    tracer.stop();
    previewer.stop();
  });

  function studyOfRun(id: RunId): Study {
    const { runs, studies } = desk.project().file;
    return studies.get(runs.get(id).studyHash);
  }

  function heldState({ grid }: Study, run: RunId, step: number): HeldState {
    const { nx, ny, nz } = studyOfRun(run).grid;
    if (nx !== grid.nx || ny !== grid.ny || nz !== grid.nz)
      throw new Error('This run was made on a grid of another size than the case has now.');
    const { runs } = desk.project().file;
    const { values: pressure, octree } = runs.field(run, step, 'pressure');
    return { pressure, waterSaturation: runs.field(run, step, 'waterSaturation').values, octree };
  }

  return {
    runStreamlines(id, step, lines) {
      const rows = desk.project().file.runs.packedFlow(id, step);
      const { grid, wells } = studyOfRun(id);
      return tracer.send({ kind: 'streamlines', input: { rows, grid, wells, lines } });
    },
    previewPattern(id, { time, lines, trial, state: from }) {
      const study = { ...desk.project().study(id), ...trial };
      const state = from && heldState(study, from.run, from.step);
      return previewer.send({ kind: 'preview', input: { study, time, lines, state } });
    },
  };
}
